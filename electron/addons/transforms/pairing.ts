import { type Attribute, attributeOf, type Element, elementsIn, type Part, textIn } from './tree.ts';

/** The attributes by which .NET's collections tell their items apart, the most telling first. */
const KEYS = ['name', 'key', 'id', 'path', 'fileExtension', 'assembly', 'namespace', 'ref', 'type', 'Type'];

/** Equal for parts that differ only in layout, quoting and the order of attributes. */
export function meaningOf(part: Part): string {
  if (part.kind === 'element') return `${startTagOf(part)}(${part.children.map(meaningOf).join()})`;
  return JSON.stringify((part.kind === 'text' ? textIn(part) : part.raw).replace(/\s+/g, ' '));
}

export function startTagOf({ name, attributes }: Element): string {
  return JSON.stringify([name, attributes.map((each) => `${each.name}=${each.value}`).sort()]);
}

/** A binding redirect has its name on a child. */
function keyOf(element: Element): Attribute | undefined {
  const keyed = elementsIn(element).find(({ name }) => name.endsWith('assemblyIdentity')) ?? element;
  return KEYS.map((name) => attributeOf(keyed, name)).find(Boolean);
}

/** Whether it is one entry of a collection, which makes sense only as a whole. */
export function isItem(element: Element): boolean {
  return element.name !== 'location' && keyOf(element) !== undefined;
}

/** What stays the same about a part when someone edits it. */
function identityOf(part: Part): string {
  if (part.kind !== 'element') return part.kind === 'text' ? 'text' : meaningOf(part);
  const key = keyOf(part);
  return JSON.stringify([part.name, key?.name, key?.value]);
}

const LIKENESSES = [
  meaningOf,
  (part: Part): string => identityOf(part) + (part.kind === 'element' ? startTagOf(part) : ''),
  identityOf,
];

/** Finds each part again in another version of its list. The most alike are paired first. */
export function pairUp(parts: Part[], others: Part[]): Map<Part, Part> {
  const pairs = new Map<Part, Part>();
  for (const likeness of LIKENESSES) {
    const taken = new Set(pairs.values());
    const free = Map.groupBy(others.filter((other) => !taken.has(other)).reverse(), likeness);
    for (const part of parts.filter((each) => !pairs.has(each))) {
      const other = free.get(likeness(part))?.pop();
      if (other) pairs.set(part, other);
    }
  }
  return pairs;
}

/** Names an element for a person, as in `appSettings/add[@key='Mode']`. */
export function pathOf(element: Element): string {
  const key = keyOf(element);
  const step = key ? `${element.name}[@${key.name}='${key.value}']` : element.name;
  return element.parent?.parent?.parent ? `${pathOf(element.parent)}/${step}` : step;
}
