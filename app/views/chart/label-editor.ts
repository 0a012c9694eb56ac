import { Scope } from '../../controllers/base/scope';
import type { Point } from '../../core/cases/case';
import { t } from '../../locales';
import { keysOf } from '../shell/key-names';
import { h, isComposing } from '../widgets/dom';
import type { Note } from './geometry/notes';
import type { Surface, Target } from './surface';

const WIDTH = 132;
const HEIGHT = 28;

/** An input over the canvas. Enter accepts; leaving it accepts any text; Escape gives up. */
function edit(surface: Surface, at: Point, initial: string, accept: (text: string) => void): void {
  const { element } = surface.canvas;
  const input = h('input', {
    type: 'text',
    className: 'label-editor',
    value: initial,
    ariaLabel: t('annotate.label'),
    placeholder: t('annotate.label'),
    spellcheck: false,
  });
  const bounds = element.getBoundingClientRect();
  const { x, y } = surface.canvas.toScreen(at);
  const within = (start: number, room: number): string => `${Math.max(0, Math.min(start, room))}px`;
  Object.assign(input.style, {
    width: `${WIDTH}px`,
    left: within(x - bounds.left - WIDTH / 2, bounds.width - WIDTH),
    top: within(y - bounds.top - HEIGHT / 2, bounds.height - HEIGHT),
  });

  // From the list of annotations, the keyboard goes back to its row.
  const origin = document.activeElement?.closest<HTMLElement>('.note-row');
  const editing = new Scope();
  const finish = (accepted: boolean): void => {
    const focused = document.activeElement === input;
    editing.dispose();
    input.remove();
    surface.canvas.showOverlay(null);
    if (focused) (origin?.isConnected ? origin : element).focus();
    if (accepted) accept(input.value.trim());
  };
  editing.listen(input, 'keydown', (event) => {
    if (isComposing(event)) return;
    // Saving or closing from here should see the text.
    if (/^Ctrl\+(.+\+)?[SWQ]$/.test(keysOf(event))) finish(true);
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    finish(event.key === 'Enter');
  });
  editing.listen(input, 'blur', ({ relatedTarget }) => {
    const toOwnMenu = relatedTarget instanceof Element && relatedTarget.closest('.menu');
    // The input keeps the page's focus when only the window loses it, as to an IME's own window.
    if (toOwnMenu || document.activeElement === input) return;
    finish(input.value.trim() !== '' || initial !== '');
  });
  element.append(input);
  input.focus({ preventScroll: true });
  input.select();
}

const above = ({ ring }: Pick<Target, 'ring'>, { canvas }: Surface): Point => ({
  x: ring.x,
  y: ring.y - ring.ry - (HEIGHT / 2 + 3) / canvas.scale,
});

/** Asks for the label of a new annotation, in place. */
export function annotate(surface: Surface, target: Target): void {
  edit(surface, above(target, surface), '', (label) =>
    surface.annotating.add(surface.open, target.anchor, label),
  );
  surface.point(target.ring, undefined, true);
}

export function editLabel(surface: Surface, note: Note): void {
  const { annotating, open } = surface;
  const { id, label } = note.annotation;
  if (annotating.isLocked(open, id)) return;
  edit(surface, note.label?.box ?? above(note, surface), label, (text) =>
    annotating.change(open, id, { label: text }),
  );
}
