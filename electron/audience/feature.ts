import { sql } from '#core/database/database.ts';
import type { Feature } from '#core/feature.ts';
import type { Workspace } from '#core/workspace.ts';
import type { audienceChannels } from '#shared/channels/audience.ts';
import { type Columns, columnBudget, needsColumns } from './columns/memory.ts';
import { audienceResolvers } from './context.ts';
import { visitorApiHandlers } from './handlers/api.ts';
import { bulkHandlers } from './handlers/bulk.ts';
import { definitionsHandlers } from './handlers/definitions.ts';
import { exploreHandlers } from './handlers/explore.ts';
import { importHandlers } from './handlers/import.ts';
import { kqlHandlers } from './handlers/kql.ts';
import { peopleHandlers } from './handlers/people.ts';
import { rulesHandlers } from './handlers/rules.ts';
import { segmentApiHandlers } from './handlers/segment-api.ts';
import { segmentsHandlers } from './handlers/segments.ts';
import type { ForgetElsewhere } from './profiles/privacy/erase-for-good.ts';
import { createAsk } from './query/ask.ts';

/** Only one thread is given `columns`. */
export function createAudienceFeature(
  { audience: db, paths }: Workspace,
  columns?: Columns,
  forgetElsewhere: ForgetElsewhere = () => [],
): Feature<typeof audienceChannels> {
  const ask = columns?.ask ?? createAsk(db);
  // Another thread is asked only while that one is starting, or not needed.
  const status =
    columns?.status ?? (() => ({ bytes: 0, budget: columnBudget(), isWarming: needsColumns(db) }));

  return {
    handlers: {
      ...visitorApiHandlers(db, ask),
      ...importHandlers(db, paths.cache),
      ...peopleHandlers(db, ask, forgetElsewhere),
      ...bulkHandlers(db),
      ...exploreHandlers(db, ask, status),
      ...rulesHandlers(db, ask),
      ...segmentsHandlers(db, ask),
      ...definitionsHandlers(db, ask),
      ...segmentApiHandlers(db, ask),
      ...kqlHandlers(db),
    },

    contextResolvers: ({ caller }) =>
      caller.permissions.includes('audience.read') ? audienceResolvers(db) : [],

    counts: () =>
      sql<{ profiles: number; events: number; segments: number }>(
        db,
        `SELECT (SELECT count(*) FROM profiles) AS profiles, (SELECT count(*) FROM events) AS events,
           (SELECT count(*) FROM segments WHERE NOT archived) AS segments`,
      ).get() ?? {},
  };
}
