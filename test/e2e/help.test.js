import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { project, root } from '../../scripts/project.mjs';
import { cast, chartTable, menu } from './support/actions.js';
import { launchApp } from './support/app.js';
import { tab } from './support/dock.js';

function guideTitles(language) {
  const folder = path.join(root, 'docs', 'guide', language);
  const titleOf = (name) => /^# (.+)/.exec(readFileSync(path.join(folder, name), 'utf8'))[1];
  return readdirSync(folder).sort().map(titleOf);
}

describe('help, and faults', () => {
  let app, page;
  before(async () => {
    ({ page } = app = await launchApp());
    await cast(page, '202406151030', { 事由: '甲案' });
  });
  after(() => app?.close());

  it('runs a command that the palette finds', async () => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type('next double');
    await page.keyboard.press('Enter');
    expect(await page.locator('.chart-pillars').textContent()).to.include('壬午');
  });

  it('finds a command by its pinyin', async () => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type('shouxuanx');
    expect(await page.getByRole('dialog').getByRole('option').allTextContents())
      .to.have.length(1)
      .and.match(/首选项/);
    await page.keyboard.press('Escape');
  });

  it('lists the shortcuts', async () => {
    await page.keyboard.press('Control+/');
    expect(await page.getByRole('dialog').textContent()).to.include('首选项Ctrl+,');
    await page.keyboard.press('Escape');
  });

  it('names the version, runtime, driver and data folder in the About box', async () => {
    await menu(page, '帮助', '关于');
    const facts = await page.locator('.about dd').allTextContents();
    const [version, runtime, driver, zones, folder] = facts;
    expect(zones).to.match(/^IANA tz 20\d\d[a-z]$/);
    expect([version, folder]).to.deep.equal([project.version, app.dataDir]);
    expect(runtime).to.match(/^NW\.js 0\.87\.0 · Chromium 124/);
    expect(driver).to.match(/sqlite3/);
    await page.keyboard.press('Escape');
  });

  it('opens every page of the guide on F1, in the interface’s language', async () => {
    const pages = page.locator('.guide nav button:not(.guide-section)');
    await page.keyboard.press('F1');
    await pages.last().click();
    expect(await pages.allTextContents()).to.deep.equal(guideTitles('zh'));
    await menu(page, '视图', '语言 (Language)', 'English');
    expect(await page.locator('.guide h1').textContent()).to.equal('Export and print');
    expect(await pages.allTextContents()).to.deep.equal(guideTitles('en'));
    await menu(page, 'View', 'Language (语言)', '繁體中文');
    expect(await page.locator('.guide h1').textContent()).to.equal('匯出與列印');
    await menu(page, '檢視', /Language/, '简体中文');
    await tab(page, '甲案').click();
  });

  const log = () => readFileSync(path.join(app.dataDir, 'logs', 'errors.log'), 'utf8');

  for (const [kind, fail] of Object.entries({
    thrown: () =>
      void setTimeout(() => {
        throw new Error('thrown fault');
      }),
    rejected: () => void setTimeout(() => Promise.reject(new Error('rejected fault'))),
  })) {
    it(`logs a ${kind} error, says so calmly and keeps the work`, async () => {
      await page.evaluate(fail);
      const notice = page.locator('.toasts').getByRole('alert');
      expect(await notice.textContent())
        .to.include('已记入日志')
        .and.not.include('fault');
      expect(log()).to.include(`Error: ${kind} fault`);
      await notice.getByRole('button', { name: '关闭' }).click();
      expect(await tab(page, '甲案').count()).to.equal(1);
    });
  }

  it('keeps the window working around a panel that fails, and can try it again', async () => {
    await tab(page, '断语').click();
    await page.evaluate(() => {
      document.createElement = (tag) => {
        if (tag === 'textarea') throw new Error('panel fault');
        return Document.prototype.createElement.call(document, tag);
      };
    });
    await tab(page, '案例信息').click();
    const panel = page.locator('[data-panel=info]');
    expect(await panel.textContent()).to.include('这个面板出了错');
    expect(log()).to.match(/panel fault\n.*\n.*\(app\/views\/widgets\/dom\.ts:\d+:\d+\)/);
    await cast(page, '202406151030');
    expect((await chartTable(page)).坎1.八门).to.equal('生门');
    await page.evaluate(() => delete document.createElement);
    await page.locator('.toasts').getByRole('button', { name: '关闭' }).click();
    await panel.getByRole('button', { name: '重试' }).click();
    expect(await panel.locator('textarea').count()).to.equal(1);
  });

  it('keeps the chart following a case while an open panel fails to', async () => {
    await tab(page, '格局').click();
    await page.evaluate(() => {
      const { replaceChildren } = Element.prototype;
      HTMLElement.prototype.replaceChildren = function (...children) {
        if (this.closest('[data-panel=patterns]')) throw new Error('redraw fault');
        replaceChildren.apply(this, children);
      };
    });
    await page.keyboard.press('Alt+ArrowRight');
    await page.locator('.toasts').getByRole('alert').waitFor();
    await page.evaluate(() => delete HTMLElement.prototype.replaceChildren);
    expect(log()).to.include('redraw fault');
    expect(await page.locator('[data-panel=chart]').textContent()).to.include('壬午');
  });
});
