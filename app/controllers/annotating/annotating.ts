import type { ChartSymbol } from '../../core/analysis/symbols';
import {
  birthPillar,
  type Anchor,
  type Annotation,
  type Case,
  type Layer,
} from '../../core/cases/case';
import {
  addAnnotation,
  addArrow,
  addLayer,
  createAnnotation,
  createLayer,
  layerHolding,
  removeLayer,
  removeNote,
  updateAnnotation,
} from '../../core/cases/edits';
import { placementsOf } from '../../core/cases/placement';
import { cyclic } from '../../core/base/cycle';
import { unusedName } from '../../core/files/file-name';
import { select } from '../../core/templates/selectors';
import { t } from '../../locales';
import { LABELS } from '../../prefs/labels';
import type { OpenCase } from '../cases/open-case';
import { offerToUndoEdit } from '../cases/undo-offer';
import type { Services } from '../services';
import type { Store } from '../base/store';
import type { Templates } from '../templates/templates';

/** The colours that menus offer; new layers take them in turn. */
export const NOTE_COLORS = {
  blue: '#2458a6',
  green: '#26732f',
  purple: '#6b46a8',
  orange: '#b45309',
  teal: '#1a6f68',
  pink: '#b0306e',
  grey: '#4b5058',
  red: '#b3261e',
} as const;

const MOST_RECENT = 6;
const MOST_SUGGESTED = 12;

function nextLayer({ layers }: Case, name: string): Layer {
  const colors = Object.values(NOTE_COLORS);
  const color = colors.find((each) => layers.every((layer) => layer.color !== each));
  const taken = layers.map((layer) => layer.name);
  return createLayer(unusedName(name, taken), { color: color ?? cyclic(colors, layers.length) });
}

/** What the user does to annotations, arrows and layers. Each call is one undo step. */
export class Annotating {
  private readonly labels: Store<{ readonly recent: readonly string[] }>;

  constructor(
    private readonly app: Services,
    private readonly templates: Templates,
  ) {
    this.labels = app.settings.open(LABELS);
  }

  /** Labels one click away: the latest ones, what templates call this symbol, and common ones. */
  suggestions(open: OpenCase, symbol: ChartSymbol | null): string[] {
    const birth = birthPillar(open.case.value);
    const customary = this.templates.all.value
      .flatMap(({ rules }) => rules)
      .filter(({ selector }) => symbol && select(selector, open.chart, birth) === symbol)
      .map(({ label }) => label);
    const common = t('annotate.common').split('|');
    const all = new Set([...this.labels.value.recent, ...customary.slice(0, 4), ...common]);
    return [...all].filter(Boolean).slice(0, MOST_SUGGESTED);
  }

  /** The layer that takes new annotations: the chosen one, or else the last hand-made one. */
  targetLayer(open: OpenCase): Layer | undefined {
    const usable = open.case.value.layers.filter(({ visible, locked }) => visible && !locked);
    return (
      usable.find(({ id }) => id === open.layer.value) ??
      usable.findLast(({ template }) => template === null)
    );
  }

  add(open: OpenCase, anchor: Anchor, label: string): void {
    const annotation = createAnnotation(anchor, { label });
    open.edit((before) => this.withAnnotation(open, before, annotation));
    this.remember(label);
    this.select(open, annotation.id);
  }

  change(open: OpenCase, id: string, fields: Partial<Omit<Annotation, 'id'>>, run?: string): void {
    if (this.isLocked(open, id)) return;
    open.edit((before) => updateAnnotation(before, id, fields), run);
    this.remember(fields.label);
    this.select(open, id);
  }

  /** Removes an annotation or an arrow. */
  remove(open: OpenCase, id: string): void {
    if (this.isLocked(open, id)) return;
    open.edit((before) => removeNote(before, id));
    open.select({ ...open.selection.value, note: null });
  }

  /** Draws an arrow to an annotation, or to a symbol, which gets a bare circle to hold it. */
  link(open: OpenCase, from: string, to: string | Anchor): void {
    open.edit((before) => {
      if (typeof to === 'string') return addArrow(before, from, to);
      const end = createAnnotation(to);
      return addArrow(this.withAnnotation(open, before, end), from, end.id);
    });
  }

  /** Selects an annotation with its symbol and palace, or an arrow. */
  select(open: OpenCase, note: string): void {
    const placed = placementsOf(open.case.value, open.chart).find(
      ({ annotation }) => annotation.id === note,
    );
    open.select({ note, palace: placed?.palace ?? null, symbol: placed?.symbol?.id ?? null });
  }

  /** Whether an annotation's layer is locked. If it is, the user is told. */
  isLocked(open: OpenCase, id: string): boolean {
    const layer = layerHolding(open.case.value, id);
    if (layer?.locked) this.app.notices.info(t('layer.isLocked', { name: layer.name }));
    return layer?.locked ?? false;
  }

  addLayer(open: OpenCase): void {
    const layer = nextLayer(open.case.value, t('layer.untitled'));
    open.edit((before) => addLayer(before, layer));
    open.layer.set(layer.id);
  }

  removeLayer(open: OpenCase, layer: Layer): void {
    open.edit((before) => removeLayer(before, layer.id));
    if (layer.annotations.length)
      offerToUndoEdit(this.app.notices, open, t('layer.removed', { name: layer.name }));
  }

  private withAnnotation(open: OpenCase, before: Case, annotation: Annotation): Case {
    const existing = this.targetLayer(open);
    const layer = existing ?? nextLayer(before, t('layer.own'));
    return addAnnotation(existing ? before : addLayer(before, layer), layer.id, annotation);
  }

  private remember(label: string | undefined): void {
    if (!label) return;
    const recent = [...new Set([label, ...this.labels.value.recent])].slice(0, MOST_RECENT);
    this.labels.patch({ recent });
  }
}
