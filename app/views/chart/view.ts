import { foreseen } from '../../controllers/cases/foresight';
import type { OpenCase } from '../../controllers/cases/open-case';
import type { Scope } from '../../controllers/base/scope';
import { partOf } from '../../controllers/base/store';
import { isEqual } from '../../core/base/equal';
import { memoLast } from '../../core/base/memo';
import type { ChartResult } from '../../core/chart/cast';
import { t } from '../../locales';
import type { Shell } from '../shell/shell';
import { noticeElement } from '../shell/toasts';
import { button } from '../widgets/controls';
import { fill, h, uniqueId } from '../widgets/dom';
import { whenIdle } from '../widgets/idle';
import { mirror, model } from '../widgets/kept';
import { askerOf, caseHeading, chartSummary } from './header';
import { listenToKeys } from './keyboard';
import { listenToPointer } from './pointer';
import { periodStrip } from './strip';
import { Surface } from './surface';
import { Tooltip } from './tooltip';
import { followWithTable } from './screen-reader-table';
import { yearMarker } from './year-marker';

/** A case's tab: the header, any banners, the chart, and the strip of 时辰. */
export function mountChart(shell: Shell, open: OpenCase, host: HTMLElement, scope: Scope): void {
  const surface = new Surface(open, shell.app.annotating, shell.look, scope);
  const summary = h('div', 'chart-summary');
  const heading = h('div', 'chart-case');
  const share = button(t('chart.share'), () => shell.app.commands.run('share'));
  const banners = h('div', 'chart-banners');
  const readerTable = h('div', 'visually-hidden reader-table');
  const keys = h('div', { id: uniqueId(), hidden: true }, t('chart.keys'));
  const linkHint = h('div', { className: 'chart-hint', role: 'status' });
  const { element } = surface.canvas;
  Object.assign(element, { tabIndex: 0, role: 'application', ariaLabel: t('chart.name') });
  element.setAttribute('aria-describedby', keys.id);
  element.dataset.first = '';
  element.append(linkHint);
  host.classList.add('chart-view');
  host.append(
    h(
      'div',
      'chart-header',
      h('div', 'chart-heading', heading, yearMarker(open, scope), share),
      summary,
    ),
    banners,
    element,
    periodStrip(shell.app, open, scope),
    readerTable,
    keys,
  );

  const tooltip = new Tooltip(surface);
  listenToPointer(surface, tooltip);
  listenToKeys(surface, tooltip);

  const summaryOf = memoLast((chart: ChartResult) => model(chartSummary(chart)));
  const facts = foreseen(open, scope, { derive: (_, chart) => summaryOf(chart) });
  scope.watch([facts], () => mirror(summary, facts.value));
  const asker = partOf(open.case, askerOf, isEqual);
  scope.watch([asker], () => fill(heading, caseHeading(asker.value)));
  scope.watch([open.shown, open.saved, open.turn, open.laid], () => {
    const notices = shell.banners.flatMap((banner) => banner(open) ?? []);
    fill(
      banners,
      notices.map((notice) => noticeElement(notice)),
    );
  });
  followWithTable(readerTable, surface.scene, scope);
  const { casting, cases } = shell.app;
  // One picture is kept ready, so of two charts side by side it is that of the one in use.
  scope.rebuild([casting.stride, cases.active], (inner) => {
    if (cases.active.value === open) whenIdle(inner, () => casting.foresee(open));
  });
  scope.watch([surface.linkingFrom], () =>
    fill(linkHint, surface.linkingFrom.value && t('arrow.hint')),
  );
}
