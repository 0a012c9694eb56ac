import { attempt, CodedError } from '../../core/base/error';
import { memoLast } from '../../core/base/memo';
import type { Case } from '../../core/cases/case';
import { isUntouched } from '../../core/cases/untouched';
import type { ChartResult } from '../../core/chart/cast';
import { intendedInstant } from '../../core/chart/clock-reading';
import { hasPillar } from '../../core/chart/pillars';
import { stepChart } from '../../core/chart/step';
import type { StepUnit } from '../../core/schools/school';
import { markedCase } from '../../core/templates/template';
import { Store } from '../base/store';
import { OpenCase } from '../cases/open-case';
import { HiddenStemsChoice } from './hidden-stems';
import { Presets } from './presets';
import type { Services } from '../services';
import type { Templates } from '../templates/templates';

interface Stride {
  readonly unit: StepUnit;
  readonly count: number;
}

/** With more annotations and arrows than this, the work would hold up what the user does next. */
const MOST_FORESEEN = 500;

/** Turns charts into cases, and looks around them in time. */
export class Casting {
  readonly presets: Presets;
  readonly hiddenStems = new HiddenStemsChoice();
  /** The latest step, which the next is expected to repeat. */
  readonly stride = new Store<Stride>({ unit: 'hour', count: 1 });
  /** The tab that the next cast is expected to open, for which the views get ready. */
  readonly expected = new Store<OpenCase | null>(null);
  /** A step that was foreseen must arrive at the very same value. */
  private readonly stepped = memoLast(stepChart);

  constructor(
    private readonly app: Services,
    private readonly templates: Templates,
  ) {
    this.presets = new Presets(app);
  }

  /** A new case for a chart, marked by the default template. */
  newCase(chart: ChartResult, fields: Partial<Case> = {}): Case {
    return markedCase(chart, fields, this.templates.default);
  }

  /** Opens a chart as a new case in a tab of its own. */
  open(chart: ChartResult, fields: Partial<Case> = {}): OpenCase {
    return this.add(this.newCase(chart, fields));
  }

  add(source: Case): OpenCase {
    return this.app.cases.add(new OpenCase(source));
  }

  /** Gives a case another chart, as one undo step. Its annotations follow their symbols. */
  recast(open: OpenCase, chart: ChartResult): void {
    open.update({ chart });
    open.elsewhen.set(null);
    if (chart.options.plate !== 'zhuan') open.turn.set(0);
  }

  /** Whether a tab's time is nobody's concern yet: it has never been saved, named or written on. */
  mayMove(open: OpenCase): boolean {
    return !open.hasBeenSaved && isUntouched(open.case.value);
  }

  /** Shows the chart of another time. Any case but one that may move keeps its own. */
  lookAt(open: OpenCase, chart: ChartResult): void {
    const isOwn = intendedInstant(chart) === intendedInstant(open.case.value.chart);
    if (!isOwn && this.mayMove(open)) this.recast(open, chart);
    else open.elsewhen.set(isOwn ? null : chart);
  }

  step(open: OpenCase, unit: StepUnit, count: number): void {
    try {
      this.lookAt(open, this.stepped(open.shown.value.chart, unit, count));
      this.stride.set({ unit, count });
    } catch (error) {
      this.app.notices.fail(error);
    }
  }

  /** Lets a tab's views get ready for the next step. */
  foresee(open: OpenCase): void {
    const shown = open.shown.value;
    const { unit, count } = this.stride.value;
    const annotations = shown.layers.reduce((sum, layer) => sum + layer.annotations.length, 0);
    if (annotations + shown.arrows.length > MOST_FORESEEN) return;
    if (!hasPillar(shown.chart.options, unit)) return;
    const chart = attempt(() => this.stepped(shown.chart, unit, count));
    // Where the calendar ends, the step itself will say so.
    if (!(chart instanceof CodedError)) open.ahead.set({ ...shown, chart });
  }

  /** Opens another chart for the same person and question. The first case is back at its time. */
  openBeside(open: OpenCase, chart: ChartResult): OpenCase {
    const { title, querent, birth, category } = open.case.value;
    open.elsewhen.set(null);
    return this.open(chart, { title, querent, birth, category });
  }
}
