import type { Preferences } from '../../controllers/settings/preferences';
import type { Scope } from '../../controllers/base/scope';
import type { Services } from '../../controllers/services';
import { partOf, Store, type ReadonlyStore } from '../../controllers/base/store';
import { ELEMENTS } from '../../core/analysis/elements';
import { isEqual } from '../../core/base/equal';
import { lookOf, type Look } from '../chart/look';

const systemDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

/** The look that some preferences give under the system's present theme. */
export const currentLook = (values: Preferences): Look => lookOf(values, systemDark().matches);

/** Applies the theme, language, scale and element colours to the page, and gives the charts' look. */
export function followAppearance(
  { preferences, platform }: Services,
  scope: Scope,
): ReadonlyStore<Look> {
  const look = new Store(currentLook(preferences.value));
  document.documentElement.dataset.system = platform.system;
  const apply = (): void => {
    const next = currentLook(preferences.value);
    const root = document.documentElement;
    root.lang = next.language;
    root.dataset.theme = next.theme;
    root.dataset.names = next.english ? 'english' : 'chinese';
    root.style.setProperty('--title-font', next.titleFont);
    root.style.setProperty('--chart-font', next.font);
    for (const element of ELEMENTS) root.style.setProperty(`--${element}`, next.elements[element]);
    if (!isEqual(next, look.value)) look.set(next);
  };
  scope.watch([preferences], apply);
  scope.listen(systemDark(), 'change', apply);
  const scale = partOf(preferences, ({ interfaceScale }) => interfaceScale);
  scope.watch([scale], () => platform.window.setScale(scale.value));
  return look;
}
