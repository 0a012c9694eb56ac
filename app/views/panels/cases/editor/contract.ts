// All that the page and the editor's own bundle know of each other.
import type { SymbolId } from '../../../../core/analysis/symbols';
import type { Mention } from '../../../../core/reading/mentions';

/** Texts have LF for each line end. */
export interface EditorHost {
  readonly label: string;
  readonly hint: string;
  readonly readOnly: boolean;
  readonly maxLength: number;
  /** The same for each editor of one text, which then takes over the last one's caret and undo. */
  readonly key: object;
  readonly mentionsIn: (text: string) => readonly Mention[];
  /** The caret or the pointer is on a name, or on none. */
  readonly point: (symbols: readonly SymbolId[]) => void;
  /** Never called with what an IME is still composing. */
  readonly changed: (text: string) => void;
  readonly moved: (text: string, caret: number) => void;
  /** An edit was refused for its length. */
  readonly overflowed: () => void;
}

export interface Editor {
  readonly element: HTMLElement;
  /** Follows a change that was made elsewhere. */
  show(text: string): void;
  /** Selects and scrolls into view, without taking the focus. */
  select(anchor: number, head?: number): void;
  /** Has lost `height` pixels at its foot, and scrolls to a caret that was there. */
  uncover(height: number): void;
  /** Looks for names again, since they mean something else now. */
  relink(): void;
  /** Lays itself out now, and not in the next frame. */
  measure(): void;
  focus(): void;
  destroy(): void;
}

export type CreateEditor = (text: string, host: EditorHost) => Editor;

declare global {
  interface Window {
    /** There once editor.js has run. */
    createEditor?: CreateEditor;
  }
}
