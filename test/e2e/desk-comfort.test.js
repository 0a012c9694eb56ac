import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { plainCase, savedCase } from '../support/case-files.js';
import { menu, painted, pick } from './support/actions.js';
import { launchApp, tempDir } from './support/app.js';
import { answerDialog } from './support/dialogs.js';

describe('the desk on a laptop at 150%', () => {
  let app, page;
  const panel = (id) => page.locator(`[data-panel=${id}]`);
  const field = (name) => panel('casting').getByLabel(name, { exact: true });
  const keys = (combination) => page.keyboard.press(combination);
  const hasFocus = (locator) => locator.evaluate((each) => each === document.activeElement);
  const verdict = () => panel('verdict').getByRole('textbox');

  before(async () => {
    const [workspace, dataDir] = [tempDir(), tempDir()];
    const earlier = plainCase({ title: '开店', querent: '张三', birth: '1985' });
    await savedCase(earlier, workspace, '开店.qmw');
    writeFileSync(path.join(dataDir, 'last-run.json'), JSON.stringify({ workspace }));
    app = await launchApp({ dataDir, size: { width: 1280, height: 680 } });
    ({ page } = app);
    await panel('workspace').getByText('张三 · 开店').waitFor();
  });
  afterEach(() => expect(app.errors).to.eql([]));
  after(() => app?.close());

  it('dates the cases in the workspace', async () => {
    expect(await page.locator('.workspace-date').first().isVisible()).to.equal(true);
  });

  it('takes the name straight after Ctrl+T, wherever the focus was', async () => {
    for (const [from, name] of [
      [field('起局时间'), '李四'],
      [verdict(), '王五'],
    ]) {
      await from.focus();
      await keys('Control+t');
      await page.keyboard.insertText(name);
      await painted(page);
      expect(await page.title()).to.contain(name);
    }
    expect(await page.locator('.case-tab').count()).to.equal(2);
  });

  it('goes to the chart after Ctrl+T while the form is folded away', async () => {
    await keys('F3');
    await verdict().focus();
    await keys('Control+t');
    expect(await hasFocus(page.locator('.chart-canvas'))).to.equal(true);
    await keys('F3');
  });

  it('takes the marked client on Tab, but leaves a name that only begins like one', async () => {
    for (const [typed, taken] of [
      ['张', ['张', '']],
      ['zs', ['张三', '1985']],
    ]) {
      await field('问测人').fill(typed);
      await panel('casting').getByRole('option').first().waitFor();
      await keys('Tab');
      expect([await field('问测人').inputValue(), await field('年命').inputValue()]).to.eql(taken);
      expect(await hasFocus(field('年命'))).to.equal(true);
    }
  });

  it('says a kind once when it stands for the question', async () => {
    await panel('casting').getByRole('radio', { name: '求财' }).click();
    await keys('Enter');
    await painted(page);
    expect(await page.locator('.chart-question').textContent()).to.equal('求财');
    expect(await page.locator('.chart-category').count()).to.equal(0);
  });

  it('withdraws the offer to undo a renaming that has been undone', async () => {
    await panel('workspace').getByRole('button', { name: '问测人', exact: true }).click();
    await panel('workspace').getByText('张三').first().click();
    await keys('F2');
    await page.getByRole('dialog').getByRole('textbox').fill('张三丰');
    await keys('Enter');
    const offer = page.locator('.toasts').getByRole('button', { name: '撤销' });
    await offer.waitFor();
    await keys('Control+z');
    await page.locator('.toasts').getByText('改回原来的名字').waitFor();
    expect(await offer.count()).to.equal(0);
  });

  it('keeps a notice off the strip, and the caret in the 断语 when it is closed', async () => {
    const strip = await page.locator('.chart-strip').boundingBox();
    expect((await page.locator('.toasts').boundingBox()).x).to.be.at.least(strip.x + strip.width);
    await verdict().focus();
    await page.locator('.toasts').getByRole('button', { name: '关闭' }).click();
    expect(await hasFocus(verdict())).to.equal(true);
  });

  it('keeps the line that is being written above a notice', async () => {
    const caretFoot = async () => {
      await painted(page);
      return page.evaluate(() => getSelection().getRangeAt(0).getBoundingClientRect().bottom);
    };
    await panel('verdict').locator('.cm-content').focus();
    await page.keyboard.insertText('一行\n'.repeat(30) + '末行');
    const [whole, low] = [
      await panel('verdict').locator('.cm-editor').boundingBox(),
      await caretFoot(),
    ];
    const bad = path.join(tempDir(), '不是案例.qmw');
    writeFileSync(bad, 'text');
    await answerDialog(page, bad, () => keys('Control+o'));
    await page.locator('.toasts').getByText('不是案例').waitFor();
    const { y: top } = await page.locator('.toasts').boundingBox();
    expect(low).to.be.above(top);
    expect(await caretFoot()).to.be.at.most(top);
    await page.keyboard.insertText('\n又一行');
    expect(await caretFoot()).to.be.at.most(top);
    await page.locator('.toasts').getByRole('button', { name: '关闭' }).click();
    expect(await panel('verdict').locator('.cm-editor').boundingBox()).to.eql(whole);
  });

  it('lifts a notice above the strip when the right column is folded', async () => {
    await menu(page, '视图', '收起右栏');
    const bad = path.join(tempDir(), '不是案例.qmw');
    writeFileSync(bad, 'text');
    await answerDialog(page, bad, () => keys('Control+o'));
    await page.locator('.toasts').getByText('不是案例').waitFor();
    const strip = await page.locator('.chart-strip').boundingBox();
    const notice = await page.locator('.toasts').boundingBox();
    expect(notice.x).to.be.below(strip.x + strip.width);
    expect(notice.y + notice.height).to.be.within(strip.y - 10, strip.y);
    await page.locator('.toasts').getByRole('button', { name: '关闭' }).click();
    await menu(page, '视图', '收起右栏');
  });

  it('keeps the 应期 of 复盘 as high as its text', async () => {
    await menu(page, '研究', '复盘');
    expect((await panel('review').locator('.due-field').boundingBox()).height).to.be.below(60);
  });

  it('shows all twelve 时辰 under two charts side by side', async () => {
    await keys('Control+1');
    await page.locator('.case-tab').first().click({ button: 'right' });
    await pick(page, '分屏', '右侧');
    await painted(page);
    const hidden = await page
      .locator('.strip-periods')
      .evaluateAll((strips) => strips.map((each) => each.scrollWidth - each.clientWidth));
    expect(hidden).to.eql([0, 0]);
  });
});
