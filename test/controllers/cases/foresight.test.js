import { expect } from 'chai';
import { Annotating } from '../../../app/controllers/annotating/annotating.ts';
import { Scope } from '../../../app/controllers/base/scope.ts';
import { Store } from '../../../app/controllers/base/store.ts';
import { foreseen } from '../../../app/controllers/cases/foresight.ts';
import { Casting } from '../../../app/controllers/casting/casting.ts';
import { Templates } from '../../../app/controllers/templates/templates.ts';
import { createAnnotation, createLayer } from '../../../app/core/cases/edits.ts';
import { castChart } from '../../../app/core/index.ts';
import { EXAMPLE } from '../../support/charts.js';
import { seeded } from '../../support/random.js';
import { servicesIn } from '../../support/services.js';

function follow(fields, time = EXAMPLE) {
  const app = servicesIn();
  const templates = new Templates(app);
  const casting = new Casting(app, templates);
  const open = casting.open(castChart(time), fields);
  const setting = new Store(0);
  const counts = { derived: 0, prepared: 0 };
  const valueOf = ({ layers, arrows, birth }, chart) => [
    chart,
    layers,
    arrows,
    birth,
    setting.value,
  ];
  const store = foreseen(open, new Scope(), {
    also: [setting],
    derive: (shown, chart) => (counts.derived++, valueOf(shown, chart)),
    prepare: () => counts.prepared++,
  });
  const isTrue = () => expect(store.value).to.deep.equal(valueOf(open.shown.value, open.chart));
  return {
    app,
    casting,
    open,
    setting,
    counts,
    isTrue,
    annotating: new Annotating(app, templates),
  };
}

describe('a foreseen step', () => {
  for (const [kind, fields] of Object.entries({ moves: {}, 'only looks': { title: '求财' } })) {
    it(`finds its value ready when it repeats the last step and ${kind}`, () => {
      const { casting, open, counts, isTrue } = follow(fields);
      casting.step(open, 'day', -1);
      casting.foresee(open);
      expect(counts).to.deep.equal({ derived: 3, prepared: 1 });
      isTrue();
      casting.step(open, 'day', -1);
      expect(counts.derived).to.equal(3);
      isTrue();
    });

    it(`never shows a stale value, whatever happens in between, when it ${kind}`, () => {
      const random = seeded(7);
      const { casting, open, setting, annotating, isTrue } = follow(fields);
      const repeat = () =>
        casting.step(open, casting.stride.value.unit, casting.stride.value.count);
      const actions = [
        repeat,
        repeat,
        () => casting.step(open, random.pick(['hour', 'day']), random.pick([-1, 1])),
        () => open.turn.set(random.int(0, 7)),
        () => setting.set(random.int(0, 9)),
        () => open.update({ birth: String(random.int(1950, 2000)) }),
        () => annotating.add(open, { kind: 'symbol', symbol: 'door:生' }, ''),
        () => open.undo(),
        () => open.elsewhen.set(null),
      ];
      for (let round = 0; round < 400; round++) {
        if (random.int(0, 1)) casting.foresee(open);
        random.pick(actions)();
        isTrue();
      }
    });
  }

  it('is not tried past the calendar’s end, and says nothing of it', () => {
    const { app, casting, open, counts } = follow({}, '220012312230');
    casting.stride.set({ unit: 'day', count: 1 });
    casting.foresee(open);
    expect([counts.prepared, app.notices.shown.value]).to.deep.equal([0, []]);
  });

  it('is not tried for a case that would take long', () => {
    const anchor = { kind: 'symbol', symbol: 'door:生' };
    const annotations = Array.from({ length: 501 }, () => createAnnotation(anchor));
    const { casting, open, counts } = follow({ layers: [createLayer('多', { annotations })] });
    casting.foresee(open);
    expect(counts.prepared).to.equal(0);
  });
});
