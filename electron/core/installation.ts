import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where the program's own files are. */
export interface Installation {
  root: string;
  workerScript: string;
  preloadScript: string;
  rendererFolder: string;
  /** The API's reference page. */
  referenceFolder: string;
  licencesFile: string;
  builtInFeedFolder: string;
  addonTemplateFolder: string;
  addonTypesFile: string;
}

/** Works both in the built bundles and when Node runs the TypeScript source directly. */
export function locateInstallation(): Installation {
  const thisFile = fileURLToPath(import.meta.url);
  // Two folders up from electron/core, and from out/node.
  const root = join(dirname(thisFile), '../..');
  // In the packaged app, workers and all that they read are real files beside the archive.
  const unpacked = root.replace(/app\.asar$/, 'app.asar.unpacked');
  return {
    root,
    workerScript: join(
      unpacked,
      extname(thisFile) === '.ts' ? 'electron/core/root/worker.ts' : 'out/node/worker.cjs',
    ),
    preloadScript: join(root, 'out/preload/preload.cjs'),
    rendererFolder: join(root, 'out/renderer'),
    referenceFolder: join(root, 'out/reference'),
    licencesFile: join(root, 'out/licences.json'),
    builtInFeedFolder: join(unpacked, 'out/feed'),
    addonTemplateFolder: join(unpacked, 'resources/addon-template'),
    addonTypesFile: join(unpacked, 'shared/addons/console/sitedeck.d.ts'),
  };
}
