// What the panel's three lists share: a line lights up its symbols, and can go into the 断语.
import type { MenuEntry } from '../../../controllers/base/commands';
import type { Scope } from '../../../controllers/base/scope';
import { partOf, type ReadonlyStore } from '../../../controllers/base/store';
import type { CaseReading } from '../../../controllers/reading/case-reading';
import type { SymbolId } from '../../../core/analysis/symbols';
import { LENGTH_LIMITS } from '../../../core/cases/schema';
import type { Leaning } from '../../../core/reading/rule';
import { t } from '../../../locales';
import type { Shell } from '../../shell/shell';
import { button, iconButton } from '../../widgets/controls';
import { h } from '../../widgets/dom';
import { highlightFrom } from '../../widgets/highlight';
import { refill } from '../../widgets/kept';
import { openContextMenu } from '../../widgets/menu';

export interface Desk {
  readonly shell: Shell;
  readonly reading: CaseReading;
}

export interface Line {
  readonly key: string;
  readonly name: string;
  readonly symbols: () => readonly SymbolId[];
  readonly sentence: () => string;
  readonly menu?: () => MenuEntry[];
}

export const leaningTag = (leaning: Leaning): HTMLElement =>
  h('span', `tag leaning ${leaning}`, t(`leaning.${leaning}`));

/**
 * The 断语 comes forward, since nothing is edited that is not on screen. It takes the focus too,
 * unless the user is going through the lines by key.
 */
function insert({ shell: { app, dock }, reading }: Desk, line: Line, staysAt?: HTMLElement): void {
  if (!reading.write(line.sentence()))
    app.notices.warn(t('record.verdictFull', { limit: LENGTH_LIMITS.text }));
  if (staysAt && dock.tabs.contentOf('verdict')?.checkVisibility()) return;
  dock.show('verdict');
  if (staysAt?.isConnected) staysAt.focus();
}

/** The line's stop for the keyboard. Up and down lead from one to the next. */
export function insertButton(desk: Desk, line: ReadonlyStore<Line>, scope: Scope): HTMLElement {
  // A click that a key has made counts no presses.
  const press = ({ detail }: MouseEvent): void =>
    insert(desk, line.value, detail ? undefined : element);
  const element = iconButton('enter', t('reading.insert'), press, {
    className: 'icon-button reading-insert',
    disabled: !desk.reading.isEditable,
    attrs: { 'data-key': line.value.key },
  });
  const name = partOf(line, (each) => each.name);
  scope.watch([name], () => (element.ariaLabel = t('reading.insertNamed', { name: name.value })));
  return element;
}

/** The link under a list that was cut short, and the function that tells it how many are left out. */
export function moreLink(
  { reading }: Desk,
  message: 'rules.more' | 'annotate.more',
): [HTMLElement, (count: number) => void] {
  const link = button('', () => reading.choices.patch({ showsAll: true }), {
    className: 'link reading-none',
  });
  const leaveOut = (count: number): void => {
    link.hidden = count === 0;
    refill(link, count > 0 && t(message, { count }));
  };
  return [link, leaveOut];
}

/** Makes an element a line, for as long as `scope` lasts. */
export function asLine<T extends HTMLElement>(
  element: T,
  desk: Desk,
  line: ReadonlyStore<Line>,
  scope: Scope,
): T {
  element.classList.add('reading-line');
  highlightFrom(element, desk.reading.open, () => line.value.symbols(), scope, line);
  element.oncontextmenu = (event) => {
    const { value } = line;
    openContextMenu(event, [
      {
        label: t('reading.insert'),
        disabled: !desk.reading.isEditable,
        run: () => insert(desk, value),
      },
      ...(value.menu?.() ?? []),
    ]);
  };
  return element;
}

/** Up and down lead to the nearest line, also from a heading's controls, where Ctrl+U arrives. */
export function stepThroughLines(panel: HTMLElement, event: KeyboardEvent): void {
  const { target, key, altKey } = event;
  if (altKey || !['ArrowUp', 'ArrowDown'].includes(key) || !(target instanceof Element)) return;
  const side =
    key === 'ArrowUp' ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  const lines = [...panel.querySelectorAll('.reading-line')].filter(
    (line) => target.compareDocumentPosition(line) === side,
  );
  const stop = lines
    .at(key === 'ArrowUp' ? -1 : 0)
    ?.querySelector<HTMLElement>('.reading-insert:enabled');
  if (!stop) return;
  stop.focus();
  event.preventDefault();
}
