import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { launchApp, tempDir } from '../e2e/support/app.js';
import { seeded } from '../support/random.js';
import { inventedRules } from '../support/records.js';
import { addStopwatches, repeat, rest, someTime, timedCast } from './measure.js';
import { open, workspaceOf } from './workspace.js';

const CASES = 10_000;
const KINDS = ['wealth', 'marriage', 'career', 'illness', 'exam', 'lost', 'travel', 'lawsuit'];

/** Gives the time from the first chart's frame until its rules have records, and the frames' gaps. */
async function firstRecords(page) {
  return page.locator('.kind-chip', { hasText: '求财' }).evaluate(async (kind) => {
    // With no pause in which the counting could begin ahead of the cast.
    kind.click();
    await window.toFrame(() => document.querySelector('.casting-submit .primary').click());
    const gaps = [];
    let [last, running] = [performance.now(), true];
    const tick = () => {
      gaps.push(-last + (last = performance.now()));
      if (running) requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
    const isDone = () => /\d/.test(document.querySelector('.rule-record')?.textContent ?? '');
    const time = await window.until(() => {}, isDone);
    running = false;
    return { time, gaps };
  });
}

/** Casts with 解盘 out of sight, and gives the work of bringing it to the front. */
async function timedPanel(page, time) {
  const tab = (name) => page.getByRole('tab', { name, exact: true });
  await tab('推演').click();
  await page.locator('.kind-chip', { hasText: '求财' }).click();
  await timedCast(page, time);
  await rest(page);
  const work = await tab('解盘').evaluate((element) => window.toFrame(() => element.click()));
  await page.locator('.reading-points .rule-record').first().waitFor();
  return work;
}

/** 500 rules of the user's own beside the built-in ones, and 10,000 cases that all have a result. */
export async function measureReading() {
  const root = await workspaceOf(CASES, (random) => ({
    category: random.pick(KINDS),
    layers: [],
    arrows: [],
    result: random.pick(['成', '不成']),
  }));
  const runs = await repeat(3, async (run) => {
    const dataDir = tempDir();
    const rules = inventedRules(seeded(run), 500, KINDS);
    writeFileSync(path.join(dataDir, 'rules.json'), JSON.stringify({ version: 1, rules }));
    const { page, close } = await launchApp({ dataDir });
    await addStopwatches(page);
    await open(page, root, CASES);
    await rest(page, 2000);
    const records = await firstRecords(page);
    const casts = await repeat(10, async (index) => {
      await page.locator('.kind-chip', { hasText: '求财' }).click();
      return timedCast(page, someTime(index));
    });
    const panels = await repeat(10, (index) => timedPanel(page, someTime(10 + index)));
    await close();
    return { ...records, casts, panels };
  }).finally(() => rmSync(root, { recursive: true }));
  return [
    {
      name: 'fill 解盘, with 500 rules and 10,000 cases',
      samples: runs.flatMap(({ panels }) => panels),
      target: 50,
    },
    { name: 'the same together with the cast', samples: runs.flatMap(({ casts }) => casts) },
    { name: 'their records, the first time', samples: runs.map(({ time }) => time), target: 1000 },
    { name: 'time between frames meanwhile', samples: runs.flatMap(({ gaps }) => gaps) },
  ];
}
