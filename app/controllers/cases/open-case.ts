import type { SymbolId, SymbolKind } from '../../core/analysis/symbols';
import { newId, type Case } from '../../core/cases/case';
import { History } from '../../core/base/undo-history';
import type { ChartResult } from '../../core/chart/cast';
import { turnChart } from '../../core/chart/turn';
import type { Selection } from '../../core/cases/placement';
import { isEqual } from '../../core/base/equal';
import { partOf, Store, type Observable, type ReadonlyStore } from '../base/store';

const NO_SELECTION: Selection = { palace: null, symbol: null, note: null };

/** Whether two cases have one chart, with the same things drawn on it. */
export const isDrawnAlike = (a: Case, b: Case): boolean =>
  a.chart === b.chart && a.layers === b.layers && a.arrows === b.arrows && a.birth === b.birth;

/** A case in a tab: its history, and how it is being looked at. Only `case` is ever saved. */
export class OpenCase {
  /** The case as its file holds it; null while it has no file. */
  readonly saved: Store<Case | null>;
  readonly selection = new Store(NO_SELECTION);
  /** Symbols that a panel points out on the chart. */
  readonly highlight = new Store<readonly SymbolId[]>([]);
  /** The symbol under the pointer on the chart, for the panels to point out in turn. */
  readonly pointed = new Store<SymbolId | null>(null);
  /** While the chart is built up step by step, the kinds of symbol laid so far. */
  readonly laid = new Store<readonly SymbolKind[] | null>(null);
  /** 移星换宫: how many places the palaces are turned, 0 to 7. */
  readonly turn = new Store(0);
  /** The chart of another time that is looked at in place of the case's own. */
  readonly elsewhen = new Store<ChartResult | null>(null);
  /** What `shown` will be if the user takes the step that is expected. */
  readonly ahead = new Store<Case | null>(null);
  /** The layer that new annotations go to. */
  readonly layer = new Store<string | null>(null);
  /** The time of the last edit by `performance.now()`, or 0. */
  editedAt = 0;

  private readonly history: History<Case>;
  private readonly current: Store<Case>;
  private readonly viewed: Store<Case>;
  private wasSaved: boolean;
  private turned: { from: ChartResult; steps: number; chart: ChartResult } | null = null;

  constructor(
    initial: Case,
    saved: Case | null = null,
    /** Tells tabs apart, also from one run to the next; a copied file shares its case's id. */
    readonly key = newId(),
  ) {
    this.history = new History(initial);
    this.current = new Store(initial);
    this.saved = new Store(saved);
    this.wasSaved = saved !== null;
    this.saved.subscribe(() => {
      this.wasSaved = true;
      this.history.endRun();
    });
    this.viewed = new Store(initial);
    let cast = initial.chart;
    const view = (): void => {
      const source = this.current.value;
      const isRecast = !isEqual(source.chart, cast);
      cast = source.chart;
      if (isRecast) this.elsewhen.set(null);
      const chart = this.elsewhen.value;
      this.viewed.set(chart ? { ...source, chart } : source);
    };
    this.current.subscribe(view);
    this.elsewhen.subscribe(view);
  }

  get case(): ReadonlyStore<Case> {
    return this.current;
  }

  /** The case with the chart of the time that is looked at. It is for showing, never for saving. */
  get shown(): ReadonlyStore<Case> {
    return this.viewed;
  }

  /** Tells of changes to the chart and what is drawn on it, but not of a 断语 being typed. */
  get drawn(): Observable {
    return partOf(this.viewed, (source) => source, isDrawnAlike);
  }

  /** The chart as it is shown: that of `shown`, turned by `turn`. */
  get chart(): ChartResult {
    const from = this.viewed.value.chart;
    const steps = this.turn.value;
    if (this.turned?.from !== from || this.turned.steps !== steps) {
      this.turned = { from, steps, chart: turnChart(from, steps) };
    }
    return this.turned.chart;
  }

  get isDirty(): boolean {
    return !isEqual(this.current.value, this.saved.value);
  }

  /** Whether it has had a file, even one that has since gone. */
  get hasBeenSaved(): boolean {
    return this.wasSaved;
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** One undo step. Edits that follow each other under the same `run` share a step. */
  edit(change: (before: Case) => Case, run?: string): void {
    this.editedAt = performance.now();
    this.history.record(change(this.current.value), run);
    this.current.set(this.history.value);
  }

  /** Sets some of the case's fields, as one edit. */
  update(fields: Partial<Case>, run?: string): void {
    this.edit((before) => ({ ...before, ...fields }), run);
  }

  /** Sets fields as if they had always been so, in every undo step too: the id of a copy, say. */
  rewrite(fields: Partial<Case>): void {
    this.history.rewrite((each) => ({ ...each, ...fields }));
    this.current.set(this.history.value);
  }

  /** Call when a field loses focus, so that later typing there is a new undo step. */
  endRun(): void {
    this.history.endRun();
  }

  undo(): void {
    this.history.undo();
    this.current.set(this.history.value);
  }

  redo(): void {
    this.history.redo();
    this.current.set(this.history.value);
  }

  select(selection: Partial<Selection>): void {
    const next = { ...NO_SELECTION, ...selection };
    if (!isEqual(next, this.selection.value)) this.selection.set(next);
  }
}
