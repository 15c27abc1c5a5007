import type { Database } from '#core/database/database.ts';
import type { Handlers } from '#core/feature.ts';
import type { rulesChannels } from '#shared/channels/audience/rules.ts';
import { pageOf } from '#shared/channels/channel.ts';
import { readCatalogue } from '../fields/payload-fields.ts';
import type { Ask } from '../query/ask.ts';

export function rulesHandlers(db: Database, ask: Ask): Handlers<typeof rulesChannels> {
  return {
    'profiles.fields': () => pageOf([readCatalogue(db)]),

    'profiles.values': ({ condition, asOf, ...request }, call) =>
      ask(call, asOf, (engine) => pageOf(engine.profileValues(condition, request))),

    'events.values': ({ type, ...request }, call) =>
      ask(call, undefined, (engine) => pageOf(engine.eventValues(type, request))),
  };
}
