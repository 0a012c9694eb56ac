import type { Point } from '../../../core/cases/case';
import { memoByValue } from '../../../core/base/memo';
import { boxAt, encloses, grown, keptIn, type Box, type Size } from './box';
import { BoxGrid } from './box-grid';
import { SHEET } from './frame';

/** How far from its circle a label may go, and in what steps it looks for room. */
const REACH = { x: 136, y: 108 };
const STEP = { x: 4, y: 3 };
/** Kept free around each label. */
const MARGIN = 0.5;
/** The sheet is full long before it holds this many boxes, so looking for room is a waste. */
const CAPACITY = 700;
/** How many places a sheet's labels may try in all. After that, each tries only its nearest. */
const EFFORT = { sheet: 80_000, nearest: 40 };

/**
 * Places for a label, measured from its circle's centre, best first: on top of the circle, then
 * beside that, then ever further out. Sizes are rounded up so that few lists are ever made.
 * Each place is an x and a y.
 */
const candidatesFor = memoByValue((key: string): Float64Array => {
  const [clearX = 0, clearY = 0] = key.split(' ').map(Number);
  const places: (Point & { cost: number })[] = [];
  for (let y = -clearY - REACH.y; y <= clearY + REACH.y; y += STEP.y) {
    for (let x = -REACH.x; x <= REACH.x; x += STEP.x) {
      const gap = Math.hypot(Math.max(0, Math.abs(x) - clearX), Math.max(0, Math.abs(y) - clearY));
      const cost = gap + 0.12 * Math.abs(x) + 0.12 * Math.abs(y + clearY) + (x < 0 ? 0.1 : 0);
      places.push({ x, y, cost });
    }
  }
  return Float64Array.from(places.sort((a, b) => a.cost - b.cost).flatMap(({ x, y }) => [x, y]));
});

/** Finds room for one label after another, among what is already on the sheet. */
export class LabelPlacer {
  private readonly taken = new BoxGrid();
  private count = 0;
  private tried = 0;
  /** Searches that found nothing. The sheet only fills up, so they would fail again. */
  private readonly hopeless = new Set<string>();

  constructor(obstacles: readonly Box[]) {
    for (const box of obstacles) this.take(box);
  }

  get isFull(): boolean {
    return this.count > CAPACITY;
  }

  isFree(box: Box): boolean {
    return !this.isFull && encloses(SHEET, box) && !this.taken.overlaps(box);
  }

  reserve(box: Box): Box {
    this.take(grown(box, MARGIN));
    return box;
  }

  /** A free place near `ring`, within `home` if there is one. A full sheet gives the usual place. */
  place(ring: Box, size: Size, home: Box): Box {
    const free = this.search(ring, size, home) ?? this.search(ring, size, SHEET);
    return this.reserve(
      free ?? keptIn(SHEET, boxAt({ x: ring.x, y: ring.y - ring.ry - size.ry }, size)),
    );
  }

  private take(box: Box): void {
    if (!this.isFull) this.taken.add(box);
    this.count++;
  }

  private search(ring: Box, { rx, ry }: Size, bounds: Box): Box | null {
    if (this.isFull) return null;
    const key = [ring.x, ring.y, rx, ry, bounds.rx].join();
    if (this.hopeless.has(key)) return null;
    const clearance = `${Math.ceil((ring.rx + rx) / 8) * 8} ${Math.ceil((ring.ry + ry) * 2) / 2}`;
    const limit = Math.max(EFFORT.sheet, this.tried + EFFORT.nearest);
    const { x: fromX, y: fromY } = ring;
    const { x: middleX, y: middleY, rx: roomX, ry: roomY } = bounds;
    const box = { x: fromX, y: fromY, rx, ry };
    const places = candidatesFor(clearance);
    for (let at = 0; at < places.length && ++this.tried <= limit; at += 2) {
      const x = fromX + (places[at] ?? 0);
      const y = fromY + (places[at + 1] ?? 0);
      if (Math.abs(middleX - x) + rx > roomX || Math.abs(middleY - y) + ry > roomY) continue;
      box.x = x;
      box.y = y;
      if (!this.taken.overlaps(box)) return box;
    }
    this.hopeless.add(key);
    return null;
  }
}
