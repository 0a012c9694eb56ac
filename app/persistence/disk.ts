import { constants, type Stats } from 'node:fs';
import { access, chmod, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { FileError } from '../core/files/file-error';
import {
  closeFile,
  fillFile,
  flushFile,
  linkFile,
  openFile,
  statFile,
  unlinkFile,
} from './descriptors';
import { systemCode, toFileError } from './system-error';

/** Windows reports a file that a scanner or a sync client holds with any of these. */
const TRANSIENT = ['EBUSY', 'EPERM', 'EACCES', 'SQLITE_CANTOPEN'];
const RETRY_DELAYS = [20, 50, 100, 200, 400, 800];

/** Ends the name of a file that is still being written. */
export const DRAFT_SUFFIX = '.qimen.tmp';

export const pause = (milliseconds = 0): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Runs a file operation, and tries it again for a moment while the file seems locked. */
export async function withRetry<T>(
  operation: () => Promise<T>,
  isLocked = (error: unknown): boolean => TRANSIENT.includes(systemCode(error)),
): Promise<T> {
  for (const delay of RETRY_DELAYS) {
    try {
      return await operation();
    } catch (error) {
      if (!isLocked(error)) throw error;
      await pause(delay);
    }
  }
  return operation();
}

/** The result of a file operation, whose failure is put into words about `path`. */
export const onFile = <T>(path: string, operation: Promise<T>): Promise<T> =>
  operation.catch((error: unknown) => Promise.reject(toFileError(error, path)));

/** Renames a file or folder, waiting a moment for a lock. */
export const move = (from: string, to: string): Promise<void> =>
  onFile(
    from,
    withRetry(() => rename(from, to)),
  );

/** Whether a write or a move failed because something else has taken the name. */
export const isTaken = (error: unknown): boolean =>
  error instanceof FileError && error.values.detail === 'EEXIST';

/**
 * Renames a file, but never over another: of two programs that want a name, one gets it. The name
 * is claimed with an empty file, since FAT drives and sync folders have no hard links.
 */
async function renameIfFree(from: string, to: string): Promise<void> {
  await closeFile(await openFile(to, 'wx'));
  try {
    await withRetry(() => rename(from, to));
  } catch (error) {
    await rm(to, { force: true }).catch(() => undefined);
    throw error;
  }
}

export const moveIfFree = (from: string, to: string): Promise<void> =>
  onFile(from, renameIfFree(from, to));

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

/** Makes the renames in a folder outlast a power cut. Windows cannot flush a folder. */
export async function flushFolder(folder: string): Promise<void> {
  if (process.platform !== 'win32') await flush(folder, 'r').catch(() => undefined);
}

function draftFor(path: string): string {
  const unique = Math.random().toString(36).slice(2, 10);
  return join(dirname(path), `.${basename(path).slice(0, 40)}.${unique}${DRAFT_SUFFIX}`);
}

/** `new` fails, in the way that `isTaken` knows, if the path is in use. */
export type WriteMode = 'replace' | 'new';

/**
 * All or nothing: `fill` makes the new file beside the old, and one rename puts it in place.
 * A link stays a link, permissions are kept, and a read-only file is refused.
 */
export async function replaceFile(
  path: string,
  fill: (draft: string) => Promise<void>,
  mode: WriteMode = 'replace',
): Promise<void> {
  const old = mode === 'new' ? null : await stat(path).catch(() => null);
  const target = old ? await realpath(path).catch(() => path) : path;
  const draft = draftFor(target);
  try {
    if (old?.isDirectory()) throw new FileError('file.isFolder', { path });
    if (old) await access(target, constants.W_OK);
    await fill(draft);
    await withRetry(() => flush(draft, 'r+'));
    if (old) await chmod(draft, old.mode).catch(() => undefined);
    await (mode === 'new' ? renameIfFree(draft, target) : withRetry(() => rename(draft, target)));
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw toFileError(error, path);
  }
  await flushFolder(dirname(target));
}

/** As `renameIfFree`. Where the drive has hard links, one takes the name and makes no second file. */
async function nameDraft(draft: string, path: string): Promise<void> {
  try {
    await linkFile(draft, path);
  } catch {
    return renameIfFree(draft, path);
  }
  // The file is whole under its name, and a draft that stays behind is swept up later.
  await withRetry(() => unlinkFile(draft)).catch(() => undefined);
}

/** As `replaceFile` in the mode `new`, but the caller calls `flushFolder`, once for many files. */
export async function writeOneOfMany(path: string, bytes: Uint8Array): Promise<Stats> {
  const draft = draftFor(path);
  try {
    const file = await openFile(draft, 'wx');
    const stats = await fillFile(file, bytes)
      .then(() => flushFile(file))
      .then(() => statFile(file))
      .finally(() => closeFile(file));
    await nameDraft(draft, path);
    return stats;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw toFileError(error, path);
  }
}

export const writeAtomically = (
  path: string,
  data: string | Uint8Array,
  mode?: WriteMode,
): Promise<void> =>
  replaceFile(
    path,
    async (draft) => {
      const handle = await open(draft, 'wx');
      await handle.writeFile(data).finally(() => handle.close());
    },
    mode,
  );

export const MEGABYTE = 1024 * 1024;

/** A whole file, unless it is larger than `limit` bytes. */
export async function readBytes(path: string, limit: number): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > limit) {
      throw new FileError('file.tooLarge', { path, limit: limit / MEGABYTE });
    }
    return new Uint8Array(await readFile(path));
  } catch (error) {
    throw toFileError(error, path);
  }
}
