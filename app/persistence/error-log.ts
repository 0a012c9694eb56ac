import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MEGABYTE } from './disk';
import { tracedToSource } from './stack-trace';

/** Unexpected errors, kept on this computer. A log past one megabyte replaces the one before. */
export class ErrorLog {
  readonly path: string;

  /** `scripts` is the folder of the scripts that stack traces name. */
  constructor(
    dataFolder: string,
    private readonly scripts = '',
  ) {
    this.path = join(dataFolder, 'logs', 'errors.log');
  }

  write(text: string): void {
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > MEGABYTE) renameSync(this.path, `${this.path}.old`);
      appendFileSync(
        this.path,
        `${new Date().toISOString()} ${tracedToSource(text, this.scripts)}\n`,
      );
    } catch {
      // There is nowhere left to report that the log cannot be written.
    }
  }
}
