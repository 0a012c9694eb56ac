import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { manifest } from '../../scripts/manifest.mjs';
import { launchApp, tempDir } from '../e2e/support/app.js';
import { addStopwatches, repeat, rest, someTime, timedCast } from './measure.js';

/** Chromium's own start varies by a quarter, and the ratio of fewer would mostly measure that. */
const LAUNCHES = 60;

/** A page with one word, in a window like ours. */
function emptyApp() {
  const folder = tempDir();
  const script = "document.body.dataset.ready = 'true'; performance.mark('ready');";
  const bare = { ...manifest(null), main: 'index.html' };
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(bare));
  writeFileSync(path.join(folder, 'index.html'), `<body>empty<script>${script}</script>`);
  return folder;
}

/**
 * From starting the process until the page has painted and takes input. The first paint may hold
 * only the menu bar, so it is the largest that counts.
 */
async function timeToUsable({ page, startedAt }) {
  const at = await page.waitForFunction(() => {
    const paints = new PerformanceObserver(() => {});
    paints.observe({ type: 'largest-contentful-paint', buffered: true });
    const marks = [performance.getEntriesByName('ready')[0], paints.takeRecords().at(-1)];
    paints.disconnect();
    return (
      marks.every(Boolean) &&
      performance.timeOrigin + Math.max(...marks.map((mark) => mark.startTime))
    );
  });
  return (await at.jsonValue()) - startedAt;
}

/** The proportional set size, in MB, of every process in the app's process group. */
function memoryOf({ pid }) {
  const read = (id, name) => {
    try {
      return readFileSync(`/proc/${id}/${name}`, 'utf8');
    } catch {
      return '';
    }
  };
  const groupOf = (id) => Number(read(id, 'stat').split(') ')[1]?.split(' ')[2]);
  return readdirSync('/proc')
    .filter((id) => /^\d+$/.test(id) && groupOf(id) === pid)
    .reduce(
      (sum, id) => sum + Number(/^Pss:\s+(\d+)/m.exec(read(id, 'smaps_rollup'))?.[1] ?? 0) / 1024,
      0,
    );
}

async function using(options, work) {
  const app = await launchApp(options);
  return work(app).finally(() => app.close());
}

/** Ctrl+T casts for this moment, with no form to tell of it beforehand. */
const timedCastNow = (page) =>
  page.evaluate(() => window.toFrame(() => window.press({ key: 't', ctrlKey: true })));

/** The app and the empty page take turns. Each keeps its profile, as on a user's second start. */
export async function measureLaunch() {
  const timed = { size: null, undisturbed: 2500 };
  const empty = { ...timed, appDir: emptyApp(), dataDir: tempDir() };
  const ours = { ...timed, dataDir: tempDir() };
  const isTyped = (index) => index % 2 === 0;
  const all = await repeat(LAUNCHES + 1, async (index) => ({
    empty: await using(empty, timeToUsable),
    ...(await using(ours, async (app) => {
      const { page } = app;
      const launch = await timeToUsable(app);
      await addStopwatches(page);
      await rest(page);
      const cast = isTyped(index)
        ? { typed: await timedCast(page, someTime(index)) }
        : { now: await timedCastNow(page) };
      await page.locator('.chart-view').waitFor();
      await page.keyboard.press('Control+w');
      await page.getByRole('button', { name: '不保存' }).click();
      // Only a proper quit is sure to leave no tab for the next launch to recover.
      page.keyboard.press('Control+q').catch(() => {});
      await app.exited;
      return { launch, ...cast };
    })),
  }));
  const samplesOf = (key) => all.slice(1).flatMap((round) => round[key] ?? []);
  return [
    {
      name: 'first cast after launch, to the painted chart',
      samples: samplesOf('typed'),
      target: 50,
    },
    { name: 'the same, unforeseen', samples: samplesOf('now') },
    {
      name: 'launch to a usable welcome page',
      samples: samplesOf('launch'),
      baseline: { name: 'an empty page', samples: samplesOf('empty') },
      ratio: 1.25,
    },
  ];
}

export async function measureMemory() {
  if (process.platform !== 'linux') return [];
  const settled = async (app) => (await rest(app.page, 3000), memoryOf(app));
  const baseline = await repeat(3, () => using({ appDir: emptyApp() }, settled));
  const samples = await repeat(3, () =>
    using({}, async (app) => {
      await addStopwatches(app.page);
      await repeat(20, (index) => timedCast(app.page, someTime(index)));
      return settled(app);
    }),
  );
  const empty = { name: 'an empty page', samples: baseline };
  return [{ name: 'memory with 20 tabs', unit: 'MB', samples, baseline: empty, ratio: 1.5 }];
}
