import { memoByIdentity } from '../../core/base/memo';
import { formatTime } from '../../core/calendar/wall-time';
import { USUAL_READING, type ReadingChoices } from '../../core/reading/reading';
import { t } from '../../locales';
import { Store } from '../base/store';
import type { OpenCase } from '../cases/open-case';
import { PreviewedCase } from '../cases/previewed-case';
import { addToVerdict } from '../cases/verdict-writing';

interface Choices extends ReadingChoices {
  /** Whether long lists are shown whole. */
  readonly showsAll: boolean;
}

/** How one tab's case is being read. Like the selection, it is no part of the case. */
export class CaseReading {
  readonly choices = new Store<Choices>({ ...USUAL_READING, showsAll: false });

  constructor(readonly open: OpenCase) {}

  get isEditable(): boolean {
    return !(this.open instanceof PreviewedCase);
  }

  /** A sentence about another time's chart, or a turned one, says so. False if the 断语 is full. */
  write(text: string): boolean {
    const { elsewhen, turn } = this.open;
    const view = [
      elsewhen.value && t('reading.ofTime', { time: formatTime(elsewhen.value.moment.clock) }),
      turn.value && t('chart.turned', { steps: turn.value }),
    ]
      .filter(Boolean)
      .join(t('reading.comma'));
    return addToVerdict(this.open, view ? t('reading.ofView', { view, text }) : text);
  }
}

export const readingOf = memoByIdentity((open: OpenCase) => new CaseReading(open));
