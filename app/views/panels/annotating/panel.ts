import type { OpenCase } from '../../../controllers/cases/open-case';
import type { Scope } from '../../../controllers/base/scope';
import { placementsOf, type Placement } from '../../../core/cases/placement';
import { t } from '../../../locales';
import type { Shell } from '../../shell/shell';
import { button, emptyState } from '../../widgets/controls';
import { fill, h, type Child } from '../../widgets/dom';
import { icon } from '../../widgets/icons';
import { openMenu } from '../../widgets/menu';
import { RowFocus } from '../../widgets/row-focus';
import { layerRow } from './layer-row';
import { RowDetails } from './row-details';
import { annotationRow, arrowRow, type Listing } from './rows';

/** Rows shown at first under one heading. A case may hold thousands. */
const FIRST_ROWS = 250;

/** A step lays out and paints only the blocks in which a row has changed. */
const BLOCK = 25;

const inBlocks = <T>(items: readonly T[], rowOf: (item: T) => Child): Child =>
  Array.from({ length: Math.ceil(items.length / BLOCK) }, (_, index) =>
    h('div', 'note-block', items.slice(index * BLOCK, (index + 1) * BLOCK).map(rowOf)),
  );

function rowsOf<T>(items: readonly T[], rowOf: (item: T) => Child): Child {
  const rest = items.slice(FIRST_ROWS);
  const more = h('div');
  const expand = (): void => fill(more, inBlocks(rest, rowOf));
  if (rest.length)
    fill(
      more,
      button(t('annotate.more', { count: rest.length }), expand, { className: 'item note-row' }),
    );
  return [inBlocks(items.slice(0, FIRST_ROWS), rowOf), more];
}

function listOf(listing: Listing, byId: ReadonlyMap<string, Placement>): Child {
  const { shell, open } = listing;
  const { layers } = open.case.value;
  if (!layers.length) return emptyState(t('annotate.empty'));
  const arrows = open.case.value.arrows.filter(({ from, to }) =>
    [from, to].every((id) => byId.get(id)?.layer.visible),
  );
  const placed = (ids: readonly string[]): Placement[] => ids.flatMap((id) => byId.get(id) ?? []);
  return [
    layers.map((layer) =>
      h(
        'div',
        { role: 'group', ariaLabel: layer.name },
        layerRow(shell, open, layer),
        layer.visible &&
          rowsOf(placed(layer.annotations.map(({ id }) => id)), (each) =>
            annotationRow(listing, each),
          ),
      ),
    ),
    arrows.length > 0 && h('div', 'item muted', t('arrow.title')),
    rowsOf(arrows, (arrow) => {
      const [from, to] = placed([arrow.from, arrow.to]);
      return from && to && arrowRow(listing, arrow, from, to);
    }),
  ];
}

/** The annotations of a case by layer. Selecting here and on the chart follow each other. */
export function annotationsPanel(shell: Shell, open: OpenCase, scope: Scope): Child {
  const { commands, annotating } = shell.app;
  const list: HTMLElement = h('div', {
    className: 'scroll annotation-list',
    onkeydown: (event) => focus.step(event),
  });
  const focus = new RowFocus(list, '.layer-row, .note-row');
  const markSelected = (): Element | undefined => {
    let selected: Element | undefined;
    for (const row of list.querySelectorAll<HTMLElement>('.note-row')) {
      const isSelected = row.dataset.key === open.selection.value.note;
      row.classList.toggle('selected', isSelected);
      row.ariaCurrent = String(isSelected);
      if (isSelected) selected = row;
    }
    return selected;
  };
  const details = new RowDetails(list, scope);
  let byId = new Map<string, Placement>();
  let listed: readonly unknown[] = [];
  const now = (placed: Placement): Placement => byId.get(placed.annotation.id) ?? placed;
  scope.watch([open.drawn, open.turn, open.layer, shell.look], () => {
    const { layers, arrows } = open.case.value;
    const placements = placementsOf(open.case.value, open.chart);
    byId = new Map(placements.map((placed) => [placed.annotation.id, placed]));
    // Another chart has the same rows.
    const sources = [layers, arrows, open.layer.value, shell.look.value];
    if (sources.every((source, index) => source === listed[index])) {
      details.refresh();
      return;
    }
    listed = sources;
    details.clear();
    focus.keptDuring(() => fill(list, listOf({ shell, open, details, now }, byId)));
    markSelected();
  });
  const reveal = (): void => markSelected()?.scrollIntoView({ block: 'nearest' });
  scope.add(open.selection.subscribe(reveal));
  // The list is not in the page yet.
  queueMicrotask(reveal);

  const showTemplates = ({ currentTarget }: MouseEvent): void =>
    openMenu(commands.item('applyTemplate').items ?? [], currentTarget as Element);
  return [
    h(
      'div',
      'toolbar wrap',
      button([icon('add'), t('layer.add')], () => annotating.addLayer(open), {
        className: 'quiet',
      }),
      button([t('templates.apply'), icon('down')], showTemplates, {
        className: 'quiet',
        ariaHasPopup: 'menu',
      }),
    ),
    list,
  ];
}
