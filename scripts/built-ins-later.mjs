/** Node compiles each of these modules when it is first required, and few starts need them. */
const FUNCTIONS = {
  'node:child_process': ['spawn'],
  'node:crypto': ['createHash'],
  'node:zlib': ['deflateRaw', 'inflateRaw'],
};

/**
 * Requires them at the first call of one of their functions. Importing another fails the build.
 * @type {import('esbuild').Plugin}
 */
export const builtInsLater = {
  name: 'built-ins-later',
  setup(on) {
    const namespace = 'later';
    for (const [name, functions] of Object.entries(FUNCTIONS)) {
      const filter = new RegExp(`^${name}$`);
      on.onResolve({ filter }, (from) =>
        from.namespace === namespace ? null : { path: name, namespace },
      );
      on.onLoad({ filter, namespace }, () => ({
        contents: functions
          .map((each) => `export const ${each} = (...args) => require('${name}').${each}(...args);`)
          .join('\n'),
      }));
    }
  },
};
