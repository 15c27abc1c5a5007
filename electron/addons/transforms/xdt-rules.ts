import { TransformFault } from './fault.ts';
import {
  type Attribute,
  attributeOf,
  type Element,
  elementsIn,
  isDeclaration,
  localPart,
  namespaceAt,
  namespaceOf,
  prefixOf,
} from './tree.ts';

/** Some of Microsoft's own pages spell it with https. */
const XDT_NAMESPACE = /^https?:\/\/schemas\.microsoft\.com\/XML-Document-Transform$/;

const LOCATORS = ['Match', 'Condition', 'XPath'] as const;
const TRANSFORMS = [
  'Insert',
  'InsertIfMissing',
  'InsertBefore',
  'InsertAfter',
  'Replace',
  'Remove',
  'RemoveAll',
  'SetAttributes',
  'RemoveAttributes',
] as const;
const NEEDS_ARGUMENT = new Set<string>([...LOCATORS, 'InsertBefore', 'InsertAfter']);
/** These act on their own once their parent is in place, so a copy of the parent leaves them out. */
const NOT_COPIED = new Set<string | undefined>([
  'Insert',
  'InsertBefore',
  'InsertAfter',
  'Remove',
  'RemoveAll',
]);

interface Call<Name> {
  name: Name;
  argument: string;
}

/** An element of an XDT file. */
export interface Rule {
  /** The element as it would be inserted, free of XDT's own attributes. */
  model: Element;
  locator: Call<(typeof LOCATORS)[number]> | null;
  transform: Call<(typeof TRANSFORMS)[number]> | null;
  children: Rule[];
}

/** Reads and checks all of a file before any of it is applied. It takes the tree apart. */
export function readRule(model: Element): Rule {
  if (XDT_NAMESPACE.test(namespaceOf(model))) {
    throw new TransformFault(model, `<${model.name}> is not supported.`);
  }
  const own = model.attributes.filter(
    ({ name }) => prefixOf(name) && XDT_NAMESPACE.test(namespaceAt(model, prefixOf(name))),
  );
  // The first spelling is XDT's.
  const unknown = own.find(({ name }) => !/^(Transform|Locator|Supp?ressWarnings)$/.test(localPart(name)));
  if (unknown) throw new TransformFault(model, `the attribute ${unknown.name} is not supported.`);
  const named = (wanted: string): Attribute | undefined => own.find(({ name }) => localPart(name) === wanted);
  const locator = readCall(named('Locator'), LOCATORS, model);
  const transform = readCall(named('Transform'), TRANSFORMS, model);
  const lacking = locator?.name === 'Match' && namesIn(locator).find((name) => !attributeOf(model, name));
  if (lacking) throw new TransformFault(model, `Match names "${lacking}", which the element does not have.`);

  const children = elementsIn(model).map(readRule);
  const apart = new Set<unknown>(
    children.filter((child) => NOT_COPIED.has(child.transform?.name)).map((child) => child.model),
  );
  model.children = model.children.filter((child) => !apart.has(child));
  model.attributes = model.attributes.filter(
    (each) => !own.includes(each) && !(isDeclaration(each) && XDT_NAMESPACE.test(each.value)),
  );
  return { model, locator, transform, children };
}

function readCall<Name extends string>(
  attribute: Attribute | undefined,
  known: readonly Name[],
  at: Element,
): Call<Name> | null {
  if (!attribute?.value.trim()) return null;
  const [, word, argument = ''] = /^(\w+)\s*(?:\((.*)\))?$/s.exec(attribute.value.trim()) ?? [];
  const name = known.find((each) => each === word);
  if (!name) throw new TransformFault(at, `${attribute.name}="${attribute.value}" is not supported.`);
  if (NEEDS_ARGUMENT.has(name) && !argument.trim())
    throw new TransformFault(at, `${name} needs an argument.`);
  return { name, argument: argument.trim() };
}

/** The attribute names in a call such as `Match(name, type)`. */
export function namesIn({ argument }: Call<string>): string[] {
  return argument.match(/[^\s,]+/g) ?? [];
}
