import { CurrentWorkspace } from '#core/root/current-workspace.ts';
import type { Core } from '#core/root/open-core.ts';
import { CodedError } from '#shared/errors.ts';
import { hashOf, keyHashes } from '../../admin/keys.ts';
import { userDataFolder } from '../user-folders.ts';
import { type FrontOptions, requirePasswordIfExposed } from './front.ts';
import { type CheckKey, keyChecker } from './keys.ts';
import { Transfers } from './transfers.ts';

interface App {
  fetch(request: Request): Response | Promise<Response>;
}

/** Keeps one port serving whichever workspace is open. `build` makes the routes for each. */
export function followWorkspace(
  first: Core,
  { apiKey: runKey, ...exposure }: FrontOptions & { apiKey?: string },
  build: (core: Core, checkKey: CheckKey, transfers: Transfers) => App,
): App & { close(): Promise<void> } {
  // A copy of a workspace knows the same keys, and a program must not write into it unawares.
  const folderOfKey = new Map(runKey ? [[hashOf(runKey), first.workspace.paths.root]] : []);
  let app: App;
  let transfers: Transfers | undefined;

  function ownKeysOf(core: Core): CheckKey {
    const checkKey = keyChecker(core, runKey);
    return (key) => {
      const folder = key && folderOfKey.get(hashOf(key));
      if (!folder || folder === core.workspace.paths.root) return checkKey(key);
      throw new CodedError('unavailable', 'The API key belongs to a workspace that is not open here now.');
    };
  }

  const current = new CurrentWorkspace(first, userDataFolder(), {
    admit: ({ workspace }) => requirePasswordIfExposed(workspace.site, exposure),
    closing({ workspace }) {
      for (const hash of keyHashes(workspace.site))
        if (!folderOfKey.has(hash)) folderOfKey.set(hash, workspace.paths.root);
    },
    opened(core) {
      transfers?.clear().catch(core.log);
      transfers = new Transfers(core.workspace.paths.transfers);
      app = build(core, ownKeysOf(core), transfers);
    },
  });

  return {
    async fetch(...args) {
      await current.settled();
      return app.fetch(...args);
    },
    /** The first workspace is left to whoever opened it. */
    async close() {
      const last = await current.settled();
      await transfers?.clear();
      if (last !== first) await last.close();
    },
  };
}
