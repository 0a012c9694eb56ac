// Between arrangements and Golden Layout's own descriptions of them.
import {
  ComponentItem,
  Stack,
  type ContentItem,
  type LayoutConfig,
  type RowOrColumnItemConfig,
  type StackItemConfig,
} from 'golden-layout';
import type { Arrangement } from '../../controllers/settings/preferences';
import { t } from '../../locales';
import type { Edge } from './arrange';
import { LEAST, SPLITTER } from './golden-splitters';

type Title = (id: string) => string;

export const idOf = (item: ContentItem): string =>
  item instanceof ComponentItem ? (item.componentType as string) : '';

function itemConfig(part: Arrangement, title: Title): RowOrColumnItemConfig | StackItemConfig {
  // Golden Layout reads only whole percents, but whole fractions can be as fine as we like.
  const size = `${Math.max(1, Math.round(part.size * 100))}fr`;
  if ('split' in part) {
    return { type: part.split, size, content: part.parts.map((each) => itemConfig(each, title)) };
  }
  return {
    type: 'stack',
    size,
    activeItemIndex: Math.max(0, part.tabs.indexOf(part.front ?? '')),
    content: part.tabs.map((id) => ({ type: 'component', componentType: id, title: title(id) })),
  };
}

export const configOf = (arrangement: Arrangement, title: Title): LayoutConfig => ({
  root: itemConfig(arrangement, title),
  settings: { reorderOnTabMenuClick: false, responsiveMode: 'none' },
  dimensions: {
    headerHeight: 30,
    borderWidth: SPLITTER,
    borderGrabWidth: 8,
    defaultMinItemWidth: `${LEAST.width}px`,
    defaultMinItemHeight: `${LEAST.height}px`,
  },
  header: {
    popout: false,
    // The style sheet hides this button. Without it, a group's only tab could not be dragged.
    close: t('common.close'),
    maximise: t('dock.maximise'),
    minimise: t('dock.restore'),
    tabDropdown: t('dock.moreTabs'),
  },
});

export function arrangementOf(item: ContentItem): Arrangement {
  const share = item.parent?.isGround ? 100 : item.toConfig().size;
  const size = share > 0 ? Math.min(100, Math.max(1, Math.round(share * 100) / 100)) : 50;
  if (!(item instanceof Stack)) {
    const parts = item.contentItems.map(arrangementOf);
    return { size, split: item.isRow ? 'row' : 'column', parts };
  }
  const front = item.getActiveComponentItem();
  return { size, tabs: item.contentItems.map(idOf), front: front && idOf(front) };
}

/** The edge of the window that a group of one tab runs along from end to end, if any. */
export function edgeOf(stack: Stack): Edge | null {
  const { parent } = stack;
  if (!parent?.parent?.isGround || stack.contentItems.length > 1) return null;
  if (parent.contentItems[0] === stack) return parent.isRow ? 'left' : 'top';
  if (parent.contentItems.at(-1) === stack) return parent.isRow ? 'right' : 'bottom';
  return null;
}
