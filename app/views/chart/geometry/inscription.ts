import type { ChartSymbol } from '../../../core/analysis/symbols';
import type { Point } from '../../../core/cases/case';
import { glyphs } from '../../../locales';
import { boxAt, textWidth, type Box } from './box';

/** One run of text on the sheet. */
export interface Inscription {
  readonly text: string;
  readonly box: Box;
  readonly size: number;
  readonly color: string;
  readonly bold?: boolean;
  /** In the font of badges and labels. */
  readonly plain?: boolean;
  readonly struck?: boolean;
  /** In a tinted frame, which `box` includes. */
  readonly framed?: boolean;
}

/** A symbol on the sheet, with the room that is kept clear around it for a circle. */
export interface Spot {
  readonly symbol: ChartSymbol;
  readonly inscription: Inscription;
  readonly badges: readonly Inscription[];
  readonly ring: Box;
}

export interface Style extends Omit<Inscription, 'text' | 'box'> {
  /** The most that the text may take in width. A longer one is set smaller. */
  readonly room?: number;
}

const FRAME = { word: 3, character: 1.5, y: 1.5 };

export function inscribe(text: string, at: Point, style: Style): Inscription {
  const { room, color, bold, plain, struck, framed } = style;
  const ems = textWidth(text, 1);
  // Sizes go by halves, since each size costs the canvas a change of font.
  const size = room && ems * style.size > room ? Math.floor((2 * room) / ems) / 2 : style.size;
  const frame = text.length > 1 ? FRAME.word : FRAME.character;
  const rx = (ems * size) / 2 + (framed ? frame : 0);
  const ry = size / 2 + (framed ? FRAME.y : 0);
  return {
    text: glyphs(text),
    box: boxAt(at, { rx, ry }),
    size,
    color,
    bold,
    plain,
    struck,
    framed,
  };
}

export const movedTo = (inscription: Inscription, at: Point): Inscription => ({
  ...inscription,
  box: boxAt(at, inscription.box),
});

/** A spot without badges, whose circle keeps `margin` from its text. */
export function bareSpot(symbol: ChartSymbol, inscription: Inscription, margin: Point): Spot {
  const { box } = inscription;
  const ry = box.ry + margin.y;
  return {
    symbol,
    inscription,
    badges: [],
    ring: boxAt(box, { rx: Math.max(ry, box.rx + margin.x), ry }),
  };
}

/** How much of an axis some texts take when they are lined up with `gap` between them. */
export const lengthOf = (texts: readonly Inscription[], axis: 'x' | 'y', gap: number): number =>
  texts.reduce((sum, { box }) => sum + 2 * box[`r${axis}`] + gap, -gap);

/** Texts one after another along an axis, around `middle`. */
export function linedUp(
  texts: readonly Inscription[],
  middle: Point,
  axis: 'x' | 'y',
  gap: number,
): Inscription[] {
  let edge = middle[axis] - lengthOf(texts, axis, gap) / 2;
  return texts.map((each) => {
    const reach = each.box[`r${axis}`];
    edge += 2 * reach + gap;
    const along = edge - gap - reach;
    return movedTo(each, axis === 'x' ? { x: along, y: middle.y } : { x: middle.x, y: along });
  });
}
