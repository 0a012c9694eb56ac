// Where the app keeps its own data, and where it finds what it shipped with.
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

export interface DataDir {
  readonly path: string;
  /** The folder of nw.exe in a packaged copy. Paths inside it are stored relative to it. */
  readonly portableRoot: string | null;
  /** True when `data/` beside nw.exe is read-only, so that `path` is in the user's profile. */
  readonly fellBack: boolean;
}

/** NW.js starts in the app's folder. A file dialog may move it later. */
export const appDir = process.cwd();

/** The data folder of all but a packaged copy. It needs no NW.js. */
export function userDataDir(): string {
  const base = process.env.LOCALAPPDATA ?? process.env.XDG_CONFIG_HOME;
  return path.join(base ?? path.join(homedir(), '.config'), 'qimen-workbench', 'data');
}

/** Only a real write tells: Windows reports any folder as writable, whatever its permissions. */
function isWritable(dir: string): boolean {
  const probe = path.join(dir, `.probe-${process.pid}`);
  try {
    fs.mkdirSync(dir, { recursive: true });
    fs.writeFileSync(probe, '');
    fs.rmSync(probe, { maxRetries: 3 });
    return true;
  } catch {
    return false;
  }
}

function locate(): DataDir {
  const { portable } = nw.App.manifest as { portable?: boolean };
  const portableRoot = portable ? path.dirname(process.execPath) : null;
  const chosen = process.env.QIMEN_DATA_DIR;
  if (chosen)
    return { path: path.resolve(nw.App.startPath, chosen), portableRoot, fellBack: false };
  const beside = portableRoot && path.join(portableRoot, 'data');
  if (beside && isWritable(beside)) return { path: beside, portableRoot, fellBack: false };
  return { path: userDataDir(), portableRoot, fellBack: portableRoot !== null };
}

let found: DataDir | undefined;

/** The folder for preferences, templates, layouts, recovery data and logs. Made if it can be. */
export function dataDir(): DataDir {
  if (!found) {
    found = locate();
    try {
      fs.mkdirSync(found.path, { recursive: true });
    } catch {
      // Whatever writes there tells the user.
    }
  }
  return found;
}

/** The shipped sample workspace. A build or an upgrade replaces it, so users work on a copy. */
export function samplesDir(traditional = false): string | null {
  const dir = path.join(appDir, traditional ? 'samples-zh-TW' : 'samples');
  return fs.existsSync(dir) ? dir : null;
}
