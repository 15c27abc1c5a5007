import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import { boundsOf, vantageOf } from '#shared/audience/period.ts';
import type { kqlChannels } from '#shared/channels/audience/kql.ts';
import { KqlEngine } from '../kql/engine.ts';

export function kqlHandlers(db: Database): Handlers<typeof kqlChannels> {
  return {
    'events.kql': ({ period, asOf, skip, top, ...request }, call) => {
      const vantage = vantageOf(call.now, asOf);
      const engine = new KqlEngine(db, vantage, call.throwIfCancelled);
      return db.transaction(() =>
        engine.rows({ ...request, bounds: boundsOf(period, vantage.now) }, { skip, top }),
      )();
    },
  };
}
