import { exploreChannels } from './audience/explore.ts';
import { importChannels } from './audience/import.ts';
import { peopleChannels } from './audience/people.ts';
import { rulesChannels } from './audience/rules.ts';
import { segmentsChannels } from './audience/segments.ts';

export const audienceChannels = {
  ...importChannels,
  ...peopleChannels,
  ...exploreChannels,
  ...rulesChannels,
  ...segmentsChannels,
};
