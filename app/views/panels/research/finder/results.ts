import type { Finder, Listing } from '../../../../controllers/research/finder';
import type { Scope } from '../../../../controllers/base/scope';
import { partOf } from '../../../../controllers/base/store';
import { HIT_ORDERS } from '../../../../core/research/search/tally';
import type { Hit } from '../../../../core/research/search/time-search';
import { t } from '../../../../locales';
import { placesText } from '../../../../text/conditions';
import { intervalText, spanName } from '../../../../text/hits';
import { tallyLines } from '../../../../text/merits';
import type { Shell } from '../../../shell/shell';
import { dropdown, emptyState } from '../../../widgets/controls';
import { fill, h, type Child } from '../../../widgets/dom';
import { switcher } from '../../../widgets/switcher';
import { menuButton, PositionedList } from '../parts';
import { heatMap } from './heat-map';
import { hitPreview } from './hit-preview';
import { tallyLine } from './merits';

const ROW_HEIGHT = 46;

function hitRow(hit: Hit, { ranking }: Listing, hasPassed: boolean): HTMLElement {
  const tally = ranking.shownTally(hit);
  const title = [placesText(hit), ...tallyLines(tally, hit.facts.options)].join('\n').trim();
  return h(
    'div',
    { className: 'item study-row', title },
    h(
      'div',
      'grow',
      h(
        'div',
        'row',
        h(
          'span',
          `study-time${hasPassed ? ' muted' : ''}`,
          `${intervalText(hit)} ${spanName(hit)}`,
        ),
        hasPassed && h('span', 'tag', t('finder.passed')),
        h('b', 'grow ellipsis study-end', placesText(hit)),
      ),
      tallyLine(tally, hit),
    ),
  );
}

function hitList({ dock }: Shell, finder: Finder, scope: Scope): HTMLElement {
  const { listing } = finder;
  const render = (hit: Hit): HTMLElement =>
    listing.value ? hitRow(hit, listing.value, finder.hasPassed(hit)) : h('div');
  const onActivate = (hit: Hit, event: KeyboardEvent | MouseEvent): void => {
    if (event instanceof KeyboardEvent || event.detail === 2) dock.showCase(finder.open(hit));
  };
  const spec = { label: t('finder.results'), rowHeight: ROW_HEIGHT, render, onActivate };
  const list = new PositionedList(spec, (hit) => hit, finder.place, scope);
  scope.watch([finder.findings, listing], () => list.setItems(listing.value?.hits ?? []));
  return list.element;
}

function toolbar(finder: Finder, scope: Scope): Child {
  const { findings, listing, sorting } = finder;
  const { draft, order } = finder.form;
  const count = h('span', { className: 'grow ellipsis', role: 'status' });
  const progress = h('progress', { className: 'study-progress', ariaLabel: t('finder.progress') });
  const stale = h('p', 'panel-warning', t('finder.stale'));
  const exporter = menuButton(t('finder.export'), () =>
    (['csv', 'ics'] as const).map((format) => ({
      label: t(`finder.${format}`),
      run: () =>
        findings.value && listing.value && finder.export(format, findings.value, listing.value),
    })),
  );
  scope.watch([findings, draft, sorting], () => {
    if (!findings.value) return;
    const { hits, search } = findings.value;
    const state = sorting.value === null ? findings.value.state : 'sorting';
    const isBusy = state === 'running' || state === 'sorting';
    count.ariaBusy = String(isBusy);
    count.title = count.textContent = t(`finder.${state}`, { count: hits.length });
    progress.hidden = !isBusy;
    progress.value = sorting.value ?? search.progress;
    exporter.disabled = isBusy || !hits.length;
    stale.hidden = !finder.isStale;
  });
  const orders = HIT_ORDERS.map((value) => ({ value, label: t(`finder.order.${value}`) }));
  const orderChoice = dropdown(orders, order.value, (each) => order.set(each), {
    ariaLabel: t('finder.order'),
  });
  scope.watch([finder.view], () => (orderChoice.hidden = finder.view.value !== 'list'));
  const views = (['list', 'calendar'] as const).map((value) => ({
    value,
    label: t(`finder.${value}`),
  }));
  return [
    h(
      'div',
      'toolbar study-toolbar',
      count,
      h(
        'div',
        'row',
        orderChoice,
        switcher(views, finder.view, (each) => finder.view.set(each), scope),
        exporter,
      ),
      progress,
    ),
    stale,
  ];
}

/** The latest search's results, as a list or a calendar, and the chart of the chosen one. */
export function resultsOf(shell: Shell, finder: Finder, scope: Scope): HTMLElement {
  const element = h('div', 'study-main');
  const search = partOf(finder.findings, (findings) => findings?.search);
  const isEmpty = partOf(
    finder.findings,
    (findings) => findings?.state !== 'running' && !findings?.hits.length,
  );
  scope.rebuild([search], (inner) => {
    const findings = finder.findings.value;
    if (!findings) {
      fill(element, emptyState(t('finder.intro')));
      return;
    }
    const body = h('div', 'study-list');
    const preview = hitPreview(shell, finder, findings, inner);
    inner.rebuild([finder.view, isEmpty], (shown) => {
      preview.hidden = isEmpty.value;
      if (isEmpty.value) fill(body, emptyState(t('finder.nothing')));
      else if (finder.view.value === 'list') fill(body, hitList(shell, finder, shown));
      else fill(body, heatMap(finder, findings, shown));
    });
    fill(element, h('div', 'study-results', toolbar(finder, inner), body), preview);
  });
  return element;
}
