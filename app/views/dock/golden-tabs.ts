// Golden Layout measures a header's tabs one by one, with a reflow for each, and does so several
// times whenever a tab is added. This takes its place, once, just before the next frame.
import { Header, type Tab } from 'golden-layout';
import { Store } from '../../controllers/base/store';
import { idOf } from './golden-config';

const waiting = new Set<Header>();

/** In pixels: what stays free before the buttons, what a tab's × adds to it, and the arrow. */
const GAP = 10;
const CROSS = 17;
const ARROW = 22;
/** A crowded tab shows at least four characters on each line. */
const NARROWEST = 58;
const WIDEST = 150;

/** Counts the times that tabs were fitted. */
export const fittings = new Store(0);

const isCase = (tab: HTMLElement): boolean => tab.classList.contains('case-tab');
const isInFront = (tab: HTMLElement): boolean => tab.classList.contains('lm_active');
const sum = (widths: readonly number[]): number => widths.reduce((a, b) => a + b, 0);

const arrowOf = ({ controlsContainerElement }: Header): HTMLElement | null =>
  controlsContainerElement.querySelector('.lm_tabdropdown');

/** What the tabs have when all of them fit, so that there is no arrow. */
const roomIn = (header: Header): number =>
  header.element.offsetWidth -
  header.controlsContainerElement.offsetWidth +
  (arrowOf(header)?.offsetWidth ?? 0) -
  GAP;

/** All that a fitting depends on. */
const stateOf = (header: Header): unknown[] => [
  roomIn(header),
  ...header.tabs.flatMap(({ element }) => [element, element.className, element.textContent]),
];

const fitted = new WeakMap<Header, unknown[]>();

/** Golden Layout asks for every header when a tab of any comes to the front. */
function hasChanged(header: Header): boolean {
  const [before, now] = [fitted.get(header), stateOf(header)];
  fitted.set(header, now);
  return before?.length !== now.length || before.some((each, index) => each !== now[index]);
}

interface Row {
  readonly header: Header;
  readonly tabs: readonly HTMLElement[];
  readonly whole: number;
  /** So many cases are crowded whatever their titles, and need not be laid out to tell. */
  readonly isFull: boolean;
}

function rowOf(header: Header): Row {
  const tabs = header.tabs.map((tab) => tab.element);
  const cases = tabs.filter(isCase).length;
  const whole = roomIn(header);
  return { header, tabs, whole, isFull: cases > 1 && cases * NARROWEST > whole };
}

const measuredIn = ({ tabs, isFull }: Row): HTMLElement[] =>
  tabs.filter((tab) => !(isFull && isCase(tab)));

/** Lets the tabs take their own widths. */
function spread(row: Row): void {
  const { header, tabs, whole, isFull } = row;
  for (const tab of measuredIn(row)) tab.hidden = false;
  header.element.classList.toggle('crowded', isFull);
  header.element.style.setProperty('--room', `${whole - (tabs.length > 1 ? ARROW : 0)}px`);
}

/** More than any header shows. */
const REMEMBERED = 100;

/** The ids that were in front, the latest last. Their elements go with each change of layout. */
let used: readonly string[] = [];

/** The tab in front, then the others by their last use. Those never used keep their order. */
function byUse({ tabs }: Header): HTMLElement[] {
  const front = tabs.filter((tab) => tab.isActive).map((tab) => idOf(tab.componentItem));
  used = [...used.filter((id) => !front.includes(id)), ...front].slice(-REMEMBERED);
  const lastUse = (tab: Tab): number => used.indexOf(idOf(tab.componentItem));
  return tabs.toSorted((a, b) => lastUse(b) - lastUse(a)).map((tab) => tab.element);
}

/**
 * Before any case goes to the overflow list, all of them narrow and take two lines. The list gets
 * the tabs that were used longest ago.
 */
function fit({ header, tabs, whole, isFull }: Row, own: ReadonlyMap<HTMLElement, number>): void {
  const { element } = header;
  const cases = tabs.filter(isCase).length;
  const isCrowded = isFull || (cases > 1 && sum(tabs.map((tab) => own.get(tab) ?? 0)) > whole);
  const others = sum(tabs.map((tab) => (isCase(tab) ? 0 : (own.get(tab) ?? 0))));
  const narrow = Math.max(
    NARROWEST,
    Math.min(WIDEST, Math.floor((whole - others - CROSS) / cases)),
  );
  const widthOf = (tab: HTMLElement): number =>
    isCrowded && isCase(tab) ? narrow + (isInFront(tab) ? CROSS : 0) : (own.get(tab) ?? 0);
  const overflows = tabs.length > 1 && sum(tabs.map(widthOf)) > whole;
  let left = whole - ARROW;
  for (const tab of byUse(header)) {
    left -= widthOf(tab);
    tab.hidden = overflows && left < 0 && !isInFront(tab);
  }
  element.classList.toggle('crowded', isCrowded);
  if (isCrowded) element.style.setProperty('--tab-width', `${narrow}px`);
  arrowOf(header)?.style.setProperty('display', overflows ? '' : 'none');
}

function fitWaiting(): void {
  const changed = [...waiting].filter((each) => each.element.isConnected && hasChanged(each));
  waiting.clear();
  // Each step is taken for all headers, so that one layout serves them.
  const rows = changed.map(rowOf);
  rows.forEach(spread);
  const own = new Map(rows.flatMap(measuredIn).map((tab) => [tab, tab.offsetWidth]));
  for (const row of rows) fit(row, own);
  fittings.set(fittings.value + 1);
}

/** Decides soon which of a header's tabs fit, and which go to its overflow list. */
export function fitTabs(header: Header): void {
  if (!waiting.size) requestAnimationFrame(fitWaiting);
  waiting.add(header);
}

/** The stretch of a header between its tabs and its buttons, in pixels from its left. */
export interface Spare {
  readonly element: HTMLElement;
  readonly left: number;
  readonly width: number;
}

export function spareOf({
  element,
  tabsContainerElement,
  controlsContainerElement,
}: Header): Spare {
  const left = tabsContainerElement.offsetWidth;
  return { element, left, width: controlsContainerElement.offsetLeft - left };
}

Object.assign(Header.prototype, {
  updateTabSizes(this: Header): void {
    fitTabs(this);
  },
});

// A drag walks along the tabs up to this index in the same moment that it takes one away, so the
// count of the last measuring is out of date by then.
Object.defineProperty(Header.prototype, 'lastVisibleTabIndex', {
  get(this: Header): number {
    const tabs = this.tabsContainerElement.querySelectorAll<HTMLElement>('.lm_tab');
    return [...tabs].findLastIndex((tab) => !tab.hidden);
  },
});
