import type { MenuEntry } from '../../../controllers/base/commands';
import { Desk } from '../../../controllers/casting/desk';
import type { OpenCase } from '../../../controllers/cases/open-case';
import { attempt, CodedError } from '../../../core/base/error';
import { t } from '../../../locales';
import { expectChart } from '../../chart/expected';
import { closable } from '../../shell/closable';
import type { Shell } from '../../shell/shell';
import { whenIdle } from '../../widgets/idle';
import { canTurn, elsewhenBanner, neighbourBanner, summerBanner, turnBanner } from './banners';
import { installDayView } from './day';
import { numberInput } from './number';
import { mountCasting } from './panel';
import { installPasting } from './paste';
import { querentInput } from './querent-field';
import { openRecast } from './recast';

const turnItems = (open: OpenCase | null): MenuEntry[] =>
  Array.from({ length: 8 }, (_, steps) => ({
    label: steps ? t('turn.steps', { steps }) : t('turn.none'),
    checked: open?.turn.value === steps,
    run: () => open?.turn.set(steps),
  }));

/** While the form is being filled in, its chart is made ready. */
function foreseeCasts(desk: Desk, { app, look, scope }: Shell): void {
  scope.rebuild([desk.draft], (inner) => {
    if (desk.naming.value || (desk.isBlank && !desk.draft.value.time)) return;
    whenIdle(inner, () => desk.foresee());
  });
  const { expected } = app.casting;
  scope.watch(
    [expected],
    () => expected.value && expectChart(expected.value.case.value, look.value),
  );
}

export function installCasting(shell: Shell): void {
  const { app, dock, welcome, banners, scope } = shell;
  const { cases, casting, commands, notices } = app;
  const desk = new Desk(app);
  foreseeCasts(desk, shell);
  dock.register({
    id: 'casting',
    title: 'casting.title',
    side: 'left',
    mount: (host, scope) => mountCasting(app, desk, host, scope),
  });

  const startCase = (): void => {
    desk.endNaming();
    dock.show('casting');
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.select();
  };
  const askNumber = (): void => {
    desk.askNumber();
    dock.show('casting');
    numberInput(dock.tabs.contentOf('casting'))?.focus();
  };
  const castNow = (): void => {
    const open = attempt(() => desk.castNow());
    if (open instanceof CodedError) {
      notices.fail(open);
      if (open.code.startsWith('option.')) askNumber();
      else dock.show('casting');
      return;
    }
    // The name comes next. Left in the time field, it would be taken for another chart's time.
    const querent = desk.naming.value && querentInput(dock.tabs.contentOf('casting'));
    querent?.focus();
    if (document.activeElement !== querent) dock.showCase(open);
  };
  commands.add(
    { id: 'newCase', label: 'casting.new', keys: ['Ctrl+N'], menu: ['file', 0], run: startCase },
    { id: 'castNow', label: 'casting.castNow', keys: ['Ctrl+T'], menu: ['cast', 0], run: castNow },
    {
      id: 'askNumber',
      label: 'casting.askNumber',
      keys: ['Ctrl+Shift+N'],
      menu: ['cast', 0],
      run: askNumber,
    },
    {
      id: 'recast',
      label: 'recast.command',
      keys: ['Ctrl+R'],
      menu: ['cast', 10],
      ...cases.onActive((open) => openRecast(app, open)),
    },
    {
      id: 'turn',
      label: 'turn.menu',
      menu: ['cast', 30],
      enabled: () => cases.active.value !== null && canTurn(cases.active.value),
      items: () => turnItems(cases.active.value),
    },
  );
  installPasting(desk, scope);
  installDayView(app);
  welcome.commands.push('newCase', 'castNow');
  banners.push(
    (open) => elsewhenBanner(casting, open),
    turnBanner,
    closable((open) => summerBanner(app, open)),
    closable((open) => neighbourBanner(casting, open, 'term')),
    closable((open) => neighbourBanner(casting, open, 'hour', 'day')),
  );
}
