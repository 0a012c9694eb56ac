import { OpenCase } from '../../controllers/cases/open-case';
import { Scope } from '../../controllers/base/scope';
import { castChart } from '../../core/chart/cast';
import { UNSAVED_MARK } from '../dock/tab-names';
import type { Shell } from '../shell/shell';
import { h } from '../widgets/dom';
import { surfaceOf } from './surface';
import { mountChart } from './view';

/** Long enough for the window to have painted and the editor to have come, and shorter than typing a time. */
const DELAY = 300;

/** Code is quick only from its third run or so, and each chart takes other paths through it. */
const TIMES = ['202406151030', '202401080430', '202409202130'];

/** What other features show beside a new chart, to be warmed up with it. */
export const warmUps: ((open: OpenCase, host: HTMLElement, scope: Scope) => void)[] = [];

/** It stands where the first chart will, since glyphs are loaded anew for each size. */
function showUnseenChart(shell: Shell, place: Element, time: string): void {
  const open = new OpenCase(shell.app.casting.newCase(castChart(time)));
  const size = { width: `${place.clientWidth}px`, height: `${place.clientHeight}px` };
  const style = { position: 'fixed', ...size };
  const [host, beside] = [h('div', { className: 'panel', style }), h('div', { style })];
  const scope = new Scope();
  document.body.append(host, beside);
  // The dock's names for a case have fonts of their own.
  beside.append(h('div', 'subject-line', h('b', '', '0', h('span', 'tab-mark', UNSAVED_MARK))));
  mountChart(shell, open, host, scope);
  for (const warmUp of warmUps) warmUp(open, beside, scope);
  surfaceOf(open)?.canvas.paintNow();
  shell.app.casting.foresee(open);
  scope.dispose();
  host.remove();
  beside.remove();
}

/** Makes and drops charts between frames, so that the first real one finds fonts and code loaded. */
export function warmUpCharts(shell: Shell): void {
  const warmUp = ([time, ...rest]: readonly string[]): void => {
    const place = document.querySelector('[data-panel=welcome]');
    if (!time || !place || shell.app.cases.all.value.length) return;
    showUnseenChart(shell, place, time);
    requestIdleCallback(() => warmUp(rest));
  };
  setTimeout(() => requestIdleCallback(() => warmUp(TIMES)), DELAY);
}
