import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { relayErrors } from './chromium-log.mjs';
import { START_FLAGS } from './manifest.mjs';
import { root } from './project.mjs';
import { exitCodeOf } from './shell.mjs';

/**
 * The command line and environment that start the app in a folder.
 * @param {string} appDir
 * @param {string[]} args Chromium flags and files to open.
 * @param {{ env: NodeJS.ProcessEnv, cwd: string }} caller
 */
export function launchPlan(appDir, args, { env: given, cwd }) {
  // On Linux, the Node in NW.js 0.87 would keep a core busy polling io_uring after each file access.
  /** @type {NodeJS.ProcessEnv} */
  const env = { ...given, UV_USE_IO_URING: '0' };
  // NW.js changes to the app's folder, so whatever is relative is resolved here.
  const files = args.filter((arg) => !arg.startsWith('-')).map((arg) => path.resolve(cwd, arg));
  const flags = [...START_FLAGS, ...args.filter((arg) => arg.startsWith('-'))];
  if (!env.QIMEN_DATA_DIR) return { args: [...flags, appDir, ...files], env };
  const dataDir = path.resolve(cwd, env.QIMEN_DATA_DIR);
  const profile = path.join(dataDir, 'profile');
  return {
    args: [`--user-data-dir=${profile}`, ...flags, appDir, ...files],
    // On Linux, crash dumps do not follow the profile by themselves.
    env: {
      ...env,
      QIMEN_DATA_DIR: dataDir,
      BREAKPAD_DUMP_LOCATION: path.join(profile, 'Crashpad'),
    },
  };
}

/**
 * The watch that a release's launcher keeps. It is TypeScript, which Node 20 cannot import.
 * @returns {Promise<typeof import('../app/platform/starting')>}
 */
async function importStarting() {
  const { transform } = await import('esbuild');
  const source = readFileSync(path.join(root, 'app', 'platform', 'starting.ts'), 'utf8');
  const { code } = await transform(source, { loader: 'ts' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

/**
 * Runs NW.js on our terminal, once more if it dies while starting, and gives its exit code.
 * @param {string} executable
 * @param {ReturnType<typeof launchPlan>} plan
 */
export async function runWatched(executable, { args, env }) {
  const { startWatched } = await importStarting();
  const wantsLog = args.some((arg) => arg.startsWith('--enable-logging'));
  let ended = Promise.resolve(0);
  const cause = await startWatched(
    (more) => {
      const child = spawn(executable, args, {
        env: { ...env, ...more },
        stdio: ['inherit', 'inherit', wantsLog ? 'inherit' : 'pipe'],
      });
      relayErrors(child);
      // The watch reports a program that cannot be run.
      ended = exitCodeOf(child).catch(() => 1);
      return child;
    },
    (first) => console.error(`NW.js died while starting (${first}), and is started once more.`),
  );
  if (cause) {
    console.error(`NW.js 两次都在窗口就绪前退出了（${cause}）。原因请看上面的输出。
NW.js died twice before its window was ready (${cause}). Its output above may say why.`);
  }
  return ended;
}
