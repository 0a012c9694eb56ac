import type { Templates } from '../../../controllers/templates/templates';
import { isEqual } from '../../../core/base/equal';
import { SHAPES } from '../../../core/cases/case';
import { SELECTOR_GROUPS, type Selector } from '../../../core/templates/selectors';
import type { Rule, Template } from '../../../core/templates/template';
import { t } from '../../../locales';
import { selectorName } from '../../../text/symbols';
import { noteColor, type Look } from '../../chart/look';
import {
  button,
  checkbox,
  dropdown,
  iconButton,
  labelled,
  textInput,
  type Option,
} from '../../widgets/controls';
import { fill, h } from '../../widgets/dom';
import { icon } from '../../widgets/icons';

const SHAPE_SIGNS = { circle: '○', square: '□', triangle: '△' };

const selectorOptions = (): Option<Selector>[] =>
  Object.entries(SELECTOR_GROUPS).flatMap(([group, selectors]) =>
    selectors.map((value) => ({
      value,
      label: selectorName(value),
      group: t(`selectors.${group as keyof typeof SELECTOR_GROUPS}`),
    })),
  );

export interface TemplateEditor {
  readonly element: HTMLElement;
  /** Whether its fields show this template, so that it need not be made again. */
  readonly shows: (template: Template) => boolean;
}

/** The fields of one template. Each change is saved at once. */
export function templateEditor(
  templates: Templates,
  initial: Template,
  look: Look,
): TemplateEditor {
  let template = initial;
  let isWriting = false;
  const write = (change: () => Template): void => {
    isWriting = true;
    try {
      template = change();
    } finally {
      isWriting = false;
    }
  };
  const save = (fields: Partial<Template>): void =>
    write(() => templates.save({ ...template, ...fields }));
  const rules = h('div', 'rule-list scroll');
  const selectors = selectorOptions();
  const shapes = SHAPES.map((value) => ({
    value,
    label: `${SHAPE_SIGNS[value]} ${t(`shape.${value}`)}`,
  }));

  function ruleRow(rule: Rule, index: number): HTMLElement {
    const position = index + 1;
    const change = (fields: Partial<Rule>): void =>
      save({
        rules: template.rules.map((each, at) => (at === index ? { ...each, ...fields } : each)),
      });
    const named = (part: string): { ariaLabel: string } => ({
      ariaLabel: t('rule.numbered', { position, part }),
    });
    const remove = (): void => {
      write(() => templates.removeRule(template, index));
      showRules();
      add.focus();
    };
    return h(
      'div',
      'rule',
      dropdown(
        selectors,
        rule.selector,
        (selector) => change({ selector }),
        named(t('rule.selector')),
      ),
      textInput(rule.label, (label) => change({ label }), {
        ...named(t('rule.label')),
        placeholder: t('rule.label'),
      }),
      dropdown(shapes, rule.shape, (shape) => change({ shape }), named(t('annotate.shape'))),
      iconButton('close', t('rule.remove', { position }), remove),
    );
  }

  const showRules = (): void => fill(rules, template.rules.map(ruleRow));

  const add = button([icon('add'), t('rule.add')], () => {
    save({ rules: [...template.rules, { selector: '日干', label: '', shape: 'circle' }] });
    showRules();
    rules.lastElementChild?.querySelector('select')?.focus();
  });
  const color = h('input', {
    type: 'color',
    value: template.color ?? noteColor(null, look),
    ariaLabel: t('annotate.color'),
  });
  color.oninput = () => save({ color: color.value });
  const name = textInput(template.name, (text) => save({ name: text.trim() || initial.name }));
  showRules();
  const element = h(
    'div',
    'column template-editor',
    labelled(t('common.name'), name, color),
    checkbox(t('templates.isDefault'), templates.default?.id === template.id, (on) =>
      templates.setDefault(on ? template : null),
    ),
    rules,
    h('div', '', add),
  );
  return { element, shows: (each) => isWriting || isEqual(each, template) };
}
