// Opens and closes tabs, and measures what the page holds before and after.
import { t } from '../../app/locales/index.ts';
import { painted } from '../e2e/support/actions.js';
import { waitFor } from '../e2e/support/app.js';
import { fullCase, savedCase } from '../support/case-files.js';

const AT_ONCE = 10;

async function closeAll(user) {
  await user.menu('menu.file', 'files.closeAll');
  const closed = async () => {
    await user.click('dialog button', { label: t('files.discard') });
    return (await user.look()).tabs === 0;
  };
  await waitFor(closed, 'the tabs to close');
}

/** Under 报数, Ctrl+T asks for a number instead of casting. Another school ends that. */
async function leaveNumbers({ page }) {
  const options = page.locator('.casting-options');
  await options.evaluate((details) => (details.open = true));
  for (const value of ['year', 'hour', 'chaibu']) {
    await options.locator(`select:has(option[value=${value}])`).selectOption(value);
  }
}

/** Opens `count` tabs, one in ten from a file, annotates each of the others, and closes them. */
async function churn(user, count, file) {
  const tabs = (length) =>
    user.page.waitForFunction((n) => document.querySelectorAll('.case-tab').length === n, length);
  for (let opened = 0; opened < count; opened += AT_ONCE) {
    user.log.push(`tabs from ${opened + 1}`);
    await user.page.evaluate((next) => (window.nextFile = next), file);
    await user.press('Control+o');
    await tabs(1);
    for (let more = 1; more < AT_ONCE; more++) {
      await user.press('Control+t', 'Control+1', 'ArrowDown', 'Enter', 'a', 'Enter');
    }
    await tabs(AT_ONCE);
    await closeAll(user);
  }
}

/** Counts canvases on the heap, so those that have left the document but are kept alive too. */
async function countCanvases(cdp) {
  const objectGroup = 'soak';
  const expression = 'HTMLCanvasElement.prototype';
  const { result } = await cdp.send('Runtime.evaluate', { expression, objectGroup });
  const prototypeObjectId = result.objectId;
  const { objects } = await cdp.send('Runtime.queryObjects', { prototypeObjectId, objectGroup });
  await cdp.send('Runtime.releaseObjectGroup', { objectGroup });
  return Number(/\d+/.exec(objects.description));
}

async function measure(user, cdp) {
  while (await user.click('.toasts .icon-button'));
  // Chromium holds on to the element that was last pressed or hovered.
  await user.press('Control+n');
  await user.click('[data-panel=casting] [data-first]');
  await painted(user.page);
  // Nodes and their script objects free each other in turns.
  for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage');
  const { metrics } = await cdp.send('Performance.getMetrics');
  const metric = (wanted) => metrics.find(({ name }) => name === wanted).value;
  return {
    heap: metric('JSHeapUsedSize'),
    nodes: metric('Nodes'),
    listeners: metric('JSEventListeners'),
    canvases: await countCanvases(cdp),
  };
}

/** Heap bytes, DOM nodes, listeners and canvases, `before` and `after` so many tabs, and `withTab`. */
export async function levelsAround(user, count) {
  user.log.push('tidying up');
  await user.backOut();
  await closeAll(user);
  await user.press('Control+0');
  await user.menu('menu.view', 'layout.reset');
  await user.startCase();
  await leaveNumbers(user);
  const file = await savedCase(fullCase());
  const cdp = await user.page.context().newCDPSession(user.page);
  await cdp.send('Performance.enable');
  // What is compiled or cached on first use is no leak.
  await churn(user, Math.min(count, 50), file);
  const before = await measure(user, cdp);
  await churn(user, count, file);
  const after = await measure(user, cdp);
  // A chart takes over the last one's canvas, and makes one of its own only for the cursor.
  await user.press('Control+t', 'Control+1', 'ArrowDown');
  return { before, after, withTab: await measure(user, cdp) };
}
