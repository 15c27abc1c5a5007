import { childElements, localName, textOf, type XmlElement } from '#core/files/xml.ts';
import type { Property, PropertyKind } from '#shared/content/properties.ts';

const KINDS_BY_CLASS = new Map<string, PropertyKind>([
  ['PropertyString', 'text'],
  ['PropertyLongString', 'longText'],
  ['PropertyXhtmlString', 'richText'],
  ['PropertyContentArea', 'contentArea'],
  ['PropertyUrl', 'url'],
  ['PropertyImageUrl', 'url'],
  ['PropertyDocumentUrl', 'url'],
]);

const KINDS_BY_DATA_TYPE = new Map<string, PropertyKind>([
  ['String', 'text'],
  ['LongString', 'longText'],
  ['Number', 'number'],
  ['FloatNumber', 'number'],
  ['Boolean', 'boolean'],
  ['Date', 'date'],
  ['PageReference', 'reference'],
  ['ContentReference', 'reference'],
  ['LinkCollection', 'links'],
  ['Category', 'categories'],
  ['PageType', 'contentType'],
  ['Json', 'json'],
  ['Block', 'block'],
]);

/** Text in a class that Sitedeck does not know has a private format, and must not be edited as text. */
export function propertyKindOf(dataType: string | null, className: string | null): PropertyKind {
  const kind = KINDS_BY_DATA_TYPE.get(dataType ?? '') ?? 'unknown';
  if (!className || (kind !== 'text' && kind !== 'longText')) return kind;
  return KINDS_BY_CLASS.get(className.slice(className.lastIndexOf('.') + 1)) ?? 'unknown';
}

/** An element's children by name, gathered in one pass: a package has millions of such elements. */
export class Fields {
  readonly #children = new Map<string, XmlElement>();

  constructor(element: XmlElement | undefined) {
    for (const child of element?.children ?? []) {
      if (typeof child !== 'string') this.#children.set(localName(child), child);
    }
  }

  get isEmpty(): boolean {
    return this.#children.size === 0;
  }

  element(name: string): XmlElement | undefined {
    return this.#children.get(name);
  }

  /** Trimmed, and null when blank. */
  word(name: string): string | null {
    return textOf(this.element(name))?.trim() || null;
  }

  flag(name: string): boolean {
    return /^(true|1)$/i.test(this.word(name) ?? '');
  }
}

export function rawPropertiesIn(parent: XmlElement | undefined): Fields[] {
  return childElements(parent, 'RawProperty').map((element) => new Fields(element));
}

export function rawValueOf(raw: Fields): string | null {
  return raw.flag('IsNull') ? null : (textOf(raw.element('Value')) ?? null);
}

export function readProperty(raw: Fields): Property {
  const kind = propertyKindOf(raw.word('Type'), raw.word('TypeName'));
  const common = { name: raw.word('Name') ?? '', languageSpecific: raw.flag('IsLanguageSpecific') };
  const items = rawPropertiesIn(raw.element('ListProperties')).map((item) =>
    item.isEmpty ? null : readProperty(item),
  );

  if (items.length > 0) {
    return { ...common, kind: kind === 'contentArea' ? kind : 'list', value: rawValueOf(raw), items };
  }
  if (kind !== 'block') return { ...common, kind, value: rawValueOf(raw) };
  return {
    ...common,
    kind,
    value: null,
    blockType: new Fields(raw.element('BlockTypeReference')).word('Name') ?? '',
    properties: rawPropertiesIn(raw.element('BlockProperties'))
      .filter((member) => !member.isEmpty)
      .map(readProperty),
  };
}
