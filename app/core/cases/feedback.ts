import type { Feedback } from './case';

/** As they are shown, the earliest first. A case stores them in the order of their writing. */
export const byDate = (feedback: readonly Feedback[]): Feedback[] =>
  feedback.toSorted((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
