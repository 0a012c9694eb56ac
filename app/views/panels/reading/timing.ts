import type { Scope } from '../../../controllers/base/scope';
import { partOf, type ReadonlyStore } from '../../../controllers/base/store';
import { foreseen } from '../../../controllers/cases/foresight';
import { isEqual } from '../../../core/base/equal';
import { formatDate } from '../../../core/calendar/wall-time';
import type { ChartResult } from '../../../core/chart/cast';
import {
  timeable,
  timingIn,
  type DatedCandidate,
  type Timing,
} from '../../../core/reading/reading';
import { candidateSymbols, TIMING_UNITS } from '../../../core/reading/timing';
import { t } from '../../../locales';
import { dueText } from '../../../text/due';
import { rowTitle, timedName } from '../../../text/reading';
import { candidateName, candidateReason, dueOfSpan, paceText } from '../../../text/timing';
import { spanText, timingSentence, unitName } from '../../../text/timing';
import { button } from '../../widgets/controls';
import { h } from '../../widgets/dom';
import { icon } from '../../widgets/icons';
import { keptRows, mirror, model, refill } from '../../widgets/kept';
import { openMenu, type PopupEntry } from '../../widgets/menu';
import { switcher } from '../../widgets/switcher';
import { asLine, insertButton, type Desk, type Line } from './lines';
import { FIRST_ROWS } from './subjects';

interface Entry {
  readonly span: DatedCandidate['span'];
  readonly line: Line;
  readonly words: Element;
}

function dueButton(
  { shell, reading }: Desk,
  entry: ReadonlyStore<Entry>,
  scope: Scope,
): HTMLElement {
  const { open } = reading;
  // Its words are read back to be checked, which is too slow to do for every line at every step.
  const isSet = (): boolean =>
    current.value.due === formatDate(entry.value.span.days.first) &&
    isEqual(current.value, dueOfSpan(entry.value.span, open.chart));
  const current = partOf(
    open.case,
    ({ due, dueEnd, dueWords }) => ({ due, dueEnd, dueWords }),
    isEqual,
  );
  const set = (): void => {
    if (isSet()) return;
    const [before, wanted] = [current.value, dueOfSpan(entry.value.span, open.chart)];
    open.update(wanted);
    const text = t('common.pair', { name: t('report.due'), value: dueText(wanted) });
    shell.app.notices.offerUndo(text, () => open.update(before));
  };
  const element = button('', set, {
    className: 'link',
    disabled: !reading.isEditable,
    attrs: { 'data-key': `due ${entry.value.line.key}` },
  });
  scope.watch([current, entry], () => {
    const isDue = isSet();
    const label = t(isDue ? 'reading.isDue' : 'reading.setDue');
    refill(element, isDue && icon('check'), label);
    element.ariaLabel = t('common.pair', { name: label, value: entry.value.line.name });
  });
  return element;
}

function entryOf(chart: ChartResult, timing: Timing, dated: DatedCandidate): Entry {
  const { candidate, span } = dated;
  const [name, dates] = [candidateName(candidate, span.unit), spanText(span, chart)];
  const line: Line = {
    key: `date ${timing.dates.indexOf(dated)}`,
    name: `${name} ${dates}`,
    symbols: () => candidateSymbols(chart, timing.symbol, candidate),
    sentence: () => timingSentence(candidate, span, timedName(timing)),
  };
  const why = h('span', 'reading-why', candidateReason(candidate));
  return { span, line, words: model(h('b', '', name), ` ${dates} `, why) };
}

function dateElement(desk: Desk, entry: ReadonlyStore<Entry>, scope: Scope): HTMLElement {
  const line = partOf(entry, (each) => each.line);
  const words = h('span', 'grow');
  scope.watch([entry], () => mirror(words, entry.value.words));
  const parts = [words, dueButton(desk, entry, scope), insertButton(desk, line, scope)];
  return asLine(h('li', '', parts), desk, line, scope);
}

function subjectMenu({ reading: { open, choices } }: Desk, timing: Timing): PopupEntry[] {
  const entries = timeable(open.shown.value, open.chart)
    .slice(0, choices.value.showsAll ? undefined : FIRST_ROWS)
    .map((row) => ({
      label: rowTitle(row),
      checked: row.annotation.id === timing.placement?.annotation.id,
      run: () => choices.patch({ timed: row.annotation.id, unit: null }),
    }));
  const unmarked = timing.placement
    ? []
    : [{ label: timedName(timing), checked: true, run: () => undefined }];
  return [{ heading: t('reading.timingOf') }, ...unmarked, ...entries];
}

function headOf(desk: Desk, timing: ReadonlyStore<Timing | null>, scope: Scope): HTMLElement {
  const [name, pace] = [h('span', 'ellipsis'), h('span', 'muted reading-pace')];
  const choose = (): void => {
    if (timing.value) openMenu(subjectMenu(desk, timing.value), subject);
  };
  const subject = button([name, icon('down')], choose, {
    className: 'reading-choice',
    title: t('reading.timingOf'),
    ariaHasPopup: 'menu',
  });
  const units = switcher(
    TIMING_UNITS.map((value) => ({ value, label: unitName(value) })),
    partOf(timing, (each) => each?.unit ?? null),
    (unit) => desk.reading.choices.patch({ unit }),
    scope,
    { role: 'group', ariaLabel: t('reading.unit') },
  );
  const head = h('div', 'reading-head', h('h2', '', t('reading.timing')), subject, pace, units);
  scope.watch([timing], () => {
    const { value } = timing;
    head.hidden = !value;
    refill(name, value && timedName(value));
    refill(pace, value && paceText(value.pace));
  });
  return head;
}

/** 应期: every method's candidate for one 用神. Selecting an annotation chooses it. */
export function timingSection(desk: Desk, scope: Scope): HTMLElement {
  const { open, choices } = desk.reading;
  const list = h('ul', 'reading-list');
  const note = partOf(open.selection, (selection) => selection.note);
  scope.add(
    note.subscribe(() => {
      const rows = note.value ? timeable(open.shown.value, open.chart) : [];
      if (rows.some(({ annotation }) => annotation.id === note.value))
        choices.patch({ timed: note.value });
    }),
  );
  const chosen = partOf(choices, ({ timed, unit }) => [timed, unit], isEqual);
  const found = foreseen(open, scope, {
    also: [chosen],
    derive(shown, chart) {
      const timing = timingIn(shown, chart, choices.value);
      return { timing, entries: timing?.dates.map((dated) => entryOf(chart, timing, dated)) ?? [] };
    },
  });
  const timing = partOf(found, (each) => each.timing);
  const show = keptRows<Entry>(
    list,
    scope,
    (_, index) => index,
    (entry, row) => dateElement(desk, entry, row),
  );
  scope.watch([found], () => {
    show(found.value.entries);
    list.hidden = !timing.value;
  });
  return h('div', 'reading-timing', headOf(desk, timing, scope), list);
}
