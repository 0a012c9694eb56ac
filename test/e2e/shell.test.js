import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { cast, menu, painted, pick } from './support/actions.js';
import { launchApp, tempDir, waitFor } from './support/app.js';
import { dragTab, groupBox, groupTitles, tab } from './support/dock.js';

describe('the dock', () => {
  let app, page;
  const charts = () => page.locator('[data-panel=chart]').count();
  const focusedTab = () => page.evaluate(() => document.activeElement.textContent);
  const activeCase = () => page.locator('.active-case').textContent();

  async function closeCases() {
    for (let left = await page.locator('.case-tab').count(); left > 0; left--) {
      await page.keyboard.press('Control+w');
      await painted(page);
      const discard = page.getByRole('button', { name: '不保存' });
      if (await discard.count()) await discard.click();
      await page
        .locator('.case-tab')
        .nth(left - 1)
        .waitFor({ state: 'detached' });
    }
  }

  before(async () => {
    ({ page } = app = await launchApp());
    await cast(page, '202406151030', { 事由: '甲案' });
    await cast(page, '202406161030', { 事由: '乙案' });
  });
  afterEach(async () => {
    expect(app.errors).to.deep.equal([]);
    await menu(page, '视图', '布局', '分析');
  });
  after(() => app?.close());

  it('docks a panel dragged to the right edge, at a useful width', async () => {
    await dragTab(page, '起局', { x: 1358, y: 400 });
    const { right, width, height } = await groupBox(page, '起局');
    expect(right).to.be.closeTo(1366, 2);
    expect(width).to.be.within(250, 350);
    expect(height).to.be.above(700);
    expect(await page.getByLabel('起局时间', { exact: true }).isVisible()).to.equal(true);
  });

  it('docks a panel dropped outside the window at the edge it left by', async () => {
    await dragTab(page, '起局', { x: 700, y: 730 }, () => page.mouse.move(700, 900));
    expect((await groupBox(page, '起局')).width).to.equal(1366);
  });

  it('stacks a panel dropped on another group’s tabs', async () => {
    const { right, top } = await groupBox(page, '甲案');
    await dragTab(page, '起局', { x: right - 200, y: top + 15 });
    expect(await groupTitles(page, '起局')).to.have.members(['甲案', '乙案', '起局']);
  });

  it('puts a tab back when Escape is pressed during a drag', async () => {
    const before = await groupBox(page, '起局');
    await dragTab(page, '起局', { x: 1358, y: 400 }, () => page.keyboard.press('Escape'));
    expect((await groupBox(page, '起局')).left).to.equal(before.left);
  });

  it('shows two charts side by side, and the one last clicked is active', async () => {
    const { right } = await groupBox(page, '甲案');
    await dragTab(page, '甲案', { x: right - 80, y: 400 });
    expect(await charts()).to.equal(2);
    expect(await activeCase()).to.include('甲案');
    await page
      .locator('.chart-header')
      .first()
      .click({ position: { x: 4, y: 4 } });
    expect(await activeCase()).to.include('乙案');
  });

  it('maximises a group, and keeps the keyboard out of those it covers', async () => {
    await tab(page, '甲案').dblclick();
    expect((await groupBox(page, '甲案')).width).to.equal(1366);
    expect(await tab(page, '起局').evaluate((each) => !!each.closest('[inert]'))).to.equal(true);
    await page.keyboard.press('Control+Shift+m');
    expect((await groupBox(page, '甲案')).width).to.be.below(1366);
  });

  it('closes a maximised panel, and reopens it from the View menu', async () => {
    await tab(page, '起局').dblclick();
    await page.keyboard.press('Delete');
    expect(await tab(page, '起局').count()).to.equal(0);
    await menu(page, '视图', '面板', '起局');
    expect((await groupBox(page, '起局')).left).to.equal(0);
  });

  it('moves between groups and tabs, resizes and splits by keyboard', async () => {
    await tab(page, '乙案').click();
    await page.keyboard.press('F6');
    expect(await focusedTab()).not.to.include('案');
    await page.keyboard.press('Shift+F6');
    await page.keyboard.press('ArrowLeft');
    expect(await activeCase()).to.include('甲案');
    const { width } = await groupBox(page, '甲案');
    await page.keyboard.press('Shift+ArrowRight');
    expect((await groupBox(page, '甲案')).width).to.be.above(width + 30);
    for (const key of ['ContextMenu', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    expect(await charts()).to.equal(2);
    expect(await focusedTab()).to.include('甲案');
  });

  it('switches layouts without closing a case', async () => {
    await menu(page, '视图', '布局', '对比');
    expect(await charts()).to.equal(2);
    await menu(page, '视图', '布局', '复盘');
    expect(await groupTitles(page, '甲案')).to.have.members(['甲案', '乙案']);
  });

  it('opens a wide panel among the charts, even when others like it stand at the side', async () => {
    await menu(page, '视图', '布局', '复盘');
    await page.keyboard.press('Control+g');
    expect(await groupTitles(page, '找局')).to.include('甲案');
  });

  it('saves a layout under a name and brings it back', async () => {
    await tab(page, '起局').click({ button: 'right' });
    await pick(page, '移到窗口边缘', '上方');
    await menu(page, '视图', '布局', '保存当前布局…');
    await page.getByRole('dialog').getByLabel('名称').fill('<b>横排');
    await page.keyboard.press('Enter');
    await menu(page, '视图', '重置布局');
    expect((await groupBox(page, '起局')).width).to.be.below(400);
    await menu(page, '视图', '布局', '<b>横排');
    expect((await groupBox(page, '起局')).width).to.equal(1366);
  });

  it('lists the tabs that do not fit', async () => {
    const long = (number) => `一个相当长的事由，第${number}个`;
    for (let number = 1; number <= 12; number++) {
      await cast(page, '202406171030', { 事由: long(number) });
    }
    await page.getByRole('button', { name: '更多标签页' }).click();
    await pick(page, `● ${long(11)}`);
    expect(await activeCase()).to.include(long(11));
    expect(await tab(page, long(11)).isVisible()).to.equal(true);
  });

  it('keeps in the header the tabs that were used last', async () => {
    const shown = () => page.locator('.case-tab:visible').allTextContents();
    await painted(page);
    const before = await shown();
    expect(before.join()).to.include('第12个').and.not.include('甲案');
    await page.locator('.case-tab:visible').first().click();
    await painted(page);
    expect(await shown()).to.eql(before);
    await page.getByRole('button', { name: '更多标签页' }).click();
    await page.getByRole('menu').getByText('甲案').click();
    await painted(page);
    expect((await shown()).join())
      .to.include('甲案')
      .and.include('第11个')
      .and.include('第12个');
  });

  it('drags each tab of an overflowing header along that header', async () => {
    const before = await groupTitles(page, '甲案');
    const shown = page.locator('.case-tab:visible');
    for (let index = 0; index < (await shown.count()); index++) {
      const { x, y } = await shown.nth(index).boundingBox();
      const { right } = await groupBox(page, '甲案');
      await page.mouse.move(x + 16, y + 15);
      await page.mouse.down();
      await page.mouse.move(right - 60, y + 15);
      await page.mouse.up();
      await painted(page);
    }
    expect(await groupTitles(page, '甲案')).to.have.members(before);
  });

  it('marks the place where a tab will land among those of an overflowing header', async () => {
    const shown = page.locator('.dock .case-tab:visible');
    const titles = async () => (await shown.allTextContents()).map((each) => each.slice(2));
    const [title] = await titles();
    const { x, y } = await shown.nth(7).boundingBox();
    let mark, next;
    await dragTab(page, title, { x, y: y + 15 }, async () => {
      const placeholder = page.locator('.lm_drop_tab_placeholder');
      mark = await placeholder.boundingBox();
      next = (await placeholder.locator('~ .case-tab:visible').first().textContent()).slice(2);
    });
    await painted(page);
    expect(x - mark.x).to.be.within(-60, 160);
    const after = await titles();
    expect(after[after.indexOf(title) + 1]).to.equal(next);
  });

  it('shows the welcome page in place of the last chart', async () => {
    await closeCases();
    expect(await page.locator('[data-panel=welcome]').isVisible()).to.equal(true);
  });
});

describe('the window across restarts', () => {
  const place = (page) => page.evaluate(() => [screenX, screenY, outerWidth, outerHeight].join());
  const stateFile = (dataDir) => path.join(dataDir, 'window.json');

  it('comes back in its place and layout', async () => {
    const first = await launchApp({ size: { width: 1200, height: 700 } });
    await first.page.evaluate(() => nw.Window.get().moveTo(210, 130));
    await first.page.waitForFunction(() => screenX > 200 && screenX < 220);
    await dragTab(first.page, '起局', { x: 1195, y: 400 });
    const before = await place(first.page);
    first.page.keyboard.press('Control+q').catch(() => {});
    await first.exited;

    const { page, close } = await launchApp({ dataDir: first.dataDir, size: null });
    try {
      await waitFor(async () => (await place(page)) === before, `the window at ${before}`);
      await waitFor(async () => (await groupBox(page, '起局')).right >= 1198, 'the layout');
    } finally {
      await close();
    }
  });

  it('comes back on screen and in the default layout from a damaged file', async () => {
    const dataDir = tempDir();
    const bounds = { x: 4000, y: -2000, width: 1100, height: 650 };
    writeFileSync(stateFile(dataDir), JSON.stringify({ bounds, arrangement: { size: 'wide' } }));
    const { page, close } = await launchApp({ dataDir, size: null });
    try {
      await page.waitForFunction(() => outerWidth === 1100 && screenX < 900 && screenY >= 0);
      expect((await groupBox(page, '起局')).left).to.equal(0);
      expect(await page.locator('.toasts').textContent()).to.include('arrangement');
      const stored = () => JSON.parse(readFileSync(stateFile(dataDir), 'utf8'));
      await waitFor(() => stored().arrangement?.split === 'row', 'a sound layout on disk');
    } finally {
      await close();
    }
  });
});
