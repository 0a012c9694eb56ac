import { memoByIdentities, memoByValue } from '../../../core/base/memo';
import { relatePalaces } from '../../../core/analysis/elements';
import type { Annotation, Arrow, Point } from '../../../core/cases/case';
import type { Placement } from '../../../core/cases/placement';
import type { PalaceNumber } from '../../../core/chart/palaces';
import { relationText } from '../../../text/chart';
import { noteColor, written, type Look } from '../look';
import { boxAt, contains, distance, grown, keptIn, rimPoint, textWidth, type Box } from './box';
import { PALACE, palaceBox, SHEET, toSheet } from './frame';
import { LabelPlacer } from './label-placer';
import { inscriptionsOf, type Plates } from './plates';

export interface Label {
  readonly lines: readonly string[];
  readonly size: number;
  readonly box: Box;
}

/** An annotation on the sheet. */
export interface Note extends Placement {
  readonly palace: PalaceNumber;
  readonly color: string;
  readonly ring: Box;
  readonly label: Label | null;
}

/** An arrow on the sheet: a curve from `start` to `end`, bent towards `control`. */
export interface Link {
  readonly arrow: Arrow;
  readonly color: string;
  readonly start: Point;
  readonly control: Point;
  readonly end: Point;
  readonly label: Label;
}

export const FREE_RING = { rx: 18.5, ry: 18.5 };
export const LINE_HEIGHT = 1.25;
const LABEL = { size: 12, lineLength: 8, lines: 3 };

export const labelSize = (look: Look): number => LABEL.size * look.labelScale;

/** Breaks at a space where there is one, and anywhere otherwise. What does not fit ends in "…". */
function wrapped(text: string): string[] {
  const lines: string[] = [];
  let line = '';
  for (const char of text.trim().replace(/\s+/g, ' ')) {
    if (textWidth(line + char, 1) > LABEL.lineLength) {
      if (lines.length === LABEL.lines - 1) return [...lines, line.replace(/.$/u, '…')];
      const [, head = line, tail = ''] = /^(.+) (\S*)$/.exec(line + char) ?? [];
      lines.push(head);
      line = head === line && char !== ' ' ? char : tail;
    } else line += char;
  }
  return line ? [...lines, line] : lines;
}

function measure(text: string, look: Look): Label | null {
  const lines = wrapped(text);
  const size = labelSize(look);
  if (!lines.length) return null;
  const rx = Math.max(...lines.map((line) => textWidth(line, size))) / 2 + 4.5;
  return { lines, size, box: { x: 0, y: 0, rx, ry: (lines.length * size * LINE_HEIGHT) / 2 + 1 } };
}

/** A label that only repeats its rule's name, as 日干, is put into English with the symbols. */
export const labelText = ({ label, anchor }: Annotation, look: Look): string =>
  look.english && anchor.kind === 'rule' && anchor.selector === label
    ? written(label, look)
    : label;

const labelFor = memoByIdentities((annotation: Annotation, look: Look) =>
  measure(labelText(annotation, look), look),
);

/** The annotations of visible layers that fall on this chart, before their labels have a place. */
function ringed(placements: readonly Placement[], plates: Plates, look: Look): Note[] {
  const rings = new Map(plates.spots.map(({ symbol, ring }) => [symbol, ring]));
  const colorOf = memoByValue((color: string) => noteColor(color, look));
  return placements.flatMap((placement) => {
    const { annotation, layer, symbol, palace } = placement;
    const { anchor } = annotation;
    const ring =
      anchor.kind === 'point'
        ? keptIn(SHEET, boxAt(toSheet(anchor.point), FREE_RING))
        : symbol && rings.get(symbol);
    if (!ring || !palace || !layer.visible) return [];
    const color = colorOf(annotation.color ?? layer.color ?? look.annotationColor);
    const label = labelFor(annotation, look);
    return [{ annotation, layer, symbol, palace, ring, color, label }];
  });
}

/** Labels stay in their own palace, or on the ring beside it, where they can. */
function homeOf({ ring, palace }: Note): Box {
  const inside = palaceBox(palace);
  return contains(inside, ring) ? grown(inside, -2) : SHEET;
}

export function pointOnLink({ start, control, end }: Omit<Link, 'label'>, share: number): Point {
  const along = (axis: 'x' | 'y'): number =>
    (1 - share) ** 2 * start[axis] +
    2 * share * (1 - share) * control[axis] +
    share ** 2 * end[axis];
  return { x: along('x'), y: along('y') };
}

/** Where on its arrow a label may stand, best first. */
const ALONG_LINK = [0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8];

function linkOf(arrow: Arrow, from: Note, to: Note, look: Look, placer: LabelPlacer): Link[] {
  const [a, b] = [from.ring, to.ring];
  // A slight bow keeps an arrow along a row off the symbols between its ends.
  const bow = Math.min(0.3, 64 / (distance(a, b) || 1));
  const control = {
    x: (a.x + b.x) / 2 - (b.y - a.y) * bow,
    y: (a.y + b.y) / 2 + (b.x - a.x) * bow + (distance(a, b) ? 0 : 50),
  };
  const curve = {
    arrow,
    color: from.color,
    start: rimPoint(a, control),
    control,
    end: rimPoint(grown(b, 2), control),
  };
  const label = measure(relationText(relatePalaces(from.palace, to.palace)), look);
  if (!label) return [];
  const onCurve = (placer.isFull ? [] : ALONG_LINK)
    .map((share) => boxAt(pointOnLink(curve, share), label.box))
    .find((box) => placer.isFree(box));
  const middle = boxAt(pointOnLink(curve, 0.5), { rx: 0, ry: 0 });
  const box = onCurve ? placer.reserve(onCurve) : placer.place(middle, label.box, SHEET);
  return [{ ...curve, label: { ...label, box } }];
}

/** Where every circle, label and arrow goes. Labels that the user has placed keep their places. */
export function layOutNotes(
  placements: readonly Placement[],
  arrows: readonly Arrow[],
  plates: Plates,
  look: Look,
): { readonly notes: readonly Note[]; readonly links: readonly Link[] } {
  const loose = ringed(placements, plates, look);
  const placer = new LabelPlacer([
    ...inscriptionsOf(plates).map(({ box }) => grown(box, 1)),
    ...new Set(loose.map(({ ring }) => ring)),
  ]);
  const pinned = loose.map(({ ring, label, annotation: { labelOffset } }) => {
    if (!label || !labelOffset) return null;
    const x = ring.x + labelOffset.x * PALACE.width;
    const y = ring.y + labelOffset.y * PALACE.height;
    return placer.reserve(keptIn(SHEET, boxAt({ x, y }, label.box)));
  });
  const notes = loose.map((note, index): Note => {
    const { label, ring } = note;
    if (!label) return note;
    const box = pinned[index] ?? placer.place(ring, label.box, homeOf(note));
    return { ...note, label: { ...label, box } };
  });
  const byId = new Map(notes.map((note) => [note.annotation.id, note]));
  const links = arrows.flatMap((arrow) => {
    const [from, to] = [byId.get(arrow.from), byId.get(arrow.to)];
    return from && to ? linkOf(arrow, from, to, look, placer) : [];
  });
  return { notes, links };
}
