import { pageOf } from '#shared/channels/channel.ts';
import type { contextChannels } from '#shared/channels/shell.ts';
import {
  askResolvers,
  type Context,
  type ContextRequest,
  type ContextResolver,
  completeContext,
} from '#shared/context.ts';
import { CodedError } from '#shared/errors.ts';
import type { Call, Handlers } from './feature.ts';

/** Answers context requests from the features' resolvers. */
export function contextHandlers(
  resolversFor: (call: Call) => ContextResolver[],
): Handlers<typeof contextChannels> {
  function resolve(request: ContextRequest, call: Call): Context | null {
    for (const answer of askResolvers(resolversFor(call), request)) {
      if (answer) return completeContext(answer);
    }
    return null;
  }

  return {
    'context.get': ({ uri }, call) => {
      const context = resolve({ uri }, call);
      if (!context) throw new CodedError('not-found', `Nothing is known by the URI ${uri}.`);
      return context;
    },
    'context.find': ({ uri, url }, call) => {
      const request = uri ? { uri } : url && { url };
      const context = request ? resolve(request, call) : null;
      return pageOf(context ? [context] : []);
    },
  };
}
