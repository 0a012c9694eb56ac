import type { OpenCase } from '../../../controllers/cases/open-case';
import { PreviewedCase } from '../../../controllers/cases/previewed-case';
import { Scope } from '../../../controllers/base/scope';
import { partOf, Store } from '../../../controllers/base/store';
import { writeVerdict, writingOf } from '../../../controllers/cases/verdict-writing';
import type { Services } from '../../../controllers/services';
import { LENGTH_LIMITS } from '../../../core/cases/schema';
import { Mentions } from '../../../core/reading/mentions';
import { withLineFeeds } from '../../../core/typed/line-ends';
import { t } from '../../../locales';
import { keepClearOfNotices } from '../../shell/toasts';
import { fill, h, uniqueId, type Child } from '../../widgets/dom';
import { highlightDuring } from '../../widgets/highlight';
import { whenIdle } from '../../widgets/idle';
import type { CreateEditor, Editor } from './editor/contract';
import { editorFactory, loadEditor, standIn } from './verdict-loading';

/** An editor that writes to the case and follows it. A stretch of typing is one step of the case. */
function boundEditor(create: CreateEditor, app: Services, open: OpenCase, scope: Scope): Editor {
  const writing = writingOf(open);
  const verdict = partOf(open.case, (source) => source.verdict);
  const readOnly = open instanceof PreviewedCase;
  const run = uniqueId();
  const lit = new Scope();
  let mentions: Mentions | null = null;
  const editor = create(withLineFeeds(verdict.value), {
    label: t('record.verdict'),
    hint: t(readOnly ? 'record.noVerdict' : 'record.verdictHint'),
    readOnly,
    maxLength: LENGTH_LIMITS.text,
    key: open,
    mentionsIn: (text) => (text ? (mentions ??= new Mentions(open.shown.value)).find(text) : []),
    point(symbols) {
      lit.dispose();
      if (symbols.length) highlightDuring(lit, open, symbols);
    },
    changed: (text) => writeVerdict(open, text, run),
    moved: (text, at) => (writing.caret = { text, at }),
    overflowed: () => app.notices.warn(t('record.verdictFull', { limit: LENGTH_LIMITS.text })),
  });
  scope.add(() => editor.destroy());
  editor.element.addEventListener('focusout', () => open.endRun());
  scope.add(verdict.subscribe(() => editor.show(withLineFeeds(verdict.value))));
  scope.add(
    open.drawn.subscribe(() => {
      mentions = null;
      if (verdict.value) editor.relink();
    }),
  );
  scope.watch([writing.added], () => {
    const added = writing.added.value;
    writing.added.set(null);
    if (added) editor.select(added.at);
  });
  return editor;
}

export function warmUpEditor(app: Services, open: OpenCase, host: HTMLElement, scope: Scope): void {
  if (!editorFactory.value) return;
  const editor = boundEditor(editorFactory.value, app, open, scope);
  host.append(h('div', 'verdict-editor', editor.element, standIn(open, scope)));
  editor.measure();
}

export function verdictPanel(app: Services, open: OpenCase, scope: Scope): Child {
  const host = h('div', 'verdict-editor');
  let mounted: Editor | undefined;
  const mount = (create: CreateEditor): Editor => {
    mounted = boundEditor(create, app, open, scope);
    fill(host, mounted.element);
    return mounted;
  };
  keepClearOfNotices(host, app.notices, scope, (height) => mounted?.uncover(height));
  // While it is blank the stand-in looks the same, and a new chart need not wait for the editor.
  const isBlank = partOf(open.case, ({ verdict }) => !verdict && !(open instanceof PreviewedCase));
  if (editorFactory.value && !isBlank.value) {
    mount(editorFactory.value);
    return host;
  }
  const waiting = new Scope();
  scope.add(() => waiting.dispose());
  const area = host.appendChild(standIn(open, waiting));
  const [composing, isIdle] = [new Store(false), new Store(false)];
  area.addEventListener('compositionstart', () => composing.set(true));
  area.addEventListener('compositionend', () => setTimeout(() => composing.set(false)));
  whenIdle(waiting, () => isIdle.set(true));
  waiting.watch([editorFactory, composing, isBlank, isIdle], () => {
    if (!editorFactory.value || composing.value || (isBlank.value && !isIdle.value)) return;
    const { selectionStart, selectionEnd } = area;
    const hadFocus = document.activeElement === area;
    waiting.dispose();
    const editor = mount(editorFactory.value);
    if (!hadFocus) return;
    editor.select(selectionStart, selectionEnd);
    editor.focus();
  });
  loadEditor();
  return host;
}
