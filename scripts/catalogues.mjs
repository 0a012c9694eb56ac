// The interface's messages, as a build sees them.
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import * as esbuild from 'esbuild';
import { root } from './project.mjs';

/** @returns {{ catalogues: Record<string, string[]>[], sources: string[] }} */
export function readCatalogues() {
  const { outputFiles, metafile } = esbuild.buildSync({
    absWorkingDir: root,
    entryPoints: ['app/locales/catalogues.ts'],
    tsconfig: 'tsconfig.json',
    bundle: true,
    globalName: 'exported',
    metafile: true,
    write: false,
  });
  return {
    catalogues: runInNewContext(`${outputFiles[0]?.text}; exported.CATALOGUES`),
    sources: Object.keys(metafile.inputs),
  };
}

const LANGUAGES = ['simplified', 'traditional', 'english'];

const LOOKUP = `
  ${LANGUAGES.map((name) => `import ${name} from 'messages-${name}.json';`).join('\n')}
  const files = [${LANGUAGES.join()}], tables = [];
  const read = (file) => JSON.parse(require('node:fs').readFileSync(locate(file), 'utf8'));
  export const wordingOf = (key, column) => (tables[column] ??= read(files[column]))[key];`;

/**
 * Leaves the messages in a file for each language, which is read when first asked for. As code,
 * they would be a sixth of the window's script, and take the command longer than casting.
 * @param {string} locate Source that defines `locate`, as for `dataApart`.
 * @param {typeof readCatalogues} [read]
 * @returns {esbuild.Plugin}
 */
export const messagesApart = (locate, read = readCatalogues) => ({
  name: 'messages-apart',
  setup(on) {
    const namespace = 'messages';
    on.onLoad({ filter: /locales.catalogues\.ts$/ }, () => {
      const { catalogues, sources } = read();
      return {
        contents: locate + LOOKUP,
        pluginData: catalogues.flatMap((catalogue) => Object.entries(catalogue)),
        watchFiles: sources.map((source) => path.join(root, source)),
      };
    });
    on.onResolve({ filter: /^messages-\w+\.json$/ }, ({ path: name, pluginData }) => ({
      path: name,
      namespace,
      pluginData,
    }));
    on.onLoad({ filter: /./, namespace }, ({ path: name, pluginData }) => {
      const column = LANGUAGES.findIndex((language) => name.includes(language));
      const messages = /** @type {[string, string[]][]} */ (pluginData);
      const table = Object.fromEntries(messages.map(([key, message]) => [key, message[column]]));
      return { contents: JSON.stringify(table), loader: 'file' };
    });
  },
});
