import type { Context } from 'konva/lib/Context';
import { memoByValue } from '../../core/base/memo';
import type { Point, Shape } from '../../core/cases/case';
import { inkOn } from './color';
import { distance, grown, nearestIn, rimPoint, type Box } from './geometry/box';
import { labelSize, LINE_HEIGHT, type Label, type Link, type Note } from './geometry/notes';
import type { Look } from './look';
import { fillWith, paintText, setFont, strokeWith, traceBox } from './paint';

function traceShape(pen: Context, shape: Shape, ring: Box): void {
  if (shape !== 'triangle') {
    traceBox(pen, grown(ring, shape === 'square' ? -1.5 : -1), shape === 'square' ? 3 : undefined);
    return;
  }
  pen.beginPath();
  pen.moveTo(ring.x, ring.y - ring.ry * 1.25);
  pen.lineTo(ring.x + ring.rx + 3, ring.y + ring.ry * 0.9);
  pen.lineTo(ring.x - ring.rx - 3, ring.y + ring.ry * 0.9);
  pen.closePath();
}

const DASH = 9;

/** Annotations of one shape on one symbol share an outline, in which their colours take turns. */
export function paintRings(pen: Context, notes: readonly Note[], look: Look): void {
  const outlines = new Map<string, { note: Note; colors: Set<string> }>();
  for (const note of notes) {
    const key = `${note.ring.x} ${note.ring.y} ${note.annotation.shape}`;
    const outline = outlines.get(key) ?? { note, colors: new Set() };
    outlines.set(key, outline).get(key)?.colors.add(note.color);
  }
  for (const { note, colors } of outlines.values()) {
    traceShape(pen, note.annotation.shape, note.ring);
    [...colors].forEach((color, index) => {
      pen.lineDashOffset = index * DASH;
      strokeWith(pen, color, look.lineWidth, index ? [DASH, DASH * (colors.size - 1)] : []);
    });
  }
  pen.lineDashOffset = 0;
}

/** A line to each label that does not touch its circle. */
export function paintLeaders(pen: Context, notes: readonly Note[]): void {
  for (const { ring, label, color } of notes) {
    if (!label) continue;
    const end = nearestIn(grown(label.box, -3), ring);
    const start = rimPoint(ring, end);
    if (distance(ring, start) > distance(ring, end)) continue;
    pen.beginPath();
    pen.moveTo(start.x, start.y);
    pen.lineTo(end.x, end.y);
    strokeWith(pen, color, 1);
  }
}

function paintLines(pen: Context, { lines, size, box }: Label, color: string): void {
  lines.forEach((text, index) => {
    const y = box.y + (index - (lines.length - 1) / 2) * size * LINE_HEIGHT;
    paintText(pen, { text, size, color, plain: true, box: { ...box, y, rx: box.rx - 3 } });
  });
}

const LABEL_RADIUS = 6;

/** Every label has the one font, which is slow to set. */
const setLabelFont = (pen: Context, look: Look): void =>
  setFont(pen, { size: labelSize(look), plain: true }, look);

/** On a full sheet many labels fall on the very same place, where only the last can be seen. */
function uppermost(all: readonly Note[]): Note[] {
  const keyOf = ({ label }: Note): string => Object.values(label?.box ?? {}).join();
  const last = new Set(new Map(all.map((each) => [keyOf(each), each])).values());
  return all.filter((each) => last.has(each));
}

export function paintLabels(pen: Context, notes: readonly Note[], look: Look): void {
  const inkFor = memoByValue(inkOn);
  setLabelFont(pen, look);
  for (const { label, color } of uppermost(notes)) {
    if (!label) continue;
    traceBox(pen, label.box, LABEL_RADIUS);
    fillWith(pen, color);
    paintLines(pen, label, inkFor(color));
  }
}

export function paintArrow(
  pen: Context,
  { start, control, end }: Readonly<Record<'start' | 'control' | 'end', Point>>,
  color: string,
  width: number,
): void {
  const angle = Math.atan2(end.y - control.y, end.x - control.x);
  const barb = (turn: number, length = 7 + 2 * width): [number, number] => [
    end.x - length * Math.cos(angle + turn),
    end.y - length * Math.sin(angle + turn),
  ];
  pen.beginPath();
  pen.moveTo(start.x, start.y);
  pen.quadraticCurveTo(control.x, control.y, ...barb(0, 6));
  strokeWith(pen, color, width);
  pen.beginPath();
  pen.moveTo(end.x, end.y);
  pen.lineTo(...barb(0.4));
  pen.lineTo(...barb(-0.4));
  fillWith(pen, color);
}

export function paintLinkLabels(pen: Context, links: readonly Link[], look: Look): void {
  setLabelFont(pen, look);
  for (const { label, color } of links) {
    traceBox(pen, label.box, LABEL_RADIUS);
    fillWith(pen, look.inks.palace);
    strokeWith(pen, color, 1);
    paintLines(pen, label, color);
  }
}

/** A soft glow under the selected annotation or arrow. */
export function paintSelection(pen: Context, selected: Note | Link): void {
  const glow = `${selected.color}40`;
  if ('ring' in selected) {
    traceShape(pen, selected.annotation.shape, selected.ring);
    strokeWith(pen, glow, 8);
  } else paintArrow(pen, selected, glow, 6);
  if (!selected.label) return;
  traceBox(pen, grown(selected.label.box, 3), LABEL_RADIUS + 3);
  fillWith(pen, glow);
}
