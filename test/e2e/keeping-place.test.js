import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { plainCase, savedCase } from '../support/case-files.js';
import { menu, painted, pick } from './support/actions.js';
import { launchApp, tempDir, waitFor } from './support/app.js';
import { tab } from './support/dock.js';

/** Written on the 8th, the 1st, the 2nd and so on. */
const feedback = [8, 1, 2, 3, 4, 5, 6, 7].map((day) => ({
  id: `day-${day}`,
  date: `2024-07-0${day}`,
  text: `第${day}天`,
}));

describe('the user’s place and work, while lists change', () => {
  let app, page, dialog, spare;
  const panel = (id) => page.locator(`[data-panel=${id}]`);
  const press = (host, name) => host.getByRole('button', { name, exact: true }).first().click();
  const scrolled = (locator) => locator.evaluate(({ scrollTop }) => scrollTop);
  const scroll = async (locator) => {
    await locator.evaluate((each) => each.scrollTo({ top: 300 }));
    await painted(page);
    expect(await scrolled(locator)).to.equal(300);
  };
  const hasFocus = (locator) => locator.evaluate((each) => each.contains(document.activeElement));
  const values = (locator) => locator.evaluateAll((all) => all.map(({ value }) => value));
  async function keys(...presses) {
    for (const each of presses) await page.keyboard.press(each);
    await painted(page);
  }

  before(async () => {
    const [workspace, dataDir] = [tempDir(), tempDir()];
    const args = [];
    for (const title of ['乙案', '甲案'])
      args.push(await savedCase(plainCase({ title, feedback }), workspace, `${title}.qmw`));
    spare = await savedCase(plainCase({ title: '多余' }), workspace, '多余.qmw');
    writeFileSync(path.join(dataDir, 'last-run.json'), JSON.stringify({ workspace }));
    app = await launchApp({ dataDir, args });
    ({ page } = app);
    dialog = page.getByRole('dialog');
    await tab(page, '乙案').waitFor();
    await tab(page, '甲案').click();
    await tab(page, '反馈').click();
  });
  afterEach(() => expect(app.errors).to.eql([]));
  after(() => app?.close());

  it('shows feedback by its dates, in the panel and to the client', async () => {
    const days = [1, 2, 3, 4, 5, 6, 7, 8].map((day) => `第${day}天`);
    expect(await values(panel('feedback').locator('textarea'))).to.eql(days.toReversed());
    await keys('Control+p');
    await dialog.getByLabel('反馈、结果与应期').check();
    await dialog.locator('.report-feedback').first().waitFor();
    expect(await dialog.locator('.report-feedback p').allTextContents()).to.eql(days);
    await keys('Escape');
  });

  it('stays at a deleted entry, and starts another case’s entries from the top', async () => {
    const entry = panel('feedback').locator('li').nth(3);
    await entry.scrollIntoViewIfNeeded();
    const before = await scrolled(panel('feedback'));
    expect(before).to.be.above(100);
    await press(entry, '删除这条反馈');
    expect(await values(entry.locator('textarea'))).to.eql(['第4天']);
    expect([await scrolled(panel('feedback')), await hasFocus(entry)]).to.eql([before, true]);
    await tab(page, '乙案').click();
    expect(await scrolled(panel('feedback'))).to.equal(0);
    await tab(page, '甲案').click();
  });

  it('takes back a deletion with Ctrl+Z in the workspace, and not the open case’s edit', async () => {
    await panel('workspace').getByText('多余').click({ button: 'right' });
    await pick(page, '删除');
    await page.locator('.toasts').getByText('多余').waitFor();
    expect(existsSync(spare)).to.equal(false);
    await keys('Control+z');
    await waitFor(() => existsSync(spare), 'the case to come back');
    expect(await panel('feedback').locator('textarea').count()).to.equal(7);
    expect(await page.locator('.toasts').count()).to.equal(0);
  });

  it('takes back the case’s edit there when that came after the deletion', async () => {
    await panel('workspace').getByText('多余').click({ button: 'right' });
    await pick(page, '删除');
    await page.locator('.toasts').getByText('多余').waitFor();
    await press(panel('feedback'), '添加反馈');
    await panel('workspace').getByRole('tree').focus();
    await keys('Control+z');
    expect(await panel('feedback').locator('textarea').count()).to.equal(7);
    expect(existsSync(spare)).to.equal(false);
  });

  it('keeps the caret in a note through a step, and starts a new view from the top', async () => {
    await tab(page, '格局').click();
    await press(panel('patterns'), '全部');
    await panel('patterns').locator('.entry-line').first().click();
    const note = panel('patterns').locator('textarea');
    await note.fill('心得');
    await keys('Home', 'Alt+ArrowRight');
    await page.keyboard.insertText('我的');
    expect(await note.inputValue()).to.equal('我的心得');
    const list = panel('patterns').locator('.patterns');
    await scroll(list);
    await panel('patterns').getByLabel('筛选格局').fill('乙');
    expect(await scrolled(list)).to.equal(0);
  });

  it('starts a search of the rules from the top, and keeps the focus in a row that is reset', async () => {
    await tab(page, '解盘').click();
    await press(panel('reading'), '管理断法…');
    const list = dialog.locator('.rule-manager > .scroll');
    await scroll(list);
    await dialog.getByLabel('搜索断语、条件、出处').fill('门');
    expect(await scrolled(list)).to.equal(0);
    const row = list.locator('.rule-row').nth(2);
    await row.locator('.rule-sentence').dblclick();
    await dialog.last().getByLabel('出处', { exact: true }).fill('本门师传');
    await press(dialog.last(), '保存');
    await row.getByRole('button', { name: /^恢复原样/ }).click();
    await painted(page);
    expect(await hasFocus(row)).to.equal(true);
    await keys('Escape');
  });

  it('shows in a template’s fields what an undo has brought back', async () => {
    await menu(page, '标注', '管理模板…');
    const labels = dialog.locator('.rule input');
    const undo = () => press(page.locator('.toasts .notice').last(), '撤销');
    await labels.first().fill('我的');
    const edited = await values(labels);
    await press(dialog, '恢复内置模板');
    await labels.last().focus();
    expect(await values(labels)).to.not.eql(edited);
    await undo();
    expect(await values(labels)).to.eql(edited);
    await press(dialog, '删除第 2 条');
    expect(await values(labels)).to.eql(edited.toSpliced(1, 1));
    await undo();
    expect(await values(labels)).to.eql(edited);
  });
});
