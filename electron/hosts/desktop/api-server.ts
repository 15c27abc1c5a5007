import { toFailure } from '#core/failures.ts';
import type { Core } from '#core/root/open-core.ts';
import { LOOPBACK, NOT_SERVING } from '#shared/admin/api.ts';
import { readDesktopApi } from '../../admin/api-settings.ts';
import type { Listener } from '../http/listen.ts';
import { startApiServer } from '../http/server.ts';

/** Starts and stops the API as the workspace's setting says. Answers with what stops it for good. */
export function followApiSetting(core: Core): () => Promise<void> {
  let running: { port: number; listener: Listener } | null = null;
  // One change at a time, so that a port is free before it is asked for again.
  let changing = Promise.resolve();

  async function stop(): Promise<void> {
    await running?.listener.close();
    running = null;
  }

  async function apply(): Promise<void> {
    const { enabled, port } = readDesktopApi(core.workspace.site);
    if (!enabled || port !== running?.port) await stop();
    if (enabled) running ??= { port, listener: await startApiServer(core, { host: LOOPBACK, port }) };
    core.reportDesktopApi({ ...NOT_SERVING, url: running?.listener.url ?? null });
  }

  function follow(): void {
    changing = changing.then(apply).catch((error: unknown) => {
      core.reportDesktopApi({ ...NOT_SERVING, problem: toFailure(error, core.log) });
    });
  }

  follow();
  const unsubscribe = core.dispatcher.subscribe(core.owner, ({ changes }) => {
    if (changes.some(({ store }) => store === 'sitedeck.api.desktop')) follow();
  });
  return () => {
    unsubscribe();
    changing = changing.then(stop);
    return changing;
  };
}
