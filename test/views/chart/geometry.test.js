import { expect } from 'chai';
import { statesOf, symbolsOf } from '../../../app/core/analysis/symbols.ts';
import { createCase } from '../../../app/core/cases/case.ts';
import { addArrow, createAnnotation, createLayer } from '../../../app/core/cases/edits.ts';
import { castAt } from '../../../app/core/chart/cast.ts';
import { resolveOptions } from '../../../app/core/chart/options.ts';
import { PALACES } from '../../../app/core/chart/palaces.ts';
import { castChart } from '../../../app/core/index.ts';
import { applyTemplate } from '../../../app/core/templates/template.ts';
import { builtInTemplates } from '../../../app/locales/built-in/templates.ts';
import { setLanguage } from '../../../app/locales/index.ts';
import { BUILT_IN_PRESETS } from '../../../app/prefs/display-presets.ts';
import { DEFAULT_PREFERENCES, RANGES } from '../../../app/prefs/preferences.ts';
import { encloses, grown, overlaps } from '../../../app/views/chart/geometry/box.ts';
import { palaceBox, SHEET } from '../../../app/views/chart/geometry/frame.ts';
import { hitTest, spotToward } from '../../../app/views/chart/geometry/hit.ts';
import { inscriptionsOf } from '../../../app/views/chart/geometry/plates.ts';
import { sceneOf, spotOf } from '../../../app/views/chart/geometry/scene.ts';
import { lookOf } from '../../../app/views/chart/look.ts';
import { allLayouts, EXAMPLE } from '../../support/charts.js';
import { seeded } from '../../support/random.js';

const look = (changes) => lookOf({ ...DEFAULT_PREFERENCES, ...changes });
const display = BUILT_IN_PRESETS.full;
const example = castChart(EXAMPLE);
const nameOf = ({ ju, pillars }) => `${ju.dun}${ju.number} ${pillars.hour}`;

/** The first two boxes that overlap, of which one is among `boxes`. */
function collision(boxes, others = []) {
  const all = [...boxes, ...others];
  for (let first = 0; first < boxes.length; first++) {
    for (let second = first + 1; second < all.length; second++) {
      if (overlaps(all[first], all[second])) return [all[first], all[second]];
    }
  }
  return undefined;
}

function withNotes(...notes) {
  const annotations = notes.map(([symbol, fields]) =>
    createAnnotation({ kind: 'symbol', symbol }, fields),
  );
  return createCase(example, { layers: [createLayer('', { annotations })] });
}

const ENGLISH = { language: 'en', englishNames: true };
const MANNERS = {
  'as usual': {},
  'with marks inside': { marksInside: true },
  'in English': ENGLISH,
  'in English with marks inside': { ...ENGLISH, marksInside: true },
};
const HAN = /\p{Script=Han}/u;

const standsInside = ({ kind, mark }, { marksInside }) =>
  mark ? marksInside && mark.kind !== 'month' : kind !== 'branch';

describe('the geometry of the plates', () => {
  afterEach(() => setLanguage('zh-CN'));

  // Months of 丑, 未 and 戌 put 月令 on the most crowded branches.
  const [smallest, largest] = RANGES.symbolScale;
  for (const [options, from, symbolScale] of [
    [{}, '202401110030', 1],
    [{ hiddenStems: 'turned' }, '202407090030', largest],
    [{ lodging: 'gen', method: 'manual', hiddenStems: 'turned' }, '202410120030', smallest],
    [{ lodging: 'gen', godNames: 'gouchen' }, '202401110030', largest],
    [{ plate: 'fei', hiddenStems: 'mingfa' }, '202401010030', largest],
  ])
    for (const [manner, changes] of Object.entries(MANNERS)) {
      it(`lets nothing overlap, ${manner}: ${JSON.stringify(options)} x${symbolScale}`, () => {
        const chartLook = look({ ...changes, symbolScale, display });
        setLanguage(chartLook.language);
        for (const chart of allLayouts(options, from)) {
          const { plates } = sceneOf(createCase(chart), chartLook);
          const badges = [...plates.spots.flatMap((spot) => spot.badges), ...plates.caption];
          const boxes = [...plates.spots.map(({ ring }) => ring), ...badges.map(({ box }) => box)];
          expect(collision(boxes), nameOf(chart)).to.equal(undefined);
          expect(boxes.every((box) => encloses(SHEET, box))).to.equal(true);
          const strays = plates.spots.filter(
            ({ symbol, ring, inscription, badges: own }) =>
              !encloses(ring, inscription.box) ||
              (standsInside(symbol, chartLook) && !encloses(palaceBox(symbol.palace), ring)) ||
              own.some(({ box }) => !encloses(palaceBox(symbol.palace), box)),
          );
          expect(strays).to.eql([]);
          expect(plates.spots).to.have.length(symbolsOf(chart).length);
          const texts = inscriptionsOf(plates);
          expect(
            texts.filter(({ size }) => size < 10),
            'too small to read',
          ).to.eql([]);
          if (chartLook.english) expect(texts.filter(({ text }) => HAN.test(text))).to.eql([]);
        }
      });
    }

  // Voids and both horses meet in 巽4 and 乾6, on days and in months that the layouts above lack.
  for (const [manner, changes] of Object.entries(MANNERS)) {
    it(`lets nothing overlap on any day, under any switches, ${manner}`, () => {
      const { instant, pick } = seeded(17);
      setLanguage(changes.language ?? 'zh-CN');
      for (let round = 0; round < 600; round++) {
        const options = { hiddenStems: pick(['turned', 'mingfa']), plate: pick(['zhuan', 'fei']) };
        const chart = castAt(instant(2000, 2050), resolveOptions(options));
        const switches = Object.keys(display).map((name) => [
          name,
          pick([true, true, true, false]),
        ]);
        const chartLook = look({
          ...changes,
          display: Object.fromEntries(switches),
          symbolScale: largest,
        });
        const { plates } = sceneOf(createCase(chart), chartLook, { turn: pick([0, 3]) });
        const boxes = plates.spots.flatMap(({ ring, badges }) => [
          ring,
          ...badges.map(({ box }) => box),
        ]);
        expect(collision(boxes), nameOf(chart)).to.equal(undefined);
        expect(boxes.every((box) => encloses(SHEET, box))).to.equal(true);
      }
    });
  }

  it('shows 地八神 and 日马 only when they are switched on', () => {
    const shown = (changes) =>
      ['earthGod:值符', 'mark:dayHorse'].filter((id) =>
        spotOf(sceneOf(createCase(example), look(changes)), id),
      );
    expect([shown({}).length, shown({ display }).length]).to.eql([0, 2]);
  });

  it('puts south at the top and east on the left', () => {
    const [north, , east, , , , west, , south] = PALACES.map(palaceBox);
    expect([south.y < north.y, east.x < west.x]).to.eql([true, true]);
  });

  it('shows a switched-off symbol when it is annotated', () => {
    const scene = sceneOf(
      withNotes(['hidden:庚']),
      look({ display: { ...display, hidden: false } }),
    );
    expect(spotOf(scene, 'hidden:庚')).to.be.an('object');
    expect(spotOf(scene, 'hidden:辛')).to.equal(undefined);
  });

  it('puts 墓 and 刑 with each stem that suffers them, and strikes them there too', () => {
    const scene = sceneOf(createCase(example), look({ marksInside: true }));
    const [stem, tomb] = ['earth:戊', 'mark:tomb-戊戌'].map((id) => spotOf(scene, id));
    expect(tomb.inscription).to.include({ text: '墓', struck: true });
    expect(tomb.ring.y).to.equal(stem.ring.y);
    for (const markPlates of ['both', 'heaven']) {
      for (const chart of allLayouts({ markPlates }).filter((_, index) => index % 7 === 0)) {
        const { plates } = sceneOf(createCase(chart), look({ marksInside: true }));
        const drawn = inscriptionsOf(plates).filter(
          ({ framed, text }) => framed && /[墓刑迫]/.test(text),
        );
        const states = symbolsOf(chart).flatMap((symbol) => statesOf(chart, symbol));
        expect(drawn.map(({ text }) => text)).to.have.members(
          states.filter((state) => /[墓刑迫]/.test(state)),
        );
      }
    }
  });

  it('writes English names only while the language is English', () => {
    const textOf = (changes, id) =>
      spotOf(sceneOf(createCase(example), look(changes)), id).inscription.text;
    const ids = ['door:生', 'star:冲', 'god:白虎', 'heaven:庚', 'palace:4', 'mark:tomb-戊戌'];
    expect(ids.map((id) => textOf(ENGLISH, id))).to.eql([
      'Life',
      'Destructor',
      'Tiger',
      'Geng',
      'SE 4',
      'Wu tomb',
    ]);
    expect(textOf({ englishNames: true }, 'door:生')).to.equal('生门');
  });

  it('makes the 值符 and the 值使 bold, and strikes a stirred tomb', () => {
    const texts = inscriptionsOf(sceneOf(createCase(example), look()).plates);
    const bold = texts.filter((each) => each.bold && each.text.length === 2);
    expect(bold.map(({ text }) => text)).to.have.members(['值符', '天柱', '惊门']);
    expect(texts.filter(({ struck }) => struck).map(({ text }) => text)).to.eql(['戊入墓']);
  });
});

describe('the geometry of labels', () => {
  afterEach(() => setLanguage('zh-CN'));

  function expectClear(charts, template, scales) {
    const chartLook = look(scales);
    const [pillars] = builtInTemplates();
    const marked = [pillars, template].reduce(
      applyTemplate,
      createCase(example, { birth: '1990' }),
    );
    for (const chart of charts) {
      const { notes, plates } = sceneOf({ ...marked, chart }, chartLook);
      const labels = notes.map(({ label }) => label.box);
      const others = [...inscriptionsOf(plates).map(({ box }) => box), ...notes.map((n) => n.ring)];
      expect(notes).to.have.length(pillars.rules.length + template.rules.length);
      expect(collision(labels, others), `${template.id} ${nameOf(chart)}`).to.equal(undefined);
      expect(labels.every((box) => encloses(SHEET, box))).to.equal(true);
    }
  }

  const charts = allLayouts();
  for (const template of builtInTemplates().slice(1)) {
    it(`keeps the default template and ${template.id} clear on all 1,080 layouts`, () => {
      expectClear(charts, template);
    });
  }

  it('keeps English labels, and the largest ones, clear', () => {
    const some = charts.filter((_, index) => index % 31 === 0);
    const largest = { labelScale: RANGES.labelScale[1], symbolScale: RANGES.symbolScale[1] };
    for (const template of builtInTemplates().slice(1)) expectClear(some, template, largest);
    setLanguage('en');
    for (const template of builtInTemplates().slice(1)) expectClear(some, template);
  });

  for (const [manner, changes] of Object.entries(MANNERS).slice(1)) {
    it(`keeps every template clear, ${manner}`, () => {
      setLanguage(changes.language ?? 'zh-CN');
      const templates = builtInTemplates().slice(1);
      templates.forEach((template, turn) => {
        const share = charts.filter((_, index) => index % templates.length === turn);
        expectClear(share, template, turn % 2 ? { ...changes, display } : changes);
      });
    });
  }

  it('keeps ten labels of one symbol apart', () => {
    const ten = Array.from({ length: 10 }, (_, index) => ['door:生', { label: `用神${index}` }]);
    const { notes, plates } = sceneOf(withNotes(...ten), look());
    const texts = inscriptionsOf(plates).map(({ box }) => box);
    expect(
      collision(
        notes.map(({ label }) => label.box),
        texts,
      ),
    ).to.equal(undefined);
  });

  it('gives each of 2,000 labels a place on the sheet, and keeps the first of 200 apart', () => {
    const symbols = symbolsOf(example);
    const labelsOf = (length) => {
      const many = Array.from({ length }, (_, at) => [
        symbols[(at * 7) % symbols.length].id,
        { label: `注${at}` },
      ]);
      return sceneOf(withNotes(...many), look()).notes.map(({ label }) => label.box);
    };
    expect(labelsOf(2000).filter((box) => encloses(grown(SHEET, 0.01), box))).to.have.length(2000);
    expect(collision(labelsOf(200).slice(0, 50))).to.equal(undefined);
  });

  it('leaves a label where the user put it, in chart units', () => {
    const pinned = withNotes(['door:生', { label: '利润', labelOffset: { x: 1, y: -0.5 } }]);
    const [{ ring, label }] = sceneOf(pinned, look()).notes;
    const { rx, ry } = palaceBox(1);
    expect([label.box.x - ring.x, label.box.y - ring.y]).to.eql([2 * rx, -ry]);
  });

  it('wraps a long label, and cuts a very long one', () => {
    const lines = (label) =>
      sceneOf(withNotes(['door:生', { label }]), look()).notes[0].label.lines;
    expect(lines('the other party is late')).to.eql(['the other party', 'is late']);
    expect(lines('长'.repeat(99))).to.eql(['长'.repeat(8), '长'.repeat(8), `${'长'.repeat(7)}…`]);
  });

  it('writes the relation of the palaces on an arrow', () => {
    const source = withNotes(['door:生'], ['god:值符'], ['door:杜']);
    const [water, fire, wood] = source.layers[0].annotations.map(({ id }) => id);
    const { links } = sceneOf(addArrow(addArrow(source, water, fire), water, wood), look());
    expect(links.map(({ label }) => label.lines.join())).to.eql(['克 · 冲', '生']);
  });
});

for (const [manner, changes] of Object.entries(MANNERS))
  describe(`pointing, ${manner}`, () => {
    const scene = sceneOf(withNotes(['star:禽', { label: '居中' }]), look({ ...changes, display }));

    it('finds every symbol at its own place', () => {
      for (const spot of scene.plates.spots) expect(hitTest(scene, spot.ring).spot).to.equal(spot);
    });

    it('tells a label from its circle, and 禽 from 芮', () => {
      const [note] = scene.notes;
      expect(hitTest(scene, note.label.box)).to.deep.include({ notes: [note], onLabel: true });
      expect(hitTest(scene, note.ring)).to.deep.include({ notes: [note], onLabel: false });
      expect(hitTest(scene, spotOf(scene, 'star:芮').ring).notes).to.eql([]);
    });

    it('reaches every symbol with the arrow keys', () => {
      const reached = new Set([spotOf(scene, 'god:值符')]);
      for (const { ring } of reached) {
        for (const [x, y] of [
          [1, 0],
          [-1, 0],
          [0, 1],
          [0, -1],
        ]) {
          const next = spotToward(scene, ring, { x, y });
          if (next) reached.add(next);
        }
      }
      expect(scene.plates.spots.filter((spot) => !reached.has(spot))).to.eql([]);
    });
  });
