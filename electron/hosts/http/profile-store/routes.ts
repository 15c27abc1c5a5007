import { refusingHeavyQueries } from './heavy-queries.ts';
import { type Operation, routesOf } from './operation.ts';
import { blacklistOperations } from './operations/blacklists.ts';
import { definitionOperations } from './operations/definitions.ts';
import { eventOperations } from './operations/events.ts';
import { profileOperations } from './operations/profiles.ts';
import { scopeOperations } from './operations/scopes.ts';
import { segmentOperations } from './operations/segments.ts';
import { trackingOperations } from './operations/tracking.ts';
import type { Route } from './route.ts';

/** All of Profile Store's API. The first that fits a request's method and path answers it. */
export const OPERATIONS: readonly Operation[] = [
  ...profileOperations,
  ...trackingOperations,
  ...eventOperations,
  ...[...segmentOperations, ...definitionOperations].map(refusingHeavyQueries),
  ...scopeOperations,
  ...blacklistOperations,
];

export const ROUTES: readonly Route[] = OPERATIONS.flatMap(routesOf);
