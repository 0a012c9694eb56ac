// The twelve branches around the palaces, and the marks that stand with them.
import type { ChartSymbol } from '../../../core/analysis/symbols';
import { BRANCHES, type Branch } from '../../../core/calendar/sexagenary';
import { palaceOfBranch } from '../../../core/chart/palaces';
import { written, type Look } from '../look';
import { boxAt } from './box';
import { PALACE, palaceBox, RING_DEPTH } from './frame';
import { bareSpot, inscribe, movedTo, type Spot } from './inscription';
import { markName, markStyle } from './mark-style';
import { planOf } from './plan';

/** The longest line: a palace's width and the sheet's corner. */
const LINE_ROOM = PALACE.width + RING_DEPTH.x;

/** A branch and its marks: a line along the top or bottom, or a column at a side. */
function branchSpots(
  branch: Branch,
  symbols: readonly ChartSymbol[],
  look: Look,
  less = 0,
): Spot[] {
  const { size, margin } = planOf(look);
  const palace = palaceBox(palaceOfBranch(branch));
  const above = '巳午未'.includes(branch);
  const across = above || '亥子丑'.includes(branch);
  const room = across ? LINE_ROOM : RING_DEPTH.x - 2 * margin.x;
  const loose = symbols.map((symbol) => {
    const { mark, name } = symbol;
    const style = mark
      ? { ...markStyle(mark, look), size: size.minor - less, room }
      : { color: look.inks.muted, bold: true, size: size.branch, room };
    const text = written(mark ? markName(mark, look) : name, look);
    return bareSpot(symbol, inscribe(text, palace, style), margin);
  });
  const reach = ({ ring }: Spot): number => (across ? ring.rx : ring.ry) + 0.5;
  const half = loose.reduce((sum, spot) => sum + reach(spot), 0);
  if (2 * half > LINE_ROOM) return branchSpots(branch, symbols, look, less + 0.5);
  // A long line at an end runs out into the sheet's corner, not into its neighbour.
  const overflow = Math.max(0, half - palace.rx) * ('未亥'.includes(branch) ? 1 : -1);
  const side = '寅卯辰'.includes(branch) ? -1 : 1;
  let along = (across ? palace.x + overflow : palace.y) - half;
  return loose.map((spot) => {
    const middle = along + reach(spot);
    along += 2 * reach(spot);
    const at = across
      ? { x: middle, y: palace.y + (above ? -1 : 1) * (palace.ry + RING_DEPTH.y / 2) }
      : { x: palace.x + side * (palace.rx + RING_DEPTH.x / 2), y: middle };
    return { ...spot, inscription: movedTo(spot.inscription, at), ring: boxAt(at, spot.ring) };
  });
}

/** The spots of the branches and the marks among `symbols`. */
export const ringSpots = (symbols: readonly ChartSymbol[], look: Look): Spot[] =>
  BRANCHES.flatMap((branch) => {
    const here = symbols.filter(
      ({ kind, name, mark }) => (kind === 'branch' ? name : mark?.branch) === branch,
    );
    return branchSpots(branch, here, look);
  });
