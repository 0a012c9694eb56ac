import type { Point } from '../../../core/cases/case';

/** A rectangle by its centre and half its width and height. */
export interface Box extends Point {
  readonly rx: number;
  readonly ry: number;
}

export type Size = Pick<Box, 'rx' | 'ry'>;

/** V8 is many times quicker to make and read a box in this form than a spread one. */
export const boxAt = ({ x, y }: Point, { rx, ry }: Size): Box => ({ x, y, rx, ry });

/** Boxes that only touch, to within this much, do not overlap. */
export const TOUCHING = 0.01;

export const overlaps = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.rx + b.rx - TOUCHING && Math.abs(a.y - b.y) < a.ry + b.ry - TOUCHING;

export const encloses = (outer: Box, inner: Box): boolean =>
  Math.abs(outer.x - inner.x) + inner.rx <= outer.rx &&
  Math.abs(outer.y - inner.y) + inner.ry <= outer.ry;

export const contains = (box: Box, { x, y }: Point): boolean =>
  Math.abs(box.x - x) <= box.rx && Math.abs(box.y - y) <= box.ry;

export const grown = (box: Box, by: number): Box =>
  boxAt(box, { rx: box.rx + by, ry: box.ry + by });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

const clamp = (value: number, centre: number, reach: number): number =>
  Math.min(centre + reach, Math.max(centre - reach, value));

/** The point of a box that is nearest to `point`. */
export const nearestIn = (box: Box, point: Point): Point => ({
  x: clamp(point.x, box.x, box.rx),
  y: clamp(point.y, box.y, box.ry),
});

/** `inner`, moved as little as it takes to lie within `outer`. */
export const keptIn = (outer: Box, inner: Box): Box =>
  boxAt(
    nearestIn(boxAt(outer, { rx: outer.rx - inner.rx, ry: outer.ry - inner.ry }), inner),
    inner,
  );

/** Where a line towards `toward` leaves the box with its ends fully rounded. */
export function rimPoint(box: Box, toward: Point): Point {
  const radius = Math.min(box.rx, box.ry);
  const core = nearestIn(grown(box, -radius), toward);
  const share = radius / (distance(core, toward) || 1);
  return { x: core.x + (toward.x - core.x) * share, y: core.y + (toward.y - core.y) * share };
}

/** An estimate that needs no canvas. Text is squeezed to it when drawn, so it is never exceeded. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const char of text) {
    if (char > '\u036f') width += 1;
    else if (/[ .,:;·'!|ijltfrI()]/.test(char)) width += 0.36;
    else width += /[mwMW@%]/.test(char) ? 0.92 : /[A-Z]/.test(char) ? 0.7 : 0.6;
  }
  return width * size;
}
