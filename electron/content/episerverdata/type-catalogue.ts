import type { Database } from '#core/database/database.ts';
import type { ContentType } from '#shared/content/model.ts';
import { addType, listTypes, saveType } from '../repository/catalogues.ts';
import type { TypeDefinition } from './definitions.ts';
import type { PackagedItem } from './read-item.ts';

/**
 * The content types during one import. Two sites often use one name for different types, so a
 * type is known by its GUID, and by its name only where the package gives no GUID.
 */
export class TypeCatalogue {
  readonly #db: Database;
  readonly #byIdentity: Map<string, ContentType>;
  readonly #definedByName = new Map<string, ContentType>();
  readonly #propertyNames = new Map<ContentType, Set<string>>();

  constructor(db: Database) {
    this.#db = db;
    this.#byIdentity = new Map(listTypes(db).map((type) => [identityOf(type.guid, type.name), type]));
  }

  define(definition: TypeDefinition): void {
    const type = this.#obtain(definition.guid, definition.name);
    const defined = new Set(definition.properties.map(({ name }) => name));
    // Content from an earlier package may still have values for properties that this one dropped.
    const earlier = type.properties.filter(({ name }) => !defined.has(name));
    Object.assign(type, definition, { isDerived: false, properties: [...definition.properties, ...earlier] });
    this.#definedByName.set(type.name, type);
    this.#propertyNames.set(type, new Set(type.properties.map(({ name }) => name)));
  }

  /** The id of the item's type, which gains any property of the item that it lacked. */
  typeIdOf({ typeGuid, typeName, master, requiredProperties }: PackagedItem): number {
    const type = this.#definedByName.get(typeName) ?? this.#obtain(typeGuid, typeName);
    const known = this.#propertyNames.get(type) ?? new Set(type.properties.map(({ name }) => name));
    this.#propertyNames.set(type, known);
    for (const { name, kind, languageSpecific } of master.properties) {
      if (known.has(name)) continue;
      known.add(name);
      const required = requiredProperties.has(name);
      type.properties.push({
        name,
        caption: null,
        helpText: null,
        tab: null,
        kind,
        required,
        languageSpecific,
      });
    }
    return type.id;
  }

  save(): void {
    for (const type of this.#propertyNames.keys()) saveType(this.#db, type);
  }

  #obtain(guid: string | null, name: string): ContentType {
    const identity = identityOf(guid, name);
    const type = this.#byIdentity.get(identity) ?? addType(this.#db, guid, name);
    this.#byIdentity.set(identity, type);
    return type;
  }
}

function identityOf(guid: string | null, name: string): string {
  return guid ?? `name:${name}`;
}
