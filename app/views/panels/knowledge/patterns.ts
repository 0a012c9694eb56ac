import type { OpenCase } from '../../../controllers/cases/open-case';
import type { Scope } from '../../../controllers/base/scope';
import { partOf } from '../../../controllers/base/store';
import { LUCKS } from '../../../core/analysis/pattern-table';
import { patternById, PATTERNS, patternsOf } from '../../../core/analysis/patterns';
import type { Pattern, PatternMatch } from '../../../core/analysis/patterns';
import { luckOf } from '../../../core/analysis/ratings';
import { grouped } from '../../../core/base/group';
import type { ChartResult } from '../../../core/chart/cast';
import { normalizeInput } from '../../../core/typed/script';
import { t } from '../../../locales';
import { button, emptyState, textInput } from '../../widgets/controls';
import { fill, h, type Child } from '../../widgets/dom';
import { Entries, section, type Entry } from './entries';
import type { Knowledge } from './knowledge';
import { briefEntry, matchEntry, omenEntries, patternEntry, type Reading } from './pattern-entries';
import { ratingsNote } from './rating-choice';

const PARTS = ['named', 'common', 'pair'] as const;
type Part = (typeof PARTS)[number];

const partHolding = ({ kind, common }: Pattern): Part => (common ? 'common' : kind);

/** What holds for the whole chart comes first, then good before bad. Stem pairs go by palace. */
function entriesOn(chart: ChartResult, part: Part, reading: Reading): Entry[] {
  const matches = patternsOf(chart).filter(({ pattern }) => partHolding(pattern) === part);
  if (part === 'common') {
    const byPattern = grouped(matches, ({ pattern }) => [pattern.id]);
    return [...byPattern].map(([id, each]) => briefEntry(patternById(id), each, reading));
  }
  const rank = ({ pattern, palace }: PatternMatch): number => {
    if (part === 'pair') return palace ?? 0;
    return pattern.whole ? -1 : LUCKS.indexOf(luckOf(pattern, reading.ratings.all.value));
  };
  return [
    ...(part === 'named' ? omenEntries(chart) : []),
    ...matches.sort((a, b) => rank(a) - rank(b)).map((match) => matchEntry(match, reading)),
  ];
}

const wholeTable = (chart: ChartResult, part: Part, reading: Reading): Entry[] =>
  PATTERNS.filter((each) => partHolding(each) === part).map((wanted) =>
    patternEntry(
      wanted,
      patternsOf(chart).filter(({ pattern }) => pattern === wanted),
      reading,
    ),
  );

const fold = (text: string): string =>
  normalizeInput(text)
    .toLowerCase()
    .replace(/[ +加]/g, '');

/** By its name in any language, or by its meaning. */
function isFound({ name, aliases = [], meaning }: Entry, filter: string): boolean {
  return [name, meaning, ...aliases].some((text) => fold(text).includes(fold(filter)));
}

/** The chart's patterns, or the whole table. */
export function patternsPanel(knowledge: Knowledge, open: OpenCase, scope: Scope): Child {
  const { notebook, ratings, patternView: view } = knowledge;
  const entries = new Entries(notebook, open);
  const modes = h('div', 'row');
  const list = h('div', 'scroll patterns');
  const filter = textInput(view.value.filter, (text) => view.patch({ filter: text }), {
    className: 'grow',
    ariaLabel: t('patterns.filter'),
    placeholder: t('patterns.filter'),
  });

  scope.rebuild(
    [view, ratings.all, partOf(open.shown, ({ chart }) => chart), open.turn],
    (inner) => {
      const { all } = view.value;
      const mode = (whole: boolean): HTMLElement =>
        button(t(whole ? 'patterns.all' : 'patterns.here'), () => view.patch({ all: whole }), {
          className: 'quiet',
          ariaPressed: String(all === whole),
          attrs: { 'data-key': String(whole) },
        });
      fill(modes, mode(false), mode(true));
      const { chart } = open;
      const reading = { options: chart.options, ratings };
      const sections = PARTS.map((part) => {
        const found = (all ? wholeTable : entriesOn)(chart, part, reading)
          .filter((entry) => !view.value.filter || isFound(entry, view.value.filter))
          .map((entry) => entries.draw(entry, inner));
        const title = part === 'named' ? '' : t(`pattern.kind.${part}`);
        return (
          found.length > 0 &&
          h('div', part === 'common' && !all ? 'brief' : '', section(title, found))
        );
      });
      fill(
        list,
        all && ratingsNote(ratings),
        sections.some(Boolean) ? sections : emptyState(t('patterns.none')),
      );
    },
  );
  scope.add(view.subscribe(() => list.scrollTo({ top: 0 })));
  return [h('div', 'toolbar knowledge-bar', modes, filter), list];
}
