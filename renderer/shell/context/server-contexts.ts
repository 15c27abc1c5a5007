import { contextUri } from '#shared/context.ts';
import { type Dispose, disposeAll } from '#shared/emitter.ts';
import { isCoded } from '#shared/errors.ts';
import { SortIndex } from '#shared/menu.ts';
import type { StoreOf } from '../stores/store-registry.ts';
import type { ContextService } from './context-service.ts';

/** Lets the main process's resolvers answer, through the context store, and follows that store's changes. */
export function connectServerContexts(service: ContextService, store: StoreOf<'epi.shell.context'>): Dispose {
  let stopFollowing: Dispose | undefined;

  function followCurrent(): void {
    stopFollowing?.();
    const context = service.currentContext;
    if (!context) return;
    const live = store.item(context.uri);
    // Known from the answer just given. Watching would otherwise fetch it again, in vain if the answer was the page's own.
    live.set(context);
    stopFollowing = live.subscribe(() => {
      const { value } = live.snapshot();
      if (value) service.update(value);
    });
  }

  // Never from the cache: the thing may have been renamed, moved or removed since.
  return disposeAll([
    service.resolvers.add({
      sortOrder: SortIndex.default,
      resolveUri: ({ type, id, parameters }) =>
        store.refresh(contextUri(type, id, parameters)).catch((error: unknown) => {
          if (isCoded(error, 'not-found')) return null;
          throw error;
        }),
      async resolveUrl(url) {
        const results = store.query({ url });
        results.reload();
        return (await results.read()).items[0] ?? null;
      },
    }),
    service.listen({ contextChanged: followCurrent }),
    () => stopFollowing?.(),
  ]);
}
