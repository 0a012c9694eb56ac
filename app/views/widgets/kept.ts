// For what is redrawn at each step through time. Making and styling it anew costs more than the chart.
import { Scope } from '../../controllers/base/scope';
import { Store, type ReadonlyStore } from '../../controllers/base/store';
import { fill, h, keepingFocus, type Child } from './dom';

function copyAttributes(from: Element, to: Element): void {
  const names = from.getAttributeNames();
  for (const name of to.getAttributeNames()) if (!names.includes(name)) to.removeAttribute(name);
  for (const name of names) {
    const value = from.getAttribute(name) ?? '';
    if (to.getAttribute(name) === value) continue;
    // The content security policy refuses a style attribute.
    if (name === 'style' && to instanceof HTMLElement) to.style.cssText = value;
    else to.setAttribute(name, value);
  }
}

/** Content for `mirror`, which leaves it as it is. It must have no handlers, and no field. */
export const model = (...children: Child[]): Element => h('div', '', children);

/** Makes the content of `host` like that of `from`, and changes only what differs. */
export function mirror(host: Element, from: Element): void {
  let old = host.firstChild;
  for (let node = from.firstChild; node; node = node.nextSibling) {
    if (old?.nodeName !== node.nodeName) {
      host.insertBefore(node.cloneNode(true), old);
      continue;
    }
    if (node instanceof Element && old instanceof Element) {
      if (!node.isEqualNode(old)) {
        copyAttributes(node, old);
        mirror(old, node);
      }
    } else if (old.nodeValue !== node.nodeValue) old.nodeValue = node.nodeValue;
    old = old.nextSibling;
  }
  while (old) {
    const spent = old;
    old = old.nextSibling;
    spent.remove();
  }
}

/** As `fill`, but changes only what differs. The content is that of a `model`. */
export function refill(host: Element, ...children: Child[]): void {
  if (host.firstChild) mirror(host, model(children));
  else fill(host, children);
}

/** Makes these the children of `host`. One that is in its place is not touched. */
function arrange(host: Element, elements: ReadonlySet<Element>): void {
  for (const child of [...host.children]) if (!elements.has(child)) child.remove();
  let next = host.firstElementChild;
  for (const element of elements) {
    if (element === next) next = element.nextElementSibling;
    else host.insertBefore(element, next);
  }
}

interface Row<T> {
  readonly item: Store<T>;
  readonly scope: Scope;
  readonly element: HTMLElement;
}

/**
 * Gives the function that shows items in `host`. A row lasts as long as its key does, and follows
 * its item meanwhile.
 */
export function keptRows<T>(
  host: HTMLElement,
  scope: Scope,
  keyOf: (item: T, index: number) => unknown,
  make: (item: ReadonlyStore<T>, scope: Scope) => HTMLElement,
): (items: readonly T[]) => void {
  let rows = new Map<unknown, Row<T>>();
  scope.add(() => rows.forEach((row) => row.scope.dispose()));
  const rowFor = (value: T, kept: Row<T> | undefined): Row<T> => {
    kept?.item.set(value);
    if (kept) return kept;
    const [item, own] = [new Store(value), new Scope()];
    return { item, scope: own, element: make(item, own) };
  };
  return (items) => {
    const before = rows;
    rows = new Map();
    items.forEach((item, index) => {
      const key = keyOf(item, index);
      rows.set(key, rowFor(item, before.get(key)));
    });
    for (const [key, row] of before) if (!rows.has(key)) row.scope.dispose();
    const elements = new Set<Element>();
    for (const { element } of rows.values()) elements.add(element);
    keepingFocus(host, () => arrange(host, elements));
  };
}
