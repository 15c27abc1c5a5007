import type { Sighting } from '../profiles/identify.ts';
import type { NewEvent } from './event-table.ts';

/** An event as a file or a tracker gives it, before it is known whose it is. */
export interface EventSighting extends Omit<NewEvent, 'device'> {
  /** Without it, the person's first device stands in, or else their email. */
  device?: string;
  /** Instead of the scope of the whole import. */
  scope?: string;
  /** What the event says about the person, further ids included. */
  person?: Sighting;
}
