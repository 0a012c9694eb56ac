import type { Scope } from '../../../controllers/base/scope';
import { partOf, type ReadonlyStore } from '../../../controllers/base/store';
import { isEqual } from '../../../core/base/equal';
import type { Case } from '../../../core/cases/case';
import type { ChartResult } from '../../../core/chart/cast';
import { palaceName } from '../../../core/chart/palaces';
import type { Querent, SubjectRow } from '../../../core/reading/subject-rows';
import { t } from '../../../locales';
import {
  companyNames,
  rowName,
  rowSentence,
  standingText,
  symbolText,
} from '../../../text/reading';
import { whyMissing } from '../../../text/symbols';
import { inkOn, legible } from '../../chart/color';
import { eitherName } from '../../chart/either-name';
import { noteColor } from '../../chart/look';
import { stateTags } from '../../chart/state-tag';
import { h, type Child } from '../../widgets/dom';
import { mirror, model, refill } from '../../widgets/kept';
import { asLine, insertButton, type Desk, type Line } from './lines';

export interface Subject {
  readonly row: SubjectRow;
  readonly name: Name;
  readonly cells: readonly Element[];
  readonly line: Line;
}

/** What stands at the head of a row. A step seldom changes it. */
interface Name {
  readonly label: string;
  readonly color: string;
  readonly symbol: string;
}

function nameOf({ shell }: Desk, row: SubjectRow): Name {
  const { annotation, layer, symbol } = row;
  const isNamed = symbol && symbol.kind !== 'palace' && annotation.label.trim();
  return {
    label: rowName(row),
    color: noteColor(annotation.color ?? layer.color, shell.look.value),
    symbol: isNamed ? symbolText(symbol) : '',
  };
}

function nameContent({ label, color, symbol }: Name): Child {
  const style = { color: inkOn(color), background: legible(color, inkOn(color)) };
  return [
    h('span', { className: 'reading-pill ellipsis', style, title: label }, label),
    symbol && [' ', eitherName(symbol)],
  ];
}

function cellsOf(shown: Case, chart: ChartResult, row: SubjectRow): Child[] {
  const { annotation, symbol, palace, standing } = row;
  if (!palace) return [whyMissing(annotation.anchor, shown)];
  const company = companyNames(chart, row).map((name) => [h('span', '', eitherName(name)), ' ']);
  return [
    eitherName(palaceName(palace)),
    company,
    symbol && stateTags(chart, symbol, true).map((tag) => [tag, ' ']),
    standing ? standingText(standing) : h('span', 'muted', t('reading.self')),
  ];
}

function lineOf({ shell, reading }: Desk, row: SubjectRow, querent: Querent | null): Line {
  const { open } = reading;
  const { annotation, symbol, palace } = row;
  return {
    key: annotation.id,
    name: rowName(row),
    symbols: () => (symbol ? [symbol.id] : palace ? [`palace:${palace}`] : []),
    sentence: () => rowSentence(open.chart, row, querent),
    menu: () => [
      {
        label: t('reading.asSelf'),
        disabled: !palace,
        run: () => reading.choices.patch({ querent: { annotation: annotation.id } }),
      },
      {
        label: t('rules.writeCommand'),
        run: () => {
          shell.app.annotating.select(open, annotation.id);
          shell.app.commands.run('writeRule');
        },
      },
    ],
  };
}

export const subjectOf = (
  desk: Desk,
  shown: Case,
  chart: ChartResult,
  row: SubjectRow,
  querent: Querent | null,
): Subject => ({
  row,
  name: nameOf(desk, row),
  cells: cellsOf(shown, chart, row).map((cell) => model(cell)),
  line: lineOf(desk, row, querent),
});

/** An annotation that is not on the chart has other cells, so its row is another. */
export const keyOfSubject = ({ row }: Subject): string => `${row.annotation.id} ${!row.palace}`;

export function rowElement(desk: Desk, subject: ReadonlyStore<Subject>, scope: Scope): HTMLElement {
  const { annotation, palace } = subject.value.row;
  const line = partOf(subject, (each) => each.line);
  const name = h('span', 'reading-name');
  const cells = palace
    ? ['place', 'company', 'tags', 'standing'].map((part) => h('td', `reading-${part}`))
    : [h('td', { className: 'muted', colSpan: 4 })];
  const element = h(
    'tr',
    {
      onclick: () => desk.shell.app.annotating.select(desk.reading.open, annotation.id),
      attrs: { 'data-note': annotation.id },
    },
    h('th', { scope: 'row' }, name),
    cells,
    h('td', { onclick: (event) => event.stopPropagation() }, insertButton(desk, line, scope)),
  );
  const named = partOf(subject, (each) => each.name, isEqual);
  scope.watch([named], () => refill(name, nameContent(named.value)));
  scope.watch([subject], () => {
    const { row, cells: contents } = subject.value;
    element.dataset.symbol = row.symbol?.id ?? '';
    cells.forEach((cell, index) => mirror(cell, contents[index] ?? model()));
  });
  return asLine(element, desk, line, scope);
}
