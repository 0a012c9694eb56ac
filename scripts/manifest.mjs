import { project, TITLE } from './project.mjs';

/**
 * In a few of its processes, chosen at random, Chromium guards a sample of allocations. On Linux
 * NW.js gives those back to the C library, which aborts: at the start, or at any time later.
 */
const MEMORY_SAMPLING = 'GwpAsanMalloc';

/** Turns off what would reach the network by itself. For anything missed, no name resolves. */
const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-spell-checking',
  `--disable-features=AutofillServerCommunication,OptimizationHints,${MEMORY_SAMPLING}`,
  "--host-resolver-rules='MAP * ~NOTFOUND'",
];

/**
 * For the command line, since the manifest's flags have no room for them on Windows. Chromium would
 * keep only the code compiled by a script's first run, and this waits for the rest of the start.
 */
export const START_FLAGS = [
  '--enable-features=CacheCodeOnIdle:delay-in-ms/1000/service-worker-only/false',
];

/** @typedef {'win' | 'linux'} Platform */

/**
 * The flags of a packaged app. On Windows NW.js expands %NAMES% in them, into a buffer of 260
 * characters. An unset name is no port number, so nothing listens (see app/platform/portable.ts).
 * @type {Record<Platform, string[]>}
 */
const PACKAGED_FLAGS = {
  linux: ['--disable-devtools'],
  win: ['--disable-devtools', '--remote-debugging-port=%QIMEN_PORT%'],
};

/**
 * The package.json that NW.js reads.
 * @param {Platform | null} packagedFor
 */
export function manifest(packagedFor) {
  return {
    // The name is also that of Chromium's default profile folder, which a packaged app removes.
    name: packagedFor ? `${project.name}-portable` : project.name,
    version: project.version,
    description: project.description,
    main: packagedFor ? 'launcher.js' : 'background.js',
    // Room for all that the start allocates, so that it need not stop to collect garbage.
    'js-flags': '--min-semi-space-size=16',
    portable: packagedFor !== null,
    startFlags: START_FLAGS,
    'chromium-args': [...OFFLINE_FLAGS, ...(packagedFor ? PACKAGED_FLAGS[packagedFor] : [])].join(
      ' ',
    ),
    window: {
      title: TITLE,
      icon: 'icon.png',
      width: 1366,
      height: 768,
      min_width: 900,
      min_height: 600,
      position: 'center',
    },
  };
}
