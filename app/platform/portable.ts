// Keeps the Chromium profile of the packaged app in its data folder.
//
// Chromium picks its profile before any script runs, and a manifest can name only a fixed path or
// one relative to the working directory. So the process that the user starts, the launcher, shows
// nothing: it starts nw.exe again with the right profile, and quits when that one is ready.
import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { dataDir } from './data-dir';
import { onLaterLaunch } from './later-launch';
import { openWindow } from './open-window';
import { startWatched } from './starting';

/** Tells the app from a launcher. */
const LAUNCHED = '--qimen-launched';

const PORT_FLAG = '--remote-debugging-port=';

/** NW.js 0.87 writes a crash dump at every start, of a harmless check. Windows can turn that off. */
const NO_DUMPS = '--disable-crash-handler=true';

const TIDY_DELAY_MS = 2000;

/** Enough to outlast a launcher's watch. A lock that is still there then is a dead launcher's. */
const TIDY_TRIES = 40;

const NOT_STARTED = { width: 560, height: 380, position: 'center', icon: 'icon.png' };

type Log = (text: string) => void;

const manifest = nw.App.manifest as { name: string; startFlags?: string[] };

const isFlag = (arg: string) => arg.startsWith('-');

const profileDir = () => path.join(dataDir().path, 'profile');

function startApp(args: readonly string[], env: Readonly<Record<string, string>>) {
  const cwd = nw.App.startPath;
  const profile = profileDir();
  const own = [LAUNCHED, NO_DUMPS, `--user-data-dir=${profile}`];
  const flags = [...(manifest.startFlags ?? []), ...args.filter(isFlag), ...own];
  const files = args.filter((arg) => !isFlag(arg)).map((file) => path.resolve(cwd, file));
  return spawn(process.execPath, [...flags, ...files], {
    cwd,
    env: {
      ...process.env,
      QIMEN_PORT: 'none',
      ...env,
      // On Linux, polling io_uring would keep a core busy after each file access.
      UV_USE_IO_URING: '0',
      BREAKPAD_DUMP_LOCATION: path.join(profile, 'Crashpad'),
    },
    detached: true,
    stdio: 'ignore',
  });
}

/**
 * On Windows the manifest takes the debugging port from QIMEN_PORT, so the launcher can stay for a
 * debugger that watches the process it started. Elsewhere it must free the port.
 */
function launchForDebugger(args: readonly string[], port: string) {
  onLaterLaunch((files) => startApp(files, {}));
  startApp(args, { QIMEN_PORT: port })
    .on(process.platform === 'win32' ? 'exit' : 'spawn', () => nw.App.quit())
    .on('error', openWindow);
}

/**
 * While this launcher runs, other launchers hand their files to it. It keeps them until the window
 * is ready, since a page that is still loading would not hear of them.
 */
function launch(args: readonly string[], log: Log) {
  let waiting: string[] | null = args.filter((arg) => !isFlag(arg));
  let isBusy = false;
  let hasTold = false;
  const died = (cause: string) => log(`NW.js died while starting (${cause})`);

  async function serve() {
    isBusy = true;
    let cause: string | null = null;
    while (waiting && !cause) {
      const next = [...args.filter(isFlag), ...waiting];
      waiting = null;
      cause = await startWatched((env) => startApp(next, env), died);
    }
    isBusy = false;
    if (!cause) {
      nw.App.quit();
      return;
    }
    died(cause);
    if (!hasTold) nw.Window.open('not-started.html', NOT_STARTED);
    hasTold = true;
  }

  // A profile in the wrong place is better than no app.
  const serveOrOpen = () => void serve().catch(openWindow);
  onLaterLaunch((files) => {
    waiting = [...(waiting ?? []), ...files];
    if (!isBusy) serveOrOpen();
  });
  serveOrOpen();
}

/** Removes the launcher's own profile from the user's folders, unless a launcher is using it. */
function tidy(tries: number) {
  const { LOCALAPPDATA, XDG_CONFIG_HOME, XDG_CACHE_HOME } = process.env;
  const bases = LOCALAPPDATA
    ? [LOCALAPPDATA]
    : [
        XDG_CONFIG_HOME ?? path.join(homedir(), '.config'),
        XDG_CACHE_HOME ?? path.join(homedir(), '.cache'),
      ];
  const folders = bases.map((base) => path.join(base, manifest.name));
  const locks = folders.flatMap((dir) => [
    path.join(dir, 'User Data', 'lockfile'),
    path.join(dir, 'SingletonLock'),
  ]);
  if (locks.some((lock) => fs.lstatSync(lock, { throwIfNoEntry: false }))) {
    if (tries > 1) tidySoon(tries - 1);
    return;
  }
  // What cannot be removed now is removed after the next start.
  for (const dir of folders) fs.rm(dir, { recursive: true, force: true }, () => undefined);
}

function tidySoon(tries = TIDY_TRIES) {
  setTimeout(() => tidy(tries), TIDY_DELAY_MS);
}

export function startPortable(log: Log): void {
  const args = Array.from(nw.App.fullArgv);
  // A launcher that was given the app's own profile would hand over to itself without end.
  if (args.includes(LAUNCHED) || nw.App.dataPath.startsWith(profileDir() + path.sep)) {
    openWindow();
    onLaterLaunch(() => tidySoon());
    return tidySoon();
  }
  const port = args.find((arg) => arg.startsWith(PORT_FLAG))?.slice(PORT_FLAG.length);
  if (port === undefined) launch(args, log);
  else launchForDebugger(args, port);
}
