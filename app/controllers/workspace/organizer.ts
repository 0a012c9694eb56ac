import { basename } from 'node:path';
import { caseName, newId } from '../../core/cases/case';
import { t } from '../../locales';
import { addCase, addCopy, addFolder, relocate } from '../../persistence/new-names';
import { isNamedByApp, isWithin, stemOf } from '../../persistence/paths';
import type { Entry } from '../../persistence/workspace/entry';
import { idsIn, listTrash, moveToTrash, purge, restore } from '../../persistence/workspace/trash';
import type { Trashed } from '../../persistence/workspace/trash';
import type { Notice } from '../base/notices';
import type { Files } from '../files/files';
import type { Browser } from './browser';
import type { FileRow, Row } from './rows';

export type { Trashed };

/** Leaves out what goes along with a folder that is also listed, and repeats. */
function outermost(rows: readonly Row[]): Row[] {
  const folders = rows.filter(({ kind }) => kind === 'folder');
  const distinct = [...new Map(rows.map((row) => [row.path, row])).values()];
  return distinct.filter(({ parent }) => !folders.some(({ path }) => isWithin(parent, path)));
}

const ownCases = ({ legacy, cases }: Entry): Entry['cases'] => (legacy ? [] : cases);

export const canMove = (row: Row, folder: string): boolean =>
  row.parent !== folder && !isWithin(folder, row.path);

export const trashedName = ({ path }: Pick<Trashed, 'path'>): string => stemOf(path);

/** The last deletion, while it can be taken back in one step. */
interface Removal {
  readonly at: number;
  readonly root: string;
  readonly trashed: readonly Pick<Trashed, 'path' | 'from'>[];
  readonly offer: Notice;
}

/** Makes, renames, moves and deletes what is in the workspace. Failures become notices. */
export class Organizer {
  /** The folder that the next new case is meant for. */
  private next: string | null = null;
  private removal: Removal | null = null;

  constructor(
    private readonly files: Files,
    private readonly browser: Browser,
  ) {
    const { cases } = files.app;
    let known = cases.all.value;
    cases.all.subscribe(() => {
      const fresh = cases.all.value.find((open) => !known.includes(open) && !files.pathOf(open));
      known = cases.all.value;
      if (!fresh || this.next === null) return;
      files.writer.destinations.set(fresh, this.next);
      this.next = null;
    });
  }

  /** The next chart that is cast will be saved in `folder`. */
  expectCase(folder: string): void {
    this.next = folder;
    this.files.app.notices.info(t('workspace.expecting', { name: basename(folder) }));
  }

  async newFolder(parent: string): Promise<void> {
    const title = await this.ask(t('workspace.newFolder'), '');
    if (title === null) return;
    await this.run(() => addFolder(parent, title));
  }

  /** A case of ours whose file is named after it gets a new question, and the file follows. */
  async rename(row: Row): Promise<void> {
    const own = row.kind === 'file' && !row.legacy ? row.summary : null;
    const retitled = own && isNamedByApp(row.path, own) ? own : null;
    const initial = retitled ? caseName(retitled) : row.name;
    const title = await this.ask(t('common.rename'), initial);
    if (title === null || title === initial) return;
    if (!retitled) return this.run(() => this.relocate(row.path, { title }));
    const path = await this.files.change(retitled, (before) => ({ ...before, title }));
    if (path) this.browser.reveal(path);
  }

  move(rows: readonly Row[], folder: string): Promise<void> {
    return this.run(async () => {
      let last;
      for (const row of outermost(rows).filter((each) => canMove(each, folder))) {
        last = await this.relocate(row.path, { folder });
      }
      return last;
    });
  }

  duplicate(row: FileRow): Promise<void> {
    return this.run(async () => {
      const original = row.legacy || row.problem ? null : await this.files.workspace.read(row);
      const title = t('workspace.copyOf', {
        name: original ? caseName(original) : stemOf(row.path),
      });
      return original
        ? addCase(row.parent, { ...original, id: newId(), title })
        : addCopy(row.path, title);
    });
  }

  /** Moves to the trash. A tab with unsaved edits stays open, without a file. */
  async remove(rows: readonly Row[]): Promise<void> {
    const { app, links, recent } = this.files;
    const trashed: Pick<Trashed, 'path' | 'from'>[] = [];
    await this.run(async (root) => {
      for (const { path } of outermost(rows)) {
        trashed.push(await moveToTrash(root, path));
        recent.set(recent.value.filter((each) => !isWithin(each, path)));
        for (const [open] of links.under(path)) {
          if (open.isDirty) links.set(open, null);
          else app.cases.remove(open);
        }
      }
      const [first, second] = trashed;
      if (!first) return undefined;
      const text = second
        ? t('workspace.trashedMany', { count: trashed.length })
        : t('workspace.trashed', { name: trashedName(first) });
      const offer = app.notices.offerUndo(text, () => this.restore(trashed, root));
      this.removal = { at: performance.now(), root, trashed, offer };
      return undefined;
    });
  }

  /** When the deletion that `undo` takes back was made, or 0. */
  get undoableSince(): number {
    return this.removal?.root === this.files.workspace.root.value ? this.removal.at : 0;
  }

  async undo(): Promise<void> {
    if (this.removal) await this.restore(this.removal.trashed, this.removal.root);
  }

  async trash(): Promise<Trashed[]> {
    const root = this.files.workspace.root.value;
    return root === null ? [] : listTrash(root);
  }

  /** A case that has been saved anew since it was deleted comes back as a case of its own. */
  async restore(items: readonly Pick<Trashed, 'path' | 'from'>[], home?: string): Promise<void> {
    const { workspace } = this.files;
    this.withdrawUndo(items);
    const present = new Set<string>();
    const restored: string[] = [];
    await this.run(async (root) => {
      // A case that was saved a moment ago may not be in the index yet.
      await workspace.settled();
      for (const { id } of workspace.state.value.entries.flatMap(ownCases)) present.add(id);
      for (const item of items) restored.push(await restore(home ?? root, item));
      return restored.at(-1);
    });
    await workspace.settled();
    const doubles = workspace.state.value.entries
      .flatMap(ownCases)
      .filter(({ id, path }) => present.has(id) && restored.some((each) => isWithin(path, each)));
    for (const double of doubles)
      await this.files.change(double, (each) => ({ ...each, id: newId() }));
  }

  /** The one deletion that cannot be undone, so it asks. */
  async purge(items: readonly Trashed[]): Promise<void> {
    const sure = await this.files.app.prompts.choose({
      title: t('workspace.purge'),
      text: t('workspace.purgeAsk', { count: items.length }),
      choices: [{ label: t('workspace.purge'), value: true }],
    });
    if (!sure) return;
    this.withdrawUndo(items);
    await this.run(async () => {
      for (const item of items) {
        const ids = await idsIn(item);
        await purge(item);
        await this.files.versions.forget(ids);
      }
      return undefined;
    });
  }

  /** For items that are about to leave the trash. */
  private withdrawUndo(items: readonly Pick<Trashed, 'path'>[]): void {
    const leaving = new Set(items.map(({ path }) => path));
    if (!this.removal?.trashed.some(({ path }) => leaving.has(path))) return;
    this.files.app.notices.dismiss(this.removal.offer);
    this.removal = null;
  }

  private ask(title: string, initial: string): Promise<string | null> {
    return this.files.app.prompts.text({ title, label: t('common.name'), initial });
  }

  private async relocate(path: string, place: Parameters<typeof relocate>[1]): Promise<string> {
    const target = await relocate(path, place);
    this.files.writer.moved(path, target);
    this.browser.moved(path, target);
    return target;
  }

  /** `work` may give a path to show in the tree afterwards. */
  private async run(work: (root: string) => Promise<string | undefined>): Promise<void> {
    const { app, workspace } = this.files;
    const root = workspace.root.value;
    if (root === null) return;
    const path = await workspace.disk
      .run(() => work(root))
      .catch((error: unknown) => {
        app.notices.fail(error);
        return undefined;
      });
    await workspace.refresh([]);
    if (path) this.browser.reveal(path);
  }
}
