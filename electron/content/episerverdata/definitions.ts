import { childElement, childElements, type XmlElement } from '#core/files/xml.ts';
import type { Category, ContentType, PropertyDefinition } from '#shared/content/model.ts';
import { parseGuid } from '#shared/content/values.ts';
import { Fields, propertyKindOf } from './raw-property.ts';

export type TypeDefinition = Omit<ContentType, 'id' | 'isDerived'>;

/** Reads a `ContentTypeTransferObject`, with its properties in the order of the form. */
export function readTypeDefinition(element: XmlElement): TypeDefinition | null {
  const fields = new Fields(element);
  const name = fields.word('Name');
  if (!name) return null;
  const properties = childElements(fields.element('PropertyDefinitions'))
    .map((definition) => {
      const property = new Fields(definition);
      const tab = new Fields(property.element('Tab'));
      return { property, tab, tabOrder: numberIn(tab, 'SortIndex'), order: numberIn(property, 'FieldOrder') };
    })
    .sort((a, b) => a.tabOrder - b.tabOrder || a.order - b.order)
    .map(({ property, tab }) => readPropertyDefinition(property, tab));
  return {
    guid: parseGuid(fields.word('GUID')),
    name,
    displayName: fields.word('DisplayName'),
    description: fields.word('Description'),
    properties,
  };
}

function readPropertyDefinition(property: Fields, tab: Fields): PropertyDefinition {
  const type = new Fields(property.element('Type'));
  const isList = property.element('Kind')?.attributes.kind === 'List';
  return {
    name: property.word('Name') ?? '',
    caption: property.word('EditCaption'),
    helpText: property.word('HelpText'),
    tab: tab.word('DisplayName') ?? tab.word('Name'),
    kind: isList ? 'list' : propertyKindOf(type.word('DataType'), type.word('TypeName')),
    required: property.flag('Required'),
    languageSpecific: property.flag('LanguageSpecific'),
  };
}

/** Reads a `Category` and those below it. */
export function readCategories(element: XmlElement, parentPath = ''): Omit<Category, 'id'>[] {
  const fields = new Fields(element);
  const name = fields.word('Name');
  if (!name) return [];
  const path = `${parentPath}/${name}`;
  return [
    { path, name, description: fields.word('Description'), sortOrder: numberIn(fields, 'SortOrder') },
    ...childElements(childElement(element, 'Categories')).flatMap((child) => readCategories(child, path)),
  ];
}

function numberIn(fields: Fields, name: string): number {
  const number = Number(fields.word(name));
  return Number.isSafeInteger(number) ? number : 0;
}
