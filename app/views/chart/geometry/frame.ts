// The chart is laid out on a sheet of fixed size, and scaled as a whole to fit its panel.
import type { Point } from '../../../core/cases/case';
import { GRID, type PalaceNumber } from '../../../core/chart/palaces';
import { boxAt, type Box } from './box';

export const PALACE = { width: 224, height: 184 } as const;

/** The depth of the branch ring at the sides, and at the top and bottom. */
export const RING_DEPTH = { x: 80, y: 36 } as const;

export const SHEET_SIZE = {
  width: 3 * PALACE.width + 2 * RING_DEPTH.x,
  height: 3 * PALACE.height + 2 * RING_DEPTH.y,
} as const;

export const SHEET: Box = {
  x: SHEET_SIZE.width / 2,
  y: SHEET_SIZE.height / 2,
  rx: SHEET_SIZE.width / 2,
  ry: SHEET_SIZE.height / 2,
};

/** From the chart units that cases store to the sheet, and back. */
export const toSheet = ({ x, y }: Point): Point => ({
  x: RING_DEPTH.x + x * PALACE.width,
  y: RING_DEPTH.y + y * PALACE.height,
});

const rounded = (value: number): number => Math.round(value * 1000) / 1000 || 0;

export const toChartOffset = ({ x, y }: Point): Point => ({
  x: rounded(x / PALACE.width),
  y: rounded(y / PALACE.height),
});

export const toChartUnits = ({ x, y }: Point): Point =>
  toChartOffset({ x: x - RING_DEPTH.x, y: y - RING_DEPTH.y });

export function palaceBox(palace: PalaceNumber): Box {
  const index = GRID.indexOf(palace);
  const centre = toSheet({ x: (index % 3) + 0.5, y: Math.floor(index / 3) + 0.5 });
  return boxAt(centre, { rx: PALACE.width / 2, ry: PALACE.height / 2 });
}

/** A point that is measured from a palace's top left corner. */
export function inPalace(palace: PalaceNumber, at: Point): Point {
  const { x, y, rx, ry } = palaceBox(palace);
  return { x: x - rx + at.x, y: y - ry + at.y };
}
