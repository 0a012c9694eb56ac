import type { Notice, Notices } from '../../controllers/base/notices';
import type { Scope } from '../../controllers/base/scope';
import { t } from '../../locales';
import { button, iconButton } from '../widgets/controls';
import { topLayer } from '../widgets/dialog';
import { h } from '../widgets/dom';

const INFO_MILLISECONDS = 6000;

/** A notice above a chart. */
export interface Banner extends Notice {
  /** Gives the banner a close button, and is told when it is pressed. */
  readonly onClose?: () => void;
}

/** A notice's text and buttons. The chart's banners look the same. */
export function noticeElement(notice: Banner, dismiss?: () => void): HTMLElement {
  const actions = notice.actions?.map(({ label, run }) =>
    button(
      label,
      () => {
        dismiss?.();
        run();
      },
      { className: 'link' },
    ),
  );
  const close = (): void => {
    const panel = element.closest('.panel');
    element.remove();
    notice.onClose?.();
    panel?.querySelector<HTMLElement>('[data-first]')?.focus();
  };
  const onClose = dismiss ?? (notice.onClose && close);
  const element = h(
    'div',
    { className: `notice ${notice.level}`, role: notice.level === 'error' ? 'alert' : 'status' },
    h('div', 'notice-text', h('span', '', notice.text), actions),
    onClose && iconButton('close', t('common.close'), onClose),
  );
  return element;
}

/** Beside a narrow or folded right column, the corner's foot is on the strip that steps a chart. */
function liftOffStrip(corner: HTMLElement): void {
  corner.style.removeProperty('margin-bottom');
  const { left, bottom: foot } = corner.getBoundingClientRect();
  for (const strip of document.querySelectorAll('.chart-strip')) {
    const { right, top, bottom } = strip.getBoundingClientRect();
    if (right > left && top < foot && foot < bottom)
      corner.style.marginBottom = `${foot - top + 6}px`;
  }
}

/** Shows notices in a corner of the window, above any dialog. */
export function showToasts(notices: Notices, scope: Scope): void {
  const corner = h('div', { className: 'toasts', popover: 'manual' });
  const elements = new Map<Notice, { element: HTMLElement; timer: number }>();
  // A notice's button goes with it, and would take the focus from what is being written.
  corner.onmousedown = (event) => {
    if ((event.target as Element).closest('button')) event.preventDefault();
  };
  const raise = (): void => {
    corner.remove();
    if (!elements.size) return;
    topLayer().append(corner);
    corner.showPopover();
    liftOffStrip(corner);
  };
  scope.watch([notices.shown], () => {
    for (const [notice, { element, timer }] of elements) {
      if (notices.shown.value.includes(notice)) continue;
      element.remove();
      clearTimeout(timer);
      elements.delete(notice);
    }
    for (const notice of notices.shown.value.filter((each) => !elements.has(each))) {
      const dismiss = (): void => notices.dismiss(notice);
      elements.set(notice, {
        element: corner.appendChild(noticeElement(notice, dismiss)),
        timer: notice.level === 'info' ? window.setTimeout(dismiss, INFO_MILLISECONDS) : 0,
      });
    }
    raise();
  });
  // Dialogs come and go as children of the body, and would take the corner with them.
  const dialogs = new MutationObserver(() => {
    if (elements.size && corner.parentElement !== topLayer()) raise();
  });
  dialogs.observe(document.body, { childList: true });
  scope.add(() => dialogs.disconnect());
}

/** What an element keeps of its height, however many notices stand over it. */
const LEAST_HEIGHT = 56;

/** Pads an element's foot by as much as notices cover of it, and tells `padded` how much that is. */
export function keepClearOfNotices(
  element: HTMLElement,
  notices: Notices,
  scope: Scope,
  padded: (height: number) => void,
): void {
  const observer = new ResizeObserver(() => {
    const corner = document.querySelector('body > .toasts')?.getBoundingClientRect();
    const { left, right, bottom, height } = element.getBoundingClientRect();
    const covered = corner && corner.left < right && corner.right > left ? bottom - corner.top : 0;
    const padding = Math.max(0, Math.min(covered, height - LEAST_HEIGHT));
    element.style.paddingBottom = `${padding}px`;
    padded(padding);
  });
  scope.rebuild([notices.shown], (inner) => {
    if (!notices.shown.value.length) return void element.style.removeProperty('padding-bottom');
    observer.observe(element, { box: 'border-box' });
    inner.add(() => observer.disconnect());
  });
}
