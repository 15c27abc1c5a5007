import { EventTable } from '../../electron/audience/events/event-table.ts';
import { noFields } from '../../electron/audience/profiles/fields.ts';
import { ProfileTable } from '../../electron/audience/profiles/profile-table.ts';
import { NOW } from '../support/core.ts';
import { openAudience } from './support.ts';

export const didOrder = (more = {}) => ({
  kind: 'did',
  event: { type: 'order' },
  times: 'atLeast',
  count: 1,
  ...more,
});

/** A workspace of people by name, each with the times of their orders. */
export async function openShop(ordersByName) {
  const audience = await openAudience();
  const { db } = audience;
  db.transaction(() => {
    const [profiles, events] = [new ProfileTable(db, 1, new Date(NOW)), new EventTable(db)];
    for (const [name, times] of Object.entries(ordersByName)) {
      const id = profiles.create({ ...noFields(), name });
      for (const time of times) events.add(id, { type: 'order', time: Date.parse(time), device: name });
    }
  })();
  return audience;
}
