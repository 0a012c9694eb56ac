import type { Display } from '../../../controllers/settings/preferences';
import { symbolsOf, type ChartSymbol, type SymbolKind } from '../../../core/analysis/symbols';
import type { ChartResult } from '../../../core/chart/cast';
import type { Look } from '../look';
import { captionOf } from './caption';
import { goesInside, innerMarks } from './inner-marks';
import type { Inscription, Spot } from './inscription';
import { palaceSpots } from './palace-spots';
import { ringSpots } from './ring-spots';

export type { Inscription, Spot };

export interface Plates {
  readonly spots: readonly Spot[];
  /** The 局 and its source, in the empty centre of a 转盘. */
  readonly caption: readonly Inscription[];
}

export interface PlatesView {
  /** Symbols that are shown whatever the display switches say, since they are annotated. */
  readonly forced?: ReadonlySet<ChartSymbol>;
  /** When given, the only kinds shown besides palaces and branches. */
  readonly laid?: readonly SymbolKind[] | null;
  readonly turn?: number;
}

function isShown({ kind, mark }: ChartSymbol, display: Display): boolean {
  if (mark?.kind === 'doubleVoid') return display.dayVoid || display.hourVoid;
  if (mark) return display[mark.kind];
  if (kind === 'homeStar') return display.homeStars;
  if (kind === 'homeDoor') return display.homeDoors;
  if (kind === 'earthGod') return display.earthGods;
  return kind !== 'hidden' || display.hidden;
}

/** Where every symbol, badge and mark of a chart goes. */
export function layOutPlates(chart: ChartResult, look: Look, view: PlatesView = {}): Plates {
  const { forced, laid, turn = 0 } = view;
  const symbols = symbolsOf(chart).filter(
    (symbol) =>
      (!laid || ['palace', 'branch', ...laid].includes(symbol.kind)) &&
      (isShown(symbol, look.display) || forced?.has(symbol)),
  );
  const inPalaces = palaceSpots(symbols, chart, look);
  const inside = look.marksInside
    ? innerMarks(symbols.filter(goesInside), inPalaces, chart, look)
    : [];
  const housed = new Set(inside.map(({ symbol }) => symbol));
  const outside = symbols.filter((symbol) => !housed.has(symbol));
  return {
    spots: [...inPalaces, ...inside, ...ringSpots(outside, look)],
    caption: captionOf(chart, look, { turn, complete: !laid }),
  };
}

export const inscriptionsOf = ({ spots, caption }: Plates): Inscription[] => [
  ...spots.flatMap(({ inscription, badges }) => [inscription, ...badges]),
  ...caption,
];
