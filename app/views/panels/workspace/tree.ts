import type { MenuEntry } from '../../../controllers/base/commands';
import type { Scope } from '../../../controllers/base/scope';
import type { TreeRow } from '../../../controllers/workspace/group-rows';
import type { Row } from '../../../controllers/workspace/rows';
import { t } from '../../../locales';
import { keysOf } from '../../shell/key-names';
import { openContextMenu, openMenu } from '../../widgets/menu';
import { VirtualList } from '../../widgets/virtual-list';
import { allowDragging } from './drag';
import { groupMenu, rootMenu, rowMenu } from './menus';
import { foundRow, treeRow } from './row';
import { openRows, type Tools } from './tools';

/** The cases of one predecessor's file share a path. */
function keyOf(row: TreeRow): string {
  if (row.kind === 'group') return `group ${row.key}`;
  return row.kind === 'file' && row.count > 1 ? `${row.path}\n${row.summary?.id ?? ''}` : row.path;
}

const isOnDisk = (row: TreeRow): row is Row => row.kind !== 'group';

/** The folders and cases, or the results of a search, with a selection of several. */
export class Tree {
  readonly element: HTMLElement;
  private readonly list: VirtualList<TreeRow>;
  private readonly isFlat: boolean;
  private selected = new Set<string>();
  /** Where a selection made with Shift starts. */
  private anchor = '';

  constructor(
    private readonly tools: Tools,
    private readonly root: string,
    scope: Scope,
  ) {
    const { browser } = tools;
    this.isFlat = browser.search !== null;
    this.list = new VirtualList<TreeRow>(
      {
        label: t(this.isFlat ? 'workspace.results' : 'workspace.title'),
        role: this.isFlat ? 'listbox' : 'tree',
        rowHeight: this.isFlat ? 44 : 26,
        keyOf,
        render: (row) =>
          this.isFlat && row.kind === 'file'
            ? foundRow(row, browser.search, browser.placeOf(row.parent))
            : treeRow(row, browser.view.value),
        isSelected: (row) => this.selected.has(keyOf(row)),
        onMove: (row, event) => this.select(row, event),
        onActivate: (row, event) => !event.ctrlKey && !event.shiftKey && this.activate(row),
      },
      scope,
    );
    this.element = this.list.element;
    this.element.ariaMultiSelectable = 'true';
    this.element.addEventListener('keydown', (event) => this.press(event));
    this.element.addEventListener('contextmenu', (event) => this.showMenu(event));
    if (browser.view.value === 'folders')
      allowDragging(tools, this.list, root, (row) => this.selectionWith(row));
    scope.add(browser.wanted.subscribe(() => this.showWanted()));
  }

  get size(): number {
    return this.list.items.length;
  }

  update(): void {
    if (this.size === 0) this.element.hidden = false;
    this.list.setItems(this.tools.browser.rows());
    this.showWanted();
  }

  redraw(): void {
    this.list.refresh();
  }

  /** Takes the focus from the search box, and perhaps opens the first result. */
  enter(open: boolean): void {
    const [first] = this.list.items;
    if (!first) return;
    this.element.focus();
    this.selectOnly(first);
    if (open) this.activate(first);
  }

  private showWanted(): void {
    const { wanted } = this.tools.browser;
    if (this.isFlat || wanted.value === null) return;
    const row = this.list.items.filter(isOnDisk).find(({ path }) => path === wanted.value);
    if (!row) return;
    this.selectOnly(row);
    // A file that is not read yet moves when its time is known.
    if (row.kind === 'folder' || row.count > 0 || row.problem) wanted.set(null);
  }

  private selectOnly(row: TreeRow): void {
    this.anchor = keyOf(row);
    this.selected = new Set([this.anchor]);
    this.list.moveTo(this.list.items.indexOf(row));
  }

  private select(row: TreeRow, { ctrlKey, shiftKey }: KeyboardEvent | MouseEvent): void {
    const { items } = this.list;
    const key = keyOf(row);
    const from = items.findIndex((each) => keyOf(each) === this.anchor);
    if (shiftKey && from >= 0) {
      const to = items.indexOf(row);
      this.selected = new Set(items.slice(Math.min(from, to), Math.max(from, to) + 1).map(keyOf));
      return;
    }
    this.anchor = key;
    if (!ctrlKey) this.selected = new Set([key]);
    else if (!this.selected.delete(key)) this.selected.add(key);
  }

  /** The selection if `row` is part of it. Otherwise `row` becomes the selection. */
  private selectionWith(row: Row): Row[] {
    if (!this.selected.has(keyOf(row))) this.selectOnly(row);
    return this.list.items.filter(isOnDisk).filter((each) => this.selected.has(keyOf(each)));
  }

  private activate(row: TreeRow): void {
    if (row.kind === 'group') this.tools.browser.toggleGroup(row.key);
    else if (row.kind === 'folder') this.tools.browser.toggle(row.path);
    else void openRows(this.tools, [row]);
  }

  private menuOf(row: TreeRow | undefined): MenuEntry[] {
    const { tools, root } = this;
    if (!row) return rootMenu(tools, root);
    if (row.kind !== 'group') return rowMenu(tools, this.selectionWith(row));
    this.selectOnly(row);
    return groupMenu(tools, row, root);
  }

  private showMenu(event: MouseEvent): void {
    openContextMenu(event, this.menuOf(this.list.items[this.list.indexAt(event)]));
  }

  /** Right unfolds a folder or group; left folds it, or goes up to the one that holds the row. */
  private fold(row: TreeRow, unfold: boolean): void {
    const { items } = this.list;
    const parent = items
      .slice(0, items.indexOf(row))
      .findLast((each) => isOnDisk(row) && (each.kind === 'group' || each.path === row.parent));
    if (row.kind !== 'file' && row.unfolded !== unfold) this.activate(row);
    else if (!unfold && parent) this.selectOnly(parent);
  }

  private rename(row: TreeRow): void {
    if (row.kind !== 'group') void this.tools.organizer.rename(row);
    else if (row.person) void this.tools.renamer.rename(row.person);
  }

  /** Takes back the last deletion or renaming of a person, unless the case was edited since. */
  private undo(event: KeyboardEvent): void {
    const { app, organizer, renamer } = this.tools;
    const last = organizer.undoableSince > renamer.undoableSince ? organizer : renamer;
    if (last.undoableSince <= (app.cases.active.value?.editedAt ?? 0)) return;
    event.preventDefault();
    void last.undo();
  }

  private press(event: KeyboardEvent): void {
    const { key, ctrlKey, shiftKey, altKey } = event;
    const { organizer } = this.tools;
    const row = this.list.current;
    if (keysOf(event) === 'Ctrl+Z') return this.undo(event);
    if (!row || altKey) return;
    if (ctrlKey && key === 'a') {
      this.selected = new Set(this.list.items.map(keyOf));
      this.list.refresh();
    } else if (key === 'ArrowRight' || key === 'ArrowLeft') this.fold(row, key === 'ArrowRight');
    else if (key === 'F2') this.rename(row);
    else if (key === 'Delete') {
      if (isOnDisk(row)) void organizer.remove(this.selectionWith(row));
    } else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) {
      openMenu(this.menuOf(row), this.element.querySelector('.cursor') ?? this.element);
    } else return;
    event.preventDefault();
  }
}
