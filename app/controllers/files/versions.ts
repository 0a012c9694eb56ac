import { stat } from 'node:fs/promises';
import { caseLabel, caseName, newId, type Case } from '../../core/cases/case';
import { CodedError } from '../../core/base/error';
import { describeError, t } from '../../locales';
import { Queue } from '../../persistence/queue';
import { contentMark, digest, VersionFolder } from '../../persistence/versions';
import type { Reason, Version, VersionRef } from '../../persistence/versions';
import type { Action } from '../base/notices';
import { OpenCase } from '../cases/open-case';
import { offerToUndoEdit } from '../cases/undo-offer';
import { Store } from '../base/store';
import type { Services } from '../services';
import type { Workspace } from '../workspace/workspace';
import type { Links } from './links';

export { VERSION_LIMITS } from '../../persistence/versions';
export type { Version, VersionRef };

interface Surroundings {
  readonly app: Services;
  readonly workspace: Workspace;
  readonly links: Links;
  open(paths: readonly string[]): Promise<OpenCase[]>;
}

/** Keeps what saving and other programs would erase, and brings it back. */
export class Versions {
  /** Set when the user asks for a tab's versions, or with no tab for all that was displaced. */
  readonly wanted = new Store<{ readonly open: OpenCase | null } | null>(null);
  private readonly folder: VersionFolder;
  private readonly turns = new Queue();
  private failing = false;

  constructor(private readonly context: Surroundings) {
    const { app, workspace } = context;
    this.folder = new VersionFolder(app.platform.data.path);
    app.lifecycle.beforeExit(() => workspace.disk.idle().then(() => this.turns.idle()));
  }

  /** Keeps a version that is about to be lost. If this throws, it must not be. */
  async rescue(source: Case, path: string, reason: Exclude<Reason, 'saved'>): Promise<void> {
    try {
      await this.keep(source, path, reason);
    } catch (error) {
      throw new CodedError('history.notKept', { cause: describeError(error) });
    }
  }

  /** Keeps what a file holds before an ordinary save, unless it was kept when it was written. */
  async noteFound(source: Case, path: string): Promise<void> {
    const stats = await stat(path).catch(() => null);
    await this.tolerate(this.keep(source, path, 'saved', stats?.mtimeMs ?? Date.now()));
  }

  /** Keeps what was just written, since another program may replace it. The save does not wait. */
  noteSaved(source: Case, path: string): void {
    void this.tolerate(this.keep(source, path, 'saved'));
  }

  /** A notice's button that leads to a tab's versions. */
  action(open: OpenCase): Action {
    return { label: t('history.title'), run: () => this.wanted.set({ open }) };
  }

  /** The latest first: a tab's own and what its file displaced, or all that was displaced. */
  async list(open: OpenCase | null): Promise<VersionRef[]> {
    const { app, workspace, links } = this.context;
    // A save that is under way has yet to leave its versions.
    await workspace.disk.idle();
    const all = await this.turns.run(() => this.folder.list());
    const displaced = ({ reason }: VersionRef): boolean => reason !== 'saved';
    if (!open) return all.filter(displaced);
    const file = links.of(open)?.path;
    const [id, path] = [digest(open.case.value.id), file && digest(app.platform.paths.store(file))];
    return all.filter((ref) => ref.marks.id === id || (displaced(ref) && ref.marks.path === path));
  }

  /** For cases that are deleted for good. One that lives on in a file or a tab keeps its versions. */
  async forget(ids: readonly string[]): Promise<void> {
    const { app, workspace } = this.context;
    await workspace.settled();
    const living = [
      ...workspace.cases.value,
      ...app.cases.all.value.map((open) => open.case.value),
    ];
    const kept = new Set(living.map(({ id }) => id));
    return this.turns.run(() => this.folder.forget(ids.filter((id) => !kept.has(id))));
  }

  read(ref: VersionRef): Promise<Version> {
    return this.folder.read(ref);
  }

  /** Whether a version is what a tab holds now. */
  isCurrent(ref: VersionRef, open: OpenCase): boolean {
    return ref.marks.content === contentMark(open.case.value);
  }

  /**
   * Puts a version into its case's tab as one undo step, and leaves saving to the user. A case
   * that has lost its file comes back in a tab of its own. Gives the tab, or null on failure.
   */
  async restore(source: Case, near: OpenCase | null): Promise<OpenCase | null> {
    const { app, links } = this.context;
    const name = caseLabel(source);
    try {
      const open = await this.tabFor(source, near);
      if (!open) {
        app.notices.info(t('history.reopened', { name }));
        return app.cases.add(new OpenCase(source));
      }
      if (open.isDirty) await this.rescue(open.case.value, links.of(open)?.path ?? '', 'replaced');
      open.edit(() => source);
      open.elsewhen.set(null);
      app.cases.show(open);
      offerToUndoEdit(app.notices, open, t('history.restored', { name }));
      return open;
    } catch (error) {
      app.notices.fail(error);
      return null;
    }
  }

  /** Opens a version as a new case beside the present one. */
  openCopy(source: Case): OpenCase {
    const title = t('workspace.copyOf', { name: caseName(source) });
    return this.context.app.cases.add(new OpenCase({ ...source, id: newId(), title }));
  }

  private async tabFor({ id }: Case, near: OpenCase | null): Promise<OpenCase | undefined> {
    const { app, workspace } = this.context;
    const tabs = app.cases.all.value.filter((open) => open.case.value.id === id);
    const known = tabs.find((open) => open === near) ?? tabs[0];
    if (known) return known;
    await workspace.settled();
    return (await this.context.open(workspace.filesOf(id).slice(0, 1)))[0];
  }

  private keep(source: Case, path: string, reason: Reason, found?: number): Promise<void> {
    const version = { case: source, path: this.context.app.platform.paths.store(path) };
    return this.turns.run(() => this.folder.keep(version, reason, found));
  }

  /** An ordinary save goes ahead without a copy, and the user is told once. */
  private async tolerate(keeping: Promise<void>): Promise<void> {
    try {
      await keeping;
      this.failing = false;
    } catch (error) {
      const cause = describeError(error);
      if (!this.failing) this.context.app.notices.warn(t('history.off', { cause }));
      this.failing = true;
    }
  }
}
