import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type EnvironmentOptions } from 'vite';
import { scriptText } from './scripts/lib/script-text.ts';

const fromRoot = (path: string): string => resolve(import.meta.dirname, path);

/** CommonJS, because a sandboxed preload must be, and workers inside an asar archive are safest so. */
function nodeBundles(outDir: string, entries: Record<string, string>): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: ['better-sqlite3', 'electron'] },
    build: {
      outDir: fromRoot(outDir),
      emptyOutDir: true,
      copyPublicDir: false,
      target: 'node24',
      rolldownOptions: {
        input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, fromRoot(path)])),
        output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
      },
    },
  };
}

export default defineConfig({
  root: fromRoot('renderer'),
  plugins: [react(), scriptText()],
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
  environments: {
    client: {
      // Inlined assets would need `data:` in the content policy. The bundle is read from disk, not a network.
      build: {
        outDir: fromRoot('out/renderer'),
        emptyOutDir: true,
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 1700,
      },
    },
    // Apart from the console, which the desktop app's API server must not hand out.
    reference: {
      consumer: 'client',
      build: {
        outDir: fromRoot('out/reference'),
        emptyOutDir: true,
        copyPublicDir: false,
        assetsDir: 'swagger/assets',
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 2500,
        rolldownOptions: { input: fromRoot('renderer/swagger/index.html') },
      },
    },
    node: nodeBundles('out/node', {
      cli: 'electron/hosts/cli/main.ts',
      desktop: 'electron/hosts/desktop/main.ts',
      worker: 'electron/core/root/worker.ts',
    }),
    // On its own, because a sandboxed preload cannot load a chunk that it shares with others.
    preload: nodeBundles('out/preload', { preload: 'electron/hosts/desktop/preload.ts' }),
  },
});
