import { CodedError, isCoded } from '#shared/errors.ts';
import type { Operation } from './operation.ts';

/** Profile Store answers a query that is too heavy with 400. A body that is too large never gets this far. */
export function refusingHeavyQueries(operation: Operation): Operation {
  return {
    ...operation,
    answer: (request) =>
      operation.answer(request).catch((error: unknown) => {
        throw isCoded(error, 'too-large') ? new CodedError('invalid-input', error.message) : error;
      }),
  };
}
