import type { Scope } from '../../../controllers/base/scope';
import { h, type Child } from '../../widgets/dom';
import { refill } from '../../widgets/kept';

/** A row's name, which is the same on any chart, and what it says of the chart that is shown. */
export interface RowContent {
  readonly name: string;
  readonly inFull: () => Child;
}

/** So many rows are always in full, which is all that most cases have. */
const ALWAYS = 24;

/**
 * Keeps a long list cheap to step. Rows that are in or near view say where their annotation falls;
 * the others have only their names until they are scrolled to.
 */
export class RowDetails {
  private readonly contents = new Map<Element, RowContent>();
  private readonly inFull = new Set<Element>();
  private readonly observer: IntersectionObserver;

  constructor(list: HTMLElement, scope: Scope) {
    const follow = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting !== this.inFull.has(target)) this.show(target, isIntersecting);
      }
    };
    this.observer = new IntersectionObserver(follow, { root: list, rootMargin: '100px' });
    scope.add(() => this.clear());
  }

  add(row: HTMLElement, content: RowContent): HTMLElement {
    this.contents.set(row, content);
    const always = this.contents.size <= ALWAYS;
    this.show(row, always);
    if (always) return row;
    this.observer.observe(row);
    row.addEventListener('focus', () => this.inFull.has(row) || this.show(row, true));
    return row;
  }

  /** After the chart has changed. */
  refresh(): void {
    for (const row of this.inFull) this.show(row, true);
  }

  clear(): void {
    this.observer.disconnect();
    this.contents.clear();
    this.inFull.clear();
  }

  private show(row: Element, inFull: boolean): void {
    const content = this.contents.get(row);
    if (!content) return;
    if (inFull) this.inFull.add(row);
    else this.inFull.delete(row);
    refill(row, inFull ? content.inFull() : h('span', 'ellipsis', content.name));
  }
}
