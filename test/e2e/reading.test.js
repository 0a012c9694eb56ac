import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { createAnnotation, createLayer } from '../../app/core/cases/edits.ts';
import { plainCase, savedCase } from '../support/case-files.js';
import { EXAMPLE } from '../support/charts.js';
import { cast, menu, painted, pick } from './support/actions.js';
import { launchApp, resizeWindow, tempDir, waitFor } from './support/app.js';
import { clickAt, onScreen, ringOf } from './support/chart.js';
import { answerDialog } from './support/dialogs.js';
import { tab } from './support/dock.js';

describe('the 解盘 panel', () => {
  let app, page, panel, dialog;
  const row = (label) => panel.locator('tbody tr').filter({ hasText: label });
  const press = (name, within = panel) => within.getByRole('button', { name, exact: true }).click();
  const mine = () => panel.locator('.reading-points li').filter({ hasText: '我的说法' });
  const verdict = (text) => page.locator('[data-panel=verdict]').getByText(text).waitFor();
  const picture = async () => {
    await painted(page);
    return page
      .locator('.chart-view canvas')
      .first()
      .evaluate((each) => each.toDataURL());
  };

  before(async () => {
    ({ page } = app = await launchApp());
    panel = page.locator('[data-panel=reading]');
    dialog = page.getByRole('dialog');
    await page.locator('.kind-chip', { hasText: '求财' }).click();
    await cast(page, EXAMPLE, { 问测人: '甲先生', 年命: '1991' });
  });
  afterEach(() => expect(app.errors).to.deep.equal([]));
  after(() => app?.close());

  it('is in front, with a row for each 用神 that fits its column', async () => {
    expect((await row('本钱').innerText()).replace(/\s/g, '')).to.equal(
      '本钱戊坤2螣蛇天心惊门戊/癸乙时空衰病生我',
    );
    expect(
      await panel.locator('.reading').evaluate((each) => each.scrollWidth - each.clientWidth),
    ).to.equal(0);
    await press('对日干');
    await pick(page, '年命');
    expect(await row('店铺').innerText()).to.include('克我·冲');
    await press('用神');
    expect(await row('店铺').count()).to.equal(0);
    await page.keyboard.press('Enter');
    await row('店铺').waitFor();
  });

  it('keeps each row’s ↵ in sight in a narrow column', async () => {
    await resizeWindow(page, { width: 1000, height: 768 });
    await waitFor(async () => (await panel.boundingBox()).width < 310, 'a narrow panel');
    const table = panel.locator('.reading-subjects');
    expect(await table.evaluate((each) => each.scrollWidth - each.clientWidth)).to.equal(0);
    expect((await row('本钱').boundingBox()).height).to.be.below(40);
    await resizeWindow(page, { width: 1366, height: 768 });
    await waitFor(async () => (await row('本钱').innerText()).includes('天心'), '同宫 to return');
    await painted(page);
  });

  it('and the chart point each other out', async () => {
    await page.mouse.move(0, 0);
    await page.keyboard.press('Control+1');
    const plain = await picture();
    await row('利润').hover();
    expect(await picture()).not.to.equal(plain);
    const { x, y } = await onScreen(page, ringOf(EXAMPLE, 'door:开'));
    await page.mouse.move(x, y);
    expect(await picture()).to.equal(plain);
    expect(await panel.locator('tr.pointed').innerText()).to.include('店铺');
    await clickAt(page, ringOf(EXAMPLE, 'door:生'));
    expect(await panel.locator('tr.selected').innerText()).to.include('利润');
  });

  it('is after any step what it would be if made anew, and keeps a row’s symbol lit', async () => {
    await page.mouse.move(0, 0);
    const remake = async () => {
      for (const name of ['宫位', '解盘']) await tab(page, name).evaluate((each) => each.click());
    };
    await remake();
    for (let step = 0; step < 6; step++) {
      await page.keyboard.press('Alt+ArrowRight');
      const stepped = await panel.elementHandle();
      await remake();
      expect(await panel.evaluate((made, old) => made.isEqualNode(old), stepped)).to.equal(true);
    }
    await row('利润').getByRole('button').focus();
    for (let step = 0; step < 6; step++) await page.keyboard.press('Alt+ArrowLeft');
    const lit = await picture();
    await page.keyboard.press('Control+1');
    expect(await picture()).not.to.equal(lit);
    await row('利润').getByRole('button').focus();
    expect(await picture()).to.equal(lit);
  });

  it('starts a rule from the selection, and gives back a draft that was left', async () => {
    await press('写一条断法');
    await page.keyboard.type('我的说法。');
    await page.keyboard.press('Escape');
    await press('接着写', page);
    await press('生门 同宫于 白虎', dialog);
    await dialog.getByText('在本盘上成立').waitFor();
    await press('忌', dialog);
    await page.keyboard.press('Enter');
    await dialog.waitFor({ state: 'detached' });
    await page.mouse.move(0, 0);
    const plain = await picture();
    await mine().hover();
    expect(await picture()).not.to.equal(plain);
    expect(await mine().locator('[title*=迫]').getAttribute('title')).to.match(/生门.*迫.*白虎/);
  });

  it('puts a row, a rule and a date into the 断语, which comes to the front', async () => {
    await tab(page, '反馈').click();
    await press('写入断语：店铺');
    await verdict('落兑7宫');
    await page.keyboard.type('so far');
    await verdict(/落兑7宫.*。so far$/);
    await tab(page, '反馈').click();
    await row('店铺').getByRole('button').focus();
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Enter');
    await verdict('合伙人（六合）');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Enter');
    await verdict('利润（生门）');
    await page.keyboard.press('Control+u');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await verdict('太岁（壬）');
    await press('写入断语：我的说法。');
    await page.keyboard.type('and so');
    await verdict('我的说法。and so');
    await row('本钱').click();
    await press('月');
    await panel.getByRole('button', { name: /^写入断语：申月/ }).click();
    await verdict('2024-08-07');
  });

  it('makes a date the 应期 in one click', async () => {
    await panel.getByRole('button', { name: /^记为应期：申月/ }).click();
    await panel.getByRole('button', { name: /^已记：申月/ }).waitFor();
    await tab(page, '反馈').click();
    const field = page.locator('[data-panel=feedback]').getByLabel('应期', { exact: true });
    expect(await field.inputValue()).to.include('申月');
  });

  it('keeps the focus on a line when the rules change', async () => {
    const stop = mine().locator('.reading-insert');
    await panel.locator('.reading-points li').first().click({ button: 'right' });
    await pick(page, '停用');
    await stop.focus();
    await page.locator('.toasts').getByRole('button', { name: '撤销' }).last().click();
    expect(await stop.evaluate((each) => each === document.activeElement)).to.equal(true);
  });

  it('finds, exports, switches off, deletes and imports a rule', async () => {
    const file = path.join(tempDir(), 'rules.json');
    await press('管理断法…');
    await page.keyboard.type('說法 白虎');
    expect(await dialog.locator('.rule-row').count()).to.equal(1);
    await answerDialog(page, file, () => press('导出我的 1 条…', dialog));
    await page.getByText('已导出 rules.json').waitFor();
    expect(JSON.parse(readFileSync(file)).rules[0]).to.deep.include({
      leaning: 'bad',
      kinds: ['wealth'],
    });
    await dialog.getByLabel('启用：我的说法。').uncheck();
    await mine().waitFor({ state: 'detached' });
    await press('删除：我的说法。', dialog);
    await answerDialog(page, file, () => press('导入…', dialog));
    await mine().waitFor();
  });

  it('leads from a rule’s record to 复盘', async () => {
    await dialog.locator('.rule-record', { hasText: '案例太少' }).click();
    await dialog.waitFor({ state: 'detached' });
    await page.locator('[data-panel=review]').waitFor();
  });

  it('keeps 要点 in sight under many 用神, and scrolls to the one selected', async () => {
    const bottomOf = (locator) => locator.evaluate((each) => each.getBoundingClientRect().bottom);
    await tab(page, '求财').click();
    await press('求财');
    await pick(page, '婚恋');
    await row('男情敌').waitFor();
    const [rows, last] = [panel.locator('.reading-subjects'), row('男情敌')];
    expect(await bottomOf(panel.locator('.reading-points li').first())).to.be.below(
      await bottomOf(panel),
    );
    expect(await bottomOf(last)).to.be.above(await bottomOf(rows));
    await clickAt(page, ringOf(EXAMPLE, 'heaven:丙'));
    await last.and(panel.locator('.selected')).waitFor();
    expect(await bottomOf(last)).to.be.at.most((await bottomOf(rows)) + 1);
  });

  it('calls a kind of question by its template’s new name', async () => {
    await menu(page, '标注', '管理模板…');
    await dialog.getByRole('listbox').getByRole('option', { name: /^婚恋/ }).click();
    await dialog.getByLabel('名称', { exact: true }).fill('姻缘');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Escape');
    expect(await panel.locator('.reading-points .reading-choice').innerText()).to.include('姻缘');
  });

  it('lists the first rows of a crowded chart, and the rest when asked', async () => {
    const annotations = Array.from({ length: 34 }, (_, index) =>
      createAnnotation({ kind: 'rule', selector: '生门' }, { label: `注${index}` }),
    );
    const file = await savedCase(plainCase({ layers: [createLayer('多', { annotations })] }));
    await answerDialog(page, file, () => page.keyboard.press('Control+o'));
    await row('注29').waitFor();
    expect(await row('注').count()).to.equal(30);
    await press('显示其余 4 个');
    expect(await row('注').count()).to.equal(34);
    expect(await panel.locator('button.reading-none:visible').count()).to.equal(0);
  });
});
