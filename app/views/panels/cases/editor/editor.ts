import { historyField, isolateHistory, standardKeymap } from '@codemirror/commands';
import { EditorState, type Transaction, type Extension, type StateEffect } from '@codemirror/state';
import { EditorView, keymap, placeholder, type ViewUpdate } from '@codemirror/view';
import { sharedEnds } from '../../../../core/base/shared-ends';
import { Composition } from './composition';
import type { Editor, EditorHost } from './contract';
import { dressing, redress } from './dressing';
import { input } from './input';
import { markdownKeys } from './keys';
import { textOf, wholeText } from './text';
import { undoing, undoTo } from './undo';

/** What an editor leaves for the next one of the same text. */
type Memory = Pick<EditorState, 'doc' | 'selection'> & {
  readonly history: unknown;
  readonly scroll: StateEffect<unknown>;
};

const memories = new WeakMap<object, Memory>();

/**
 * A new view reads `document.fonts.ready`, which makes Chromium lay out the half-built page. The
 * editor has only the system's fonts, and need not wait for any.
 */
function withoutFonts<T>(make: () => T): T {
  Object.defineProperty(document, 'fonts', { value: undefined, configurable: true });
  try {
    return make();
  } finally {
    Reflect.deleteProperty(document, 'fonts');
  }
}

/** CodeMirror, set up for a user's Markdown. */
export class MarkdownEditor implements Editor {
  private readonly view: EditorView;
  private readonly composition = new Composition();
  /** The text as the host knows it. */
  private known: string;
  private scroll: StateEffect<unknown>;

  constructor(
    text: string,
    private readonly host: EditorHost,
  ) {
    const memory = memories.get(host.key);
    const history = memory ? historyField.init(() => memory.history) : [];
    const state = EditorState.create({
      doc: memory?.doc ?? text,
      selection: memory?.selection,
      extensions: [history, this.extensions()],
    });
    this.known = textOf(state);
    this.view = withoutFonts(() => new EditorView({ state, scrollTo: memory?.scroll }));
    this.scroll = memory?.scroll ?? EditorView.scrollIntoView(0);
    this.composition.follow(this.view);
    this.show(text);
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  show(text: string): void {
    if (text === this.known) return;
    this.known = text;
    this.composition.before = null;
    if (undoTo(this.view, text)) return;
    const shown = textOf(this.view.state);
    const [from, tail] = sharedEnds(shown, text);
    const changes = { from, to: shown.length - tail, insert: text.slice(from, text.length - tail) };
    // Like any other edit it can be undone here, so the steps before it still fit the text.
    this.view.dispatch({ changes, annotations: isolateHistory.of('full'), filter: false });
  }

  select(anchor: number, head = anchor): void {
    const within = (at: number): number => Math.min(at, this.view.state.doc.length);
    this.view.dispatch({
      selection: { anchor: within(anchor), head: within(head) },
      effects: EditorView.scrollIntoView(within(head), { yMargin: 12 }),
    });
  }

  uncover(height: number): void {
    const { scrollDOM, state } = this.view;
    const caret = this.view.coordsAtPos(state.selection.main.head);
    const below = caret ? caret.bottom - scrollDOM.getBoundingClientRect().bottom : 0;
    if (below > 0 && below <= height) scrollDOM.scrollTop += Math.ceil(below);
  }

  relink(): void {
    this.view.dispatch({ effects: redress.of(null) });
  }

  measure(): void {
    this.view.coordsAtPos(0);
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    const state = this.composition.before ?? this.view.state;
    const { doc, selection } = state;
    const history = state.field(historyField);
    memories.set(this.host.key, { doc, selection, history, scroll: this.scroll });
    this.composition.before = null;
    this.view.destroy();
  }

  private extensions(): Extension {
    const { host } = this;
    return [
      wholeText,
      undoing,
      keymap.of([...markdownKeys, ...standardKeymap]),
      dressing(host, () => this.composition.before !== null),
      placeholder(host.hint),
      input,
      EditorView.lineWrapping,
      EditorState.readOnly.of(host.readOnly),
      EditorView.editable.of(!host.readOnly),
      EditorView.contentAttributes.of({
        'aria-label': host.label,
        tabindex: '0',
        'data-first': '',
      }),
      EditorState.transactionFilter.of((tr) => (this.fits(tr) ? tr : [])),
      EditorView.updateListener.of((update) => this.report(update)),
      EditorView.domEventObservers({
        focus: () => this.restoreSelection(),
        // By the time it is destroyed, it may have left the page and lost its place.
        scroll: () => void (this.scroll = this.view.scrollSnapshot()),
      }),
    ];
  }

  private fits({ newDoc, startState }: Transaction): boolean {
    const fits = newDoc.length <= Math.max(this.host.maxLength, startState.doc.length);
    if (!fits) this.host.overflowed();
    return fits;
  }

  /** Menus and the dock focus the element itself, which would put the caret at its start. */
  private restoreSelection(): void {
    if (getSelection()?.isCollapsed) this.view.focus();
  }

  private report({ state, view }: ViewUpdate): void {
    if (this.composition.before) return;
    const text = textOf(state);
    if (text !== this.known) this.host.changed((this.known = text));
    if (view.hasFocus) this.host.moved(text, state.selection.main.head);
  }
}
