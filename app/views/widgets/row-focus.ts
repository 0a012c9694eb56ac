/** The keyboard's place in a list whose rows are buttons, or hold some. */
export class RowFocus {
  constructor(
    private readonly list: HTMLElement,
    private readonly selector: string,
  ) {}

  /** Follows ↑, ↓, Home and End. */
  step(event: KeyboardEvent): void {
    const by = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity }[event.key];
    if (!by || event.altKey || event.ctrlKey) return;
    this.focus(this.index + by);
    event.preventDefault();
  }

  /** If `change` removes the row that has the focus, the one that takes its place gets it. */
  keptDuring(change: () => void): void {
    const { index } = this;
    change();
    // Whatever caused the change may still move the focus, or clear a selection that follows it.
    if (index >= 0)
      queueMicrotask(() => document.activeElement === document.body && this.focus(index));
  }

  private get rows(): HTMLElement[] {
    return [...this.list.querySelectorAll<HTMLElement>(this.selector)];
  }

  private get index(): number {
    if (!this.list.contains(document.activeElement)) return -1;
    return this.rows.findIndex((row) => row.contains(document.activeElement));
  }

  /** Beyond either end it is the row at that end. */
  private focus(index: number): void {
    const { rows } = this;
    const row = rows[Math.max(0, Math.min(index, rows.length - 1))];
    (row?.querySelector<HTMLElement>('button:enabled') ?? row)?.focus();
  }
}
