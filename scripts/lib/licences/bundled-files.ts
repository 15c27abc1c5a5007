import { resolve } from 'node:path';
import type { Plugin } from 'vite';

/** Adds to `files` every source file that ends up in a bundle: scripts, styles and fonts. */
export function recordBundledFiles(files: Set<string>): Plugin {
  return {
    name: 'record-bundled-files',
    generateBundle: {
      // Before Vite drops the chunks that hold only styles.
      order: 'pre',
      handler(_, bundle) {
        const sources = Object.values(bundle).flatMap((output) =>
          output.type === 'asset'
            ? output.originalFileNames
            : output.moduleIds.flatMap((id) => [id, ...(this.getModuleInfo(id)?.meta.inlinedModules ?? [])]),
        );
        for (const source of sources) {
          if (!source.startsWith('\0')) files.add(resolve(this.environment.config.root, source));
        }
      },
    },
  };
}
