import { isEqual } from '../../core/base/equal';
import { attempt, CodedError } from '../../core/base/error';
import { parseBirth } from '../../core/calendar/birth';
import { instantText, minuteText } from '../../core/calendar/time-text';
import { HOUR } from '../../core/calendar/wall-time';
import type { Case } from '../../core/cases/case';
import { removeLayer } from '../../core/cases/edits';
import type { Person } from '../../core/cases/people';
import { castChart, type ChartResult } from '../../core/chart/cast';
import { withSchool, type CastOptions } from '../../core/chart/options';
import { schoolOf, takesNumber } from '../../core/schools';
import { BY_NUMBER, parseNumber } from '../../core/schools/number';
import { LIFE_CHART } from '../../core/templates/life-chart';
import { applyTemplate, layerOf } from '../../core/templates/template';
import { Scope } from '../base/scope';
import { partOf, Store } from '../base/store';
import { OpenCase } from '../cases/open-case';
import type { Workbench } from '../workbench';
import type { Timing } from '../../core/casting/time-reading';
import { Clients } from './clients';

/** Who asks what. `kind` is a template's id, or "". */
interface Asker extends Pick<Case, 'title' | 'querent' | 'birth'> {
  readonly kind: string;
}

/** What stands in the casting panel. A blank time means now. */
export interface Draft extends Timing, Asker {
  /** 报数 as typed, for the next chart alone. The desk never casts with the number in `options`. */
  readonly number: string | null;
}

const NOBODY: Asker = { title: '', querent: '', birth: '', kind: '' };
const MOST_RECENT = 3;

/** A chart that has stood unnamed for this long was no start of the present consultation. */
const NAMING_TIME = HOUR;

const askerOf = ({ title, querent, birth, kind }: Asker): Asker => ({
  title: title.trim(),
  querent: querent.trim(),
  birth: birth.trim(),
  kind,
});

const namesOf = ({ title, querent, birth, category }: Case) => ({
  title,
  querent,
  birth,
  category,
});

/** The casting panel: one consultation after another, with nothing of the last left in it. */
export class Desk {
  readonly draft: Store<Draft>;
  /** Who asked what in the last cast, if any of it was filled in. */
  readonly lastAsker = new Store<Asker | null>(null);
  /** The charts of the latest casts, the latest first. */
  readonly recent = new Store<readonly ChartResult[]>([]);
  /** A chart that was cast for the moment with the form blank. What is typed there names it. */
  readonly naming = new Store<OpenCase | null>(null);
  readonly clients: Clients;
  private readonly whileNaming = new Scope();
  /** The 年命 that came with a name, and goes with it. */
  private brought = '';
  /** That of the expected tab. */
  private basis: unknown;

  constructor(private readonly app: Workbench) {
    const defaults = partOf(app.preferences, ({ castOptions }) => castOptions);
    this.draft = new Store({ time: '', ...NOBODY, number: null, options: defaults.value });
    defaults.subscribe(() => this.setOptions(defaults.value));
    this.clients = new Clients(app.cases, app.workspace, () => this.naming.value);
  }

  get isBlank(): boolean {
    return isEqual(askerOf(this.draft.value), NOBODY);
  }

  /** Whether the next chart needs a number: by its school, or because one was asked for. */
  get needsNumber(): boolean {
    const { number, options } = this.draft.value;
    return number !== null || takesNumber(options);
  }

  /** Another school takes the place of a number that was asked for. */
  setOptions(options: CastOptions): void {
    const { number, options: before } = this.draft.value;
    const stays = takesNumber(options) || schoolOf(options) === schoolOf(before);
    this.draft.patch({ options, number: stays ? number : null });
  }

  /** Has the next chart cast by 报数, as for a second question in one 时辰. The school then returns. */
  askNumber(): void {
    this.endNaming();
    this.draft.patch({ number: this.draft.value.number ?? '' });
  }

  /** Whether the time is that of a birth, for which a blank cannot stand. */
  get wantsBirth(): boolean {
    return this.draft.value.kind === LIFE_CHART;
  }

  /** Takes a name as it is typed, or an earlier client. The only one of a name brings their 年命. */
  setQuerent(querent: string, chosen?: Person): void {
    const { birth } = this.draft.value;
    const isOwn = !chosen && birth.trim() !== '' && birth !== this.brought;
    this.brought = isOwn ? '' : ((chosen ?? this.clients.identify(querent, ''))?.birth ?? '');
    this.draft.patch({ querent, birth: isOwn ? birth : this.brought });
  }

  /** Puts the time of an earlier cast into the form. */
  reuse({ moment }: ChartResult): void {
    this.draft.patch({ time: instantText(moment.instant, this.draft.value.options.zone) });
  }

  /**
   * Casts the draft in a new tab, or ends the naming of one. Throws a `CastError` for a bad time,
   * number or 年命. Only the options stay for the next cast, lest anything else pass unnoticed.
   */
  submit(): OpenCase {
    const named = this.naming.value;
    if (!named) return this.open(this.chartAt(this.draft.value.time));
    this.endNaming();
    return named;
  }

  /** Casts for the present minute. With the form blank, it can be filled in afterwards. */
  castNow(): OpenCase {
    this.endNaming();
    const { isBlank } = this;
    const open = this.open(this.chartAt(''));
    if (isBlank) this.beginNaming(open);
    return open;
  }

  /** What has been typed stays with the chart that it named. */
  endNaming(): void {
    if (!this.naming.value) return;
    this.stopNaming();
    this.clear();
  }

  /** Opens a chart for the person and question in the form. */
  open(chart: ChartResult, details = ''): OpenCase {
    this.endNaming();
    const open = this.app.cases.add(this.tabFor({ ...this.caseOf(chart), details }));
    this.app.casting.expected.set(null);
    const earlier = this.recent.value.filter(
      ({ moment }) => moment.instant !== chart.moment.instant,
    );
    this.recent.set([chart, ...earlier].slice(0, MOST_RECENT));
    this.clear();
    return open;
  }

  /** Expects the tab that the form would open now, if any. */
  foresee(): void {
    const { expected } = this.app.casting;
    const chart = attempt(() => this.chartAt(this.draft.value.time));
    if (chart instanceof CodedError) return expected.set(null);
    if (this.expectedFor(chart)) return;
    this.basis = this.basisOf(chart);
    expected.set(new OpenCase(this.caseOf(chart)));
  }

  /** All that decides what is drawn in a new case. */
  private basisOf(chart: ChartResult): unknown {
    const { templates } = this.app;
    const { birth, kind } = this.draft.value;
    return [chart, birth, templates.default, templates.find(kind)];
  }

  private expectedFor(chart: ChartResult): OpenCase | null {
    return isEqual(this.basis, this.basisOf(chart)) ? this.app.casting.expected.value : null;
  }

  /** The expected tab if it still holds, with the very values that the views have prepared for. */
  private tabFor(source: Case): OpenCase {
    const open = this.expectedFor(source.chart);
    if (!open) return new OpenCase(source);
    const { chart, layers, arrows } = open.case.value;
    open.rewrite({ ...source, chart, layers, arrows });
    return open;
  }

  private caseOf(chart: ChartResult): Case {
    return this.named(this.app.casting.newCase(chart), NOBODY);
  }

  private chartAt(time: string): ChartResult {
    const { options: usual, number, birth } = this.draft.value;
    const options = this.needsNumber
      ? withSchool({ ...usual, number: parseNumber(number ?? '') }, BY_NUMBER)
      : usual;
    const chart = castChart(time.trim() || minuteText(Date.now(), options.zone), options);
    parseBirth(birth);
    return chart;
  }

  private clear(): void {
    if (!this.isBlank) this.lastAsker.set(askerOf(this.draft.value));
    this.brought = '';
    this.draft.patch({ ...NOBODY, time: '', number: null });
  }

  /** A case that was named for one asker, named for another. The kind stands in for a question. */
  private named(source: Case, before: Asker, next = askerOf(this.draft.value)): Case {
    const { templates } = this.app;
    const [former, kind] = [templates.find(before.kind), templates.find(next.kind)];
    const { title, querent, birth } = next;
    const category = kind?.name ?? '';
    const result = { ...source, querent, birth, category, title: title || category };
    if (former === kind) return result;
    const spent = former && former !== templates.default && layerOf(result, former);
    const rest = spent ? removeLayer(result, spent.id) : result;
    return kind ? applyTemplate(rest, kind) : rest;
  }

  private stopNaming(): void {
    this.whileNaming.dispose();
    this.naming.set(null);
  }

  private beginNaming(open: OpenCase): void {
    const { draft, whileNaming: scope } = this;
    const { options } = draft.value;
    let [asker, expected] = [NOBODY, open.case.value];
    const name = (next: Asker): void => {
      expected = this.named(open.case.value, asker, next);
      asker = next;
      open.edit(() => expected, 'naming');
    };
    const follow = (): void => {
      // Another time, number or school means another chart, and the names are for that one.
      const { time, number } = draft.value;
      const isForAnother = time.trim() !== '' || number !== null || draft.value.options !== options;
      if (isForAnother) this.stopNaming();
      name(isForAnother ? NOBODY : askerOf(draft.value));
    };
    // Once the consultation has moved on, the next client's name must not reach this case.
    const hasMovedOn = (): boolean => {
      const now = open.case.value;
      const isWritten = now.verdict !== expected.verdict || !open.isDirty;
      const isFinished = !open.isDirty && now.verdict.trim() !== '';
      if (this.isBlank) expected = { ...expected, verdict: now.verdict };
      const isRenamed = !isEqual(namesOf(now), namesOf(expected));
      return isRenamed || isFinished || (isWritten && !this.isBlank);
    };
    const { subject } = this.app.cases;
    const timer = setTimeout(() => this.endNaming(), NAMING_TIME);
    scope.add(() => clearTimeout(timer));
    scope.add(draft.subscribe(follow));
    scope.add(subject.subscribe(() => subject.value !== open && this.endNaming()));
    for (const source of [open.case, open.saved]) {
      scope.add(source.subscribe(() => hasMovedOn() && this.endNaming()));
    }
    this.naming.set(open);
  }
}
