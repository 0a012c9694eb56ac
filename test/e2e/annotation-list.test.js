import { expect } from 'chai';
import { createAnnotation, createLayer } from '../../app/core/cases/edits.ts';
import { plainCase, savedCase } from '../support/case-files.js';
import { painted } from './support/actions.js';
import { launchApp } from './support/app.js';
import { tab } from './support/dock.js';

function layerOf(name) {
  const annotations = Array.from({ length: 30 }, (_, index) =>
    createAnnotation({ kind: 'rule', selector: '生门' }, { label: `${name}${index}` }),
  );
  return createLayer(name, { annotations });
}

describe('a long list of annotations', () => {
  let app, page, list;
  const row = (label) => list.getByRole('button', { name: new RegExp(`^${label}( [^→]|$)`) });
  const scrolled = () => list.evaluate(({ scrollTop }) => scrollTop);
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  async function keys(...presses) {
    for (const press of presses) await page.keyboard.press(press);
    await painted(page);
  }

  before(async () => {
    const layers = ['甲', '乙', '丙'].map(layerOf);
    const [from, to] = layers.map(({ annotations }) => annotations[0].id);
    const file = await savedCase(plainCase({ layers, arrows: [{ id: 'arrow', from, to }] }));
    app = await launchApp({ args: [file] });
    ({ page } = app);
    await page.locator('.chart-view').waitFor();
    await tab(page, '标注').click();
    list = page.locator('.annotation-list');
  });
  afterEach(() => expect(app.errors).to.eql([]));
  after(() => app?.close());

  it('stays where it was scrolled to when a layer is changed', async () => {
    const lock = list.getByRole('button', { name: '锁定图层 乙' });
    await lock.scrollIntoViewIfNeeded();
    const before = await scrolled();
    expect(before).to.be.above(300);
    for (const control of [lock, lock, list.locator('.layer-name', { hasText: '乙' })]) {
      await control.click();
      await painted(page);
      expect(await scrolled()).to.equal(before);
    }
  });

  it('walks on from any control of a heading, and to either end', async () => {
    await list.getByLabel('显示图层 乙').focus();
    await keys('ArrowDown');
    expect(await focused()).to.match(/^乙0 /);
    await keys('End');
    expect(await focused()).to.include('甲0 → 乙0');
    await keys('Home');
    expect(await focused()).to.equal('甲 30');
  });

  it('hands the focus to the next row when one is deleted', async () => {
    await row('乙20').click();
    await keys('Delete');
    expect(await row('乙20').count()).to.equal(0);
    expect(await focused()).to.match(/^乙21 /);
    expect(await list.locator('.selected').textContent()).to.match(/^乙21 /);
  });

  it('takes the focus back after a label is edited', async () => {
    await keys('F2');
    await page.keyboard.insertText('改名');
    await keys('Enter');
    expect(await focused()).to.match(/^改名 /);
  });

  it('opens at the selected row, and says where it falls in another hour', async () => {
    await tab(page, '解盘').click();
    await tab(page, '标注').click();
    await row('改名').getByText('坎1').waitFor();
    const [outer, inner] = [await list.boundingBox(), await row('改名').boundingBox()];
    expect(inner.y - outer.y).to.be.within(0, outer.height - 20);
    await keys('Alt+ArrowRight');
    expect(await row('改名').textContent())
      .to.include('生门')
      .and.not.include('坎1');
  });

  it('leaves out an arrow while the layer of either end is hidden', async () => {
    const arrow = list.getByRole('button', { name: '甲0 → 乙0' });
    for (const name of ['甲', '乙']) {
      await list.getByLabel(`显示图层 ${name}`).uncheck();
      expect(await arrow.count()).to.equal(0);
      await list.getByLabel(`显示图层 ${name}`).check();
      expect(await arrow.count()).to.equal(1);
    }
  });
});
