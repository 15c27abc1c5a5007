import { type Operation, routesOf } from './operation.ts';
import { profileOperations } from './operations/profiles.ts';
import type { Route } from './route.ts';

/** All of Profile Store's API. The first that fits a request's method and path answers it. */
export const OPERATIONS: readonly Operation[] = [...profileOperations];

export const ROUTES: readonly Route[] = OPERATIONS.flatMap(routesOf);
