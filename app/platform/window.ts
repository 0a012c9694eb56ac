type Bounds = Readonly<Record<'x' | 'y' | 'width' | 'height', number>>;
type Mode = 'normal' | 'maximized' | 'minimized' | 'fullscreen';

/** Chromium's own record of the window, which NW.js keeps but does not declare. */
interface ChromiumWindow {
  readonly id: number;
  readonly state: Mode;
  readonly tabs: readonly [{ readonly id: number }];
}

export const chromiumWindow = (): ChromiumWindow =>
  (nw.Window.get() as unknown as { cWindow: ChromiumWindow }).cWindow;

declare const chrome: {
  windows: { update(id: number, changes: object, done?: () => void): void };
};

/** Whatever is in the window runs with Node, so it never goes anywhere else. */
export function guardWindow(): void {
  nw.Window.get().on('new-win-policy', (_frame, _url, policy) => policy.ignore());
  nw.Window.get().on('navigation', (_frame, _url, policy) => policy?.ignore());
  // NW.js is not asked when a script sets the page's address.
  navigation.addEventListener('navigate', (event) => event.preventDefault());
}

/** Each zoom level is a fifth larger than the one before. */
const ZOOM_STEP = 1.2;

let beforeFullScreen: Mode = 'normal';

/** The program's one window, as the desktop sees it. */
export const appWindow = {
  mode: (): Mode => chromiumWindow().state,

  bounds: (): Bounds => ({ x: screenX, y: screenY, width: outerWidth, height: outerHeight }),

  /** The work area of the window's own monitor, which is known without asking the desktop. */
  screen(): Bounds {
    const {
      availLeft: x,
      availTop: y,
      availWidth: width,
      availHeight: height,
    } = screen as Screen & Record<'availLeft' | 'availTop', number>;
    return { x, y, width, height };
  },

  /** The work area of each monitor. */
  screens(): Bounds[] {
    nw.Screen.Init();
    return Array.from(nw.Screen.screens, (screen) => screen.work_area);
  },

  place({ x, y, width, height }: Bounds, maximised: boolean): void {
    chrome.windows.update(chromiumWindow().id, { left: x, top: y, width, height }, () => {
      if (maximised) nw.Window.get().maximize();
    });
  },

  onMoved(listener: () => void): void {
    nw.Window.get().on('move', listener);
    addEventListener('resize', listener);
  },

  setScale(scale: number): void {
    nw.Window.get().zoomLevel = Math.log(scale) / Math.log(ZOOM_STEP);
  },

  /**
   * NW.js's own `toggleFullscreen` and `leaveFullscreen` forget maximisation. They also drop `tabs`
   * from its record, which the PDF and the guards against navigation and new windows need.
   */
  toggleFullScreen(): void {
    const { id, state } = chromiumWindow();
    if (state === 'fullscreen') return chrome.windows.update(id, { state: beforeFullScreen });
    beforeFullScreen = state === 'maximized' ? state : 'normal';
    chrome.windows.update(id, { state: 'fullscreen' });
  },
};
