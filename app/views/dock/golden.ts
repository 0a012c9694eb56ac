// Only the golden*.ts modules know Golden Layout.
import { GoldenLayout, Stack, type ComponentContainer, type Tab } from 'golden-layout';
import type { Arrangement } from '../../controllers/settings/preferences';
import { Scope } from '../../controllers/base/scope';
import { Store, type Observable } from '../../controllers/base/store';
import { fill, h, uniqueId, type Child } from '../widgets/dom';
import type { Edge } from './arrange';
import { arrangementOf, configOf, edgeOf, idOf } from './golden-config';
import { fitTabs, fittings, spareOf, type Spare } from './golden-tabs';

/** What the tabs mean. A tab is known by its id alone. */
export interface TabDelegate {
  title(id: string): string;
  /** The title as elements, for a tab that needs more than plain text. */
  pieces(id: string): Child;
  /** Fills a tab that has come to the front. The scope ends when it is hidden or closed. */
  mount(id: string, host: HTMLElement, scope: Scope): void;
  /** The user asks to close a tab. */
  close(id: string): void;
  /** The user turned to a tab. */
  entered(id: string): void;
  /** Other tabs may now be in front, or maximised. */
  shifted(): void;
  /** A drag has ended; `edge` is the edge of the window that the tab now has to itself. */
  dropped(id: string, edge: Edge | null): void;
  /** The user asks for the tabs that do not fit in the header of a tab's group. */
  listTabs(id: string, button: Element): void;
  /** Called for each tab element that is made; a tab gets a new one when it is dragged. */
  decorate(id: string, element: HTMLElement): void;
}

interface Slot {
  readonly container: ComponentContainer;
  readonly scope: Scope;
  mounted: boolean;
}

const isDragging = (): boolean => document.querySelector('.lm_dragProxy') !== null;

export class TabHost {
  /** Counts changes of the arrangement. */
  readonly changes = new Store(0);
  /** Tells when the tabs of some group have been fitted to its header. */
  readonly fittings: Observable = fittings;
  private readonly slots = new Map<string, Slot>();
  private readonly layout: GoldenLayout;
  private beforeDrag: Arrangement | null = null;
  private dragCancelled = false;

  constructor(
    host: HTMLElement,
    private readonly delegate: TabDelegate,
  ) {
    this.layout = new GoldenLayout(
      host,
      (container) => this.bind(container),
      (container) => this.unbind(container),
    );
    this.layout.resizeWithContainerAutomatically = true;
    this.layout.resizeDebounceInterval = 15;
    this.layout.resizeDebounceExtendedWhenPossible = false;
    this.layout.on('tabCreated', (tab) => this.prepareTab(tab));
    this.layout.on('itemDropped', (item) => this.drop(idOf(item)));
    this.layout.on('stateChanged', () => {
      this.sync();
      this.changes.set(this.changes.value + 1);
    });
    addEventListener('keydown', (event) => this.cancelDrag(event));
    host.addEventListener('click', (event) => this.interceptTabList(event), true);
  }

  get ids(): string[] {
    return [...this.slots.keys()];
  }

  load(arrangement: Arrangement): void {
    this.restore();
    this.layout.loadLayout(configOf(arrangement, (id) => this.delegate.title(id)));
    this.sync();
  }

  /** A tab that is being dragged still counts as standing where it was picked up. */
  save(): Arrangement {
    if (this.beforeDrag && isDragging()) return this.beforeDrag;
    return this.layout.rootItem ? arrangementOf(this.layout.rootItem) : { size: 100, tabs: [] };
  }

  /** The tab in front in a tab's group. */
  frontOf(id: string): string | undefined {
    const front = this.stackOf(id)?.getActiveComponentItem();
    return front && idOf(front);
  }

  /** The ids in a tab's group, its own included. */
  groupOf(id: string): string[] {
    return this.stackOf(id)?.contentItems.map(idOf) ?? [];
  }

  /** Adds a tab, in front, to the group of another. */
  add(id: string, beside: string): void {
    this.stackOf(beside)?.addComponent(id, undefined, this.delegate.title(id));
    this.sync();
  }

  /** Puts a tab in the place of another. It is filled only once that one has gone. */
  replace(old: string, id: string): void {
    this.stackOf(old)?.addComponent(id, undefined, this.delegate.title(id));
    this.remove(old);
  }

  remove(id: string): void {
    // Golden Layout loses its way if a group goes while one is maximised.
    if (this.groupOf(id).length === 1) this.restore();
    this.slots.get(id)?.container.close();
    this.sync();
  }

  bringToFront(id: string): void {
    const stack = this.stackOf(id);
    const item = this.slots.get(id)?.container.parent;
    if (!stack || !item) return;
    if (!stack.isMaximised) this.restore();
    stack.setActiveComponentItem(item, false);
    this.sync();
  }

  /** The tab in front in the group that is maximised, if one is. */
  get maximisedFront(): string | undefined {
    const front = this.layout.maximisedStack?.getActiveComponentItem();
    return front && idOf(front);
  }

  isMaximised(id: string): boolean {
    return this.stackOf(id)?.isMaximised ?? false;
  }

  toggleMaximised(id: string): void {
    const focused = document.activeElement as HTMLElement | null;
    this.stackOf(id)?.toggleMaximise();
    this.sync();
    focused?.focus({ preventScroll: true });
  }

  /** The element that holds a tab's content. */
  contentOf(id: string): HTMLElement | undefined {
    return this.slots.get(id)?.container.element;
  }

  tabOf(id: string): HTMLElement | undefined {
    return this.slots.get(id)?.container.tab.element;
  }

  /** What the tabs of a tab's group leave free of their header. */
  spareOf(id: string): Spare | undefined {
    const header = this.stackOf(id)?.header;
    return header && spareOf(header);
  }

  retitle(id: string): void {
    const container = this.slots.get(id)?.container;
    const title = this.delegate.title(id);
    if (!container || container.title === title) return;
    // Digits are all one width, so stepping through time moves no tab.
    const isAsWide = container.title.replace(/\d/g, '0') === title.replace(/\d/g, '0');
    container.setTitle(title);
    this.drawTitle(container.tab);
    container.element.ariaLabel = title;
    // A longer title may push tabs into the overflow list.
    const header = this.stackOf(id)?.header;
    if (header && !isAsWide) fitTabs(header);
  }

  private drawTitle({ titleElement, componentItem }: Tab): void {
    const pieces = this.delegate.pieces(idOf(componentItem));
    if (pieces) fill(titleElement, pieces);
  }

  private stackOf(id: string): Stack | undefined {
    const parent = this.slots.get(id)?.container.parent.parent;
    return parent instanceof Stack ? parent : undefined;
  }

  private restore(): void {
    this.layout.maximisedStack?.minimise();
  }

  private drop(id: string): void {
    const before = this.beforeDrag;
    const stack = this.stackOf(id);
    this.beforeDrag = null;
    // Let go over a splitter, a tab goes back to its old group even if that is gone.
    const isLost = !stack?.element.isConnected;
    if (before && (isLost || this.dragCancelled)) this.load(before);
    this.delegate.dropped(id, isLost || this.dragCancelled ? null : edgeOf(stack));
    this.dragCancelled = false;
  }

  private cancelDrag(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.beforeDrag || !isDragging()) return;
    this.dragCancelled = true;
    document.dispatchEvent(new PointerEvent('pointerup'));
  }

  private bind(container: ComponentContainer): ComponentContainer.BindableComponent {
    const id = container.componentType as string;
    this.slots.set(id, { container, scope: new Scope(), mounted: false });
    Object.assign(container.element, {
      id: uniqueId(),
      role: 'tabpanel',
      ariaLabel: this.delegate.title(id),
    });
    for (const type of ['focusin', 'pointerdown']) {
      container.element.addEventListener(type, () => this.delegate.entered(id), true);
    }
    for (const type of ['show', 'hide'] as const) {
      container.on(type, () => queueMicrotask(() => this.sync()));
    }
    return { component: undefined, virtual: false };
  }

  private unbind(container: ComponentContainer): void {
    const id = container.componentType as string;
    this.slots.get(id)?.scope.dispose();
    this.slots.delete(id);
  }

  /** Only tabs in front have content, so hidden ones cost neither memory nor redraws. */
  private sync(): void {
    for (const [id, slot] of this.slots) {
      const { container, scope } = slot;
      const stack = this.stackOf(id);
      if (!stack) continue;
      const inFront = stack.getActiveComponentItem() === container.parent;
      const { element } = container.tab;
      if (element.ariaSelected !== String(inFront))
        Object.assign(element, { ariaSelected: String(inFront), tabIndex: inFront ? 0 : -1 });
      // It may get the focus before the tabs are fitted.
      if (inFront) element.hidden = false;
      stack.element.inert = this.layout.maximisedStack !== undefined && !stack.isMaximised;
      if (inFront === slot.mounted) continue;
      slot.mounted = inFront;
      scope.dispose();
      container.element.replaceChildren();
      if (!inFront) continue;
      this.delegate.mount(id, container.element.appendChild(h('div', 'panel')), scope);
    }
    this.delegate.shifted();
  }

  /** Golden Layout's own list of hidden tabs cannot be worked by keyboard. */
  private interceptTabList(event: MouseEvent): void {
    const button = (event.target as Element).closest('.lm_tabdropdown');
    const id = button && this.ids.find((each) => this.stackOf(each)?.element.contains(button));
    if (!id) return;
    event.stopPropagation();
    this.delegate.listTabs(id, button);
  }

  private prepareTab(tab: Tab): void {
    const { element, componentItem } = tab;
    const id = idOf(componentItem);
    element.role = 'tab';
    element.setAttribute('aria-controls', componentItem.container.element.id);
    element.addEventListener('focus', () => this.frontOf(id) === id && this.delegate.entered(id));
    const pickUp = (event: PointerEvent): void => {
      if (event.button === 0) this.beforeDrag = this.save();
      else event.stopImmediatePropagation();
    };
    element.addEventListener('pointerdown', pickUp, true);
    // Golden Layout would close the tab at once, without a chance to ask about unsaved work.
    const intercept = (event: Event): void => {
      const onCross = (event.target as Element).matches('.lm_close_tab');
      if (!onCross && !(event.type === 'auxclick' && (event as MouseEvent).button === 1)) return;
      event.stopImmediatePropagation();
      if (event.type !== 'touchstart') this.delegate.close(id);
    };
    for (const type of ['click', 'auxclick', 'touchstart']) {
      element.addEventListener(type, intercept, { capture: true, passive: true });
    }
    element.addEventListener('click', () => this.delegate.entered(id));
    this.drawTitle(tab);
    this.delegate.decorate(id, element);
    queueMicrotask(() => {
      const header = element.closest('.lm_header');
      for (const list of header?.querySelectorAll('.lm_tabs') ?? []) list.role = 'tablist';
      for (const button of header?.querySelectorAll('.lm_controls > *') ?? []) {
        button.role = 'button';
      }
      this.sync();
    });
  }
}
