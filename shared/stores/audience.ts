import { definitionsStores } from './audience/definitions.ts';
import { exploreStores } from './audience/explore.ts';
import { importStores } from './audience/import.ts';
import { peopleStores } from './audience/people.ts';
import { rulesStores } from './audience/rules.ts';
import { segmentsStores } from './audience/segments.ts';

export const audienceStores = {
  ...importStores,
  ...peopleStores,
  ...exploreStores,
  ...rulesStores,
  ...segmentsStores,
  ...definitionsStores,
};
