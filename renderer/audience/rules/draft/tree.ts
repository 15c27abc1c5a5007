import { type DraftRule, type Group, newId, type Part } from './draft.ts';

/** Where a part stands. `depth` counts the groups around it. */
export interface Place {
  part: Part;
  parent: Group | null;
  index: number;
  depth: number;
}

function conditionsOf(rule: DraftRule | null): Group[] {
  if (!rule || !('event' in rule)) return [];
  return rule.kind === 'sequence' ? [rule.event.where, rule.next.where] : [rule.event.where];
}

/** Looks among the conditions on events too. The group that holds those has no parent, like the root. */
export function findPlace(root: Part, id: string): Place | undefined {
  const places: Place[] = [{ part: root, parent: null, index: 0, depth: 0 }];
  for (const place of places) {
    const { part } = place;
    if (part.id === id) return place;
    const [parent, below] = 'parts' in part ? [part, part.parts] : [null, conditionsOf(part.rule)];
    places.push(...below.map((each, index) => ({ part: each, parent, index, depth: place.depth + 1 })));
  }
  return undefined;
}

function mapBelow<Whole extends Part>(part: Whole, map: <Each extends Part>(each: Each) => Each): Whole {
  if ('parts' in part) return { ...part, parts: part.parts.map(map) };
  const { rule } = part;
  if (!rule || !('event' in rule)) return part;
  const event = { ...rule.event, where: map(rule.event.where) };
  const next = rule.kind === 'sequence' && { next: { ...rule.next, where: map(rule.next.where) } };
  return { ...part, rule: { ...rule, event, ...next } };
}

/** Puts a part in the place of the one with its id. */
export function withPart<Whole extends Part>(whole: Whole, changed: Part): Whole {
  if (whole.id === changed.id) return changed as Whole;
  // What does not hold it stays the same object, and need not be rendered again.
  return findPlace(whole, changed.id) ? mapBelow(whole, (each) => withPart(each, changed)) : whole;
}

export function copyOf<Whole extends Part>(part: Whole): Whole {
  return { ...mapBelow(part, copyOf), id: newId() };
}
