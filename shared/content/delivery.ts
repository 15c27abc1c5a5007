import type { JsonObject } from '../json.ts';

export const MAX_DELIVERY_PAGE = 1000;
/** Without `top` all children are sent, up to this many. */
export const MAX_UNPAGED_CHILDREN = 5000;

export const RELATIONS = ['self', 'children', 'ancestors'] as const;
export type Relation = (typeof RELATIONS)[number];

/** What a look-up by address found out on its way. */
interface DeliveredRoute {
  language: string | null;
  startPageGuid: string | null;
  /** What was left of the address below the match. */
  remaining: string;
}

export interface Delivered {
  /** In the vendor's shape, with flat properties. */
  items: JsonObject[];
  /** Asks for the next page of children. */
  continuation: string | null;
  route: DeliveredRoute | null;
}

export interface DeliveredFile {
  hash: string;
  bytes: number;
  name: string;
}

export interface DeliverySettings {
  id: 'current';
  /** Whether a request without a key is answered, as an anonymous visitor's. */
  isPublic: boolean;
}
