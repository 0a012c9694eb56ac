import { expect } from 'chai';
import { EXAMPLE } from '../support/charts.js';
import { menu, painted } from './support/actions.js';
import { launchApp } from './support/app.js';

describe('what is made ready while the page is idle', () => {
  let app, page;

  /** Runs the idle work that waits. Until then none runs. */
  const idle = async () => {
    await painted(page);
    await page.evaluate(() => window.idle());
    await painted(page);
  };

  /** What an action leaves on screen, and whether the chart had to be painted for it. */
  async function outcome(action) {
    await painted(page);
    await page.evaluate(() => (window.texts = 0));
    await action();
    await painted(page);
    await painted(page);
    return page.evaluate(() => ({
      texts: window.texts,
      wasPainted: window.texts > 0,
      picture: document.querySelector('.chart-view canvas').toDataURL(),
      words: ['.chart-header', '.reading'].map((each) => document.querySelector(each).innerText),
    }));
  }

  const press = (keys) => () => page.keyboard.press(keys);

  /** Takes a step after `meanwhile`, and then the same step again with nothing made ready. */
  async function stepTwice(meanwhile) {
    await page.keyboard.press('Alt+ArrowRight');
    await idle();
    await meanwhile?.();
    const first = await outcome(press('Alt+ArrowRight'));
    await page.keyboard.press('Alt+ArrowLeft');
    const plain = await outcome(press('Alt+ArrowRight'));
    expect(plain.wasPainted).to.equal(true);
    expect(first.words).to.deep.equal(plain.words);
    expect(first.picture === plain.picture, 'the same pixels').to.equal(true);
    return first;
  }

  before(async () => {
    ({ page } = app = await launchApp());
    await page.waitForFunction(() => document.querySelector('body > canvas'));
    await page.mouse.move(0, 0);
    await page.evaluate(() => {
      const waiting = new Map();
      let last = 1e6;
      window.requestIdleCallback = (work) => (waiting.set(++last, work), last);
      window.cancelIdleCallback = (id) => waiting.delete(id);
      window.idle = () => [...waiting].forEach(([id, work]) => waiting.delete(id) && work());
      const pen = CanvasRenderingContext2D.prototype;
      const { fillText } = pen;
      pen.fillText = function (...args) {
        if (this.canvas.closest('.chart-view')) window.texts++;
        fillText.apply(this, args);
      };
    });
  });
  afterEach(() => expect(app.errors).to.deep.equal([]));
  after(() => app?.close());

  it('is the chart of the form, as it would be painted', async () => {
    const form = page.locator('[data-panel=casting]');
    const time = form.getByLabel('起局时间', { exact: true });
    const cast = () => outcome(() => time.press('Enter'));
    await time.fill(EXAMPLE);
    const plain = await cast();
    await idle();
    await time.fill(EXAMPLE);
    await idle();
    const ready = await cast();
    expect(ready.words).to.deep.equal(plain.words);
    expect([plain.wasPainted, ready.wasPainted]).to.deep.equal([true, false]);
    expect(ready.picture === plain.picture, 'the same pixels').to.equal(true);
  });

  it('is the editor, for which a blank 断语 has a stand-in that looks the same', async () => {
    const panel = page.locator('[data-panel=verdict]');
    expect(await panel.locator('textarea').count()).to.equal(1);
    const before = await panel.screenshot();
    await idle();
    await panel.locator('.cm-content').waitFor();
    await painted(page);
    expect(before.equals(await panel.screenshot())).to.equal(true);
  });

  it('is the next step, as it would be painted and read', async () => {
    await page.keyboard.press('Control+1');
    expect((await stepTwice()).wasPainted).to.equal(false);
  });

  it('is painted anew, like the chart, when the graphics driver has been reset', async () => {
    const wipe = () =>
      page.evaluate(() => {
        for (const canvas of document.querySelectorAll('canvas')) {
          canvas.dispatchEvent(new Event('contextlost'));
          canvas.getContext('2d').reset();
          canvas.dispatchEvent(new Event('contextrestored'));
        }
      });
    const before = await outcome(() => {});
    expect((await outcome(wipe)).picture === before.picture, 'the same pixels').to.equal(true);
    expect((await stepTwice(wipe)).wasPainted).to.equal(true);
  });

  it('gives way to a selection, a size and a look that came since', async () => {
    for (const change of [
      () => page.locator('.reading-subjects tbody th').first().click(),
      () => page.locator('.lm_stack:has(.chart-view) .lm_maximise').click(),
      () => menu(page, '视图', '语言 (Language)', '繁體中文'),
    ]) {
      await stepTwice(async () => {
        await change();
        await page.mouse.move(0, 0);
        await page.keyboard.press('Control+1');
      });
    }
    expect((await stepTwice()).wasPainted).to.equal(false);
  });

  it('need not be waited for by one who types', async () => {
    await menu(page, '檢視', /Language/, '简体中文');
    await page.locator('[data-panel=verdict] textarea').focus();
    await page.keyboard.type('可成');
    expect(await page.locator('.cm-content:focus').textContent()).to.equal('可成');
  });

  it('is not painted twice when a banner comes with the step', async () => {
    await page.keyboard.press('Control+1');
    const withBanner = await outcome(press('Alt+ArrowLeft'));
    expect(await page.locator('.chart-banners .notice').count()).to.equal(1);
    await page.keyboard.press('Alt+ArrowLeft');
    expect(withBanner.texts).to.equal((await outcome(press('Alt+ArrowRight'))).texts);
  });
});
