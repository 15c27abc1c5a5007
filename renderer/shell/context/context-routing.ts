import type { Context } from '#shared/context.ts';
import { type Dispose, disposeAll } from '#shared/emitter.ts';
import type { Router } from '../navigation/router.ts';
import { findView, type ViewRegistry } from '../navigation/views.ts';
import type { CallerData, ContextService } from './context-service.ts';

export const CONTEXT_PARAM = 'context';

/** The address of a view with a context open in it. */
export function addressOf(path: string, uri: string): string {
  return `${path}?${new URLSearchParams({ [CONTEXT_PARAM]: uri })}`;
}

/** Caller data for a request that should not add a step to the history, such as a view's default selection. */
export const REPLACE_HISTORY = { replaceHistory: true };

/** Keeps the address and the context in step, which is what makes Back, Forward and reload work. */
export function connectContextToAddress(
  service: ContextService,
  router: Router,
  views: ViewRegistry,
): Dispose {
  const fromAddress = { sender: router };
  let lastPath = router.location().path;
  let lastUri: string | null = null;

  function followAddress(): void {
    const { path, params } = router.location();
    const uri = params.get(CONTEXT_PARAM);
    // A change of filter must not drop a selection that is on its way.
    if (path === lastPath && uri === lastUri) return;
    lastPath = path;
    lastUri = uri;
    if (uri === null) service.clear(fromAddress);
    else if (uri === service.currentContext?.uri) service.abandonRequest();
    else service.request({ uri }, fromAddress);
  }

  function show(context: Context | null, callerData: CallerData): void {
    const replace = callerData === fromAddress || callerData === REPLACE_HISTORY;
    const params = { [CONTEXT_PARAM]: context?.uri ?? null };
    const current = findView(views, router.location().path);
    const candidates = current ? [current, ...views.all()] : views.all();
    const view = context && candidates.find(({ contextTypes }) => contextTypes?.includes(context.type));
    if (view && view !== current) router.navigate(view.path, { params, replace });
    else router.setParams(params, { replace });
  }

  function restoreAddress(previous: Context | null, callerData: CallerData): void {
    if (callerData !== fromAddress) return;
    const fitsView =
      previous && findView(views, router.location().path)?.contextTypes?.includes(previous.type);
    router.setParams({ [CONTEXT_PARAM]: fitsView ? previous.uri : null }, { replace: true });
  }

  const stop = disposeAll([
    router.subscribe(followAddress),
    service.listen({ contextChanged: show, contextChangeFailed: restoreAddress }),
  ]);
  followAddress();
  return stop;
}
