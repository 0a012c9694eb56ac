import type { Layer } from '../../core/cases/case';
import { placementsOf } from '../../core/cases/placement';
import { isEqual, isRecord } from '../../core/base/equal';
import { unusedName } from '../../core/files/file-name';
import {
  LEGACY_DEFAULT,
  readTemplates,
  writeTemplates,
  type Problem,
  type StoredTemplate,
} from '../../core/templates/file';
import { templateFromLayer } from '../../core/templates/from-layer';
import {
  applyTemplate,
  createTemplate,
  layerOf,
  type Template,
} from '../../core/templates/template';
import { t } from '../../locales';
import { builtInTemplates } from '../../locales/built-in/templates';
import { selectorName, whyMissing } from '../../text/symbols';
import { labelOf } from '../../prefs/stored';
import { TEMPLATES, templatesInForce, type StoredTemplates } from '../../prefs/templates';
import type { OpenCase } from '../cases/open-case';
import type { Services } from '../services';
import type { SettingsStore } from '../settings/settings-store';
import { Store } from '../base/store';

export interface ImportReport {
  readonly added: readonly Template[];
  /** How many were already in the library, rule for rule. */
  readonly known: number;
  readonly problems: readonly Problem[];
  /** The names of those that need a newer release, in whole or in part. */
  readonly newer: readonly string[];
  /** The one that the predecessor applied to every new chart. */
  readonly formerDefault: Template | undefined;
}

const COMMON_KINDS = ['wealth', 'marriage', 'career', 'illness', 'exam', 'lost'];

/** What two templates must share, beside their name, to be the same. */
const contentOf = (template: object): object => ({ ...template, id: '', name: '', color: null });

/** The library of 用神 templates: the built-in ones as the user left them, then the user's own. */
export class Templates {
  readonly all = new Store<readonly Template[]>([]);
  private readonly stored: SettingsStore<StoredTemplates>;

  constructor(private readonly app: Services) {
    this.stored = app.settings.open(TEMPLATES);
    this.stored.subscribe(() => this.refresh());
    app.language.subscribe(() => this.refresh());
    this.refresh();
  }

  /** The one that every new chart gets. */
  get default(): Template | undefined {
    return this.find(this.app.preferences.value.defaultTemplate);
  }

  /** Those that stand for a kind of question: the user's own, then the built-in ones, commonest first. */
  get kinds(): Template[] {
    const shipped = builtInTemplates().map(({ id }) => id);
    const order = [...new Set([...COMMON_KINDS, ...shipped])];
    return this.all.value
      .filter(({ id }) => id !== 'pillars')
      .sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  }

  find(id: string | null): Template | undefined {
    return this.all.value.find((template) => template.id === id);
  }

  setDefault(template: Template | null): void {
    this.app.preferences.patch({ defaultTemplate: template?.id ?? null });
  }

  /** Marks a case's 用神, and says which rules found nothing. */
  apply(open: OpenCase, template: Template): void {
    const before = layerOf(open.case.value, template);
    open.edit((current) => applyTemplate(current, template));
    if (before?.visible) this.app.notices.info(t('templates.applied', { name: template.name }));
    if (before) return;
    const after = open.case.value;
    const missing = placementsOf(after)
      .filter(({ layer, palace }) => layer.template === template.id && !palace)
      .map(({ annotation }) =>
        t('common.pair', { name: annotation.label, value: whyMissing(annotation.anchor, after) }),
      );
    if (missing.length) {
      this.app.notices.info(
        t('templates.missing', { name: template.name, list: missing.join('\n') }),
      );
    }
  }

  /** Stores a new or changed template. Cases keep the rules that they were given. */
  save(template: Template): Template {
    const byId = new Map(this.stored.value.templates.map((each) => [each.id, each]));
    this.stored.patch({ templates: [...byId.set(template.id, template).values()] });
    return template;
  }

  /** Adds a blank template, or a copy of `source`. */
  create(source?: Template): Template {
    return this.save(
      createTemplate(this.freeName(source?.name ?? t('templates.untitled')), source),
    );
  }

  remove(template: Template): void {
    const { templates, removed } = this.stored.value;
    const { id, name } = template;
    const own = templates.find((each) => each.id === id);
    this.stored.patch({
      templates: templates.filter((each) => each !== own),
      removed: builtInTemplates().some((each) => each.id === id) ? [...removed, id] : removed,
    });
    this.app.notices.offerUndo(t('templates.removed', { name }), () => {
      this.stored.patch({ removed: this.stored.value.removed.filter((each) => each !== id) });
      if (own) this.save(own);
    });
  }

  removeRule(template: Template, index: number): Template {
    const rule = template.rules[index];
    if (!rule) return template;
    const name = rule.label || selectorName(rule.selector);
    this.app.notices.offerUndo(t('templates.ruleRemoved', { name }), () => {
      const now = this.find(template.id);
      if (now) this.save({ ...now, rules: now.rules.toSpliced(index, 0, rule) });
    });
    return this.save({ ...template, rules: template.rules.toSpliced(index, 1) });
  }

  /** Brings back every built-in template as it shipped. The user's own stay. */
  restoreBuiltIns(): void {
    const { templates, removed } = this.stored.value;
    const shipped = new Set(builtInTemplates().map(({ id }) => id));
    this.stored.patch({ templates: templates.filter(({ id }) => !shipped.has(id)), removed: [] });
    this.app.notices.offerUndo(t('templates.restored'), () => {
      this.stored.patch({ removed });
      for (const edited of templates.filter(({ id }) => shipped.has(id))) this.save(edited);
    });
  }

  async saveLayer(layer: Layer): Promise<void> {
    const name = await this.app.prompts.text({
      title: t('templates.fromLayer'),
      label: t('common.name'),
      initial: this.freeName(layer.name),
    });
    if (name === null) return;
    const { template, skipped } = templateFromLayer(layer, this.freeName(name));
    this.save(template);
    const saved = t('templates.saved', { name: template.name, count: template.rules.length });
    this.app.notices.info(
      skipped ? `${saved}\n${t('templates.skipped', { count: skipped })}` : saved,
    );
  }

  /** Those among a file's templates that `import` would add, under the names that they would get. */
  freshAmong(stored: readonly StoredTemplate[]): { fresh: StoredTemplate[]; formerId: unknown } {
    const library = this.storedForms();
    const fresh: StoredTemplate[] = [];
    let formerId: unknown;
    for (const read of stored) {
      const name = read.name === LEGACY_DEFAULT ? t('templates.formerDefault') : read.name;
      const twin = library.find(
        (each) =>
          [labelOf(each), labelOf(each).replace(/ \(\d+\)$/, '')].includes(name) &&
          isEqual(contentOf(each), contentOf(read)),
      );
      if (!twin) {
        const named = { ...read, name: unusedName(name, library.map(labelOf)) };
        library.push(named);
        fresh.push(named);
      }
      if (read.name === LEGACY_DEFAULT) formerId = (twin ?? read).id;
    }
    return { fresh, formerId };
  }

  /** Adds the templates of a file. One whose name is taken gets a number; none is replaced. */
  import(text: string): ImportReport {
    const { stored, problems } = readTemplates(text);
    const { fresh, formerId } = this.freshAmong(stored);
    const { newer } = this.stored.merge({ templates: fresh });
    this.app.settings.tell(TEMPLATES.name, newer);
    return {
      added: fresh.flatMap(({ id }) => this.find(id) ?? []),
      known: stored.length - fresh.length,
      problems,
      newer: newer.map((part) => part.replace('templates.', '')),
      formerDefault: this.all.value.find(({ id }) => id === formerId),
    };
  }

  /** Takes back `import`. */
  forget(ids: readonly string[]): void {
    const templates = this.stored.value.templates.filter(({ id }) => !ids.includes(id));
    this.stored.patch({ templates });
  }

  /** Without `templates`, the whole library: those that need a newer release too. */
  export(templates?: readonly Template[]): Promise<void> {
    const title = (templates?.length === 1 && templates[0]?.name) || t('templates.fileName');
    const write = (): string => writeTemplates(this.storedForms(templates));
    return this.app.filePicker.exportFile(title, '.json', write);
  }

  storedForms(templates?: readonly Template[]): Record<string, unknown>[] {
    const forms = (templates ?? this.all.value).map((each) =>
      this.stored.storedItem('templates', each),
    );
    return [...forms, ...(templates ? [] : this.stored.held('templates'))].filter(isRecord);
  }

  private freeName(name: string): string {
    return unusedName(name, this.storedForms().map(labelOf));
  }

  private refresh(): void {
    this.all.set(templatesInForce(builtInTemplates(), this.stored.value));
  }
}
