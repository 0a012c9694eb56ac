import { dirname } from 'node:path';
import { caseLabel } from '../../core/cases/case';
import { CodedError } from '../../core/base/error';
import { isFileError } from '../../core/files/file-error';
import { safeFileName } from '../../core/files/file-name';
import { describeError, t } from '../../locales';
import { readCase } from '../../persistence/qmw/read';
import { EXTENSION } from '../../persistence/qmw/tables';
import type { OpenCase } from '../cases/open-case';
import type { Choice } from '../base/prompts';
import type { Context } from './context';
import type { Writer } from './writer';

type Step = () => Promise<boolean>;

const MOST_NAMED = 8;

/** Saving as the user meets it. Each method tells whether the work is now safe. */
export class Saving {
  private asking = false;

  constructor(
    private readonly context: Context,
    private readonly writer: Writer,
  ) {}

  save(open: OpenCase): Promise<boolean> {
    return this.guarded(open, async () => (await this.writer.save(open)) || this.saveAs(open));
  }

  async saveAs(open: OpenCase): Promise<boolean> {
    const { app, workspace, links, recent } = this.context;
    const near = links.of(open)?.path;
    const [latest] = recent.value;
    const fallback = workspace.preferred || (latest && dirname(latest));
    const path = await app.platform.chooseSavePath(
      safeFileName(caseLabel(open.case.value)) + EXTENSION,
      {
        extensions: [EXTENSION],
        folder: near ? dirname(near) : (this.writer.folderFor(open) ?? fallback),
      },
    );
    return path !== null && this.saveTo(open, path);
  }

  async saveAll(tabs: readonly OpenCase[]): Promise<boolean> {
    for (const open of tabs) {
      if (open.isDirty && !(await this.save(open))) return false;
    }
    return true;
  }

  /** Asks about those of `tabs` that are unsaved. Tells whether they may all close. */
  async mayClose(tabs: readonly OpenCase[]): Promise<boolean> {
    await this.context.workspace.disk.idle();
    const unsaved = tabs.filter(({ isDirty }) => isDirty);
    const names = unsaved.map((open) => caseLabel(open.case.value).slice(0, 60));
    const [name] = names;
    if (name === undefined) return true;
    if (this.asking) return false;
    const list = [...names.slice(0, MOST_NAMED), ...(names.length > MOST_NAMED ? ['…'] : [])];
    const several = names.length > 1;
    this.asking = true;
    const wanted = await this.context.app.prompts.choose({
      title: t('files.unsavedTitle'),
      text: several
        ? t('files.unsavedMany', { count: names.length, list: list.join('\n') })
        : t('files.unsavedOne', { name }),
      choices: [
        { label: t(several ? 'files.saveAll' : 'files.save'), value: true, primary: true },
        { label: t('files.discard'), value: false },
      ],
    });
    this.asking = false;
    if (wanted !== true) return wanted === false;
    // The user may have typed on while a slow drive was written to.
    return (await this.saveAll(unsaved)) && this.mayClose(tabs);
  }

  private saveTo(open: OpenCase, path: string): Promise<boolean> {
    return this.guarded(open, () => this.writer.saveTo(open, path).then(() => true));
  }

  /** Takes the file's version. The user's own stays one undo away, and among the versions. */
  private async reload(open: OpenCase, path: string): Promise<boolean> {
    const { app, links, versions } = this.context;
    try {
      const base = await readCase({ path });
      await versions.rescue(open.case.value, path, 'replaced');
      // The file may hold another case by now. Whatever undo leads to is a version of that one.
      open.rewrite({ id: base.id });
      open.edit(() => base);
      links.set(open, { path, legacy: false, base });
      app.notices.info(t('history.reloaded', { name: caseLabel(base) }), versions.action(open));
    } catch (error) {
      app.notices.fail(error);
    }
    return false;
  }

  /** Runs a save. If it fails, says why and offers the ways on. */
  private async guarded(open: OpenCase, attempt: Step): Promise<boolean> {
    const { app, links } = this.context;
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof CodedError)) throw error;
      const path = links.of(open)?.path ?? '';
      const others: Choice<Step>[] = isFileError(error, 'file.changed')
        ? [
            { label: t('files.overwrite'), value: () => this.saveTo(open, path) },
            { label: t('files.reload'), value: () => this.reload(open, path) },
          ]
        : [{ label: t('common.retry'), value: () => this.guarded(open, attempt) }];
      const next = await app.prompts.choose<Step>({
        title: t('files.saveFailed', { name: caseLabel(open.case.value).slice(0, 30) }),
        text: `${describeError(error)}\n${t('files.workKept')}`,
        choices: [
          { label: t('files.saveElsewhere'), value: () => this.saveAs(open), primary: true },
          ...others,
        ],
      });
      return next ? next() : false;
    }
  }
}
