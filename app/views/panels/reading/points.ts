import type { Scope } from '../../../controllers/base/scope';
import { partOf, type ReadonlyStore } from '../../../controllers/base/store';
import { foreseen } from '../../../controllers/cases/foresight';
import { isEqual } from '../../../core/base/equal';
import { birthPillar } from '../../../core/cases/case';
import { evidenceOf } from '../../../core/reading/evidence';
import type { ReadingRule } from '../../../core/reading/rule';
import { t } from '../../../locales';
import { kindsOf } from '../../../locales/built-in/templates';
import { conditionText } from '../../../text/conditions';
import { pointsOf } from '../../../text/reading';
import { button, iconButton } from '../../widgets/controls';
import { fill, h, titleLater } from '../../widgets/dom';
import { icon } from '../../widgets/icons';
import { keptRows } from '../../widgets/kept';
import { openMenu } from '../../widgets/menu';
import { kindsAsked, kindsText } from './kinds';
import { asLine, insertButton, leaningTag, moreLink, type Desk, type Line } from './lines';
import { recordButton } from './record';
import { editRule } from './rule-editor';

const FIRST_POINTS = 40;

function lineOf(desk: Desk, rule: ReadingRule): Line {
  const { shell, reading } = desk;
  const { open } = reading;
  const { rulebook, ratings, notices } = shell.app;
  const switchOff = (): void => {
    rulebook.setEnabled(rule, false);
    notices.offerUndo(t('rules.switchedOff'), () => rulebook.setEnabled(rule, true));
  };
  return {
    key: rule.id,
    name: rule.sentence,
    symbols: () =>
      evidenceOf(rule.condition, open.chart, birthPillar(open.case.value), ratings.all.value),
    sentence: () => rule.sentence,
    menu: () => [
      { label: `${t('rules.edit')}…`, run: () => editRule(shell, rule) },
      { label: t('rules.switchOff'), run: switchOff },
    ],
  };
}

interface Point {
  readonly rule: ReadingRule;
  readonly line: Line;
}

function pointElement(desk: Desk, point: ReadonlyStore<Point>, scope: Scope): HTMLElement {
  const { shell, reading } = desk;
  const { rulebook } = shell.app;
  const { rule } = point.value;
  const line = partOf(point, (each) => each.line);
  const sentence = h(
    'span',
    { className: 'grow', ondblclick: () => editRule(shell, rule) },
    rule.sentence,
    rulebook.originOf(rule) !== 'shipped' && [' ', h('span', 'tag', t('reading.mine'))],
  );
  titleLater(sentence, () => {
    const source = rule.source && t('common.pair', { name: t('rules.source'), value: rule.source });
    return [conditionText(rule.condition), source].filter(Boolean).join('\n');
  });
  const record = recordButton(shell, rule, scope, kindsOf(reading.open.case.value));
  const element = h(
    'li',
    '',
    leaningTag(rule.leaning),
    sentence,
    record,
    insertButton(desk, line, scope),
  );
  return asLine(element, desk, line, scope);
}

/** 要点: the rules that hold on the chart. */
export function pointsSection(desk: Desk, scope: Scope): HTMLElement {
  const { shell, reading } = desk;
  const { rulebook, ratings, commands, templates } = shell.app;
  const { open } = reading;
  const kind: HTMLElement = button(
    '',
    () => openMenu(commands.item('applyTemplate').items ?? [], kind),
    {
      className: 'reading-choice',
      title: t('reading.kindHint'),
      ariaHasPopup: 'menu',
      disabled: !reading.isEditable,
    },
  );
  const list = h('ul', 'reading-list');
  const none = h('p', 'reading-none', t('reading.noPoints'));
  const [more, leaveOut] = moreLink(desk, 'rules.more');
  const own = partOf(open.case, (source) => [source.category, kindsOf(source)], isEqual);
  const showsAll = partOf(reading.choices, (choices) => choices.showsAll);
  scope.watch([own, templates.all], () => {
    const name = kindsText(templates, kindsAsked(templates, open.case.value));
    fill(kind, h('span', 'ellipsis', name || t('reading.noKind')), icon('down'));
  });
  scope.rebuild([own, rulebook.all], (inner) => {
    const show = keptRows<Point>(
      list,
      inner,
      ({ rule }) => rule,
      (point, row) => pointElement(desk, point, row),
    );
    const holding = foreseen(open, inner, {
      also: [ratings.all],
      derive: (shown, chart) => pointsOf(rulebook.all.value, shown, chart, ratings.all.value),
    });
    inner.watch([holding, showsAll], () => {
      const all = holding.value;
      const points = showsAll.value ? all : all.slice(0, FIRST_POINTS);
      show(points.map((rule) => ({ rule, line: lineOf(desk, rule) })));
      list.hidden = !all.length;
      none.hidden = all.length > 0;
      leaveOut(all.length - points.length);
    });
  });
  const head = h(
    'div',
    'reading-head',
    h('h2', '', t('reading.points')),
    kind,
    h('span', 'grow'),
    button([icon('add'), t('rules.write')], () => commands.run('writeRule'), { className: 'link' }),
    iconButton('settings', t('rules.manage'), () => commands.run('manageRules')),
  );
  return h('div', 'reading-points', head, list, none, more);
}
