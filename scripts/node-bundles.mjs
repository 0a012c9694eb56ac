// Builds what runs without a window: the library, and the command.
import * as fs from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { messagesApart, readCatalogues } from './catalogues.mjs';
import { stampFile, versionOf } from './command.mjs';
import { dataApart } from './data-apart.mjs';
import { leanCalendar } from './lean-calendar.mjs';
import { project, root, writeWhole } from './project.mjs';

export const LIBRARY_ENTRY = 'app/core/index.ts';
export const libraryDir = path.join(root, 'build', 'lib');

const COMMAND_ENTRY = 'app/cli/main.ts';
const RECIPE = [
  'package.json',
  ...['node-bundles', 'lean-calendar', 'catalogues', 'data-apart'].map(
    (name) => `scripts/${name}.mjs`,
  ),
];
const LOCATE = 'const locate = require.resolve;';
const DAY = 24 * 60 * 60 * 1000;

/** @satisfies {esbuild.BuildOptions} */
const COMMON = {
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  target: 'node20',
  tsconfig: 'tsconfig.json',
  metafile: true,
  logLevel: 'warning',
};

/**
 * Leaves out Markdown and every subcommand but `cast`, which would be slow to read among them.
 * @type {esbuild.Plugin}
 */
const castAlone = {
  name: 'cast-alone',
  setup: (on) =>
    on.onLoad({ filter: /\bcli.(reading|commands.\w+)\.ts$/ }, ({ path: file }) =>
      ['index', 'cast'].includes(path.basename(file, '.ts')) ? null : { contents: '' },
    ),
};

/** One module that imports nothing, for Node and browsers alike. Gives the files that went in. */
export async function buildLibrary() {
  const { metafile } = await esbuild.build({
    ...COMMON,
    entryPoints: [LIBRARY_ENTRY],
    outdir: libraryDir,
    charset: 'utf8',
    plugins: [leanCalendar],
    minifyWhitespace: true,
  });
  return Object.keys(metafile.inputs);
}

/**
 * One script, in which a subcommand's modules run only when it is asked for.
 * @param {string} outdir
 * @param {string} name
 * @param {esbuild.Plugin[]} plugins
 */
async function buildScript(outdir, name, ...plugins) {
  const { metafile, outputFiles } = await esbuild.build({
    ...COMMON,
    entryPoints: { [name]: COMMAND_ENTRY },
    outdir,
    platform: 'node',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    plugins: [leanCalendar, dataApart(LOCATE), ...plugins],
    entryNames: '[name]-[hash]',
    minifyWhitespace: true,
    minifySyntax: true,
    define: { APP_VERSION: JSON.stringify(project.version), 'import.meta.url': '$home' },
    banner: { js: "(function (require, $home) { 'use strict'; const module = {};" },
    footer: { js: 'return module.exports; })' },
    write: false,
  });
  for (const file of outputFiles) writeWhole(file.path, file.contents);
  const script = outputFiles.find((file) => file.path.endsWith('.js'));
  return { name: path.basename(script?.path ?? ''), inputs: Object.keys(metafile.inputs) };
}

/**
 * Files are named by their content, and outlive their build by a day, so that a server which is
 * running can still read its tables.
 * @param {string} outdir
 * @returns {Promise<import('./command.mjs').Stamp & { inputs: string[] }>}
 */
export async function buildCommand(outdir) {
  const worded = readCatalogues();
  const messages = messagesApart(LOCATE, () => worded);
  const [whole, cast] = await Promise.all([
    buildScript(outdir, 'whole', messages),
    buildScript(outdir, 'cast', messages, castAlone),
  ]);
  /** @param {typeof whole} script */
  const stamped = ({ name, inputs }) => {
    // Packages are pinned, so package.json stands for their hundreds of files.
    const sources = [
      ...inputs.filter((file) => file.startsWith('app/')),
      ...worded.sources,
      ...RECIPE,
    ];
    return { name, sources: Object.fromEntries(sources.map((each) => [each, versionOf(each)])) };
  };
  const stamp = { whole: stamped(whole), cast: stamped(cast) };
  writeWhole(stampFile(outdir), JSON.stringify(stamp));
  for (const name of fs.readdirSync(outdir)) {
    const file = path.join(outdir, name);
    const written = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - written > DAY) fs.rmSync(file, { force: true });
  }
  return { ...stamp, inputs: whole.inputs };
}
