import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { plainCase, savedCase } from '../support/case-files.js';
import { formerDefault } from '../support/former-window.js';
import { cast, menu, painted, pick } from './support/actions.js';
import { launchApp, resizeWindow, tempDir, waitFor } from './support/app.js';
import { dragTab, groupBox, tab } from './support/dock.js';

describe('the window of a consultation', () => {
  const fields = { title: '合伙开店', querent: '甲先生', birth: '1990', category: '求财' };
  let app, page;
  const keys = async (...all) => {
    for (const each of all) await page.keyboard.press(each);
    await painted(page);
  };
  const header = () => page.locator('.chart-header').textContent();
  const looked = () => page.getByRole('radio', { checked: true }).getAttribute('aria-label');
  const boxesOf = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((e) => e.getBoundingClientRect().toJSON()));

  before(async () => {
    const file = await savedCase(plainCase(fields), tempDir(), 'one.qmw');
    ({ page } = app = await launchApp({ args: [file] }));
    await tab(page, '合伙开店').waitFor();
  });
  afterEach(() => expect(app.errors).to.eql([]));
  after(() => app?.close());

  it('says whose chart it is', async () => {
    expect(await header()).to.include('合伙开店 甲先生 年命 庚午 求财');
    expect(await header()).to.include('日空 寅卯 时空 申酉 马 亥');
    expect(await page.title()).to.equal('甲先生 · 合伙开店 - 奇门遁甲工作台');
    await painted(page);
    expect(await page.locator('.lm_header .subject-line').count()).to.equal(2);
  });

  it('looks around the day by pointer and keys, and edits nothing', async () => {
    await page.getByRole('radio', { name: /^戌时/ }).click();
    expect(await header()).to.include('2024-06-15 20:30');
    expect(await page.locator('.strip-periods .own').textContent()).to.equal('巳');
    await keys('ArrowRight', 'ArrowRight');
    expect(await header()).to.include('2024-06-16 00:30');
    await keys('ArrowUp', 'End');
    expect(await looked()).to.equal('亥时 21:00–23:00');
    await page.getByRole('radio', { name: /^巳时/ }).click();
    expect(await page.getByText('正在看').count()).to.equal(0);
    expect(await page.title()).not.to.include('●');
  });

  it('finds another day’s chart in the day view', async () => {
    await keys('Control+d');
    const dialog = page.getByRole('dialog', { name: '全天各盘' });
    await dialog.waitFor();
    expect(await dialog.locator('.day-card').count()).to.equal(12);
    await dialog.getByRole('button', { name: '21 夏至 阳3→阴3' }).click();
    expect(await header()).to.include('2024-06-15 10:30');
    await keys('Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(await looked()).to.equal('寅时 04:51–05:00 阴遁三局');
    await keys('Alt+Home');
    expect(await page.title()).not.to.include('●');
  });

  it('folds a column with one key, and leaves the caret where it was', async () => {
    const before = await groupBox(page, '合伙开店');
    const editor = page.locator('.cm-content');
    await editor.fill('可成');
    await keys('ArrowLeft', 'F3');
    await page.keyboard.insertText('望');
    expect(await editor.textContent()).to.equal('可望成');
    expect(await page.title()).to.match(/^● 甲先生/);
    await keys('F4');
    await waitFor(async () => (await groupBox(page, '合伙开店')).width > 1300, 'a wide chart');
    await keys('F4', 'Control+n');
    const isBack = async () =>
      Math.abs((await groupBox(page, '合伙开店')).width - before.width) < 2;
    await waitFor(isBack, 'both columns');
  });

  it('shows eight lines of 断语 and whole meanings on a small page', async () => {
    await resizeWindow(page, { width: 1280, height: 630 });
    await page.locator('.lm_title').getByText('宫位', { exact: true }).click();
    await page.locator('.palace-chooser button').nth(2).click();
    await keys('Alt+ArrowRight');
    await waitFor(async () => (await groupBox(page, '断语')).bottom < 630, 'the smaller layout');
    const editor = page.locator('.cm-content');
    await editor.fill(Array(8).fill('一行').join('\n'));
    const scroller = page.locator('.cm-scroller');
    expect(await scroller.evaluate((e) => e.scrollHeight - e.clientHeight)).to.equal(0);
    const { right } = await groupBox(page, '宫位');
    const meanings = await boxesOf('.symbols .entry-meaning');
    expect(Math.max(...meanings.map((box) => box.right))).to.be.within(right - 200, right);
  });

  it('shows the title of a tab that is dragged', async () => {
    await dragTab(page, '格局', { x: 600, y: 300 }, async () => {
      expect(await page.locator('.lm_dragProxy').innerText()).to.equal('格局');
      await page.keyboard.press('Escape');
    });
  });

  it('shows ten tabs at once, each with other words', async () => {
    for (let hour = 11; hour < 20; hour++) {
      await cast(page, `20240615${hour}30`, { 事由: '求财', 问测人: `${'乙丙丁'[hour % 3]}女士` });
    }
    await painted(page);
    expect(new Set(await page.locator('.case-tab:visible').allInnerTexts()).size).to.equal(10);
  });

  it('moves each splitter with the pointer, however many tabs stand beside it', async () => {
    for (const [title, edge, by] of [
      ['解盘', 'left', -150],
      ['合伙开店', 'left', 60],
      ['合伙开店', 'left', -80],
      ['断语', 'top', -200],
      ['断语', 'top', 300],
    ]) {
      const before = await groupBox(page, title);
      const at = (offset) =>
        edge === 'left'
          ? [before.left - 2 + offset, before.top + 100]
          : [before.left + 100, before.top - 2 + offset];
      await page.mouse.move(...at(0));
      await page.mouse.down();
      await page.mouse.move(...at(by), { steps: 4 });
      await page.mouse.up();
      await painted(page);
      expect((await groupBox(page, title))[edge], title).to.be.closeTo(before[edge] + by, 2);
    }
    await menu(page, '视图', '重置布局');
  });

  it('keeps the tabs clear of the overflow arrow at any width', async () => {
    await tab(page, '合伙开店').click();
    expect(await header()).to.include('合伙开店');
    for (let times = 0; times < 9; times++) {
      await keys('Shift+ArrowLeft');
      const [tabs] = await boxesOf('.lm_header:has(.case-tab) .lm_tabs');
      const [buttons] = await boxesOf('.lm_header:has(.case-tab) .lm_controls');
      expect(tabs.right).to.be.at.most(buttons.left);
    }
  });
});

describe('the side columns across restarts', () => {
  const groups = (page) => page.locator('.lm_stack').count();

  it('leave the former default, and come back from a fold as they were', async () => {
    const dataDir = tempDir();
    const stored = { version: 1, arrangement: formerDefault() };
    writeFileSync(path.join(dataDir, 'window.json'), JSON.stringify(stored));
    const first = await launchApp({ dataDir });
    try {
      expect(await groups(first.page)).to.equal(5);
      await tab(first.page, '工作区').click({ button: 'right' });
      await pick(first.page, '并入', '反馈');
      await first.page.keyboard.press('F4');
      first.page.keyboard.press('Control+q').catch(() => {});
      await first.exited;
    } finally {
      await first.close();
    }

    const { page, close } = await launchApp({ dataDir });
    try {
      expect(await groups(page)).to.equal(2);
      await menu(page, '视图', '面板', '工作区');
      expect(await groupBox(page, '工作区')).to.eql(await groupBox(page, '断语'));
      expect(await groups(page)).to.equal(4);
    } finally {
      await close();
    }
  });
});
