import type { Scope } from '../../../controllers/base/scope';
import { Store, type ReadonlyStore } from '../../../controllers/base/store';
import { formatTime } from '../../../core/calendar/wall-time';
import { createCase } from '../../../core/cases/case';
import { placementsOf } from '../../../core/cases/placement';
import { castChart } from '../../../core/chart/cast';
import { applyTemplate, type Template } from '../../../core/templates/template';
import { t } from '../../../locales';
import { whyMissing } from '../../../text/symbols';
import { ChartCanvas } from '../../chart/canvas';
import { sceneOf } from '../../chart/geometry/scene';
import type { Shell } from '../../shell/shell';
import { button, emptyState, iconButton } from '../../widgets/controls';
import { openDialog } from '../../widgets/dialog';
import { fill, h } from '../../widgets/dom';
import { templateEditor, type TemplateEditor } from './editor';
import { showImportReport } from './import-report';

/** The chosen template on the active chart, or on an example when none is open. */
function preview(
  { app, look }: Shell,
  chosen: ReadonlyStore<string | null>,
  scope: Scope,
): HTMLElement {
  const { chart, birth } = app.cases.subject.value?.shown.value ?? {
    chart: castChart('202406151030'),
    birth: '1990',
  };
  const blank = createCase(chart, { birth });
  const canvas = new ChartCanvas(scope);
  const missing = h('p', { className: 'mistake', role: 'status' });
  scope.watch([chosen, app.templates.all], () => {
    const template = app.templates.find(chosen.value);
    const marked = template ? applyTemplate(blank, template) : blank;
    canvas.show(
      sceneOf(marked, { ...look.value, labelScale: Math.max(1.25, look.value.labelScale) }),
    );
    missing.textContent = placementsOf(marked)
      .filter(({ palace }) => !palace)
      .map(({ annotation }) =>
        t('common.pair', { name: annotation.label, value: whyMissing(annotation.anchor, blank) }),
      )
      .join(t('common.listSeparator'));
  });
  const caption = h('p', 'muted', t('templates.preview', { time: formatTime(chart.moment.clock) }));
  return h('div', 'column', caption, canvas.element, missing);
}

export function openTemplateManager(shell: Shell): void {
  const { templates, filePicker } = shell.app;
  const chosen = new Store((templates.default ?? templates.all.value[0])?.id ?? null);
  const withChosen = (act: (template: Template) => unknown) => (): void => {
    const template = templates.find(chosen.value);
    if (template) act(template);
  };

  openDialog(
    t('templates.manager'),
    ({ scope, close }) => {
      const list = h('select', {
        size: 2,
        className: 'template-list',
        ariaLabel: t('templates.title'),
        autofocus: true,
      });
      list.onchange = () => chosen.set(list.value);
      const editor = h('div', 'template-pane');
      let edited: TemplateEditor | undefined;
      scope.watch([chosen, templates.all], () => {
        const all = templates.all.value;
        const template =
          templates.find(chosen.value) ??
          all[Math.min(list.selectedIndex, all.length - 1)] ??
          all[0];
        fill(
          list,
          all.map(({ id, name }) =>
            h('option', { value: id, selected: id === template?.id }, name),
          ),
        );
        if (!template || !edited?.shows(template)) {
          edited = template && templateEditor(templates, template, shell.look.value);
          fill(editor, edited?.element ?? emptyState(t('templates.empty')));
        }
        chosen.set(template?.id ?? null);
      });

      const create = (source?: Template): void => {
        chosen.set(templates.create(source).id);
        editor.querySelector('input')?.select();
        editor.querySelector('input')?.focus();
      };
      const importFile = (): Promise<void> =>
        filePicker.importText(['.json'], (text) => {
          const report = templates.import(text);
          chosen.set(report.added[0]?.id ?? chosen.value);
          showImportReport(templates, report);
        });
      const tools = h(
        'div',
        'row',
        iconButton('add', t('templates.new'), () => create()),
        iconButton('copy', t('templates.copy'), withChosen(create)),
        iconButton(
          'trash',
          t('templates.remove'),
          withChosen((template) => templates.remove(template)),
        ),
      );
      return {
        body: h(
          'div',
          'template-manager',
          h('div', 'column', tools, list),
          editor,
          preview(shell, chosen, scope),
        ),
        buttons: [
          h('span', 'muted grow footnote', t('templates.autosave')),
          button(t('templates.restore'), () => templates.restoreBuiltIns()),
          button(t('common.import'), importFile),
          button(
            t('templates.exportOne'),
            withChosen((template) => templates.export([template])),
          ),
          button(t('templates.exportAll'), () => templates.export()),
          button(t('common.close'), close, { className: 'primary' }),
        ],
      };
    },
    'large template-dialog',
  );
}
