import { expect } from 'chai';
import { Casting } from '../../../app/controllers/casting/casting.ts';
import { Desk } from '../../../app/controllers/casting/desk.ts';
import { Templates } from '../../../app/controllers/templates/templates.ts';
import { MINUTE } from '../../../app/core/calendar/wall-time.ts';
import { newFolder, plainCase, savedCase } from '../../support/case-files.js';
import { closeDesks, openDesk } from '../../support/desk.js';

const EARLIER = [
  ['张三', '1990', '换工作', '202403081000'],
  ['张三', '', '寻钥匙', '202311021000'],
  ['张三丰', '1950', '出行', '202401011000'],
  ['李伟', '1985', '求财', '202402011000'],
  ['李伟', '乙丑', '婚期', '202404011000'],
  ['李伟', '2001', '考试', '202405011000'],
];

async function atDesk() {
  const root = newFolder();
  for (const [querent, birth, title, time] of EARLIER) {
    await savedCase(plainCase({ querent, birth, title }, time), root, `${title}.qmw`);
  }
  const app = await openDesk({ root });
  app.templates = new Templates(app);
  app.casting = new Casting(app, app.templates);
  const desk = new Desk(app);
  return { app, desk, draft: desk.draft, clients: desk.clients };
}

const layersOf = (open) => open.case.value.layers.map(({ template }) => template);

describe('the casting desk', () => {
  afterEach(closeDesks);

  it('casts a blank time for now, and forgets a typed one afterwards', async () => {
    const { desk, draft } = await atDesk();
    draft.patch({ time: '202406151030', querent: '甲' });
    const first = desk.submit().case.value;
    expect(draft.value).to.include({ time: '', querent: '' });
    const before = Date.now();
    expect(desk.submit().case.value.chart.moment.instant).to.be.within(before - MINUTE, Date.now());
    desk.reuse(desk.recent.value[1]);
    expect(desk.submit().case.value.chart).to.deep.equal(first.chart);
  });

  it('opens the tab that it foresaw, once, with the names of the cast itself', async () => {
    const { app, desk, draft } = await atDesk();
    const { expected } = app.casting;
    draft.patch({ time: '202406151030' });
    desk.foresee();
    const open = expected.value;
    const { id, chart, layers } = open.case.value;
    draft.patch({ querent: '甲' });
    desk.foresee();
    draft.patch({ title: '开店' });
    expect(desk.submit()).to.equal(open);
    expect(open.case.value).to.include({ chart, layers, querent: '甲', title: '开店' });
    expect(open.case.value.id).not.to.equal(id);
    expect([open.canUndo, open.isDirty, expected.value]).to.deep.equal([false, true, null]);
    draft.patch({ time: '202406151030' });
    expect(desk.submit().case.value.layers[0].id).not.to.equal(layers[0].id);
  });

  it('foresees nothing of a form that cannot be cast', async () => {
    const { app, desk, draft } = await atDesk();
    for (const mistake of [{ time: '2024061' }, { birth: '甲丑' }]) {
      draft.patch({ time: '202406151030' });
      desk.foresee();
      draft.patch(mistake);
      desk.foresee();
      expect(app.casting.expected.value).to.equal(null);
    }
  });

  it('drops what it foresaw when the time, the kind or the usual template changes', async () => {
    const { app, desk, draft } = await atDesk();
    const after = (change) => {
      draft.patch({ time: '202406151030' });
      desk.foresee();
      change();
      return desk.submit();
    };
    expect(after(() => draft.patch({ time: '202406151230' })).chart.pillars.hour).to.equal('壬午');
    const [{ id: kind }] = app.templates.kinds;
    expect(layersOf(after(() => draft.patch({ kind })))).to.include(kind);
    expect(layersOf(after(() => app.templates.setDefault(null)))).to.deep.equal([]);
  });

  it('casts one chart by a number, and then returns to its school', async () => {
    const { desk, draft } = await atDesk();
    desk.askNumber();
    draft.patch({ number: '25' });
    expect(desk.submit().chart.options).to.include({ method: 'number', number: 25 });
    expect(desk.submit().chart.options).to.include({ method: 'chaibu', number: null });
  });

  it('never takes one client’s number for the next', async () => {
    const { app, desk, draft } = await atDesk();
    desk.setOptions({ ...draft.value.options, method: 'number', number: 7 });
    expect(() => desk.submit()).to.throw('option.noNumber');
    draft.patch({ number: '25' });
    expect(desk.castNow().chart.options.number).to.equal(25);
    draft.patch({ querent: '甲' });
    expect(desk.submit().case.value.querent).to.equal('甲');
    draft.patch({ querent: '乙' });
    for (const cast of ['submit', 'castNow'])
      expect(() => desk[cast]()).to.throw('option.noNumber');
    expect([app.cases.all.value.length, draft.value.querent]).to.deep.equal([1, '乙']);
  });

  it('sets the category and marks the 用神 of a kind in one step', async () => {
    const { desk, draft } = await atDesk();
    draft.patch({ kind: 'wealth' });
    const open = desk.submit();
    expect(open.case.value).to.include({ category: '求财', title: '求财' });
    expect([layersOf(open), open.canUndo]).to.deep.equal([['pillars', 'wealth'], false]);
  });

  it('lists the user’s own templates first among the kinds', async () => {
    const { app } = await atDesk();
    const own = app.templates.create();
    expect(app.templates.kinds.slice(0, 3).map(({ id }) => id)).to.eql([
      own.id,
      'wealth',
      'marriage',
    ]);
  });

  it('finds earlier clients by characters in either script, and by pinyin', async () => {
    const { clients } = await atDesk();
    const found = async (text) =>
      (await clients.matching(text)).map(({ person }) => `${person.name}${person.visits.length}`);
    for (const text of ['张', '張三', 'zs', 'Zhang San'])
      expect(await found(text)).to.eql(['张三2', '张三丰1']);
    expect(await found('liwei')).to.eql(['李伟1', '李伟2']);
    expect(await found('王')).to.eql([]);
  });

  it('brings a 年命 with a name, and takes it away with it', async () => {
    const { desk, draft, clients } = await atDesk();
    const typing = (name) => (desk.setQuerent(name), draft.value.birth);
    expect(['张', '张三', '张三丰', '张三丰子', '李伟'].map(typing)).to.eql([
      '',
      '1990',
      '1950',
      '',
      '',
    ]);
    desk.setQuerent('李伟', clients.named('李伟')[1]);
    expect(draft.value.birth).to.equal('乙丑');
    draft.patch({ birth: '1970' });
    expect(typing('张三')).to.equal('1970');
    expect(clients.identify('张三', '1970')).to.equal(undefined);
  });

  it('knows a client whose case is not saved yet', async () => {
    const { desk, draft } = await atDesk();
    draft.patch({ querent: '新客', birth: '1999' });
    desk.submit();
    desk.setQuerent('新客');
    expect(draft.value.birth).to.equal('1999');
  });

  describe('after a cast for this moment', () => {
    async function naming() {
      const all = await atDesk();
      const open = all.desk.castNow();
      all.desk.setQuerent('张三');
      return { ...all, open };
    }

    it('names that chart as the form is filled in, and makes no second case', async () => {
      const { app, desk, draft, open, clients } = await naming();
      draft.patch({ kind: 'career' });
      draft.patch({ kind: 'wealth', title: '开店' });
      expect(clients.identify('张三', '1990').visits).to.have.length(2);
      expect(desk.submit()).to.equal(open);
      expect(app.cases.all.value).to.have.length(1);
      expect(open.case.value).to.include({
        querent: '张三',
        birth: '1990',
        title: '开店',
        category: '求财',
      });
      expect([layersOf(open), desk.isBlank]).to.deep.equal([['pillars', 'wealth'], true]);
    });

    it('gives the names to another chart once a time is typed', async () => {
      const { desk, draft, open } = await naming();
      draft.patch({ time: '202406151030' });
      expect(desk.submit().case.value.querent).to.equal('张三');
      expect(open.case.value.querent).to.equal('');
    });

    const MOVES = {
      'the 断语 is begun': ({ open }) => open.update({ verdict: '可' }),
      'it is saved': ({ app, open }) => app.files.saving.save(open),
      'another tab is in front': ({ app }) => app.cast(),
      'the next moment is cast': ({ desk }) => desk.castNow(),
      'it is named in 案例信息': ({ open }) => open.update({ title: '别的' }),
    };
    for (const [when, move] of Object.entries(MOVES)) {
      it(`keeps the next client’s name from it once ${when}`, async () => {
        const all = await naming();
        await move(all);
        expect(all.draft.value.querent).to.equal('');
        all.desk.setQuerent('李四');
        expect(all.open.case.value.querent).to.equal('张三');
      });
    }

    it('keeps the next client out of a nameless case that was judged and saved', async () => {
      const { app, desk } = await atDesk();
      const open = desk.castNow();
      open.update({ verdict: '可成' });
      await app.files.saving.save(open);
      desk.setQuerent('李四');
      expect(desk.submit().case.value).to.include({ querent: '李四', verdict: '' });
      expect(open.case.value).to.include({ querent: '', verdict: '可成' });
    });

    it('still names a chart that was judged first', async () => {
      const { desk } = await atDesk();
      const open = desk.castNow();
      open.update({ verdict: '可成' });
      for (const typed of ['张', '张三']) desk.setQuerent(typed);
      expect(open.case.value).to.include({ querent: '张三', verdict: '可成' });
    });
  });
});
