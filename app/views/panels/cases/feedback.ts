import type { OpenCase } from '../../../controllers/cases/open-case';
import type { Scope } from '../../../controllers/base/scope';
import { partOf, Store } from '../../../controllers/base/store';
import { today } from '../../../core/calendar/wall-time';
import { newId, OUTCOMES, type Feedback, type Outcome } from '../../../core/cases/case';
import { dueOf, typedDue } from '../../../core/cases/due';
import { byDate } from '../../../core/cases/feedback';
import { COUNT_LIMITS } from '../../../core/cases/schema';
import { t } from '../../../locales';
import { button, iconButton } from '../../widgets/controls';
import { fill, h, type Child } from '../../widgets/dom';
import { DueField } from '../../widgets/due-field';
import { RowFocus } from '../../widgets/row-focus';
import { switcher } from '../../widgets/switcher';
import { Bindings, type Lens } from './binding';
import { resultChoices } from './result';

/** Entries are drawn this many at a time, the latest first. */
const PAGE = 50;

const entryPart = (id: string, key: 'date' | 'text'): Lens => ({
  get: ({ feedback }) => feedback.find((each) => each.id === id)?.[key] ?? '',
  set: (before, value) => ({
    ...before,
    feedback: before.feedback.map((each) => (each.id === id ? { ...each, [key]: value } : each)),
  }),
});

/** The short names, except that here there is room for 部分应验 in full. */
const labelOf = (outcome: Outcome): string =>
  t(outcome === '部分应验' ? 'record.partly' : `outcome.short.${outcome}`);

function outcomeChoices(open: OpenCase, scope: Scope): HTMLElement {
  return switcher(
    OUTCOMES.map((value) => ({ value, label: labelOf(value) })),
    partOf(open.case, ({ outcome }) => outcome),
    (outcome) => open.update({ outcome }),
    scope,
    { className: 'switcher wide', role: 'group', ariaLabel: t('record.outcome') },
  );
}

function entryElement({ id }: Feedback, bindings: Bindings, remove: () => void): HTMLElement {
  return h(
    'li',
    { attrs: { 'data-entry': id } },
    h(
      'div',
      'row',
      bindings.date(entryPart(id, 'date'), t('record.feedbackDate')),
      iconButton('trash', t('record.removeFeedback'), remove),
    ),
    bindings.area(entryPart(id, 'text'), {
      ariaLabel: t('record.feedbackText'),
      placeholder: t('record.feedbackHint'),
    }),
  );
}

/** Writes while one types, so that Ctrl+S in the field saves what it shows. */
function dueField(open: OpenCase, scope: Scope): HTMLElement {
  let isTyping = false;
  const write = (words: string): void => {
    const source = open.case.value;
    if (words.trim() !== typedDue(source)) open.update(dueOf(words, source.chart), 'due');
  };
  const field = new DueField((words) => {
    write(words);
    open.endRun();
    field.show(open.case.value);
  });
  field.input.addEventListener('input', () => {
    isTyping = true;
    write(field.input.value);
    isTyping = false;
  });
  const due = partOf(open.case, (source) => [typedDue(source), source.due, source.dueEnd].join());
  scope.watch([due], () => field.show(open.case.value, isTyping));
  return field.element;
}

export function feedbackPanel(open: OpenCase, scope: Scope): Child {
  const list = h('ul', 'feedback-list');
  const focus = new RowFocus(list, '[data-entry]');
  const shown = new Store(PAGE);
  const add = button(t('record.addFeedback'), () => {
    const id = newId();
    open.update({ feedback: [...open.case.value.feedback, { id, date: today(), text: '' }] });
    list.querySelector<HTMLElement>(`[data-entry="${id}"] textarea`)?.focus();
  });
  const remove = (entry: Feedback) => (): void => {
    open.update({ feedback: open.case.value.feedback.filter(({ id }) => id !== entry.id) });
    if (!open.case.value.feedback.length) add.focus();
  };
  const ids = partOf(open.case, ({ feedback }) => feedback.map(({ id }) => id).join());
  scope.rebuild([ids, shown], (inner) => {
    const { feedback } = open.case.value;
    const bindings = new Bindings(open, inner);
    const more = button(t('record.earlier'), () => shown.set(shown.value + PAGE));
    add.disabled = feedback.length >= COUNT_LIMITS.feedback;
    // An entry whose date is being typed keeps its place until the list is next drawn.
    const latest = byDate(feedback).slice(-shown.value).reverse();
    focus.keptDuring(() =>
      fill(
        list,
        latest.map((entry) => entryElement(entry, bindings, remove(entry))),
        feedback.length > shown.value && h('li', '', more),
        feedback.length === 0 && h('li', 'muted', t('record.noFeedback')),
      ),
    );
  });
  const due = dueField(open, scope);
  return h(
    'div',
    'column padded',
    h(
      'div',
      'feedback-choices',
      h('span', '', t('result.ofReading')),
      outcomeChoices(open, scope),
      h('span', '', t('result.ofMatter')),
      resultChoices(open, scope),
    ),
    h('div', 'row wrap feedback-bar', due, add),
    list,
  );
}
