import type { Route } from './route.ts';

/** Every Profile Store route. The first that fits a request's method and path answers it. */
export const ROUTES: readonly Route[] = [];
