import type { Dispatcher } from '#core/dispatcher.ts';
import { type CallChannel, channelNamed } from '#shared/channels/index.ts';
import { unwrap } from '#shared/channels/wire.ts';
import { CodedError } from '#shared/errors.ts';
import type { Caller } from '#shared/permissions.ts';

export const TIME_LIMITS = {
  /** For a whole call, its wait for a worker included. */
  callMs: 30_000,
  /** For a write's wait while another, such as an import, holds the database. */
  writeWaitMs: 5000,
};

export type TimeLimits = typeof TIME_LIMITS;

/** Calls that stop at the time limit. A read also stops when the client hangs up; a write that was sent stands. */
export function limitedCall(
  dispatcher: Dispatcher,
  caller: Caller,
  request: Request,
  { callMs, writeWaitMs }: TimeLimits,
): CallChannel {
  return async (channel, input, options) => {
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), callMs);
    const { writes } = channelNamed(channel);
    const signal = writes ? deadline.signal : AbortSignal.any([deadline.signal, request.signal]);
    const limits = { signal, patienceMs: writeWaitMs };
    const reply = await dispatcher.dispatch({ channel, input, ...options }, caller, limits);
    clearTimeout(timer);
    if (reply.ok || !deadline.signal.aborted) return unwrap(reply);
    throw new CodedError(
      'invalid-input',
      `The request was stopped at the time limit of ${callMs / 1000} seconds. Ask for less, or narrow the filter.`,
    );
  };
}
