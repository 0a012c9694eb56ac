import type { Message } from './message';
import { annotating } from './messages/annotating';
import { cases } from './messages/cases';
import { casting } from './messages/casting';
import { castingErrors } from './messages/casting-errors';
import { chart } from './messages/chart';
import { cli } from './messages/cli';
import { collections } from './messages/collections';
import { common } from './messages/common';
import { conditions } from './messages/conditions';
import { files } from './messages/files';
import { help } from './messages/help';
import { knowledge } from './messages/knowledge';
import { reading } from './messages/reading';
import { record } from './messages/record';
import { research } from './messages/research';
import { schools } from './messages/schools';
import { settings } from './messages/settings';
import { shell } from './messages/shell';
import { templates } from './messages/templates';
import { timing } from './messages/timing';
import { transfer } from './messages/transfer';
import { workspace } from './messages/workspace';

/** One catalogue to a feature. No key stands in two of them. */
export const CATALOGUES = [
  annotating,
  cases,
  casting,
  castingErrors,
  chart,
  cli,
  collections,
  common,
  conditions,
  files,
  help,
  knowledge,
  reading,
  record,
  research,
  schools,
  settings,
  shell,
  templates,
  timing,
  transfer,
  workspace,
] as const;

const messages = Object.assign({}, ...CATALOGUES) as Readonly<Record<string, Message | undefined>>;

/** The window's and the command's builds have another in its place (scripts/catalogues.mjs). */
export const wordingOf = (key: string, column: 0 | 1 | 2): string | undefined =>
  messages[key]?.[column];
