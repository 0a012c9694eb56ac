import { appDir, dataDir } from './data-dir';
import { chooseFiles, chooseFolder, chooseSavePath } from './dialogs';
import { StoredPaths } from './paths';
import { pageAsPdf, printPage } from './printing';
import { announceReady } from './starting';
import { readTypeface } from './typeface';
import { appWindow, guardWindow } from './window';

/** What controllers need of the desktop. Tests that run without NW.js pass their own. */
export interface Platform {
  readonly data: ReturnType<typeof dataDir>;
  /** The folder of what the app shipped with. */
  readonly appDir: string;
  readonly paths: StoredPaths;
  readonly chooseFiles: typeof chooseFiles;
  readonly chooseSavePath: typeof chooseSavePath;
  readonly chooseFolder: typeof chooseFolder;
  readonly window: typeof appWindow;
  readonly printPage: typeof printPage;
  readonly pageAsPdf: typeof pageAsPdf;
  readonly readTypeface: typeof readTypeface;
  /** As Node names it: `win32`, `linux`. */
  readonly system: string;
  /** The versions of NW.js, Chromium and Node, in one line. */
  readonly runtime: string;
  copyText(text: string): void;
  /** Takes a PNG as a data URL. */
  copyImage(png: string): void;
  /** Shows a file in the system's file manager. */
  reveal(path: string): void;
  /** Called in place of closing when the user closes the window. */
  onCloseRequest(listener: () => void): void;
  /** Errors thrown in Node's context, which the page's own handlers do not see. */
  onNodeError(listener: (error: unknown) => void): void;
  /** Tells whoever started the program that it need not be started again. */
  announceReady(): void;
  quit(): void;
}

export function createPlatform(): Platform {
  const data = dataDir();
  const { versions } = process;
  guardWindow();
  return {
    data,
    appDir,
    paths: new StoredPaths(data.portableRoot),
    chooseFiles,
    chooseSavePath,
    chooseFolder,
    window: appWindow,
    printPage,
    pageAsPdf,
    readTypeface,
    system: process.platform,
    runtime: `NW.js ${versions.nw} · Chromium ${versions.chromium} · Node ${versions.node}`,
    copyText: (text) => nw.Clipboard.get().set(text, 'text'),
    copyImage: (png) => nw.Clipboard.get().set(png, 'png'),
    reveal: (path) => nw.Shell.showItemInFolder(path),
    onCloseRequest: (listener) => void nw.Window.get().on('close', listener),
    onNodeError: (listener) => void process.on('uncaughtException', listener),
    announceReady,
    quit: () => nw.App.quit(),
  };
}
