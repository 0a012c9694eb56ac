/** Node compiles each of these modules when it is first required, and few starts need them. */
const FUNCTIONS = {
  'node:child_process': ['spawn'],
  'node:crypto': ['createHash'],
  'node:zlib': ['deflateRaw', 'inflateRaw'],
};

/**
 * The welcome page has no chart, and Konva takes a while to define its classes. What is imported
 * serves `new` alone, so the lint refuses `extends` and `instanceof`.
 */
export const CLASSES = {
  'konva/lib/Canvas': ['SceneCanvas'],
  'konva/lib/Layer': ['Layer'],
  'konva/lib/Shape': ['Shape'],
  'konva/lib/Stage': ['Stage'],
};

/** @typedef {(from: string, name: string) => string} StandIn The source of one export. */

/** @type {StandIn} */
const called = (from, name) =>
  `export const ${name} = (...args) => require('${from}').${name}(...args);`;

/** @type {StandIn} */
const constructed = (from, name) =>
  `export function ${name}(config) { return new (require('${from}').${name})(config); }`;

/**
 * Requires a module at the first use of what is listed for it. Importing more fails the build.
 * @param {import('esbuild').PluginBuild} on
 * @param {Record<string, string[]>} modules
 * @param {StandIn} standIn
 */
function putOff(on, modules, standIn) {
  const namespace = 'later';
  for (const [path, names] of Object.entries(modules)) {
    const filter = new RegExp(`^${path}$`);
    on.onResolve({ filter }, (from) =>
      from.namespace === namespace ? null : { path, namespace, pluginData: from.resolveDir },
    );
    on.onLoad({ filter, namespace }, ({ pluginData }) => ({
      resolveDir: pluginData,
      contents: names.map((name) => standIn(path, name)).join('\n'),
    }));
  }
}

/**
 * esbuild would require one of Node's modules, and copy its exports, for each file that imports it.
 * @param {import('esbuild').PluginBuild} on
 */
function requireOnce(on) {
  const namespace = 'once';
  on.onResolve({ filter: /^node:/ }, (from) =>
    from.namespace === 'file' && from.kind === 'import-statement'
      ? { path: from.path, namespace }
      : null,
  );
  on.onLoad({ filter: /./, namespace }, ({ path }) => ({
    contents: `export * from '${path}'; export default require('${path}');`,
  }));
}

/** @type {import('esbuild').Plugin} */
export const loadedLater = {
  name: 'loaded-later',
  setup(on) {
    putOff(on, FUNCTIONS, called);
    putOff(on, CLASSES, constructed);
    requireOnce(on);
  },
};
