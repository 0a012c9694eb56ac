import * as fs from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { t } from '../../../app/locales/index.ts';
import { readCase } from '../../../app/persistence/qmw/read.ts';
import { writeCase } from '../../../app/persistence/qmw/write.ts';
import { waitFor } from '../../e2e/support/processes.js';
import { fullCase, newFolder, plainCase, savedCase } from '../../support/case-files.js';
import { closeDesks, openDesk } from '../../support/desk.js';

const caseFiles = (folder) => fs.readdirSync(folder).filter((name) => name.endsWith('.qmw'));
const casesIn = (folder) =>
  Promise.all(caseFiles(folder).map((name) => readCase({ path: path.join(folder, name) })));

/** A desk with a saved case open, whose 断语 is 原. */
async function withCase() {
  const root = newFolder();
  const source = { ...fullCase(), verdict: '原' };
  const file = await savedCase(source, root);
  const desk = await openDesk({ root });
  const [open] = await desk.files.open([file]);
  const { versions, saving } = desk.files;
  const kept = async (tab = open) =>
    Promise.all(
      (await versions.list(tab)).map(async (ref) => ({
        reason: ref.reason,
        case: (await versions.read(ref)).case,
      })),
    );
  const listed = async (tab) => (await kept(tab)).map((each) => each.reason + each.case.verdict);
  const write = (verdict) => (open.update({ verdict }), saving.save(open));
  return { ...desk, source, file, open, versions, saving, kept, listed, write };
}

describe('earlier versions', () => {
  afterEach(closeDesks);

  it('hold what the file had, and each save', async () => {
    const { write, listed } = await withCase();
    await write('一');
    await write('二');
    expect(await listed()).to.deep.equal(['saved二', 'saved一', 'saved原']);
  });

  it('hold a save that is still under way', async () => {
    const { write, listed } = await withCase();
    const [, seen] = await Promise.all([write('一'), listed()]);
    expect(seen).to.deep.equal(['saved一', 'saved原']);
  });

  it('hold a change that was made from a list', async () => {
    const { files, file, listed } = await withCase();
    await files.change({ path: file }, (before) => ({ ...before, verdict: '改' }));
    expect(await listed()).to.deep.equal(['saved改', 'saved原']);
  });

  it('are restored as one undo step, which keeps unsaved work too', async () => {
    const { write, open, versions, source, listed, file } = await withCase();
    await write('一');
    open.update({ verdict: '未存' });
    expect(await versions.restore(source, open)).to.equal(open);
    expect([open.case.value, open.isDirty]).to.deep.equal([source, true]);
    expect(await listed()).to.include('replaced未存');
    expect((await readCase({ path: file })).verdict).to.equal('一');
    open.undo();
    expect(open.case.value.verdict).to.equal('未存');
  });

  it('offer to undo a restore only until the case changes again', async () => {
    const { write, open, versions, source, files } = await withCase();
    const offers = () => files.app.notices.shown.value.filter(({ actions }) => actions?.length);
    await write('一');
    for (const change of [() => open.update({ verdict: '二' }), () => open.undo()]) {
      await versions.restore(source, open);
      expect(offers()).to.have.length(1);
      change();
      expect(offers()).to.eql([]);
    }
  });

  it('bring back a case that Save as wrote over, in a tab of its own', async () => {
    const { root, open, saving, answers, kept, versions, said, workspace } = await withCase();
    const other = plainCase({ title: '别人', verdict: '别' });
    answers.push(await savedCase(other, root, '别人.qmw'));
    await saving.saveAs(open);
    expect(said()).to.include('已覆盖「别人」');
    for (const tab of [open, null]) {
      expect(await kept(tab)).to.deep.include({ reason: 'overwritten', case: other });
    }
    await workspace.refresh();
    await workspace.settled();
    const back = await versions.restore(other, open);
    await saving.save(back);
    const cases = await casesIn(root);
    expect(cases).to.have.length(3).and.deep.include(other);
    expect(new Set(cases.map(({ id }) => id)).size).to.equal(3);
  });

  for (const [answer, lost] of [
    ['覆盖', 'overwritten别处'],
    ['改用磁盘版本', 'replaced我的'],
  ]) {
    it(`hold the side that loses a conflict: ${answer}`, async () => {
      const { open, file, source, saving, answers, listed } = await withCase();
      open.update({ verdict: '我的' });
      await writeCase(file, { ...source, verdict: '别处' });
      answers.push(answer);
      await saving.save(open);
      expect(await listed()).to.include(lost);
    });
  }

  it('hold what a stale file replaces in a tab, and the user is told', async () => {
    const { open, file, source, files, listed, said } = await withCase();
    await writeCase(file, { ...source, verdict: '旧' });
    await files.lookAgain();
    expect(open.case.value.verdict).to.equal('旧');
    expect(await listed()).to.deep.equal(['replaced原']);
    expect(said()).to.include('「甲先生 · 合伙开店」的文件被其他程序改动');
  });

  it('go when their case is deleted for good, and not before', async () => {
    const { write, listed, organizer, file, root, answers } = await withCase();
    await write('一');
    await organizer.remove([{ kind: 'file', path: file, parent: root }]);
    expect(await listed()).to.have.length(2);
    answers.push(t('workspace.purge'));
    await organizer.purge(await organizer.trash());
    expect(await listed()).to.deep.equal([]);
  });

  it('that cannot be kept stop an overwrite, but no ordinary save', async () => {
    const { data, open, file, source, write, saving, answers, asked, said } = await withCase();
    fs.writeFileSync(path.join(data, 'history'), 'in the way');
    expect(await write('一')).to.equal(true);
    expect(said()).to.include('无法保留历史版本');
    open.update({ verdict: '二' });
    await writeCase(file, { ...source, verdict: '别处' });
    answers.push('覆盖', null);
    expect(await saving.save(open)).to.equal(false);
    expect(asked.at(-1)).to.include('所以没有替换它');
    expect((await readCase({ path: file })).verdict).to.equal('别处');
  });
});

describe('one case, one file', () => {
  afterEach(closeDesks);

  async function deletedWhileEdited() {
    const desk = await withCase();
    desk.open.update({ verdict: '我的' });
    await desk.organizer.remove([{ kind: 'file', path: desk.file, parent: desk.root }]);
    return { ...desk, restore: async () => desk.organizer.restore(await desk.organizer.trash()) };
  }

  it('holds when a deleted case is restored and then saved', async () => {
    const { root, open, saving, restore, files, file } = await deletedWhileEdited();
    await restore();
    await waitFor(() => files.pathOf(open) === file, 'the tab to have its file again');
    await saving.save(open);
    expect((await casesIn(root)).map(({ verdict }) => verdict)).to.deep.equal(['我的']);
  });

  it('holds when it is saved while the restore is still under way', async () => {
    const { root, open, saving, organizer } = await deletedWhileEdited();
    const items = await organizer.trash();
    await Promise.all([organizer.restore(items), saving.save(open)]);
    expect((await casesIn(root)).map(({ verdict }) => verdict)).to.deep.equal(['我的']);
  });

  it('holds when it is saved and then restored', async () => {
    const { root, open, saving, restore } = await deletedWhileEdited();
    await saving.save(open);
    await restore();
    const ids = Object.fromEntries((await casesIn(root)).map(({ verdict, id }) => [verdict, id]));
    expect(ids).to.have.keys('我的', '原');
    expect(ids.我的).to.equal('case-1').and.not.equal(ids.原);
  });

  it('holds after Save as, also past an undo', async () => {
    const { root, open, saving, answers } = await withCase();
    open.update({ verdict: '副' });
    answers.push(path.join(root, 'copy.qmw'));
    await saving.saveAs(open);
    expect(open.isDirty).to.equal(false);
    open.undo();
    await saving.save(open);
    expect(new Set((await casesIn(root)).map(({ id }) => id)).size).to.equal(2);
  });

  it('holds for two copies of the app that save one title at once', async () => {
    const root = newFolder();
    const desks = await Promise.all([openDesk({ root }), openDesk({ root })]);
    await Promise.all(
      desks.map(({ files, cast }, n) =>
        files.saving.save(cast({ title: '求财', verdict: `${n}` })),
      ),
    );
    expect((await casesIn(root)).map(({ verdict }) => verdict)).to.have.members(['0', '1']);
  });

  it('refuses a list’s change once the file holds another case', async () => {
    const { files, file } = await withCase();
    const edit = (before) => ({ ...before, outcome: '未验' });
    expect(await files.change({ path: file, id: 'earlier' }, edit)).to.equal(null);
    expect((await readCase({ path: file })).outcome).to.equal('部分应验');
  });
});

describe('Save all', () => {
  afterEach(closeDesks);

  it('leaves the recent files in the order of their use', async () => {
    const { root, files, cases, cast } = await openDesk({ root: newFolder() });
    const paths = [];
    for (const title of 'abc')
      paths.push(await savedCase(plainCase({ title }), root, `${title}.qmw`));
    const [a, b, c] = await files.open(paths);
    cast({ title: 'd' });
    cases.show(a);
    await files.saving.save(a);
    for (const open of [a, b, c]) open.update({ verdict: '改' });
    await files.saving.saveAll(cases.all.value);
    expect(files.recent.value.map((each) => path.parse(each).name)).to.deep.equal([...'adcb']);
  });
});
