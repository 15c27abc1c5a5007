import type { Plan } from '#shared/addons/plan.ts';
import type { Description, Rules } from '../description.ts';

const addon = (id: string): Description => ({ subject: id, target: { kind: 'addon', id } });

/** An entry for each package, so that searching for a dependency finds what brought it. */
const eachStep = (_: unknown, { steps, site }: Plan): Description[] =>
  steps.map(({ action, id, version, from }) => ({
    ...addon(id),
    action: `addons.${action}`,
    details: { version, previously: from, site },
  }));

/** Neither an item nor its id is kept: they may be about a visitor. */
const stored = ({ addon: id, store }: { addon: string; store: string }, count = 1): Description => ({
  action: 'addons.data',
  subject: `${id}/${store}`,
  count,
  merges: true,
});

export const addonRules: Rules = {
  'addons.install': eachStep,
  'addons.update': eachStep,
  'addons.remove': eachStep,
  'addons.repair': eachStep,
  'addons.rollback': (input, plan) => [...eachStep(input, plan), { details: { site: plan.site } }],

  'addons.enable': (_, { id, part }) => ({ ...addon(id), details: { rights: part?.permissions } }),
  'addons.disable': (_, { id }) => addon(id),
  'addons.develop': (_, { id, folder }) => ({ subject: id, details: { folder } }),
  'addons.stopDeveloping': (_, { folder }) => ({ subject: folder }),

  'addons.addFeed': (_, { folder }) => ({ subject: folder }),
  'addons.removeFeed': (_, { folder }) => ({ subject: folder }),
  'addons.attach': (_, { folder }) => ({ subject: folder }),
  'addons.detach': () => ({}),

  'addons.data.add': (place) => stored(place),
  'addons.data.put': (place) => stored(place),
  'addons.data.putMany': (place) => stored(place, place.items.length),
  'addons.data.remove': (place) => stored(place),
};
