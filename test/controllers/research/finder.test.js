import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'chai';
import { Casting } from '../../../app/controllers/casting/casting.ts';
import { OwnRatings } from '../../../app/controllers/knowledge/own-ratings.ts';
import { Rulebook } from '../../../app/controllers/reading/rulebook.ts';
import { Finder } from '../../../app/controllers/research/finder.ts';
import { SearchLibrary } from '../../../app/controllers/research/search-library.ts';
import { Templates } from '../../../app/controllers/templates/templates.ts';
import { omenNames } from '../../../app/core/analysis/omens.ts';
import { HOUR } from '../../../app/core/calendar/wall-time.ts';
import { all, clause } from '../../../app/core/research/search/condition.ts';
import { builtInSearches } from '../../../app/locales/built-in/searches.ts';
import { datesOn } from '../../../app/prefs/last-search.ts';
import { meritName } from '../../../app/text/merits.ts';
import { pointsOf } from '../../../app/text/reading.ts';
import { waitFor } from '../../e2e/support/processes.js';
import { newFolder } from '../../support/case-files.js';
import { noticesOf, servicesIn } from '../../support/services.js';

const JUNE = { from: '2024-06-01', to: '2024-06-30' };

function finderIn(folder = newFolder(), files = {}) {
  for (const [name, values] of Object.entries(files))
    writeFileSync(path.join(folder, `${name}.json`), JSON.stringify(values));
  const services = servicesIn(folder);
  const templates = new Templates(services);
  const app = {
    ...services,
    templates,
    casting: new Casting(services, templates),
    rulebook: new Rulebook(services),
    ratings: new OwnRatings(services),
  };
  const finder = new Finder(app, new SearchLibrary(app));
  return { app, finder, form: finder.form, folder };
}

async function listed(finder) {
  await waitFor(
    () => finder.findings.value.state === 'done' && finder.sorting.value === null,
    'the results',
  );
  const { hits, ranking } = finder.listing.value;
  return hits.map((hit) => ({ start: hit.start, ...ranking.tallyOf(hit) }));
}

describe('找局', () => {
  it('sorts by either count, keeps equals in the order of time, and starts from the top', async () => {
    const { finder, form } = finderIn();
    form.draft.patch(JUNE);
    form.order.set('fewestBad');
    finder.start();
    const comparisons = {
      fewestBad: (a, b) => a.bad.length - b.bad.length || b.good.length - a.good.length,
      mostGood: (a, b) => b.good.length - a.good.length || a.bad.length - b.bad.length,
      time: () => 0,
    };
    for (const [order, compare] of Object.entries(comparisons)) {
      form.order.set(order);
      const rows = await listed(finder);
      const sorted = rows.toSorted((a, b) => compare(a, b) || a.start - b.start);
      expect(rows.length).to.be.above(20).and.equal(finder.findings.value.hits.length);
      expect(rows.map(({ start }) => start)).to.eql(sorted.map(({ start }) => start));
      expect(finder.place.chosen.value.start).to.equal(rows[0].start);
    }
  });

  describe('at 10:35 on the first day of its range', () => {
    const { now } = Date;
    const moment = Date.parse('2026-12-25T10:35+08:00');
    const searched = async (range) => {
      const { finder, form } = finderIn();
      form.draft.patch(range);
      finder.start();
      await listed(finder);
      return { finder, form, hits: finder.listing.value.hits };
    };
    // The clock still runs, for whatever waits.
    beforeEach(() => {
      const shift = moment - now();
      Date.now = () => now() + shift;
    });
    afterEach(() => (Date.now = now));

    it('tells the hours that are over, and chooses the first that is not, in any order', async () => {
      const { finder, form, hits } = await searched({ from: '2026-12-25', to: '2026-12-27' });
      const over = hits.filter(({ end }) => end <= moment);
      expect(over).to.not.eql([]);
      expect(hits.filter((hit) => finder.hasPassed(hit))).to.eql(over);
      for (const order of ['time', 'fewestBad', 'mostGood']) {
        form.order.set(order);
        await listed(finder);
        const ahead = finder.listing.value.hits.filter(({ end }) => end > moment);
        expect(finder.place.chosen.value, order).to.equal(ahead[0]);
      }
    });

    it('marks nothing in a search that starts on an earlier day', async () => {
      const { finder, hits } = await searched({ from: '2026-12-24', to: '2026-12-27' });
      expect(hits.some((hit) => finder.hasPassed(hit))).to.equal(false);
      expect(finder.place.chosen.value).to.equal(hits[0]);
    });
  });

  it('hears the rules of the chosen kind, with the 年命 that only they need', async () => {
    const condition = all(clause('年命', 'in', '坎1', '离9', '震3', '兑7'));
    const rules = [{ id: 'mine', condition, sentence: '四正', leaning: 'good', kinds: ['搬家'] }];
    const { finder, form } = finderIn(newFolder(), { rules: { rules } });
    const isHeard = async () =>
      (await listed(finder)).some(({ good }) =>
        good.some(({ ground }) => ground.rule?.id === 'mine'),
      );
    form.draft.patch({ ...JUNE, birth: '1990' });
    finder.start();
    expect(await isHeard()).to.equal(false);
    form.kind.set('搬家');
    expect([await isHeard(), form.usesBirth(), finder.isStale]).to.eql([true, true, false]);
  });

  it('counts a 伏吟, a 反吟 or a 五不遇时 once, though stars, doors and a rule tell it', async () => {
    const { finder, form } = finderIn();
    form.draft.patch({ ...JUNE, condition: all(clause('here', 'with', '生门')) });
    form.kind.set('lost');
    finder.start();
    const tallies = await listed(finder);
    const told = finder.listing.value.hits.flatMap((hit, index) => {
      const [good, bad] = ['good', 'bad'].map((side) =>
        tallies[index][side]
          .filter(({ ground }) => !ground.pattern)
          .map((merit) => meritName(merit, hit.facts.options)),
      );
      const omens = omenNames(finder.chartOf(hit)).join();
      for (const omen of ['伏吟', '反吟', '五不遇时'])
        expect(bad.filter((name) => name.includes(omen))).to.have.length(
          Number(omens.includes(omen)),
        );
      return [...good, ...bad];
    });
    expect(told).to.include.members(['星门伏吟', '星伏吟', '门反吟', '五不遇时']);
    expect(told).to.include('反吟：失物有失而复得之象。');
  });

  it('casts a result as a question of its kind, so that the 解盘 hears the same rules', async () => {
    const { app, finder, form } = finderIn();
    form.draft.patch({ ...JUNE, condition: all(clause('戊', 'mark', '空')) });
    form.kind.set('wealth');
    finder.start();
    const [{ bad }] = await listed(finder);
    const source = finder.open(finder.listing.value.hits[0]).case.value;
    const heard = bad.flatMap(({ ground }) => ground.rule ?? []);
    expect(heard.flatMap(({ kinds }) => kinds)).to.include('wealth');
    expect(pointsOf(app.rulebook.all.value, source, source.chart)).to.include.members(heard);
    expect([source.category, source.layers.at(-1).template]).to.eql(['求财', 'wealth']);
  });

  it('takes the kind that a common search suggests', () => {
    const { form } = finderIn();
    form.draft.patch({
      condition: builtInSearches().find(({ name }) => name === '求财').condition,
    });
    expect(form.kind.value).to.equal('wealth');
  });

  it('drops the night as soon as the switch is on', async () => {
    const { finder, form } = finderIn();
    const hours = async () => (await listed(finder)).map(({ start }) => (start / HOUR + 8) % 24);
    form.draft.patch(JUNE);
    finder.start();
    expect(await hours()).to.include(3);
    finder.keepToWakingHours(true);
    const awake = await hours();
    expect([Math.min(...awake), Math.max(...awake)]).to.eql([7, 21]);
  });

  it('is as it was left after a restart', async () => {
    const { app, form, folder } = finderIn();
    form.draft.patch({
      ...JUNE,
      condition: all(clause('年命', 'mark', '马'), clause('here', 'with')),
      birth: '1990',
      waking: true,
      hours: [510, 1080],
      weekdays: [6, 0],
      palaces: [9],
      options: { ...form.draft.value.options, method: 'yinpan', longitude: 104 },
    });
    form.kind.set('travel');
    form.order.set('mostGood');
    await app.settings.flush();
    const again = finderIn(folder).form;
    for (const part of ['draft', 'kind', 'order', 'datesMoved'])
      expect(again[part].value, part).to.eql(form[part].value);
  });

  it('follows the default options until it has its own', () => {
    const { app, form } = finderIn();
    const prefer = (method) =>
      app.preferences.patch({ castOptions: { ...app.preferences.value.castOptions, method } });
    prefer('maoshan');
    expect(form.draft.value.options.method).to.equal('maoshan');
    form.draft.patch({ options: { ...form.draft.value.options, method: 'yinpan' } });
    prefer('zhirun');
    expect(form.draft.value.options.method).to.equal('yinpan');
  });

  it('moves on from dates that lay ahead and have passed, and says so', async () => {
    const on = (today, ahead) => Object.values(datesOn(Date.parse(today), { ...JUNE, ahead }));
    expect(on('2024-05-20', true)).to.eql(['2024-06-01', '2024-06-30']);
    expect(on('2024-06-30', true)).to.eql(['2024-06-30', '2024-06-30']);
    expect(on('2024-09-01', true)).to.eql(['2024-09-01', '2024-09-30']);
    expect(on('2024-09-01', false)).to.eql(['2024-06-01', '2024-06-30']);

    const { app, form, folder } = finderIn(newFolder(), {
      'last-search': { ...JUNE, ahead: true },
    });
    expect(form.datesMoved.value).to.equal(true);
    form.spanDays(7);
    await app.settings.flush();
    const stored = JSON.parse(readFileSync(path.join(folder, 'last-search.json'), 'utf8'));
    expect([form.datesMoved.value, stored.ahead]).to.eql([false, true]);
  });

  it('loses only the broken parts of its file', async () => {
    const last = { from: '2024-13-45', hours: [5, -1], condition: 7, birth: '1990' };
    const { app, finder, form } = finderIn(newFolder(), { 'last-search': last });
    finder.start();
    expect(await listed(finder)).not.to.be.empty;
    expect(form.draft.value).to.deep.include({ birth: '1990', hours: [420, 1380] });
    expect(noticesOf(app)).to.include('condition, from, hours');
  });
});
