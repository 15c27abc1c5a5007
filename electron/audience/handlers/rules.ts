import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { rulesChannels } from '#shared/channels/audience/rules.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { readCatalogue } from '../fields/payload-fields.ts';
import { profileIdOf } from '../profiles/read-profiles.ts';
import type { Ask } from '../query/ask.ts';
import { countRules } from '../query/count-rules.ts';
import { explain } from '../query/explain.ts';
import { savedRules } from '../query/saved-rules.ts';
import { getSegment } from '../segments/segments.ts';

export function rulesHandlers(db: Database, ask: Ask): Handlers<typeof rulesChannels> {
  return {
    'rules.count': ({ condition, asOf }, call) =>
      ask(call, asOf, (engine) => pageOf([countRules(engine, condition)])),

    'rules.explain': ({ ProfileId, condition, asOf }, call) =>
      ask(call, asOf, (engine) => {
        const explanation = explain(
          engine,
          condition,
          profileIdOf(db, ProfileId),
          (id) => getSegment(db, id),
          savedRules(db, engine.vantage.now),
        );
        return pageOf([{ ProfileId, now: engine.vantage.now.toISOString(), explanation }]);
      }),

    'profiles.fields': () => pageOf([readCatalogue(db)]),

    'profiles.values': ({ condition, asOf, ...request }, call) =>
      ask(call, asOf, (engine) => pageOf(engine.profileValues(condition, request))),

    'events.values': ({ type, ...request }, call) =>
      ask(call, undefined, (engine) => pageOf(engine.eventValues(type, request))),
  };
}
