import type { SampleTools, Seeder } from '#core/sample/seeder.ts';
import { conditionOf, type Filter, NO_FILTER } from '#shared/audience/filter.ts';
import { DEFAULT_SCOPE } from '#shared/audience/profile.ts';
import { activityOf } from '../events/activity.ts';
import { EventTable } from '../events/event-table.ts';
import { ProfileTable } from '../profiles/profile-table.ts';
import { ensureScope } from '../profiles/scopes.ts';
import { visitorMaker } from './people.ts';
import { eventsOf } from './visits.ts';

const PROFILES = 3000;

const SEGMENTS: { Name: string; Description: string; filter: Partial<Filter>; isArchived?: true }[] = [
  {
    Name: 'Nordic newsletter',
    Description: 'Everyone in the Nordic countries whom we can email.',
    filter: { contact: ['Mailable'], countries: ['SE', 'NO', 'DK', 'FI'] },
  },
  {
    Name: 'Identified from Germany last seen within 1 week',
    Description: 'For the banner about free shipping to Germany.',
    filter: { contact: ['Known'], countries: ['DE'], lastSeen: 'week' },
  },
  {
    Name: 'Win back',
    Description: 'Gave us an email, but has not been here for over a year.',
    filter: { contact: ['Mailable'], lastSeen: 'earlier' },
  },
  {
    Name: 'Anonymous this month',
    Description: 'Recent visitors who have not told us their name.',
    filter: { contact: ['Anonymous'], lastSeen: 'month' },
  },
  {
    Name: 'Guides to call',
    Description: 'For last season’s offer to professionals.',
    filter: { contact: ['Callable'], search: 'guide' },
    isArchived: true,
  },
];

export const seedAudience: Seeder = async (tools) => {
  tools.workspace.audience.transaction(addVisitors)(tools);
  for (const { filter, isArchived, ...segment } of SEGMENTS) {
    const Condition = conditionOf({ ...NO_FILTER, ...filter });
    const { SegmentId } = await tools.call('segments.create', { ...segment, Condition });
    if (isArchived) await tools.call('segments.save', { SegmentId, Archived: true });
  }
};

function addVisitors({ workspace: { audience: db }, random, now }: SampleTools): void {
  const profiles = new ProfileTable(db, ensureScope(db, DEFAULT_SCOPE), now, {
    nextGuid: () => random.guid(),
  });
  const eventTable = new EventTable(db);
  const nextVisitor = visitorMaker(random);

  for (let made = 0; made < PROFILES; made++) {
    const visitor = nextVisitor();
    const devices = [random.guid()];
    if (visitor.fields.info.Email && random.chance(0.3)) devices.push(random.guid());
    const events = eventsOf(visitor, devices, random, now);

    const id = profiles.create({ ...visitor.fields, ...activityOf(events.map(({ time }) => time)) });
    for (const device of devices) profiles.addDevice(id, device);
    for (const event of events) eventTable.add(id, event);
  }
}
