import {
  arrowLines,
  conventions,
  filingFacts,
  outcomeFacts,
  personFacts,
  subjectTable,
  viewNotes,
  type CaseReport,
} from '../../../text/case-report';
import { shows, type Handout } from '../../../text/handout';
import { readingSections } from '../../../text/reading-report';
import type { Preferences } from '../../../controllers/settings/preferences';
import { ELEMENTS } from '../../../core/analysis/elements';
import { caseName } from '../../../core/cases/case';
import { byDate } from '../../../core/cases/feedback';
import { t, type PlainKey } from '../../../locales';
import { chartSummary } from '../../chart/header';
import { lookOf, type Look } from '../../chart/look';
import { h, type Child } from '../../widgets/dom';
import { renderMarkdown } from '../../widgets/markdown';
import { table } from '../../widgets/table';
import { sheetImage } from './image';

/** About 350 dots to the inch across the page. */
const PRINT_SCALE = 3;

const section = (title: PlainKey, ...content: Child[]): HTMLElement =>
  h('section', '', h('h2', '', t(title)), content);

const factRow = (facts: readonly string[]): Child =>
  facts.length > 0 &&
  h(
    'p',
    'report-facts',
    facts.map((fact) => h('span', '', fact)),
  );

function feedbackOf(report: CaseReport): HTMLElement {
  const entries = byDate(report.source.feedback).map(({ date, text }) =>
    h('div', 'report-feedback', h('span', 'muted', date), h('p', 'prose', text)),
  );
  return section('report.feedback', factRow(outcomeFacts(report)), entries);
}

/** The five elements' colours, for an element that does not take them from the window. */
export const elementColors = ({ elements }: Look): Record<string, string> =>
  Object.fromEntries(ELEMENTS.map((each) => [`--${each}`, elements[each]]));

/** What stands above the chart, on paper and in the picture. */
export function aboveChart(handout: Handout): Child {
  const { source, chart, sections } = handout;
  const person = sections.includes('question') ? personFacts(handout) : [];
  return [
    h('h1', '', caseName(source)),
    factRow([...person, ...filingFacts(handout)]),
    shows(handout, 'details') && h('p', 'prose', source.details),
    shows(handout, 'chart') && h('div', 'report-header', chartSummary(chart)),
    viewNotes(handout).map((note) => h('p', '', h('b', '', note))),
  ];
}

export const belowChart = (handout: Handout): Child => [
  shows(handout, 'subjects') &&
    section('report.subjects', table(subjectTable(handout)), factRow(arrowLines(handout))),
  readingSections(handout).map(({ title, lead, lines }) =>
    h(
      'section',
      '',
      h('h2', '', title),
      lead && h('p', '', lead),
      h(
        'ul',
        'report-list',
        lines.map((line) => h('li', '', line)),
      ),
    ),
  ),
  shows(handout, 'verdict') &&
    section('report.verdict', h('div', 'markdown', renderMarkdown(handout.source.verdict))),
  shows(handout, 'feedback') && feedbackOf(handout),
  handout.signature && h('p', 'report-signature', handout.signature),
];

/** One case on paper, always in the light look. */
export function reportOf(handout: Handout, preferences: Preferences): HTMLElement {
  const look = lookOf({ ...preferences, theme: 'light' });
  return h(
    'article',
    { className: 'report', style: elementColors(look) },
    aboveChart(handout),
    shows(handout, 'chart') && [
      h('img', { src: sheetImage(handout, look, PRINT_SCALE).toDataURL(), alt: t('report.chart') }),
      h('p', 'report-conventions', conventions(handout)),
    ],
    belowChart(handout),
  );
}
