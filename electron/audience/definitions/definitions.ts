import { type Database, sql } from '#core/database/database.ts';
import { type FilterDefinition, isNamed } from '#shared/audience/definition.ts';
import { isoTime } from '#shared/audience/time.ts';
import { CodedError } from '#shared/errors.ts';
import { BUILT_IN } from './built-in.ts';

interface DefinitionRow {
  guid: string;
  name: string;
  description: string | null;
  category: string | null;
  type: FilterDefinition['Type'];
  query: string;
  parameters: string;
  version: number;
  created_at: number;
  modified_at: number;
}

export function allDefinitions(db: Database): FilterDefinition[] {
  const saved = sql<DefinitionRow>(db, 'SELECT * FROM filter_definitions ORDER BY name').all();
  return [...saved.map(toDefinition), ...BUILT_IN];
}

/** By id or by name. */
export function findDefinition(db: Database, key: string): FilterDefinition | undefined {
  const row = sql<DefinitionRow>(db, 'SELECT * FROM filter_definitions WHERE guid = @key OR name = @key').get(
    { key },
  );
  return row
    ? toDefinition(row)
    : BUILT_IN.find((each) => isNamed(each, key) || each.Id === key.toLowerCase());
}

export function getDefinition(db: Database, key: string): FilterDefinition {
  const definition = findDefinition(db, key);
  if (!definition) throw new CodedError('not-found', `There is no filter definition "${key}".`);
  return definition;
}

export function writeDefinition(db: Database, definition: FilterDefinition): void {
  sql(
    db,
    `REPLACE INTO filter_definitions (guid, name, description, category, type, query, parameters, version, created_at, modified_at)
     VALUES (:Id, :Name, :Description, :Category, :Type, :Query, :parameters, :Version, :created, :modified)`,
  ).run({
    ...definition,
    parameters: JSON.stringify(definition.Parameters),
    created: Date.parse(definition.CreatedDate),
    modified: Date.parse(definition.ModifiedDate),
  });
}

export function deleteDefinition(db: Database, { Id }: FilterDefinition): void {
  sql(db, 'DELETE FROM filter_definitions WHERE guid = ?').run(Id);
}

function toDefinition(row: DefinitionRow): FilterDefinition {
  return {
    Id: row.guid,
    Name: row.name,
    Description: row.description,
    Category: row.category,
    Type: row.type,
    Query: row.query,
    Parameters: JSON.parse(row.parameters),
    Shared: false,
    Products: [],
    CreatedDate: isoTime(row.created_at),
    ModifiedDate: isoTime(row.modified_at),
    Version: row.version,
  };
}
