import { TOUCHING, type Box } from './box';
import { SHEET_SIZE } from './frame';

const CELL = 32;
const COLUMNS = Math.ceil(SHEET_SIZE.width / CELL);
const ROWS = Math.ceil(SHEET_SIZE.height / CELL);

const cellOf = (value: number, count: number): number =>
  Math.max(0, Math.min(count - 1, Math.floor(value / CELL)));

/** Boxes on the sheet, filed by where they lie, so that a box is compared only with its neighbours. */
export class BoxGrid {
  /** Four numbers to a box, which are quicker to read than objects. */
  private readonly cells = Array.from({ length: COLUMNS * ROWS }, (): number[] => []);

  add({ x, y, rx, ry }: Box): void {
    for (let row = cellOf(y - ry, ROWS); row <= cellOf(y + ry, ROWS); row++) {
      for (let column = cellOf(x - rx, COLUMNS); column <= cellOf(x + rx, COLUMNS); column++) {
        this.cells[row * COLUMNS + column]?.push(x, y, rx - TOUCHING, ry - TOUCHING);
      }
    }
  }

  overlaps({ x, y, rx, ry }: Box): boolean {
    const first = cellOf(x - rx, COLUMNS);
    const last = cellOf(x + rx, COLUMNS);
    for (let row = cellOf(y - ry, ROWS), end = cellOf(y + ry, ROWS); row <= end; row++) {
      for (let column = first; column <= last; column++) {
        const cell = this.cells[row * COLUMNS + column] ?? [];
        for (let at = 0; at < cell.length; at += 4) {
          const across = Math.abs(x - (cell[at] ?? 0)) < rx + (cell[at + 2] ?? 0);
          if (across && Math.abs(y - (cell[at + 1] ?? 0)) < ry + (cell[at + 3] ?? 0)) return true;
        }
      }
    }
    return false;
  }
}
