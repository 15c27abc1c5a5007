import { CurrentWorkspace } from '#core/root/current-workspace.ts';
import type { Core } from '#core/root/open-core.ts';
import { CodedError } from '#shared/errors.ts';
import { hashOf, keyHashes } from '../../admin/keys.ts';
import { userDataFolder } from '../user-folders.ts';
import { type CheckKey, keyChecker } from './keys.ts';
import { Transfers } from './transfers.ts';

interface App {
  fetch(request: Request): Response | Promise<Response>;
}

/** Keeps one port serving whichever workspace is open. `build` makes the routes for each. */
export function followWorkspace(
  first: Core,
  runKey: string | undefined,
  build: (core: Core, checkKey: CheckKey, transfers: Transfers) => App,
): App & { close(): Promise<void> } {
  // A copy of a workspace knows the same keys, and a program must not write into it unawares.
  const folderOfKey = new Map(runKey ? [[hashOf(runKey), first.workspace.paths.root]] : []);
  let served: { app: App; transfers: Transfers } | undefined;

  function ownKeysOf(core: Core): CheckKey {
    const checkKey = keyChecker(core, runKey);
    return (key) => {
      const folder = key && folderOfKey.get(hashOf(key));
      if (!folder || folder === core.workspace.paths.root) return checkKey(key);
      throw new CodedError('unavailable', 'The API key belongs to a workspace that is not open here now.');
    };
  }

  const current = new CurrentWorkspace(first, userDataFolder(), {
    closing({ workspace }) {
      for (const hash of keyHashes(workspace.site))
        if (!folderOfKey.has(hash)) folderOfKey.set(hash, workspace.paths.root);
    },
    opened(core) {
      served?.transfers.clear().catch(core.log);
      const transfers = new Transfers(core.workspace.paths.transfers);
      served = { app: build(core, ownKeysOf(core), transfers), transfers };
    },
  });

  return {
    async fetch(...args) {
      await current.settled();
      return (served as NonNullable<typeof served>).app.fetch(...args);
    },
    /** The first workspace is left to whoever opened it. */
    async close() {
      const last = await current.settled();
      await served?.transfers.clear();
      if (last !== first) await last.close();
    },
  };
}
