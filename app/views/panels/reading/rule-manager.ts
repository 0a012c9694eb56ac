import type { Scope } from '../../../controllers/base/scope';
import { partOf, Store } from '../../../controllers/base/store';
import { isEqual } from '../../../core/base/equal';
import type { ReadingRule } from '../../../core/reading/rule';
import { anyFormOf } from '../../../core/typed/script-pattern';
import { t } from '../../../locales';
import { conditionText } from '../../../text/conditions';
import type { Shell } from '../../shell/shell';
import {
  button,
  checkbox,
  dropdown,
  emptyState,
  iconButton,
  textInput,
} from '../../widgets/controls';
import { openDialog } from '../../widgets/dialog';
import { fill, h } from '../../widgets/dom';
import { RowFocus } from '../../widgets/row-focus';
import { kindsText, knownKinds, nameOfKind } from './kinds';
import { leaningTag } from './lines';
import { recordButton } from './record';
import { editRule, writeRule } from './rule-editor';

const PAGE = 150;

interface Filter {
  readonly text: string;
  /** Null for all the rules, and "" for those that serve every kind. */
  readonly kind: string | null;
  readonly onlyMine: boolean;
  readonly limit: number;
}

const factsOn = ({ app }: Shell, rule: ReadingRule): string[] => [
  kindsText(app.templates, rule.kinds) || t('rules.everyKind'),
  conditionText(rule.condition),
  rule.source,
];

/** The user's own come first, the latest on top. */
function listed(shell: Shell, { text, kind, onlyMine }: Filter): ReadingRule[] {
  const { rulebook } = shell.app;
  const words = text
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => new RegExp(anyFormOf(word), 'iu'));
  const isFound = (rule: ReadingRule): boolean => {
    if (kind !== null && (kind ? !rule.kinds.includes(kind) : rule.kinds.length)) return false;
    const said = words.length ? [rule.sentence, ...factsOn(shell, rule)].join('\n') : '';
    return words.every((word) => word.test(said));
  };
  const found = rulebook.all.value.filter(isFound);
  const own = found.filter((rule) => rulebook.originOf(rule) === 'own').reverse();
  const shown = onlyMine ? ['edited'] : ['edited', 'shipped'];
  return [...own, ...found.filter((rule) => shown.includes(rulebook.originOf(rule)))];
}

function ruleElement(shell: Shell, rule: ReadingRule, scope: Scope): HTMLElement {
  const { rulebook } = shell.app;
  const origin = rulebook.originOf(rule);
  const name = { name: rule.sentence };
  const edit = (): void => editRule(shell, rule);
  const keyed = (part: string): { attrs: Record<string, string> } => ({
    attrs: { 'data-key': `${rule.id} ${part}` },
  });
  return h(
    'li',
    rule.enabled ? 'rule-row' : 'rule-row off',
    checkbox('', rule.enabled, (on) => rulebook.setEnabled(rule, on), {
      ariaLabel: t('rules.enableNamed', name),
      ...keyed('on'),
    }),
    leaningTag(rule.leaning),
    h(
      'div',
      { ondblclick: edit },
      h(
        'p',
        'rule-sentence',
        rule.sentence,
        origin !== 'shipped' && [' ', h('span', 'tag', t('reading.mine'))],
      ),
      h('p', 'rule-facts muted', factsOn(shell, rule).filter(Boolean).join(' · ')),
    ),
    recordButton(shell, rule, scope),
    iconButton('edit', t('rules.editNamed', name), edit, keyed('edit')),
    origin !== 'shipped' &&
      iconButton(
        origin === 'own' ? 'trash' : 'refresh',
        t(origin === 'own' ? 'rules.removeNamed' : 'rules.resetNamed', name),
        () => rulebook.remove(rule),
        keyed('remove'),
      ),
  );
}

function filterBar({ app: { templates, rulebook } }: Shell, filter: Store<Filter>): HTMLElement {
  const narrow = (changes: Partial<Filter>): void => filter.patch({ ...changes, limit: PAGE });
  const kinds = new Set([
    ...knownKinds(templates),
    ...rulebook.all.value.flatMap((rule) => rule.kinds),
  ]);
  const options = [
    { value: null, label: t('rules.allKinds') },
    { value: '', label: t('rules.everyKind') },
    ...[...kinds].map((value) => ({ value, label: nameOfKind(templates, value) })),
  ];
  return h(
    'div',
    'row',
    textInput('', (text) => narrow({ text }), {
      className: 'grow',
      ariaLabel: t('rules.search'),
      placeholder: t('rules.search'),
      autofocus: true,
    }),
    dropdown(options, null, (kind) => narrow({ kind }), { ariaLabel: t('rules.kindFilter') }),
    checkbox(t('rules.onlyMine'), false, (onlyMine) => narrow({ onlyMine })),
  );
}

export function openRuleManager(shell: Shell): void {
  const { rulebook } = shell.app;
  const filter = new Store<Filter>({ text: '', kind: null, onlyMine: false, limit: PAGE });
  openDialog(
    t('rules.title'),
    ({ scope, close }) => {
      // A record is shown in 复盘, behind this dialog.
      scope.add(shell.app.records.asked.subscribe(close));
      const list = h('div', 'scroll');
      const focus = new RowFocus(list, '.rule-row');
      const wanted = partOf(filter, ({ text, kind, onlyMine }) => [text, kind, onlyMine], isEqual);
      scope.add(wanted.subscribe(() => list.scrollTo({ top: 0 })));
      const count = h('span', { className: 'muted grow footnote', role: 'status' });
      const exportButton = button('', () => undefined);
      scope.rebuild([filter, rulebook.all], (inner) => {
        const { limit, text, kind } = filter.value;
        const rules = listed(shell, filter.value);
        const rows = rules.slice(0, limit).map((rule) => ruleElement(shell, rule, inner));
        const more =
          rules.length > limit &&
          button(
            t('rules.more', { count: rules.length - limit }),
            () => filter.patch({ limit: Infinity }),
            { className: 'link reading-none' },
          );
        const content = rows.length ? h('ul', 'reading-list', rows) : emptyState(t('rules.none'));
        focus.keptDuring(() => fill(list, content, more));
        count.textContent = t('rules.count', { count: rules.length });
        const chosen = text.trim() || kind !== null ? rules : undefined;
        const exported = rulebook.storedForms(chosen).length;
        exportButton.textContent = t('rules.export', { count: exported });
        exportButton.disabled = !exported;
        exportButton.onclick = () => rulebook.export(chosen);
      });
      const write = (): void => {
        const { kind } = filter.value;
        writeRule(shell, kind === null ? undefined : [kind].filter(Boolean));
      };
      return {
        body: h('div', 'column rule-manager', filterBar(shell, filter), list),
        buttons: [
          count,
          button(t('rules.writeCommand'), write),
          button(t('common.import'), () => rulebook.import()),
          exportButton,
          button(t('common.close'), close, { className: 'primary' }),
        ],
      };
    },
    'large',
  );
}
