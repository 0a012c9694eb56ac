import type { Case } from '../../core/cases/case';
import type { ChartResult } from '../../core/chart/cast';
import { turnChart } from '../../core/chart/turn';
import type { Scope } from '../base/scope';
import { Store, type Observable, type ReadonlyStore } from '../base/store';
import { isDrawnAlike, type OpenCase } from './open-case';

interface Derivation<T> {
  /** What it depends on, besides the chart and what is drawn on it. */
  readonly also?: readonly Observable[];
  /** `chart` is that of `shown`, turned. It must read neither from the tab, and change nothing. */
  readonly derive: (shown: Case, chart: ChartResult) => T;
  /** Is given the value of the expected step, to do more of that step's work. */
  readonly prepare?: (value: T) => void;
}

/**
 * A value that follows a tab's chart. It is worked out for `open.ahead` as well, so that the
 * expected step finds it ready.
 */
export function foreseen<T>(
  open: OpenCase,
  scope: Scope,
  { also = [], derive, prepare }: Derivation<T>,
): ReadonlyStore<T> {
  const store = new Store(derive(open.shown.value, open.chart));
  let ready: { shown: Case; value: T } | null = null;
  const follow = (known: typeof ready): void => {
    const shown = open.shown.value;
    ready = null;
    store.set(known && isDrawnAlike(known.shown, shown) ? known.value : derive(shown, open.chart));
  };
  scope.add(open.drawn.subscribe(() => follow(ready)));
  for (const source of [open.turn, ...also]) scope.add(source.subscribe(() => follow(null)));
  scope.add(
    open.ahead.subscribe(() => {
      const shown = open.ahead.value;
      ready = shown && { shown, value: derive(shown, turnChart(shown.chart, open.turn.value)) };
      if (ready) prepare?.(ready.value);
    }),
  );
  return store;
}
