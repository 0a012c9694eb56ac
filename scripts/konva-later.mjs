/** The welcome page has no chart, and Konva takes a while to define its classes. */
const CLASSES = { Canvas: 'SceneCanvas', Layer: 'Layer', Shape: 'Shape', Stage: 'Stage' };

/**
 * Loads a class of Konva's when the first object is made. What is imported serves `new` alone, and
 * neither `extends` nor `instanceof`.
 * @type {import('esbuild').Plugin}
 */
export const konvaLater = {
  name: 'konva-later',
  setup(on) {
    const namespace = 'konva-later';
    for (const [file, name] of Object.entries(CLASSES)) {
      const filter = new RegExp(`^konva/lib/${file}$`);
      on.onResolve({ filter }, ({ path, namespace: from, resolveDir }) =>
        from === namespace ? null : { path, namespace, pluginData: resolveDir },
      );
      on.onLoad({ filter, namespace }, ({ path, pluginData }) => ({
        resolveDir: pluginData,
        contents: `export function ${name}(config) { return new (require('${path}').${name})(config); }`,
      }));
    }
  },
};
