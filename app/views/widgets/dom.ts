/** Strings become text nodes, never markup. Falsy values are left out. */
export type Child = Node | string | null | undefined | false | readonly Child[];

type Tag = keyof HTMLElementTagNameMap;

export type Props<T extends Tag> = Partial<
  Omit<HTMLElementTagNameMap[T], 'style' | 'innerHTML' | 'outerHTML'>
> & {
  /** Attributes that have no property, such as `data-key` and `aria-describedby`. */
  readonly attrs?: Readonly<Record<string, string>>;
  /** CSS properties by their CSS names, custom ones included. */
  readonly style?: Readonly<Record<string, string>>;
};

function flatten(children: readonly Child[], nodes: (Node | string)[] = []): (Node | string)[] {
  for (const child of children) {
    if (!child) continue;
    if (typeof child === 'string' || child instanceof Node) nodes.push(child);
    else flatten(child, nodes);
  }
  return nodes;
}

/** Makes an element. A string in place of the properties is its class. */
export function h<T extends Tag>(
  tag: T,
  props: Props<T> | string = '',
  ...children: Child[]
): HTMLElementTagNameMap[T] {
  const element = document.createElement(tag);
  if (children.length) element.append(...flatten(children));
  if (typeof props === 'string') {
    if (props) element.className = props;
    return element;
  }
  const { attrs, style } = props;
  for (const name in attrs) element.setAttribute(name, attrs[name] ?? '');
  for (const name in style) element.style.setProperty(name, style[name] ?? '');
  for (const name in props) {
    const value: unknown = Reflect.get(props, name);
    if (value !== undefined && name !== 'attrs' && name !== 'style')
      (element as unknown as Record<string, unknown>)[name] = value;
  }
  return element;
}

/** A tooltip that is worded when the pointer or the focus comes, for rows that are often redrawn. */
export function titleLater<T extends HTMLElement>(element: T, title: () => string): T {
  const word = (): void => void (element.title = title());
  element.addEventListener('pointerenter', word);
  element.addEventListener('focus', word);
  return element;
}

/**
 * If `change` takes the focus out of `host`, it returns to the control with the same `data-key`,
 * and a text area's caret with it.
 */
export function keepingFocus(host: Element, change: () => void): void {
  const focused = document.activeElement;
  const key = focused && host.contains(focused) && focused.getAttribute('data-key');
  change();
  if (key && document.activeElement !== focused) {
    const again = host.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`);
    again?.focus({ preventScroll: true });
    if (focused instanceof HTMLTextAreaElement && again instanceof HTMLTextAreaElement)
      again.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  }
}

/** Replaces an element's content, keeping the focus. */
export function fill(host: Element, ...children: Child[]): void {
  const nodes = flatten(children);
  const at = nodes.findIndex(
    (node) =>
      node instanceof Element && node.parentNode === host && node.contains(document.activeElement),
  );
  if (at < 0) {
    return keepingFocus(host, () => {
      // Chromium scrolls back to the top when the element with the focus is taken out.
      const focused = document.activeElement;
      if (focused instanceof HTMLElement && focused !== host && host.contains(focused))
        focused.blur();
      host.replaceChildren(...nodes);
    });
  }
  // A field that stays must not leave the page for a moment, which would break off the typing.
  for (const child of [...host.childNodes]) if (child !== nodes[at]) child.remove();
  host.prepend(...nodes.slice(0, at));
  host.append(...nodes.slice(at + 1));
}

let lastId = 0;

/** An id for tying a label or a description to its control. */
export const uniqueId = (): string => `id-${++lastId}`;

/** Whether keys pressed in an element edit text. */
export function isTextField(target: unknown): target is HTMLInputElement | HTMLTextAreaElement {
  if (target instanceof HTMLTextAreaElement) return true;
  const others = ['checkbox', 'radio', 'button', 'range', 'color', 'file'];
  return target instanceof HTMLInputElement && !others.includes(target.type);
}

/** The same, also for the 断语's editor, which is no form control. */
export const takesText = (target: unknown): target is HTMLElement =>
  isTextField(target) || (target instanceof HTMLElement && target.isContentEditable);

/** Whether a key belongs to an input method that is composing, and so must be left alone. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.key === 'Process';
