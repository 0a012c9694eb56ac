import { VERSION_LIMITS } from '../../../controllers/files/versions';
import type { OpenCase } from '../../../controllers/cases/open-case';
import type { Scope } from '../../../controllers/base/scope';
import { Store } from '../../../controllers/base/store';
import { formatTime } from '../../../core/calendar/wall-time';
import { caseLabel, type Case } from '../../../core/cases/case';
import { byDate } from '../../../core/cases/feedback';
import { describeError, t } from '../../../locales';
import { dueText } from '../../../text/due';
import { resultFact } from '../../../text/result';
import { ChartCanvas } from '../../chart/canvas';
import { sceneOf } from '../../chart/geometry/scene';
import { showReaderTable } from '../../chart/screen-reader-table';
import type { Shell } from '../../shell/shell';
import { button, emptyState } from '../../widgets/controls';
import { openDialog, type Dialog, type DialogContent } from '../../widgets/dialog';
import { fill, h, type Child } from '../../widgets/dom';
import { markdownBox } from '../../widgets/markdown-box';
import { switcher } from '../../widgets/switcher';
import { differences, VersionList } from './version-list';

function wordsOf(source: Case): Child {
  const section = (title: string, content: Child): Child =>
    content && [h('h4', '', title), content];
  const facts = [
    source.birth,
    source.category,
    ...source.tags,
    t(`outcome.${source.outcome}`),
    resultFact(source),
    dueText(source) && t('common.pair', { name: t('column.due'), value: dueText(source) }),
  ];
  const feedback = byDate(source.feedback).map(({ date, text }) =>
    h('p', 'prose', `${date} ${text}`),
  );
  return [
    h('p', 'muted prose', facts.filter(Boolean).join(' · ')),
    section(t('column.verdict'), source.verdict.trim() && markdownBox(source.verdict)),
    section(t('column.feedback'), feedback.length > 0 && feedback),
    section(t('column.details'), source.details.trim() && h('p', 'prose', source.details)),
  ];
}

function versionView({ look }: Shell, source: Case, open: OpenCase | null, scope: Scope): Child {
  const canvas = new ChartCanvas(scope);
  const readerTable = h('div', 'visually-hidden');
  const scene = sceneOf(source, look.value);
  canvas.show(scene);
  showReaderTable(readerTable, scene);
  const present = open?.case.value;
  const parts = present?.id === source.id ? differences(source, present) : null;
  const time = formatTime(source.chart.moment.clock);
  const words = { className: 'version-words', role: 'document', tabIndex: 0 };
  return [
    h('h3', 'ellipsis', caseLabel(source), ' ', h('span', 'study-note', time)),
    parts !== null &&
      h('p', 'study-note', parts ? t('history.differs', { parts }) : t('history.same')),
    h(
      'div',
      'version-case',
      canvas.element,
      readerTable,
      h('div', { ...words, ariaLabel: t('record.preview') }, wordsOf(source)),
    ),
  ];
}

/** 历史版本: those of a tab, and all that was overwritten. One is previewed, and can be restored. */
export function openVersions(shell: Shell, open: OpenCase | null): void {
  const { versions } = shell.app.files;
  const build = ({ scope, close }: Dialog): DialogContent => {
    const whose = new Store(open);
    const shown = new Store<Case | null>(null);
    const list = new VersionList(versions, open, scope);
    const view = h('div', 'version-view');
    const say = (text: string): void => {
      shown.set(null);
      fill(view, emptyState(text));
    };
    scope.watch([whose], () => {
      const asked = whose.value;
      void versions.list(asked).then((refs) => {
        if (whose.value !== asked) return;
        list.show(refs);
        list.element.hidden = !refs.length;
        if (!refs.length) say(t(asked ? 'history.none' : 'history.noneDisplaced'));
      });
    });
    scope.watch([list.chosen], () => {
      const ref = list.chosen.value;
      if (!ref) return;
      list.read(ref).then(
        (version) => list.chosen.value === ref && shown.set(version.case),
        (error: unknown) => list.chosen.value === ref && say(describeError(error)),
      );
    });

    const finish = (use: (source: Case) => OpenCase | Promise<OpenCase | null>) => async () => {
      const source = shown.value;
      close();
      const tab = source && (await use(source));
      if (tab) shell.dock.showCase(tab);
    };
    const actions = [
      button(
        t('history.restore'),
        finish((source) => versions.restore(source, open)),
        { className: 'primary' },
      ),
      button(
        t('history.openCopy'),
        finish((source) => versions.openCopy(source)),
      ),
    ];
    scope.rebuild([shown], (inner) => {
      for (const each of actions) each.disabled = !shown.value;
      if (shown.value) fill(view, versionView(shell, shown.value, open, inner));
    });

    const scopes = [
      ...(open ? [{ value: open, label: t('history.own') }] : []),
      { value: null, label: t('history.displaced') },
    ];
    list.element.autofocus = true;
    return {
      body: [
        h(
          'div',
          'version-side',
          switcher<OpenCase | null>(scopes, whose, (each) => whose.set(each), scope),
          list.element,
        ),
        view,
      ],
      buttons: [
        h('span', 'muted grow', t('history.limits', { count: VERSION_LIMITS.perCase })),
        actions,
        button(t('common.close'), close),
      ],
    };
  };
  openDialog(t('history.title'), build, 'large versions');
}
