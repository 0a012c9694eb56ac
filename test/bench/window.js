import { symbolsOf } from '../../app/core/analysis/symbols.ts';
import { createAnnotation, createLayer } from '../../app/core/cases/edits.ts';
import { launchApp } from '../e2e/support/app.js';
import { onScreen, ringOf } from '../e2e/support/chart.js';
import { answerDialog } from '../e2e/support/dialogs.js';
import { fullCase, newFolder, plainCase, savedCase } from '../support/case-files.js';
import { EXAMPLE } from '../support/charts.js';
import { addStopwatches, repeat, rest, someTime, timedCast } from './measure.js';

const RUNS = 30;

export async function inWindow(args, work) {
  const app = await launchApp({ args });
  await addStopwatches(app.page);
  await rest(app.page, 1000);
  return work(app.page).finally(() => app.close());
}

const paced = (page, sample) => repeat(RUNS, async (index) => (await rest(page), sample(index)));

const timedStep = (page, key) =>
  page.evaluate((key) => window.toFrame(() => window.press({ key, altKey: true })), key);

/** A step like the last is made ready beforehand, and one that turns back never is. */
const ONWARD = () => 'ArrowRight';
const TO_AND_FRO = (index) => (index % 2 ? 'ArrowRight' : 'ArrowLeft');

const steps = (page, keyAt, count = RUNS) =>
  repeat(count, async (index) => (await rest(page), timedStep(page, keyAt(index))));

async function applyPreferences(page) {
  await page.keyboard.press('Control+,');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('tab', { name: '盘面' }).click();
  const samples = await paced(page, async () => {
    await dialog.getByLabel('暗干', { exact: true }).click();
    await rest(page);
    const apply = dialog.getByRole('button', { name: '应用', exact: true });
    return apply.evaluate((button) => window.toFrame(() => button.click()));
  });
  await page.keyboard.press('Escape');
  return samples;
}

export const measureCharts = () =>
  inWindow([], async (page) => {
    const first = await repeat(10, (index) => timedCast(page, someTime(index)));
    const applied = await applyPreferences(page);
    const more = await repeat(RUNS - 9, (index) => timedCast(page, someTime(10 + index)));
    const [onward, turning] = [await steps(page, ONWARD), await steps(page, TO_AND_FRO)];
    return [
      {
        name: 'cast to the painted chart in a new tab',
        samples: [...first.slice(1), ...more],
        target: 50,
      },
      { name: 'step to the painted chart', samples: onward, target: 16 },
      { name: 'the same, unforeseen', samples: turning },
      { name: '应用 in preferences, 10 tabs open', samples: applied, target: 50 },
    ];
  });

function crowdedCase() {
  const blank = plainCase();
  const symbols = symbolsOf(blank.chart);
  const annotations = Array.from({ length: 200 }, (_, index) =>
    createAnnotation(
      { kind: 'symbol', symbol: symbols[index % symbols.length].id },
      { label: `注${index}` },
    ),
  );
  return { ...blank, layers: [createLayer('多', { annotations })] };
}

/** Half its annotations follow rules and half stand free. Arrows join them in pairs. */
function thicket(count) {
  const annotations = Array.from({ length: count }, (_, index) =>
    createAnnotation(
      index % 2
        ? { kind: 'point', point: { x: (index * 0.137) % 3, y: (index * 0.291) % 3 } }
        : { kind: 'rule', selector: ['日干', '生门', '时干', '值符'][(index / 2) % 4] },
      { label: `标注${index}` },
    ),
  );
  const arrows = annotations.slice(0, count / 2).map(({ id }, index) => ({
    id: `arrow-${index}`,
    from: id,
    to: annotations.at(-1 - index).id,
  }));
  return { ...plainCase(), layers: [createLayer('多', { annotations })], arrows };
}

const stepsOf = async (source, count) =>
  inWindow([await savedCase(source)], async (page) => {
    await page.getByRole('tab', { name: '标注', exact: true }).click();
    return {
      onward: await steps(page, ONWARD, count),
      turning: await steps(page, TO_AND_FRO, count),
    };
  });

export async function measureAnnotated() {
  const plain = await stepsOf(plainCase(), RUNS);
  const many = await stepsOf(thicket(300), RUNS);
  const most = await stepsOf(thicket(10_000), 10);
  return [
    {
      name: 'step with 300 annotations and 150 arrows',
      samples: many.onward,
      baseline: { name: 'a plain chart', samples: plain.onward },
      ratio: 5,
    },
    {
      name: 'the same, unforeseen',
      samples: many.turning,
      baseline: { name: 'a plain chart', samples: plain.turning },
      ratio: 5,
    },
    {
      name: 'step with 10,000 annotations and 5,000 arrows, unforeseen',
      samples: most.turning,
      baseline: { name: '300 and 150', samples: many.turning },
      ratio: 10_000 / 300,
    },
  ];
}

export const measureDrag = async () =>
  inWindow([await savedCase(crowdedCase())], async (page) => {
    const from = await onScreen(page, ringOf(EXAMPLE, 'door:生'));
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    const surface = page.locator('.chart-view .chart-canvas');
    const samples = await repeat(120, (step) =>
      surface.evaluate(
        (element, at) =>
          window.toFrame(() => element.dispatchEvent(new PointerEvent('pointermove', at))),
        { clientX: from.x + 8 + step * 2, clientY: from.y - 8 - step * 3, buttons: 1 },
      ),
    );
    await page.mouse.move(from.x + 250, from.y - 370);
    await page.mouse.up();
    await page.getByRole('tab', { name: '●' }).waitFor();
    return [{ name: 'drag one of 200 annotations, a frame', samples, target: 16 }];
  });

export async function measureFiles() {
  const folder = newFolder();
  const files = await repeat(RUNS, (index) =>
    savedCase(
      { ...fullCase(), id: `case-${index}`, title: `案例${index}` },
      folder,
      `${index}.qmw`,
    ),
  );
  return inWindow([], async (page) => {
    const rounds = await paced(page, async (index) => {
      // The stopwatch starts as the dialog answers.
      await page.evaluate(() => {
        const isOpen = () => document.querySelector('.chart-view');
        const start = () => (window.opening = window.until(() => {}, isOpen));
        addEventListener('change', start, { capture: true, once: true });
      });
      await answerDialog(page, files[index], () => page.keyboard.press('Control+o'));
      const open = await page.evaluate(() => window.opening);
      await page.keyboard.press('Control+l');
      await rest(page);
      const save = await page.evaluate(() =>
        window.until(
          () => window.press({ code: 'KeyS', ctrlKey: true }),
          () => !document.querySelector('.case-tab').textContent.includes('●'),
        ),
      );
      await page.keyboard.press('Control+w');
      return { open, save };
    });
    return ['save', 'open'].map((act) => ({
      name: `${act} a case`,
      samples: rounds.map((round) => round[act]),
      target: 50,
    }));
  });
}
