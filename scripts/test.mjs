// `npm test [-- FILE... MOCHA-FLAG...]`: set up, build if a test needs the app, run mocha.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { ensureHostAddon, ensurePackages } from './packages.mjs';
import { requirePackageDir, root } from './project.mjs';
import { setUp } from './setup.mjs';
import { exitCode, main } from './shell.mjs';

/** Folders of test/ that have their own npm script, being slow or needing outside data. */
const ON_REQUEST = ['reference', 'release', 'bench', 'soak', 'screenshots'];

/** Leaves out the end-to-end tests, and the `SWEEPS`. */
const QUICK = '--quick';

/**
 * The files that start many processes, or try thousands of charts or damaged files. They start
 * first, the longest at their head, so that no core is left waiting for one at the end.
 */
const SWEEPS = [
  'views/chart/geometry',
  'cli/arguments',
  'cli/commands',
  'core/calendar/reckoning',
  'core/chart/cast',
  'core/schools/contract',
  'core/research/search/time-search',
  'core/transfer/workbook',
  'persistence/qmw/refusals',
  'persistence/qmw/releases',
  'persistence/qmw/safety',
  'persistence/qmw/strangers',
  'persistence/qmw/without-sqlite',
  'scripts/typeface',
].map((name) => path.join('test', `${name}.test.js`));

/**
 * @param {string} target A file or a folder.
 * @returns {string[]}
 */
function testFiles(target) {
  if (!statSync(target).isDirectory()) return [target];
  return readdirSync(target, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => path.join(target, file))
    .sort();
}

/** @param {string} file */
const suiteOf = (file) => path.relative('test', file).split(path.sep)[0] ?? '';

/** @param {string} file */
const needsApp = (file) => ['e2e', 'release'].includes(suiteOf(file));

await main(async () => {
  process.chdir(root);
  const args = process.argv.slice(2);
  const targets = args.filter((arg) => /^test\b|[\\/]/.test(arg) && existsSync(arg));
  const flags = args.filter((arg) => !targets.includes(arg) && arg !== QUICK);
  const chosen = targets.length
    ? targets.flatMap(testFiles)
    : testFiles('test').filter((file) => !ON_REQUEST.includes(suiteOf(file)));
  const isQuick = args.includes(QUICK);
  const plain = [
    ...(isQuick ? [] : SWEEPS.filter((file) => chosen.includes(file))),
    ...chosen.filter((file) => !needsApp(file) && !SWEEPS.includes(file)),
  ];
  const windowed = isQuick ? [] : chosen.filter(needsApp);

  if (windowed.length) {
    await setUp({ tests: true });
    await (await import('./bundle.mjs')).build();
  } else {
    await ensurePackages();
    await ensureHostAddon();
  }
  const mocha = path.join(requirePackageDir('mocha'), 'bin', 'mocha.js');
  /** @param {string[]} more */
  const run = (...more) => exitCode(process.execPath, [mocha, ...flags, ...more]);
  // A flag such as --grep may leave one of the two runs empty, which mocha takes for a failure.
  if (windowed.length ? args.length : targets.length) return run(...plain, ...windowed);
  const together = ['--parallel', `--jobs=${availableParallelism()}`];
  const first = await run(...together, ...plain);
  // Windows that share a display take turns, or they would take each other's focus and clipboard.
  const hasDisplays = process.platform === 'linux' && !process.env.DISPLAY;
  return (windowed.length ? await run(...(hasDisplays ? together : []), ...windowed) : 0) || first;
});
