import { setLanguage } from '../locales';
import { ErrorLog } from '../persistence/error-log';
import { SettingsFolder } from '../persistence/settings-folder';
import type { Platform } from '../platform/platform';
import { PREFERENCES, type Preferences } from '../prefs/preferences';
import { Cases } from './cases/cases';
import { Commands } from './base/commands';
import { FilePicker } from './base/file-picker';
import { Jobs } from './base/jobs';
import { Lifecycle } from './base/lifecycle';
import { Notices } from './base/notices';
import type { Prompts } from './base/prompts';
import { Settings } from './settings/settings';
import { partOf, type ReadonlyStore, type Store } from './base/store';

/** What every feature's controller is built on. */
export interface Services {
  readonly platform: Platform;
  readonly prompts: Prompts;
  readonly notices: Notices;
  readonly settings: Settings;
  readonly preferences: Store<Preferences>;
  /** By the time its followers hear of a change, `t` already speaks the new language. */
  readonly language: ReadonlyStore<Preferences['language']>;
  readonly commands: Commands;
  readonly cases: Cases;
  readonly filePicker: FilePicker;
  readonly jobs: Jobs;
  readonly lifecycle: Lifecycle;
}

export function createServices(platform: Platform, prompts: Prompts): Services {
  const notices = new Notices(new ErrorLog(platform.data.path, platform.appDir), (path) =>
    platform.reveal(path),
  );
  const settings = new Settings(new SettingsFolder(platform.data.path), notices);
  const preferences = settings.open(PREFERENCES);
  const language = partOf(preferences, (values) => values.language);
  setLanguage(language.value);
  language.subscribe(() => setLanguage(language.value));
  const filePicker = new FilePicker(platform, preferences, notices);
  return {
    platform,
    prompts,
    notices,
    settings,
    preferences,
    language,
    commands: new Commands(),
    cases: new Cases(),
    filePicker,
    jobs: new Jobs(filePicker),
    lifecycle: new Lifecycle(() => settings.flush().finally(() => platform.quit())),
  };
}
