import { readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect } from 'chai';
import * as esbuild from 'esbuild';
import { CATALOGUES } from '../../app/locales/catalogues.ts';
import { messagesApart } from '../../scripts/catalogues.mjs';
import { root } from '../../scripts/project.mjs';
import { newFolder } from '../support/case-files.js';

async function built() {
  const outdir = newFolder();
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: ['app/locales/catalogues.ts'],
    outdir,
    bundle: true,
    platform: 'node',
    outExtension: { '.js': '.cjs' },
    plugins: [messagesApart('const locate = require.resolve;')],
  });
  return { outdir, ...createRequire(import.meta.url)(path.join(outdir, 'catalogues.cjs')) };
}

describe('the messages of a build', () => {
  it('are those of the catalogues, in every language', async () => {
    const { wordingOf } = await built();
    for (const [key, message] of CATALOGUES.flatMap(Object.entries)) {
      expect([0, 1, 2].map((column) => wordingOf(key, column))).to.eql(message);
    }
    expect(wordingOf('error.unheard-of', 0)).to.equal(undefined);
  });

  it('need only the file of the language that is asked for', async () => {
    const { outdir, wordingOf } = await built();
    const others = readdirSync(outdir).filter((name) => /simplified|traditional/.test(name));
    expect(others).to.have.length(2);
    for (const name of others) rmSync(path.join(outdir, name));
    expect(wordingOf('common.close', 2)).to.equal('Close');
  });
});
