// Puts cases into files and keeps the tabs in step. Nothing here asks the user; failures are thrown.
import { basename, dirname } from 'node:path';
import { caseLabel, newId, type Case } from '../../core/cases/case';
import type { CaseRef } from '../../core/cases/summary';
import { FileError, isFileError } from '../../core/files/file-error';
import { t } from '../../locales';
import { addCase, addCopy, relocate } from '../../persistence/new-names';
import { isNamedAfter, isNamedByApp, isSamePath, stemOf } from '../../persistence/paths';
import { caseIn, readCaseFile } from '../../persistence/qmw/read';
import { isStoredAlike } from '../../persistence/qmw/same';
import { writeCase } from '../../persistence/qmw/write';
import type { OpenCase } from '../cases/open-case';
import type { Context } from './context';
import type { Link } from './links';
import { reunite } from './external-changes';

/** The file's case, if it is one of ours; otherwise why not. */
async function inspect(path: string): Promise<Case | 'absent' | 'other'> {
  try {
    const file = await readCaseFile(path);
    return file.legacy ? 'other' : caseIn(file, { path });
  } catch (error) {
    if (isFileError(error, 'file.missing') || isFileError(error, 'qmw.empty')) return 'absent';
    const isUnusable = error instanceof FileError && error.code.startsWith('qmw.');
    if (isUnusable || isFileError(error, 'file.tooLarge')) return 'other';
    throw error;
  }
}

/** A file that cannot be read just now is taken to be as it was. */
async function stillHolds({ path, base }: Link): Promise<boolean> {
  const onDisk = await inspect(path).catch(() => base);
  return typeof onDisk !== 'string' && onDisk.id === base.id;
}

export class Writer {
  /** The folder of the workspace that a new tab is meant for, if not the root. */
  readonly destinations = new WeakMap<OpenCase, string>();

  constructor(private readonly context: Context) {}

  /** Where a case with no file of ours goes without asking; null if there is no such place. */
  folderFor(open: OpenCase): string | null {
    const { workspace, links } = this.context;
    const link = links.of(open);
    const near = link ? dirname(link.path) : this.destinations.get(open);
    return near && workspace.state.value.folders.includes(near) ? near : workspace.root.value;
  }

  /** Saves to the tab's own file, or to a new one in the workspace. False if there is neither. */
  save(open: OpenCase): Promise<boolean> {
    const { workspace, links } = this.context;
    return workspace.disk.run(async () => {
      // Its file may have come back from the trash a moment ago.
      if (open.hasBeenSaved && !links.of(open)) {
        await workspace.refresh([]);
        await workspace.settled();
      }
      await reunite(this.context, open);
      const link = links.of(open);
      const folder = this.folderFor(open);
      if (link && !link.legacy) await this.saveOver(open, link);
      else if (folder === null) return false;
      else {
        const base = open.case.value;
        this.written(open, await addCase(folder, base), base);
      }
      return true;
    });
  }

  /**
   * Saves to `path`, whatever is there: a case of ours is first kept among the versions, and any
   * other file is copied aside. If the tab's own file stays behind, the new one is a new case.
   */
  saveTo(open: OpenCase, path: string): Promise<void> {
    const { app, workspace, links, versions } = this.context;
    return workspace.disk.run(async () => {
      const onDisk = await inspect(path);
      const link = links.of(open);
      const isOwnFile = link !== null && isSamePath(link.path, path);
      let copy: string | null = null;
      let displaced: Case | null = null;
      if (onDisk === 'other') {
        copy = await addCopy(path, t('files.originalOf', { name: stemOf(path).slice(0, 40) }));
        app.notices.info(t('files.keptOriginal', { name: basename(copy) }));
      } else if (onDisk !== 'absent') {
        displaced = isOwnFile && isStoredAlike(onDisk, link.base) ? null : onDisk;
        if (displaced) await versions.rescue(displaced, path, 'overwritten');
        else await versions.noteFound(onDisk, path);
      }
      const isCopy = link && !link.legacy && !isOwnFile && (await stillHolds(link));
      const base = isCopy ? { ...open.case.value, id: newId() } : open.case.value;
      await writeCase(path, base);
      if (isCopy) open.rewrite({ id: base.id });
      this.written(open, path, base);
      for (const [other, each] of links.under(path)) {
        if (other !== open) links.set(other, each.legacy && copy ? { ...each, path: copy } : null);
      }
      if (!displaced) return;
      app.notices.warn(
        t('history.overwrote', { name: caseLabel(displaced) }),
        versions.action(open),
      );
    });
  }

  /** Changes a case in its file, and in its tab if it has one. Gives the path that now holds it. */
  change(ref: CaseRef, edit: (before: Case) => Case): Promise<string> {
    const { workspace, links, versions } = this.context;
    return workspace.disk.run(async () => {
      const file = await readCaseFile(ref.path);
      const before = caseIn(file, ref);
      // A list may be out of date, and the file another case's by now.
      if (ref.id !== undefined && ref.id !== before.id) {
        throw new FileError('file.changed', { path: ref.path });
      }
      const after = edit(before);
      let { path } = ref;
      if (file.legacy) path = await addCase(dirname(path), after);
      else {
        await versions.noteFound(before, path);
        await writeCase(path, after);
      }
      versions.noteSaved(after, path);
      const open = links.tabOf({ path: ref.path, id: before.id });
      const link = open && links.of(open);
      if (open && link) {
        const inStep = !open.isDirty || isStoredAlike(link.base, before);
        open.edit(open.isDirty ? edit : () => after);
        // A tab that is behind its file stays so, and its next save asks.
        links.set(open, { path, legacy: false, base: inStep ? after : link.base });
      }
      return this.followLabel(path, before, after);
    });
  }

  /** Takes note of a file or folder that the app has moved. */
  moved(from: string, to: string): void {
    const { links, recent } = this.context;
    links.moved(from, to);
    recent.moved(from, to);
  }

  private async saveOver(open: OpenCase, { path, base }: Link): Promise<void> {
    const onDisk = await inspect(path);
    const isKnown =
      onDisk === 'absent' ||
      (onDisk !== 'other' && [base, open.case.value].some((each) => isStoredAlike(onDisk, each)));
    if (!isKnown) throw new FileError('file.changed', { path });
    if (onDisk !== 'absent') await this.context.versions.noteFound(onDisk, path);
    const next = open.case.value;
    await writeCase(path, next);
    this.written(open, path, next);
    await this.followLabel(path, base, next);
  }

  /** A workspace file that was named after its case is renamed with it. Gives its path. */
  private async followLabel(path: string, before: Case, after: Case): Promise<string> {
    const { workspace } = this.context;
    const title = caseLabel(after);
    const isStale = title !== caseLabel(before) && !isNamedAfter(path, title);
    if (!isStale || !workspace.holds(path) || !isNamedByApp(path, before)) return path;
    // The work is saved, so a name that cannot be changed is no failure.
    const renamed = await relocate(path, { title }).catch(() => path);
    this.moved(path, renamed);
    void workspace.update(renamed);
    return renamed;
  }

  /** Takes note that `path` now holds `base`, which is what the tab held when the write began. */
  private written(open: OpenCase, path: string, base: Case): void {
    const { app, workspace, links, recent, versions } = this.context;
    const before = links.of(open);
    links.set(open, { path, legacy: false, base });
    // Saving the tabs behind it, as Save all does, is no visit to them.
    if (open === app.cases.latest) recent.add(path);
    else recent.include(path);
    void workspace.update(path);
    if (before?.legacy && before.path !== path) {
      app.notices.info(t('files.converted', { name: basename(path) }));
    }
    versions.noteSaved(base, path);
  }
}
