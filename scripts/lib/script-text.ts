import { build, type Plugin, type Rolldown } from 'vite';

const SUFFIX = '?script-text';

/** `import text from './main.ts?script-text'` gives a module and its imports as one classic script. */
export function scriptText(): Plugin {
  return {
    name: 'script-text',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const lib = { entry: id.slice(0, -SUFFIX.length), formats: ['iife' as const], name: 'script' };
      const built = await build({ configFile: false, logLevel: 'warn', build: { write: false, lib } });
      const [{ output }] = built as [Rolldown.RolldownOutput];
      for (const source of output[0].moduleIds) this.addWatchFile(source);
      const code = `export default ${JSON.stringify(output[0].code)};`;
      // For the licence notices, which would otherwise miss the libraries in the text.
      return { code, meta: { inlinedModules: output[0].moduleIds } };
    },
  };
}
