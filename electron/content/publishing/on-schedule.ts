import { type Clock, systemClock } from '#core/clock.ts';
import type { Database } from '#core/database/database.ts';
import { tryToBegin } from '#core/database/write-lock.ts';
import type { Call } from '#core/feature.ts';
import type { Log } from '#core/log.ts';
import { type ChannelName, channelNamed } from '#shared/channels/index.ts';
import type { Dispose } from '#shared/emitter.ts';
import { isCoded } from '#shared/errors.ts';
import { CONTENT_STORES } from '#shared/stores/content.ts';
import type { StoreName } from '#shared/stores/index.ts';
import { hasDueVersions, publishDue } from './due.ts';

const CHECK_EVERY_MS = 1000;

type Handler = (input: never, call: Call<StoreName>) => unknown;

/**
 * Lets every handler see the content as of its call's time, with what is due published. A write
 * keeps that. A read rolls it back, so that looking ahead with `--now` changes nothing.
 */
export function onSchedule<Handlers extends Record<string, Handler>>(
  db: Database,
  handlers: Handlers,
): Handlers {
  const wrapped = Object.entries(handlers).map(([name, handler]): [string, Handler] => [
    name,
    (input, call) => {
      if (name === 'content.publishDue' || !hasDueVersions(db, call.now)) return handler(input, call);
      if (channelNamed(name as ChannelName).writes !== 'site') {
        return pretendingPublished(db, call.now, () => handler(input, call));
      }
      publishDue(db, call.now);
      for (const store of CONTENT_STORES) call.announce({ store, op: 'reload' });
      return handler(input, call);
    },
  ]);
  return Object.fromEntries(wrapped) as Handlers;
}

/** Stores what falls due while a workspace is open, so that consoles hear of it. */
export function keepSchedule(db: Database, clock: Clock, publish: () => Promise<unknown>, log: Log): Dispose {
  let isBusy = false;
  const timer = setInterval(async () => {
    if (isBusy) return;
    isBusy = true;
    try {
      // A clock that is set ahead is only there to look.
      const now = clock();
      if (db.open && !db.readonly && now <= systemClock() && hasDueVersions(db, now)) await publish();
    } catch (error) {
      if (!isCoded(error, 'busy') && !isCoded(error, 'cancelled')) log(error);
    }
    isBusy = false;
  }, CHECK_EVERY_MS).unref();
  return () => clearInterval(timer);
}

function pretendingPublished(db: Database, now: Date, read: () => unknown): unknown {
  // A long write, such as an import, must not hold up readers. They see the schedule when it is done.
  if (!tryToBegin(db)) return read();
  const rollBack = (): void => void (db.inTransaction && db.exec('ROLLBACK'));
  let result: unknown;
  try {
    publishDue(db, now);
    result = read();
  } finally {
    if (!(result instanceof Promise)) rollBack();
  }
  return result instanceof Promise ? result.finally(rollBack) : result;
}
