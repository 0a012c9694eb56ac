// Files by their numbers, for work on thousands. In NW.js `fs/promises` costs more.
import * as fs from 'node:fs';

type Done<T> = (error: Error | null, value?: T) => void;

const promised = <T = void>(start: (done: Done<T>) => void): Promise<T> =>
  new Promise((resolve, reject) =>
    start((error, value) => (error ? reject(error) : resolve(value as T))),
  );

export const openFile = (path: string, flags: string): Promise<number> =>
  promised((done) => fs.open(path, flags, done));

export const fillFile = (file: number, bytes: Uint8Array): Promise<void> =>
  promised((done) => fs.writeFile(file, bytes, done));

export const flushFile = (file: number): Promise<void> => promised((done) => fs.fsync(file, done));

export const statFile = (file: number): Promise<fs.Stats> =>
  promised((done) => fs.fstat(file, done));

export const closeFile = (file: number): Promise<void> => promised((done) => fs.close(file, done));

export const linkFile = (from: string, to: string): Promise<void> =>
  promised((done) => fs.link(from, to, done));

export const unlinkFile = (path: string): Promise<void> =>
  promised((done) => fs.unlink(path, done));
