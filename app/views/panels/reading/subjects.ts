import type { MenuItem } from '../../../controllers/base/commands';
import type { Scope } from '../../../controllers/base/scope';
import { partOf, Store, type ReadonlyStore } from '../../../controllers/base/store';
import { foreseen } from '../../../controllers/cases/foresight';
import { isEqual } from '../../../core/base/equal';
import { birthPillar } from '../../../core/cases/case';
import { querentOf, subjectRows, usualQuerent } from '../../../core/reading/subject-rows';
import type { Querent, QuerentChoice, SubjectRow } from '../../../core/reading/subject-rows';
import { t } from '../../../locales';
import { worded } from '../../../locales/glossary';
import { querentName, rowTitle } from '../../../text/reading';
import { button } from '../../widgets/controls';
import { fill, h, type Child } from '../../widgets/dom';
import { icon } from '../../widgets/icons';
import { keptRows, refill } from '../../widgets/kept';
import { openMenu, type PopupEntry } from '../../widgets/menu';
import { moreLink, type Desk } from './lines';
import { keyOfSubject, rowElement, subjectOf, type Subject } from './subject-row';

/** A case may hold thousands of annotations, and every step of the chart redraws the rows. */
export const FIRST_ROWS = 30;

/** On a small screen the rows can be folded away, for every case, to leave room for the rest. */
const isFolded = new Store(false);

function querentMenu({ reading }: Desk, { listed, querent }: Subjects): PopupEntry[] {
  const { open } = reading;
  const item = (label: string, choice: QuerentChoice): MenuItem => ({
    label,
    checked: isEqual(choice, querent?.choice),
    run: () => reading.choices.patch({ querent: choice }),
  });
  const usual = usualQuerent(open.chart);
  const named = ({ annotation: { anchor } }: SubjectRow): boolean =>
    anchor.kind === 'rule' && [usual, '年命'].includes(anchor.selector);
  return [
    { heading: t('reading.towardsHint') },
    item(worded(usual), { selector: usual }),
    { ...item(worded('年命'), { selector: '年命' }), disabled: !birthPillar(open.case.value) },
    ...listed
      .map(({ row }) => row)
      .filter((row) => row.palace && !named(row))
      .map((row) => item(rowTitle(row), { annotation: row.annotation.id })),
  ];
}

interface Subjects {
  readonly count: number;
  readonly listed: readonly Subject[];
  readonly querent: Querent | null;
}

function tableOf(desk: Desk, subjects: ReadonlyStore<Subjects>, scope: Scope): Child {
  const { reading } = desk;
  if (!subjects.value.count)
    return h(
      'p',
      'reading-none',
      t(reading.isEditable ? 'reading.noSubjects' : 'reading.previewSubjects'),
    );
  const fold = button(
    [t('reading.subject'), icon(isFolded.value ? 'right' : 'up')],
    () => isFolded.set(!isFolded.value),
    {
      className: 'reading-choice',
      ariaExpanded: String(!isFolded.value),
      attrs: { 'data-key': 'fold' },
    },
  );
  if (isFolded.value) return h('div', 'reading-folded muted', fold);
  const towardsName = h('span', 'ellipsis');
  const towards: HTMLElement = button(
    [towardsName, icon('down')],
    () => openMenu(querentMenu(desk, subjects.value), towards),
    {
      className: 'reading-choice',
      title: t('reading.towardsHint'),
      ariaHasPopup: 'menu',
      attrs: { 'data-key': 'querent' },
    },
  );
  const heads = [
    h('th', { scope: 'col' }, fold),
    h('th', { scope: 'col' }, t('reading.palace')),
    h('th', { scope: 'col', className: 'reading-company' }, h('span', '', t('reading.company'))),
    h('th', { scope: 'col' }, t('reading.states')),
    h('th', { scope: 'col', colSpan: 2 }, towards),
  ];
  const body = h('tbody');
  const [more, leaveOut] = moreLink(desk, 'annotate.more');
  const show = keptRows(body, scope, keyOfSubject, (each, row) => rowElement(desk, each, row));
  scope.watch([subjects], () => {
    const { count, listed, querent } = subjects.value;
    refill(towardsName, t('reading.towards', { name: querent ? querentName(querent) : '' }));
    show(listed);
    leaveOut(count - listed.length);
  });
  return [h('table', '', h('thead', '', h('tr', '', heads)), body), more];
}

/** Scrolls the rows alone, since the user may be reading the 应期 below them. */
function revealSelected(section: HTMLElement): void {
  const { scrollTop } = section.parentElement ?? section;
  section.querySelector('.selected')?.scrollIntoView({ block: 'nearest' });
  section.parentElement?.scrollTo({ top: scrollTop });
}

/** 用神 at a glance. Its rows and the chart point each other out. */
export function subjectsSection(desk: Desk, scope: Scope): HTMLElement {
  const { open, choices } = desk.reading;
  const section = h('div', 'reading-subjects');
  const mark = (): void => {
    const { note, symbol } = open.selection.value;
    for (const row of section.querySelectorAll<HTMLElement>('.reading-line')) {
      const isSelected = note ? row.dataset.note === note : row.dataset.symbol === symbol;
      row.classList.toggle('selected', isSelected);
      row.classList.toggle('pointed', row.dataset.symbol === open.pointed.value);
    }
  };
  const chosen = partOf(choices, ({ querent, showsAll }) => [querent, showsAll], isEqual);
  const subjects = foreseen(open, scope, {
    also: [chosen, desk.shell.look],
    derive(shown, chart): Subjects {
      const querent = querentOf(shown, chart, choices.value.querent);
      const rows = subjectRows(shown, chart, querent);
      const listed = rows
        .slice(0, choices.value.showsAll ? undefined : FIRST_ROWS)
        .map((row) => subjectOf(desk, shown, chart, row, querent));
      return { count: rows.length, listed, querent };
    },
  });
  scope.rebuild([partOf(subjects, ({ count }) => count > 0), isFolded], (inner) => {
    fill(section, tableOf(desk, subjects, inner));
    inner.watch([subjects, open.selection, open.pointed], mark);
  });
  const selected = partOf(open.selection, ({ note, symbol }) => note ?? symbol);
  scope.add(
    selected.subscribe(() => {
      mark();
      revealSelected(section);
    }),
  );
  return section;
}
