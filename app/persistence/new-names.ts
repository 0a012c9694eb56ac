// New files and folders under names that nothing else has, even if another program is writing too.
import { constants } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { caseLabel, type Case } from '../core/cases/case';
import { safeFileName } from '../core/files/file-name';
import { flushFolder, isTaken, move, moveIfFree, onFile } from './disk';
import { isCasePath, isFolder, isSamePath, makeFolder, namesIn, stemOf } from './paths';
import { EXTENSION } from './qmw/tables';
import { writeCase } from './qmw/write';
import { writeCaseOfMany, type Written } from './qmw/write-many';
import { breathe, inParallel, Queue } from './queue';
import { isJournalName } from './sqlite/journals';

/** Gives a path for a legal name, and on each further call one with the next number. */
export type Namer = (name: string) => string;

/** Names things in `folder` as it is now. `own` does not count. It stays quick over thousands. */
export async function namerIn(folder: string, extension = '', own = ''): Promise<Namer> {
  const names = (await namesIn(folder)).filter((each) => !isSamePath(join(folder, each), own));
  return namerAmong(names, folder, extension);
}

/** The same for a folder that is known to hold `names`. */
export function namerAmong(names: readonly string[], folder: string, extension = ''): Namer {
  const taken = new Set(names.map((name) => name.toLowerCase()));
  const counts = new Map<string, number>();
  return (stem) => {
    for (;;) {
      const count = (counts.get(stem) ?? 0) + 1;
      counts.set(stem, count);
      const name = (count > 1 ? `${stem} (${count})` : stem) + extension;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return join(folder, name);
    }
  };
}

/** Tries one path after another until `make`, which must never replace anything, gets one. */
export async function claim(next: () => string, make: (path: string) => Promise<unknown>) {
  for (;;) {
    const path = next();
    try {
      await make(path);
      return path;
    } catch (error) {
      if (!isTaken(error)) throw error;
    }
  }
}

/** Writes a case to a new file named after it, and gives the path. Many may share one `Namer`. */
export async function addCase(place: string | Namer, source: Case): Promise<string> {
  const namer = typeof place === 'string' ? await namerIn(place, EXTENSION) : place;
  return claim(
    () => namer(safeFileName(caseLabel(source))),
    (path) => writeCase(path, source, 'new'),
  );
}

const WRITES_AT_ONCE = 8;
const WRITES_PER_TURN = 64;

export interface AddOptions {
  /** The name of a folder directly under the root, made if need be. By default, the root. */
  readonly folder?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
  /** Spares an index the reading of a file. Not every file is told of. */
  readonly onWritten?: (file: Written) => void;
}

/** Writes many new cases into a workspace, a few at each turn of `disk`, and gives their paths. */
export async function addCases(
  root: string,
  cases: readonly Case[],
  options: AddOptions,
  disk = new Queue(),
): Promise<string[]> {
  const folder = options.folder ? join(root, safeFileName(options.folder)) : root;
  if (folder !== root) await makeFolder(folder);
  const names = await namesIn(folder);
  const namer = namerAmong(names, folder, EXTENSION);
  const hasJournals = names.some(isJournalName);
  const paths: string[] = [];
  let done = 0;
  const failures: unknown[] = [];
  const goesOn = (): boolean => !options.signal?.aborted && !failures.length;
  async function write(path: string, source: Case): Promise<void> {
    const file = await writeCaseOfMany(path, source, hasJournals);
    if (file) options.onWritten?.(file);
  }
  // A turn ends only when all its writes have, also after a failure.
  async function takeTurn(start: number): Promise<void> {
    const batch = cases.slice(start, start + WRITES_PER_TURN);
    await inParallel(batch.entries(), WRITES_AT_ONCE, async ([index, source]) => {
      if (!goesOn()) return;
      try {
        const next = () => namer(safeFileName(caseLabel(source)));
        paths[start + index] = await claim(next, (path) => write(path, source));
        options.onProgress?.(++done, cases.length);
      } catch (error) {
        failures.push(error);
      }
    });
  }
  // The next turn need not wait for the folder to be flushed.
  const flushes = new Queue();
  for (let at = 0; at < cases.length && goesOn(); at += WRITES_PER_TURN) {
    await disk.run(() => takeTurn(at));
    void flushes.run(() => flushFolder(folder));
    await breathe();
  }
  await flushes.idle();
  if (failures.length) throw failures[0];
  return paths;
}

/** Copies a case file, byte for byte, to a new name in its folder. Gives the copy's path. */
export async function addCopy(original: string, title: string): Promise<string> {
  const namer = await namerIn(dirname(original), EXTENSION);
  return claim(
    () => namer(safeFileName(title)),
    (path) => onFile(path, copyFile(original, path, constants.COPYFILE_EXCL)),
  );
}

/** Makes a new folder, and gives its path. */
export async function addFolder(parent: string, title: string): Promise<string> {
  const namer = await namerIn(parent);
  return claim(
    () => namer(safeFileName(title)),
    (path) => onFile(path, mkdir(path)),
  );
}

/** Moves or renames a file or folder, never over another. Gives its new path. */
export async function relocate(
  path: string,
  { folder = dirname(path), title }: { folder?: string; title?: string },
): Promise<string> {
  const isFile = !(await isFolder(path));
  const extension = isCasePath(path) && isFile ? EXTENSION : '';
  const present = extension ? stemOf(path) : basename(path);
  const name = title === undefined ? present : safeFileName(title);
  const namer = await namerIn(folder, extension, path);
  return claim(
    () => namer(name),
    async (target) => {
      if (target === path) return;
      // The system never moves a folder over anything with content.
      const needsClaim = isFile && target.toLowerCase() !== path.toLowerCase();
      await (needsClaim ? moveIfFree : move)(path, target);
    },
  );
}
