// Real deaths of NW.js before its window is ready, under the launcher and under `npm start`.
import * as fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { root } from '../../scripts/project.mjs';
import { tempDir, TEST_FLAGS } from '../e2e/support/app.js';
import { killTree, startProcess } from '../e2e/support/processes.js';
import { plainCase, savedCase } from '../support/case-files.js';
import { openDesktop, until } from './desktop.js';
import { unpack } from './support.js';

/** A process may end at any moment. */
function about(pid, name) {
  try {
    return fs.readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

const argsOf = (pid) => about(pid, 'cmdline').split(/[\0 ]/);
const numberOf = (pid, field) =>
  Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(about(pid, 'status'))?.[1]);
const parentOf = (pid) => numberOf(pid, 'PPid');

(process.platform === 'linux' ? describe : describe.skip)('starting again', function () {
  this.timeout(240_000);
  let folder, desktop, data, home, started, apps;

  function start(command, ...args) {
    const user = { XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home, QIMEN_DATA_DIR: data };
    const env = { ...process.env, ...user, DISPLAY: desktop.name };
    started.push(startProcess(command, [...args, ...TEST_FLAGS], { env }));
    return started.at(-1);
  }

  const launch = (...files) => start(path.join(folder, 'nw'), ...files);
  const npmStart = (...files) =>
    start(process.execPath, path.join(root, 'scripts/start.mjs'), ...files);
  const caseFile = (title) => savedCase(plainCase({ title }), tempDir(), `${title} 案.qmw`);
  const logged = () => fs.readFileSync(path.join(data, 'logs', 'errors.log'), 'utf8');

  const isOnProfile = (pid) => argsOf(pid).includes(`--user-data-dir=${data}/profile`);

  /** The main processes on this test's own profile. One that has just forked looks like its parent. */
  const running = () =>
    fs
      .readdirSync('/proc')
      .filter((pid) => /^\d+$/.test(pid) && isOnProfile(pid) && !isOnProfile(parentOf(pid)))
      .filter((pid) => !argsOf(pid).some((arg) => arg.startsWith('--type=')))
      .map(Number);

  /** A killed app may leave a fork of itself, whose parent is that app or the system. */
  function isNextApp(pid) {
    const parent = parentOf(pid);
    const isOurs = numberOf(parent, 'NSpgid') === started[0].child.pid;
    return isOurs && !apps.includes(pid) && !apps.includes(parent);
  }

  async function nextApp() {
    apps.push(await until(() => running().find(isNextApp), 'NW.js'));
    return apps.at(-1);
  }

  const killNext = async () => process.kill(await nextApp(), 'SIGKILL');

  before(async () => ([{ folder }, desktop] = await Promise.all([unpack('linux'), openDesktop()])));
  beforeEach(() => ([data, home, started, apps] = [tempDir(), tempDir(), [], []]));
  afterEach(async () => {
    await Promise.all(started.map((each) => each.stop()));
    // A launcher's app outlives it.
    for (const pid of running()) killTree(pid, 'SIGKILL');
    await until(() => !desktop.title(), 'the windows to go');
  });
  after(() => desktop?.close());

  it('the launcher opens its file after one death, and later launches hand theirs over', async () => {
    const launcher = launch(await caseFile('甲'));
    await killNext();
    await desktop.titled(/^甲 - /);
    await launcher.exited;
    await launch(await caseFile('乙')).exited;
    await desktop.titled(/^乙 - /);
    expect(logged()).to.match(/^\S+ NW.js died while starting \(SIGKILL\)\n/);
  });

  it('the launcher keeps a file that comes while the app is starting', async () => {
    launch();
    const app = await nextApp();
    process.kill(app, 'SIGSTOP');
    await launch(await caseFile('丙')).exited;
    process.kill(app, 'SIGCONT');
    await desktop.titled(/^丙 - /);
  });

  it('the launcher says so after two deaths', async () => {
    const launcher = launch();
    await killNext();
    await killNext();
    await desktop.titled(/未能启动.*Could not start/);
    desktop.keys('alt+F4');
    await launcher.exited;
  });

  it('npm start opens its window after one death', async () => {
    const command = npmStart(await caseFile('丁'));
    await killNext();
    await desktop.titled(/^丁 - /);
    expect(command.output()).to.include('(SIGKILL), and is started once more');
    expect(command.output()).not.to.include('Cloud management');
  });

  it('npm start says so after two deaths, and fails', async () => {
    const command = npmStart();
    await killNext();
    await killNext();
    expect(await command.exited).to.equal(1);
    await until(() => /两次.*\n.*died twice/.test(command.output()), 'the message');
  });
});
