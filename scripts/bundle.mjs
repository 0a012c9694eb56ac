// Turns app/ into the folder that NW.js runs.
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { asciiScripts } from './ascii-scripts.mjs';
import { messagesApart } from './catalogues.mjs';
import { dataApart } from './data-apart.mjs';
import { leanCalendar } from './lean-calendar.mjs';
import { writeLibraries } from './libraries.mjs';
import { librariesApart } from './libraries-apart.mjs';
import { loadedLater } from './loaded-later.mjs';
import { manifest } from './manifest.mjs';
import { hostAddon } from './packages.mjs';
import { appDir, project, root } from './project.mjs';
import { writeSamples } from './samples.mjs';
import { traditionalGuide } from './traditional-guide.mjs';
import { writeTypeface } from './typeface.mjs';

/**
 * @typedef {object} Target
 * @property {string} outdir
 * @property {string | null} addon The `sqlite3` addon to carry.
 * @property {import('./manifest.mjs').Platform | null} packagedFor Null unless it is for a release.
 * @property {string} entry The page's script.
 */

/** @returns {Target} */
const thisComputer = () => ({
  outdir: appDir,
  // An addon built for node.exe looks for Node in the exe, where nw.exe does not have it.
  addon: process.platform === 'win32' ? null : hostAddon(),
  packagedFor: null,
  entry: 'app/main.ts',
});

const LOCATE = `import { appDir } from ${JSON.stringify(path.join(root, 'app/platform/data-dir.ts'))};
  const locate = (file) => appDir + '/' + file;`;

const LAUNCHER = [
  { in: 'app/launcher.ts', out: 'launcher' },
  { in: 'app/not-started.html', out: 'not-started' },
];

const PLUGINS = [
  loadedLater,
  leanCalendar,
  traditionalGuide,
  messagesApart(LOCATE),
  dataApart(LOCATE),
  librariesApart(LOCATE),
  asciiScripts('main.js', 'editor.js'),
];

/**
 * @param {Target} target
 * @returns {esbuild.BuildOptions}
 */
function options({ outdir, entry, packagedFor }) {
  return {
    absWorkingDir: root,
    entryPoints: [
      { in: entry, out: 'main' },
      { in: 'app/views/panels/cases/editor/entry.ts', out: 'editor' },
      { in: 'app/views/styles/index.css', out: 'main' },
      { in: 'app/index.html', out: 'index' },
      { in: 'assets/icon.png', out: 'icon' },
      ...(packagedFor ? LAUNCHER : [{ in: 'app/background.ts', out: 'background' }]),
    ],
    outdir,
    bundle: true,
    format: 'iife',
    platform: 'browser',
    target: 'chrome124',
    // Less to read and compile at each start. The error log finds its way by the source maps.
    minify: true,
    external: ['node:*'],
    plugins: PLUGINS,
    // Named outright because esbuild ignores a tsconfig.json that is inside node_modules.
    tsconfig: 'tsconfig.json',
    define: { APP_VERSION: JSON.stringify(project.version), 'import.meta.url': 'location.href' },
    assetNames: 'apart/[name]-[hash]',
    loader: { '.html': 'copy', '.png': 'copy', '.svg': 'dataurl' },
    sourcemap: true,
    sourcesContent: !packagedFor,
    logLevel: 'warning',
  };
}

/** @param {Target} target */
async function writeResources({ outdir, addon, packagedFor }) {
  mkdirSync(outdir, { recursive: true });
  writeFileSync(path.join(outdir, 'package.json'), JSON.stringify(manifest(packagedFor), null, 2));
  const images = path.join(root, 'docs', 'guide', 'images');
  if (existsSync(images)) cpSync(images, path.join(outdir, 'guide', 'images'), { recursive: true });
  await Promise.all([writeLibraries(outdir, addon), writeSamples(outdir), writeTypeface(outdir)]);
}

/**
 * Builds the app, and gives the files that went into its bundle.
 * @param {Partial<Target>} [overrides]
 */
export async function build(overrides) {
  const target = { ...thisComputer(), ...overrides };
  const { metafile } = await esbuild.build({ ...options(target), metafile: true });
  await writeResources(target);
  return Object.keys(metafile.inputs);
}

export async function watch() {
  const target = thisComputer();
  /** @type {esbuild.Plugin} */
  const resources = {
    name: 'resources',
    setup: (on) => on.onEnd(({ errors }) => (errors.length ? null : writeResources(target))),
  };
  const context = await esbuild.context({
    ...options(target),
    logLevel: 'info',
    plugins: [...PLUGINS, resources],
  });
  await context.watch();
}
