import type { Context } from 'konva/lib/Context';
import type { Annotating } from '../../controllers/annotating/annotating';
import { foreseen } from '../../controllers/cases/foresight';
import type { OpenCase } from '../../controllers/cases/open-case';
import type { Scope } from '../../controllers/base/scope';
import { Store, type ReadonlyStore } from '../../controllers/base/store';
import type { Anchor, Point } from '../../core/cases/case';
import { ChartCanvas } from './canvas';
import { tabScene } from './expected';
import { grown, keptIn, rimPoint, type Box } from './geometry/box';
import { SHEET, toChartUnits } from './geometry/frame';
import { FREE_RING, type Link, type Note } from './geometry/notes';
import type { Spot } from './geometry/plates';
import { spotOf, type Emphasis, type Scene } from './geometry/scene';
import type { Look } from './look';
import { strokeWith, traceBox } from './paint';
import { paintArrow } from './paint-notes';

/** Where a circle is about to go: on a symbol, or free at a point. */
export interface Target {
  readonly anchor: Anchor;
  readonly ring: Box;
}

export const targetOn = ({ symbol, ring }: Spot): Target => ({
  anchor: { kind: 'symbol', symbol: symbol.id },
  ring,
});

export function targetAt(point: Point): Target {
  const ring = keptIn(SHEET, { ...point, ...FREE_RING });
  return { anchor: { kind: 'point', point: toChartUnits(ring) }, ring };
}

const mounted = new WeakMap<OpenCase, Surface>();

/** The surface of a case whose tab is in front. */
export const surfaceOf = (open: OpenCase): Surface | undefined => mounted.get(open);

/** A case's chart on screen: the scene that it shows, and the state that gestures share. */
export class Surface {
  readonly canvas: ChartCanvas;
  readonly scene: ReadonlyStore<Scene>;
  /** The annotation from which an arrow is being drawn. */
  readonly linkingFrom = new Store<Note | null>(null);

  constructor(
    readonly open: OpenCase,
    readonly annotating: Annotating,
    look: ReadonlyStore<Look>,
    readonly scope: Scope,
  ) {
    this.canvas = new ChartCanvas(scope);
    this.scene = foreseen(open, scope, {
      also: [open.laid, look],
      derive: (shown) =>
        tabScene(shown, look.value, { turn: open.turn.value, laid: open.laid.value }),
      prepare: (scene) => this.prepare(scene),
    });
    scope.watch([this.scene], () => {
      this.linkingFrom.set(null);
      this.canvas.showOverlay(null);
      this.keepSelectionTogether();
    });
    scope.watch([this.scene, open.selection, open.highlight], () => this.draw());
    mounted.set(open, this);
    scope.add(() => mounted.get(open) === this && mounted.delete(open));
  }

  /** The selected annotation, if it is on the chart. */
  get note(): Note | undefined {
    const { note } = this.open.selection.value;
    return this.scene.value.notes.find(({ annotation }) => annotation.id === note);
  }

  get link(): Link | undefined {
    return this.scene.value.links.find(({ arrow }) => arrow.id === this.open.selection.value.note);
  }

  /** The selected symbol, or else the name of the selected palace. */
  get spot(): Spot | undefined {
    const { symbol, palace } = this.open.selection.value;
    return spotOf(this.scene.value, symbol ?? (palace && `palace:${palace}`));
  }

  notesOn({ symbol }: Spot): Note[] {
    return this.scene.value.notes.filter((note) => note.symbol === symbol);
  }

  /** Shows the scene, or during a drag a version of it without what is being dragged. */
  draw(scene = this.scene.value): void {
    this.canvas.show(scene, this.emphasis);
  }

  /** Outlines the symbol under the pointer or the keyboard, and ends any arrow being drawn there. */
  point(ring: Box | undefined, pointer: Point | undefined, focused = false): void {
    const from = this.linkingFrom.value;
    const { inks } = this.scene.value.look;
    const end = from && ring ? rimPoint(ring, from.ring) : pointer;
    const paint = (pen: Context): void => {
      if (ring) {
        traceBox(pen, grown(ring, 1.5), 7);
        strokeWith(
          pen,
          focused || from ? inks.accent : inks.line,
          focused ? 2 : 1,
          focused ? [4, 3] : [],
        );
      }
      if (!from || !end) return;
      const start = rimPoint(from.ring, end);
      paintArrow(pen, { start, control: start, end }, from.color, 1.5);
    };
    this.canvas.showOverlay(ring || from ? paint : null);
  }

  /** Ends the arrow being drawn at an annotation or a symbol; with neither, gives it up. */
  finishLink(note: Note | undefined, spot: Spot | undefined): void {
    const from = this.linkingFrom.value;
    const to = note?.annotation.id ?? (spot && targetOn(spot).anchor);
    this.linkingFrom.set(null);
    this.canvas.showOverlay(null);
    if (from && to) this.annotating.link(this.open, from.annotation.id, to);
  }

  private get emphasis(): Emphasis {
    const { palace, note } = this.open.selection.value;
    return { palaces: palace ? [palace] : [], symbols: this.open.highlight.value, note };
  }

  private prepare(scene: Scene): void {
    const now = this.emphasis;
    const palace = scene.notes.find(({ annotation }) => annotation.id === now.note)?.palace;
    this.canvas.prepare(scene, palace ? { ...now, palaces: [palace] } : now);
  }

  /** A selected annotation takes the selection along when a new chart moves it; undo may remove it. */
  private keepSelectionTogether(): void {
    const { note, palace } = this.open.selection.value;
    if (!note || this.link) return;
    if (this.note) this.annotating.select(this.open, note);
    else this.open.select({ palace });
  }
}
