// Cuts lunar-javascript down to what app/core/calendar/almanac.ts calls. The rest is festivals,
// lore and translations, and building their tables would hold up the window and `cast` alike.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { requirePackageDir } from './project.mjs';

const KEPT = ['LunarYear', 'LunarMonth', 'ShouXingUtil'];

/** All that those three ask of the others on the way to terms and months. */
const STAND_INS = 'var Solar = { J2000: 2451545 }, LunarUtil = { JIE_QI_IN_USE: { length: 31 } };';

/** An ES module. A test compares it with the whole library for every year that we cast. */
export function leanCalendarSource() {
  const whole = readFileSync(path.join(requirePackageDir('lunar-javascript'), 'lunar.js'), 'utf8');
  const parts = whole
    .split(/^(?= {2}var \w+ = \(function)/m)
    .filter((part) => KEPT.some((name) => part.startsWith(`  var ${name} `)));
  // Even these unpack their tables as they load, so they wait for the first lunar date.
  return `let loaded;
    function load() {\n${[STAND_INS, ...parts].join('\n')}\nreturn LunarYear; }
    export const LunarYear = { fromYear: (year) => (loaded ??= load()).fromYear(year) };`;
}

/** @type {import('esbuild').Plugin} */
export const leanCalendar = {
  name: 'lean-calendar',
  setup: (on) =>
    on.onLoad({ filter: /lunar-javascript.index\.js$/ }, () => ({
      contents: leanCalendarSource(),
    })),
};
