// The symbols that stand in the palaces.
import type { ChartSymbol, SymbolKind } from '../../../core/analysis/symbols';
import type { ChartResult } from '../../../core/chart/cast';
import { ofPalace } from '../../../core/chart/palaces';
import { written, type Look } from '../look';
import { badgesOf } from './badges';
import { boxAt } from './box';
import { inPalace, PALACE } from './frame';
import { bareSpot, inscribe, movedTo, type Spot } from './inscription';
import { planOf, type Plan } from './plan';

type Cell = readonly [keyof Plan['column'], keyof Plan['row']];

const MAIN_CELLS: Readonly<Partial<Record<SymbolKind, Cell>>> = {
  god: ['middle', 'god'],
  star: ['middle', 'star'],
  heaven: ['right', 'star'],
  lodged: ['left', 'door'],
  door: ['middle', 'door'],
  earth: ['right', 'door'],
};

const MINOR_CELLS: Readonly<Partial<Record<SymbolKind, Cell>>> = {
  palace: ['left', 'title'],
  homeDoor: ['left', 'god'],
  earthGod: ['left', 'earthGod'],
  homeStar: ['right', 'god'],
};

/** How far 芮 and 禽 each stand from the middle of the place they share. */
const PAIR_OFFSET = { chinese: 17.5, english: 27 };

/** The widest that an English name may be, between its neighbours. */
const ROOM = { god: 70, middle: 100, side: 44, minor: 63, hidden: 68 };

function nameOf({ kind, name, fullName }: ChartSymbol, look: Look, paired = false): string {
  if (look.english) {
    const word = written(fullName, look);
    // Half a place holds Grain and Bird, but not Ambassador.
    return paired && word.length > 5 ? `${word.slice(0, 3)}.` : word;
  }
  if (kind === 'palace' || (look.display.fullNames && !paired)) return fullName;
  return kind === 'god' || kind === 'earthGod' ? name.charAt(1) : name;
}

function minorSpot(symbol: ChartSymbol, [side, line]: Cell, look: Look): Spot {
  const { kind, palace, element } = symbol;
  const { column, row, size, margin } = planOf(look);
  const { english } = look;
  const text = inscribe(nameOf(symbol, look), inPalace(palace, { x: 0, y: row[line] }), {
    size: size.minor,
    // Its colour tells an earth god from the home door above it.
    color: kind === 'earthGod' && element ? look.elements[element] : look.inks.muted,
    plain: english,
    room: ROOM.minor,
  });
  // Words differ in length, so they are set against the palace's edge.
  const inset = english ? text.box.rx + 5 : line === 'title' ? 21 : null;
  const inColumn = column[side] + (side === 'left' ? 4 : 0);
  const x = inset === null ? inColumn : side === 'left' ? inset : PALACE.width - inset;
  return bareSpot(symbol, movedTo(text, inPalace(palace, { x, y: row[line] })), margin);
}

/** Hidden stems end the title row. A lodged one stands to the left of its host, as on the plates. */
function hiddenSpot(symbol: ChartSymbol, { layout }: ChartResult, look: Look): Spot {
  const { row, size, margin } = planOf(look);
  const { english } = look;
  const { hidden, hiddenLodged, hiddenBranch } = ofPalace(layout.palaces, symbol.palace);
  const style = {
    size: english && (hiddenLodged ?? hiddenBranch) ? size.minor : size.hidden,
    color: look.inks.muted,
    plain: english,
    room: ROOM.hidden,
  };
  const end = PALACE.width - (english ? 5 : 8.5);
  const spotAt = (name: string, x?: number): Spot => {
    const text = inscribe(written(name, look), { x: 0, y: 0 }, style);
    const at = inPalace(symbol.palace, { x: x ?? end - text.box.rx, y: row.title });
    return bareSpot(symbol, movedTo(text, at), margin);
  };
  const own = spotAt(symbol.fullName);
  if (!hidden || symbol.name !== hiddenLodged) return own;
  const { ring, inscription } = spotAt(hidden);
  return spotAt(symbol.name, end - inscription.box.rx - ring.rx - own.ring.rx);
}

function mainSpot(
  symbol: ChartSymbol,
  [side, line]: Cell,
  { layout }: ChartResult,
  look: Look,
): Spot {
  const { kind, name, palace, element } = symbol;
  const { display, inks, english } = look;
  const { column, row, size, radius } = planOf(look);
  const { stars, heaven } = ofPalace(layout.palaces, palace);
  const paired = kind === 'star' && stars.length > 1;
  const leadsPair = paired && stars[0] === name;
  const offset = paired ? PAIR_OFFSET[english ? 'english' : 'chinese'] : 0;
  const lodger = kind === 'heaven' && heaven[1] === name;
  const x = column[lodger ? 'left' : side] + (leadsPair ? -offset : offset);
  const leads = name === (kind === 'star' ? layout.zhifu : kind === 'door' && layout.zhishi);
  const inscription = inscribe(
    nameOf(symbol, look, paired),
    inPalace(palace, { x, y: row[line] }),
    {
      size: size.symbol * look.symbolScale,
      color: element ? look.elements[element] : inks.ink,
      bold: display.boldLeaders && (leads || name === '值符'),
      room: kind === 'god' ? ROOM.god : paired || side !== 'middle' ? ROOM.side : ROOM.middle,
    },
  );
  const { box, text } = inscription;
  const ry = paired && !english ? offset : radius;
  const ring = boxAt(box, { rx: text.length > 1 ? box.rx + (english ? 5 : 6) : ry, ry });
  // Stars that share a palace are both earth, so one badge serves them.
  const served = paired && english ? boxAt({ x: ring.x - offset, y: ring.y }, ring) : ring;
  return { symbol, inscription, ring, badges: leadsPair ? [] : badgesOf(symbol, served, look) };
}

/** The spots of all that have a fixed place in a palace, which branches and marks have not. */
export const palaceSpots = (
  symbols: readonly ChartSymbol[],
  chart: ChartResult,
  look: Look,
): Spot[] =>
  symbols.flatMap((symbol) => {
    if (symbol.kind === 'hidden') return [hiddenSpot(symbol, chart, look)];
    const [main, minor] = [MAIN_CELLS[symbol.kind], MINOR_CELLS[symbol.kind]];
    if (main) return [mainSpot(symbol, main, chart, look)];
    return minor ? [minorSpot(symbol, minor, look)] : [];
  });
