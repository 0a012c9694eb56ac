import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { join } from 'node:path';
import { memoByValue } from '../core/base/memo';

const PLACE = /chrome-extension:\/\/\w+\/(\w+\.js):(\d+):(\d+)/g;

const mapAt = memoByValue((file: string): SourceMap | null => {
  try {
    return new SourceMap(JSON.parse(readFileSync(file, 'utf8')) as SourceMapPayload);
  } catch {
    return null;
  }
});

/** A stack trace with the places in the minified scripts of `folder` as places in their source. */
export const tracedToSource = (stack: string, folder: string): string =>
  stack.replace(PLACE, (place, script: string, line: string, column: string) => {
    const origin = mapAt(join(folder, `${script}.map`))?.findOrigin(Number(line), Number(column));
    if (!origin || !('fileName' in origin)) return place;
    // The way from the build's folder to the project is of no interest.
    const file = origin.fileName.replace(/^.*\/(?=(app|node_modules)\/)/, '');
    return `${file}:${origin.lineNumber}:${origin.columnNumber}`;
  });
