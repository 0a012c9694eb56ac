import type { Case } from '../../core/cases/case';
import { nameKey, peopleOf, type Person } from '../../core/cases/people';
import { LENGTH_LIMITS } from '../../core/cases/schema';
import type { CaseSummary } from '../../core/cases/summary';
import { t } from '../../locales';
import type { Notice } from '../base/notices';
import type { Files } from '../files/files';

/** For each case's id, the name that it has and the one that it is to get. */
type Plan = ReadonlyMap<string, { readonly from: string; readonly to: string }>;

/** Gives a person another name in all of their cases, as one step that can be taken back. */
export class PersonRenamer {
  /** The way back from the last renaming. */
  private back: Plan | null = null;
  private offer: Notice | null = null;
  private renamedAt = 0;

  constructor(private readonly files: Files) {}

  get canUndo(): boolean {
    return this.back !== null;
  }

  /** When the renaming that `undo` takes back was made, or 0. */
  get undoableSince(): number {
    return this.canUndo ? this.renamedAt : 0;
  }

  async rename(person: Person<CaseSummary>): Promise<void> {
    const { app, workspace } = this.files;
    const to = await app.prompts.text({
      title: t('person.rename'),
      label: t('casting.querent'),
      initial: person.name,
      check: ({ length }) =>
        length > LENGTH_LIMITS.line ? t('shelf.tooLong', { most: LENGTH_LIMITS.line }) : null,
    });
    if (to === null || to === person.name) return;
    await workspace.settled();
    const filed = workspace.people.find(({ key }) => key === person.key)?.visits ?? [];
    const unsaved = app.cases.all.value.filter((open) => !this.files.pathOf(open));
    const everyone = peopleOf([
      ...workspace.cases.value,
      ...unsaved.map((open) => open.case.value),
    ]);
    const together = everyone.find(({ visits }) => visits.some((each) => each === filed[0]));
    const visits = [...filed, ...(together?.visits ?? [])];
    const plan = new Map(visits.map(({ id, querent }) => [id, { from: querent, to }]));
    const back = await this.carryOut(plan);
    this.back = back;
    this.renamedAt = performance.now();
    const done = t('person.renamed', { name: to, count: back.size });
    this.withdrawOffer();
    if (back.size) this.offer = app.notices.offerUndo(done, () => this.undo());
  }

  async undo(): Promise<void> {
    const { back } = this;
    if (!back) return;
    this.back = null;
    this.withdrawOffer();
    const again = await this.carryOut(back);
    // What could not be changed back just now can be tried again.
    const left = [...back].filter(
      ([id]) => !again.has(id) && this.files.workspace.filesOf(id).length,
    );
    if (left.length) this.back = new Map(left);
    this.files.app.notices.info(t('person.restored', { count: again.size }));
  }

  private withdrawOffer(): void {
    if (this.offer) this.files.app.notices.dismiss(this.offer);
  }

  /** Gives the way back for what was done. A file that fails says so, and stops no other. */
  private async carryOut(plan: Plan): Promise<Plan> {
    const { app, workspace } = this.files;
    const back = new Map<string, { from: string; to: string }>();
    const isDue = ({ id, querent }: Pick<Case, 'id' | 'querent'>): boolean =>
      plan.has(id) && nameKey(querent) === nameKey(plan.get(id)?.from ?? '');
    const renamed = (source: Case): Case =>
      isDue(source) ? { ...source, querent: plan.get(source.id)?.to ?? '' } : source;
    const note = ({ id, querent }: Pick<Case, 'id' | 'querent'>): unknown =>
      back.set(id, { from: plan.get(id)?.to ?? '', to: querent });
    for (const summary of workspace.cases.value.filter(isDue)) {
      if (await this.files.change(summary, renamed)) note(summary);
    }
    for (const open of app.cases.all.value) {
      if (this.files.pathOf(open) || !isDue(open.case.value)) continue;
      note(open.case.value);
      open.edit(renamed);
    }
    return back;
  }
}
