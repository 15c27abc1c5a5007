import type { KqlRule } from '../../query/expand.ts';
import { isEventRule, type Leaf } from '../leaves.ts';

/** A trait's topic is a field's path, one of these, or `event:` and a type. */
export const COUNTRY = 'country';
export const CONTACT = 'contact';
export const eventTopic = (type: string): string => `event:${type}`;

/** To choose by one of a family settles much of the others: people from Germany live in German cities. */
const FAMILIES = [
  [COUNTRY, 'Info.Country', 'Info.InferredCountry', 'Info.State', 'Info.City', 'Info.ZipCode'],
  [CONTACT, 'Name', 'Info.Email', 'Info.Phone', 'Info.Mobile'],
];

/** Tells whether the rule itself is about a topic, which is then no finding. */
export function topicsOfRule(leaves: Leaf[]): (topic: string) => boolean {
  return (topic) => leaves.some((leaf) => isAbout(leaf, topic));
}

function isAbout(leaf: Leaf, topic: string): boolean {
  if (leaf.kind === 'kql')
    return topic === 'Visits' || (topic.startsWith(eventTopic('')) && namesEvent(leaf, topic));
  if (isEventRule(leaf)) {
    const selectors = leaf.kind === 'sequence' ? [leaf.event, leaf.next] : [leaf.event];
    // Visits are counted from events.
    return (
      topic === 'Visits' ||
      selectors.some(({ type }) => (type ? topic === eventTopic(type) : topic.startsWith(eventTopic(''))))
    );
  }
  if (leaf.kind === 'list') return false;
  if (leaf.kind === 'search') return topic === COUNTRY || topic.startsWith('Info.');
  const own = leaf.kind === 'field' ? leaf.field : { country: COUNTRY, contact: CONTACT }[leaf.kind];
  return own === topic || FAMILIES.some((family) => family.includes(own) && family.includes(topic));
}

/** Whether an event's type is among a query's strings or its parameters' values. */
function namesEvent({ query, parameters }: KqlRule, topic: string): boolean {
  const texts = [...query.split(/["']/), ...Object.values(parameters).map(({ value }) => String(value))];
  return texts.some((text) => topic === eventTopic(text));
}
