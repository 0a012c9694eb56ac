// The keyboard's place in the list, whose rows are layers' headings, annotations and arrows.

const rowsIn = (list: HTMLElement): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>('.layer-row, .note-row'),
];

const focusedRow = (list: HTMLElement): number =>
  rowsIn(list).findIndex((row) => row.contains(document.activeElement));

/** Beyond either end it is the row at that end. */
function focusRow(list: HTMLElement, index: number): void {
  const rows = rowsIn(list);
  const row = rows[Math.max(0, Math.min(index, rows.length - 1))];
  (row?.querySelector<HTMLElement>('.layer-name') ?? row)?.focus();
}

const STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

export function stepFocus(list: HTMLElement, event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.ctrlKey) return;
  focusRow(list, focusedRow(list) + step);
  event.preventDefault();
}

/** If `change` removes the row that has the focus, the one that takes its place gets it. */
export function keepingPlace(list: HTMLElement, change: () => void): void {
  const index = focusedRow(list);
  change();
  // Focusing a row selects it, and what removed the other has yet to clear the selection.
  if (index >= 0)
    queueMicrotask(() => document.activeElement === document.body && focusRow(list, index));
}
