// The index's reader and the import's writer, each held against SQLite itself.
import fs from 'node:fs';
import promises from 'node:fs/promises';
import path from 'node:path';
import { expect } from 'chai';
import { createAnnotation, createLayer } from '../../../app/core/cases/edits.ts';
import { addCases } from '../../../app/persistence/new-names.ts';
import { contentsOf } from '../../../app/persistence/qmw/contents.ts';
import { readCase } from '../../../app/persistence/qmw/read.ts';
import { skimBytes, skimCase } from '../../../app/persistence/qmw/skim.ts';
import { TABLE_NAMES } from '../../../app/persistence/qmw/tables.ts';
import { plainBytes } from '../../../app/persistence/qmw/write-many.ts';
import { openDatabase } from '../../../app/persistence/sqlite/index.ts';
import { ChartParts, readEntry, writtenEntry } from '../../../app/persistence/workspace/entry.ts';
import { fullCase, HOSTILE, newFolder, onEachDriver } from '../../support/case-files.js';
import { plainCase, rejection, runSql, savedCase } from '../../support/case-files.js';
import { withMocks } from '../../support/mocked-fs.js';
import { emptyJournal } from '../../support/odd-files.js';
import { seeded } from '../../support/random.js';

const bytesOf = (source) => plainBytes(contentsOf(source, ''));
const skim = (file) => skimCase(file, fs.lstatSync(file));
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

function someCase({ int, pick }) {
  const text = (most) => pick(['', '\uFEFF', HOSTILE]) + pick([...'a门𠮷']).repeat(int(0, most));
  const anchor = { kind: 'symbol', symbol: 'door:生' };
  const note = () => createAnnotation(anchor, { label: text(pick([3, 300])) });
  return {
    ...fullCase(),
    verdict: text(pick([0, 100, 3000])),
    dueWords: pick(['', '三日内']),
    tags: many(pick([0, 3, 300]), (index) => `${index}`),
    layers: many(int(0, 3), () => createLayer(text(5), { annotations: many(int(0, 9), note) })),
    arrows: [],
    feedback: many(int(0, 4), (index) => ({ id: `${index}`, date: '', text: text(1100) })),
  };
}

async function dump(file) {
  const db = await openDatabase(file, 'read');
  const queries = [
    'PRAGMA integrity_check',
    'SELECT * FROM pragma_application_id, pragma_user_version, pragma_page_size',
    'SELECT type, name, tbl_name, sql FROM sqlite_master',
    ...TABLE_NAMES.map((name) => `SELECT * FROM ${name}`),
  ];
  return Promise.all(queries.map((sql) => db.all(sql))).finally(() => db.close());
}

onEachDriver('a plain case file', () => {
  it('holds the same, whichever of the two writes it and whichever reads it', async () => {
    const random = seeded(19);
    const ours = path.join(newFolder(), 'ours.qmw');
    for (const source of many(25, () => someCase(random))) {
      const theirs = await savedCase(source);
      fs.writeFileSync(ours, bytesOf(source));
      expect(await dump(ours)).to.deep.equal(await dump(theirs));
      for (const file of [ours, theirs]) expect(await skim(file)).to.deep.equal(source);
    }
  });

  it('is sound with a record of any length, and another program can change it', async () => {
    const feedback = (from) =>
      many(30, (at) => ({ id: `${from + at}`, date: '', text: 'x'.repeat(from + at) }));
    const file = path.join(newFolder(), 'case.qmw');
    for (const from of [0, 30, 110, 960, 990, 1100, 1980, 2010, 2120]) {
      const source = { ...fullCase(), feedback: feedback(from) };
      fs.writeFileSync(file, bytesOf(source));
      expect(await readCase({ path: file })).to.deep.equal(source);
      await runSql(file, `DELETE FROM feedback WHERE position % 2; CREATE TABLE more (a)`);
      expect((await dump(file))[0]).to.deep.equal([{ integrity_check: 'ok' }]);
    }
  });
});

describe('skimming', () => {
  it('gives what SQLite gives or nothing, however a file is damaged', async () => {
    const { int, pick } = seeded(5);
    const file = await savedCase({ ...fullCase(), tags: many(150, String) });
    const whole = fs.readFileSync(file);
    const page = () => 1024 * int(0, whole.length / 1024 - 1);
    const places = [() => int(0, 120), () => page() + int(0, 20), () => page() + int(600, 1023)];
    const rounds = Number(process.env.ROUNDS ?? 500);
    let taken = 0;
    for (let round = 0; round < rounds; round++) {
      const bytes = Buffer.from(whole);
      const at = pick(places)();
      bytes[at] = pick([int(0, 255), bytes[at] + 1, bytes[at] - 1]);
      const found = skimBytes(bytes, file);
      if (!found) continue;
      taken++;
      fs.writeFileSync(file, bytes);
      const read = await readCase({ path: file }).catch(({ code }) => code);
      expect(found, `byte ${at}`).to.deep.equal(read);
    }
    expect(taken).to.be.within(rounds * 0.1, rounds * 0.9);
  });

  it('leaves to SQLite whatever a save would not have made', async () => {
    for (const sql of [
      'PRAGMA user_version = 3',
      'PRAGMA application_id = 1',
      'ALTER TABLE tags ADD more',
      'CREATE VIEW v AS SELECT 1',
      `UPDATE case_info SET title = x'41'`,
      `UPDATE case_info SET outcome = '别的'`,
      'PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL',
    ]) {
      expect(await skim(await runSql(await savedCase(), sql)), sql).to.equal(null);
    }
    const file = await savedCase();
    fs.writeFileSync(`${file}-journal`, emptyJournal(1));
    expect(await skim(file)).to.equal(null);
  });
});

describe('adding many cases', () => {
  it('gives the files of a save, and tells the index what it would read', async () => {
    const later = await runSql(await savedCase(), 'CREATE TABLE more (a)');
    const unusual = [
      plainCase({ verdict: '门'.repeat(50_000) }),
      plainCase({ verdict: '甲\0\ud842' }),
      await readCase({ path: later }),
    ];
    const cases = [fullCase(), ...unusual, ...many(70, () => plainCase({ title: '同名' }))];
    const told = [];
    const paths = await addCases(newFolder(), cases, { onWritten: (file) => told.push(file) });
    expect(told).to.have.length(71);
    for (const [index, source] of cases.slice(0, 5).entries()) {
      expect(await dump(paths[index])).to.deep.equal(await dump(await savedCase(source)));
    }
    const parts = new ChartParts();
    for (const file of told) {
      expect(writtenEntry(file, parts)).to.deep.equal(await readEntry(file.path, parts));
    }
  });

  for (const [drive, mocks] of Object.entries({
    'with hard links': {},
    'without them': { link: (real, from, to, done) => done({ code: 'EPERM' }) },
  })) {
    it(`takes no name from another writer, on a drive ${drive}`, async () => {
      const folder = newFolder();
      const add = () =>
        addCases(
          folder,
          many(20, () => plainCase({ title: '同名' })),
          {},
        );
      const paths = await withMocks(fs, mocks, () => Promise.all([add(), add()]));
      expect(new Set(paths.flat()).size).to.equal(40);
      expect(fs.readdirSync(folder)).to.have.length(40);
      for (const file of paths.flat()) expect(fs.statSync(file).nlink).to.equal(1);
    });
  }

  it('flushes each file before it is named, and leaves only whole ones on a full disk', async () => {
    const folder = newFolder();
    const flushed = [];
    const names = new Map();
    const open = (real, name, flags, done) =>
      real(name, flags, (error, file) => (names.set(file, name), done(error, file)));
    const fsync = (real, file, done) => {
      if (flushed.length >= 10) return done({ code: 'ENOSPC' });
      flushed.push(names.get(file));
      real(file, done);
    };
    const folders = [];
    const openFolder = (real, name, flags) => (folders.push(name), real(name, flags));
    const named = [];
    const link = (real, from, to, done) => (
      named.push(flushed.includes(from)),
      real(from, to, done)
    );
    const adding = () =>
      withMocks(promises, { open: openFolder }, () =>
        rejection(addCases(folder, many(30, fullCase), {})),
      );
    expect((await withMocks(fs, { open, fsync, link }, adding)).code).to.equal('file.diskFull');
    expect(named).to.deep.equal(Array(10).fill(true));
    expect(folders).to.deep.equal(process.platform === 'win32' ? [] : [folder]);
    expect(fs.readdirSync(folder)).to.have.length(10);
    for (const name of fs.readdirSync(folder)) {
      expect(await readCase({ path: path.join(folder, name) })).to.deep.equal(fullCase());
    }
  });
});
