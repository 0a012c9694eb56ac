import type { Cases } from '../../controllers/cases/cases';
import type { OpenCase } from '../../controllers/cases/open-case';
import { PreviewedCase } from '../../controllers/cases/previewed-case';
import { Scope } from '../../controllers/base/scope';
import { partOf, type ReadonlyStore } from '../../controllers/base/store';
import { caseLabel } from '../../core/cases/case';
import { t } from '../../locales';
import { button, emptyState } from './controls';
import { fill, h, type Child } from './dom';

type Build = (open: OpenCase, scope: Scope) => Child;

function noSubject(cases: Cases): HTMLElement {
  const { latest } = cases;
  if (!latest) return emptyState(t('panel.noCase'));
  const label = t('subject.return', { name: caseLabel(latest.case.value).slice(0, 20) });
  return emptyState(
    t('subject.hidden'),
    button(label, () => cases.show(latest)),
  );
}

/** Fills a side panel for the subject, and again with a fresh scope when another takes over. */
export function followSubject(cases: Cases, host: HTMLElement, scope: Scope, build: Build): void {
  const waiting = partOf(cases.all, () => !cases.subject.value && cases.latest);
  // Scrolling lays the page out, so it is done only where it is needed.
  let isScrolled = false;
  scope.listen(host, 'scroll', () => (isScrolled = host.scrollTop > 0));
  scope.rebuild([cases.subject], (inner) => {
    const open = cases.subject.value;
    if (isScrolled) host.scrollTo({ top: 0 });
    if (open) fill(host, build(open, inner));
    else inner.watch([waiting], () => fill(host, noSubject(cases)));
  });
}

/** As `build`, but what it makes for the `expected` tab is made beforehand, out of the page. */
export function builtAhead(
  expected: ReadonlyStore<OpenCase | null>,
  scope: Scope,
  build: Build,
): Build {
  let ready: { open: OpenCase; content: Child; scope: Scope } | null = null;
  const drop = (): void => {
    ready?.scope.dispose();
    ready = null;
  };
  scope.add(drop);
  scope.add(
    expected.subscribe(() => {
      drop();
      const [open, own] = [expected.value, new Scope()];
      if (open) ready = { open, content: build(open, own), scope: own };
    }),
  );
  return (open, inner) => {
    if (ready?.open !== open) return build(open, inner);
    const { content, scope: own } = ready;
    ready = null;
    inner.add(() => own.dispose());
    return content;
  };
}

function readOnly(content: Child): HTMLElement {
  const frame = h('fieldset', { className: 'read-only', disabled: true }, content);
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['contextmenu', 'dblclick', 'dragstart']) {
    frame.addEventListener(type, swallow, true);
  }
  return frame;
}

/** The same for a panel that edits. For a preview it is there to be read. */
export function followCase(cases: Cases, host: HTMLElement, scope: Scope, build: Build): void {
  followSubject(cases, host, scope, (open, inner) => {
    if (!(open instanceof PreviewedCase)) return build(open, inner);
    return open.origin.isCase ? readOnly(build(open, inner)) : emptyState(t('subject.bare'));
  });
}
