import { DAY, MINUTE } from '../../core/calendar/wall-time';
import type { Case } from '../../core/cases/case';
import { castAt, type ChartResult } from '../../core/chart/cast';
import { isEqual } from '../../core/base/equal';
import { csvHead, csvRows } from '../../core/transfer/csv';
import { CALENDAR_FOOT, CALENDAR_HEAD, calendarEvent } from '../../core/transfer/icalendar';
import { dateOf, searchOf } from '../../core/research/search/draft';
import { Appraiser } from '../../core/research/search/appraiser';
import type { Hit, TimeSearch } from '../../core/research/search/time-search';
import { applyTemplate } from '../../core/templates/template';
import { t } from '../../locales';
import { kindName } from '../../locales/built-in/templates';
import { hitEvent, hitHeadings, hitRow, tallyHeadings, tallyRow } from '../../text/hits';
import type { OpenCase } from '../cases/open-case';
import { Store } from '../base/store';
import type { Workbench } from '../workbench';
import type { SearchLibrary } from './search-library';
import { FinderForm, type FinderDraft } from './finder-form';
import { Ranking } from './ranking';
import { ListPosition } from './list-position';
import { inSlices, Latest, mapInSlices } from '../base/slices';

export interface Findings {
  readonly draft: FinderDraft;
  readonly search: TimeSearch;
  /** It grows in place while the search runs. */
  readonly hits: readonly Hit[];
  readonly state: 'running' | 'done' | 'stopped' | 'full';
}

/** The findings as the list has them. */
export interface Listing {
  readonly ranking: Ranking;
  /** In the order of time until the search has ended and they are sorted. */
  readonly hits: readonly Hit[];
}

/** More than this would outgrow a scrolling list, and nobody reads them. */
const MOST_HITS = 200_000;
const REPORT_EVERY = 100;

/** 找局: runs searches through time and keeps their results. */
export class Finder {
  readonly form: FinderForm;
  readonly findings = new Store<Findings | null>(null);
  readonly listing = new Store<Listing | null>(null);
  /** How far the sorting has come, from 0 to 1, while there is any. */
  readonly sorting = new Store<number | null>(null);
  readonly view = new Store<'list' | 'calendar'>('list');
  readonly place = new ListPosition<Hit>();
  private readonly latest = new Latest();
  private readonly latestSort = new Latest();
  private readonly tabs = new WeakMap<Hit, OpenCase>();

  constructor(
    private readonly app: Workbench,
    private readonly library: SearchLibrary,
  ) {
    this.form = new FinderForm(app);
    this.form.order.subscribe(() => void this.rank(true));
    this.form.kind.subscribe(() => void this.rank(this.form.order.value !== 'time'));
    app.rulebook.all.subscribe(() => void this.rank(false));
  }

  /** Whether the draft has changed since the findings were made. */
  get isStale(): boolean {
    return !isEqual(this.findings.value?.draft, this.form.draft.value);
  }

  /** Starts the draft's search. Throws a coded error, at once, if the draft is not one. */
  start(): void {
    const draft = this.form.draft.value;
    const hours = draft.waking ? draft.hours : null;
    const search = searchOf({ ...draft, hours }, this.app.ratings.all.value);
    this.place.reset();
    void this.run(draft, search);
  }

  /** Results that were up to date follow the switch at once. */
  keepToWakingHours(waking: boolean): void {
    const follows = !this.isStale;
    this.form.draft.patch({ waking });
    if (follows) this.start();
  }

  stop(): void {
    this.latest.stop();
  }

  /** Whether a search from today has found an hour that is over. A study of the past marks none. */
  hasPassed({ end }: Hit): boolean {
    const now = Date.now();
    return end <= now && now < (this.findings.value?.search.query.from ?? 0) + DAY;
  }

  /** A hit's chart, in the middle of its interval: well clear of both neighbours. */
  chartOf({ start, end, facts }: Hit): ChartResult {
    const middle = start + Math.floor((end - start) / 2 / MINUTE) * MINUTE;
    // A pillar may change within a hit, and its reasons are those of its start.
    const chart = castAt(middle, facts.options);
    return isEqual(chart.pillars, facts.pillars) ? chart : castAt(start, facts.options);
  }

  /** The kind of question and the 年命 of a hit, without which its 解盘 would hear other rules. */
  askedOf(hit: Hit): Pick<Case, 'birth' | 'category'> {
    const draft = this.findings.value?.draft;
    const birth =
      draft && hit.facts.birth && this.form.usesBirth(draft.condition) ? draft.birth.trim() : '';
    return { birth, category: kindName(this.form.kind.value) };
  }

  /** Casts a hit in a tab, or gives the tab that it already has. */
  open(hit: Hit): OpenCase {
    const known = this.tabs.get(hit);
    if (known && this.app.cases.all.value.includes(known)) return known;
    const { casting } = this.app;
    const { template } = this.form;
    const source = casting.newCase(this.chartOf(hit), this.askedOf(hit));
    const open = casting.add(template ? applyTemplate(source, template) : source);
    open.select({ palace: this.listing.value?.ranking.tallyOf(hit).palace ?? null });
    this.tabs.set(hit, open);
    return open;
  }

  export(format: 'csv' | 'ics', { search, draft }: Findings, listing: Listing): Promise<void> {
    const { ranking } = listing;
    const hits = [...listing.hits];
    const name = this.library.nameOf(draft.condition) ?? t('finder.title');
    const now = Date.now();
    const [head, foot, line] =
      format === 'csv'
        ? [
            csvHead([...hitHeadings(), ...tallyHeadings()]),
            '',
            (hit: Hit) =>
              csvRows([[...hitRow(hit, search.matcher), ...tallyRow(hit, ranking.tallyOf(hit))]]),
          ]
        : [
            CALENDAR_HEAD,
            CALENDAR_FOOT,
            (hit: Hit) =>
              calendarEvent(hitEvent(hit, search.matcher, name, ranking.tallyOf(hit)), now),
          ];
    return this.app.jobs.exportFile(
      `${name} ${dateOf(draft, 'from')}`,
      `.${format}`,
      async (signal, report) =>
        head + (await mapInSlices(hits, line, signal, report)).join('') + foot,
    );
  }

  private firstAhead(hits: readonly Hit[]): Hit | undefined {
    return hits.find((hit) => !this.hasPassed(hit));
  }

  /** Lists the findings under the present rules and order. */
  private async rank(fromTop: boolean): Promise<void> {
    const signal = this.latestSort.start();
    if (!this.findings.value) return;
    const { search, hits, state } = this.findings.value;
    const ranking = new Ranking(
      new Appraiser(search.query, this.form.rules),
      this.form.order.value,
    );
    const sorts = ranking.order !== 'time' && state !== 'running';
    this.sorting.set(sorts ? 0 : null);
    const listed = sorts
      ? await ranking.sort(hits, signal, (share) => this.sorting.set(share))
      : hits;
    if (signal.aborted) return;
    if (fromTop) this.place.reset();
    this.listing.set({ ranking, hits: listed });
    this.sorting.set(null);
    if (fromTop) this.place.chosen.set(this.firstAhead(listed) ?? listed[0] ?? null);
  }

  private async run(draft: FinderDraft, search: TimeSearch): Promise<void> {
    const signal = this.latest.start();
    const hits: Hit[] = [];
    let reported = 0;
    const report = (state: Findings['state']): void => {
      reported = performance.now();
      this.findings.set({ draft, search, hits, state });
      const first = this.firstAhead(hits) ?? (state === 'running' ? undefined : hits[0]);
      if (!this.place.chosen.value && first) this.place.chosen.set(first);
    };
    const step = (): boolean => {
      search.advance(hits);
      return !search.done && hits.length <= MOST_HITS;
    };
    this.listing.set(null);
    report('running');
    void this.rank(false);
    try {
      await inSlices(step, signal, () => {
        if (performance.now() - reported > REPORT_EVERY) report('running');
      });
    } finally {
      const full = hits.splice(MOST_HITS).length > 0;
      if (this.findings.value?.search === search) {
        report(full ? 'full' : search.done ? 'done' : 'stopped');
        if (this.form.order.value !== 'time') await this.rank(true);
      }
    }
  }
}
