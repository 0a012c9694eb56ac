// Golden Layout adds up the least sizes of whatever a part holds, even of tabs that lie behind one
// another. With a few cases open, a splitter would stick or jump the wrong way. This takes its place.
import { RowOrColumn, Stack, type ContentItem } from 'golden-layout';

/** In pixels: the least size of a group, and the thickness of a splitter. */
export const LEAST = { width: 150, height: 70 } as const;
export const SPLITTER = 4;

function leastOf(item: ContentItem, axis: keyof typeof LEAST): number {
  if (item instanceof Stack) return LEAST[axis];
  const sizes = item.contentItems.map((each) => leastOf(each, axis));
  const liesAlong = item.isRow === (axis === 'width');
  return liesAlong ? sizes.reduce((sum, size) => sum + SPLITTER + size) : Math.max(...sizes);
}

Object.assign(RowOrColumn.prototype, {
  /** Is given the contents of the part on one side of a splitter. */
  calculateContentItemsTotalMinSize(this: RowOrColumn, [first]: readonly ContentItem[]): number {
    const axis = this.isRow ? 'width' : 'height';
    const part = first?.parent;
    // A small window may have made it smaller still.
    return part ? Math.min(leastOf(part, axis), part.element.getBoundingClientRect()[axis]) : 0;
  },
});
