// Unsaved work, one JSON file for each tab. See docs/formats/workspace.md.
import { readdirSync } from 'node:fs';
import { readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import type { Case } from '../core/cases/case';
import { caseSchema } from '../core/cases/schema';
import { memoByIdentity } from '../core/base/memo';
import { onFile, withRetry, writeAtomically } from './disk';
import { makeFolder } from './paths';
import { leftovers } from './qmw/leftovers';
import { asVersion1 } from './qmw/version-1';

export interface Snapshot {
  readonly case: Case;
  /** The tab's file, and the case as that file held it. */
  readonly link: { readonly path: string; readonly legacy: boolean; readonly base: Case } | null;
}

const jsonSchema = v.pipe(v.string(), v.parseJson());

const snapshotSchema = v.object({
  version: v.picklist([1, 2]),
  case: caseSchema,
  link: v.nullable(v.object({ path: v.string(), legacy: v.boolean(), base: caseSchema })),
});

const fitsVersion1 = memoByIdentity((source: Case) => asVersion1(source) !== null);

/** As with case files, what the first release would strip is marked so that it refuses it. */
const versionOf = ({ case: edited, link }: Snapshot): number =>
  fitsVersion1(edited) && (!link || fitsVersion1(link.base)) ? 1 : 2;

/** Null if the text is damaged, or if a later release put in it what would be lost here. */
function snapshotIn(text: string): Snapshot | null {
  const raw = v.safeParse(jsonSchema, text).output;
  const { success, output } = v.safeParse(snapshotSchema, raw);
  return success && (output.version === 1 || !leftovers(raw, output).length) ? output : null;
}

export class RecoveryFolder {
  private readonly folder: string;

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'recovery');
  }

  async write(key: string, snapshot: Snapshot): Promise<void> {
    await makeFolder(this.folder);
    const text = JSON.stringify({ ...snapshot, version: versionOf(snapshot) });
    await writeAtomically(this.pathOf(key), text);
  }

  remove(key: string): Promise<void> {
    const path = this.pathOf(key);
    return onFile(
      path,
      withRetry(() => rm(path, { force: true })),
    );
  }

  /** Snapshots by tab key. Files that cannot be read are set aside, and their paths given. */
  async readAll(): Promise<{ snapshots: Map<string, Snapshot>; setAside: string[] }> {
    const snapshots = new Map<string, Snapshot>();
    const setAside: string[] = [];
    for (const name of this.names()) {
      const key = /^([\w-]+)\.json$/.exec(name)?.[1];
      if (!key) continue;
      const path = this.pathOf(key);
      const text = await withRetry(() => readFile(path, 'utf8')).catch(() => '');
      const snapshot = snapshotIn(text);
      if (snapshot) snapshots.set(key, snapshot);
      else {
        const kept = `${path}.kept-${Date.now()}`;
        setAside.push(
          await rename(path, kept).then(
            () => kept,
            () => path,
          ),
        );
      }
    }
    return { snapshots, setAside };
  }

  /** Most starts find none, and then go on without a frame of the half-made window. */
  private names(): string[] {
    try {
      return readdirSync(this.folder);
    } catch {
      return [];
    }
  }

  private pathOf(key: string): string {
    return join(this.folder, `${key}.json`);
  }
}
