import { isEqual } from '../../core/base/equal';
import {
  LAYOUTS,
  WINDOW,
  type Bounds,
  type NamedLayout,
  type WindowState,
} from '../../prefs/layouts';
import type { Services } from '../services';
import { Shelf } from '../base/shelf';
import type { Dispose, Observable, Store } from '../base/store';

const SETTLE_MILLISECONDS = 300;

const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

const overlap = (a: Bounds, b: Bounds): number =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

/** Bounds moved and cut to lie on the screen that holds most of them, or else on the first. */
export function onScreen(bounds: Bounds, screens: readonly Bounds[]): Bounds {
  const [screen] = screens.toSorted((a, b) => overlap(bounds, b) - overlap(bounds, a));
  if (!screen) return bounds;
  const width = Math.min(bounds.width, screen.width);
  const height = Math.min(bounds.height, screen.height);
  return {
    x: clamp(bounds.x, screen.x, screen.x + screen.width - width),
    y: clamp(bounds.y, screen.y, screen.y + screen.height - height),
    width,
    height,
  };
}

type Arranged = Pick<WindowState, 'arrangement' | 'folded'>;

/** The named layouts, and the window as the last run left it. */
export class Layouts {
  readonly named: Shelf<NamedLayout, 'layouts'>;
  private readonly state: Store<WindowState>;

  constructor(
    private readonly app: Services,
    builtIns: () => readonly NamedLayout[],
  ) {
    this.named = new Shelf(app, app.settings.open(LAYOUTS), 'layouts', builtIns);
    this.state = app.settings.open(WINDOW);
  }

  get last(): Arranged {
    return this.state.value;
  }

  /** Puts the window back in its place, and from then on records it and its arrangement. */
  follow(changes: Observable, arranged: () => Arranged): Dispose {
    const { window } = this.app.platform;
    const { bounds, maximised } = this.state.value;
    const last = bounds ?? window.bounds();
    const fitsHere = isEqual(last, onScreen(last, [window.screen()]));
    const wanted = fitsHere ? last : onScreen(last, window.screens());
    if (maximised || !isEqual(wanted, window.bounds())) window.place(wanted, maximised);

    let timer: ReturnType<typeof setTimeout> | undefined;
    const record = (): void => {
      clearTimeout(timer);
      const mode = window.mode();
      const next = {
        ...this.state.value,
        ...arranged(),
        ...(mode === 'normal' && { bounds: window.bounds(), maximised: false }),
        ...(mode === 'maximized' && { maximised: true }),
      };
      if (!isEqual(next, this.state.value)) this.state.set(next);
    };
    const recordSoon = (): void => {
      clearTimeout(timer);
      timer = setTimeout(record, SETTLE_MILLISECONDS);
    };
    window.onMoved(recordSoon);
    this.app.lifecycle.beforeExit(record);
    return changes.subscribe(recordSoon);
  }
}
