import { type Database, sql } from '#core/database/database.ts';
import { DEFAULT_LANGUAGE } from '#shared/content/keys.ts';
import type { Category, ContentType } from '#shared/content/model.ts';

type TypeRow = Omit<ContentType, 'isDerived' | 'properties'> & { isDerived: number; properties: string };

const SELECT_TYPES = `
  SELECT id, guid, name, display_name AS displayName, description, is_derived AS isDerived, properties
  FROM content_types`;

function typeFromRow(row: TypeRow): ContentType {
  return { ...row, isDerived: row.isDerived === 1, properties: JSON.parse(row.properties) };
}

export function listTypes(db: Database): ContentType[] {
  return sql<TypeRow>(db, `${SELECT_TYPES} ORDER BY id`).all().map(typeFromRow);
}

export function findType(db: Database, id: number): ContentType | undefined {
  const row = sql<TypeRow>(db, `${SELECT_TYPES} WHERE id = ?`).get(id);
  return row && typeFromRow(row);
}

export function addType(db: Database, guid: string | null, name: string): ContentType {
  const added = sql(db, 'INSERT INTO content_types (guid, name) VALUES (?, ?)').run(guid, name);
  const id = Number(added.lastInsertRowid);
  return { id, guid, name, displayName: null, description: null, isDerived: true, properties: [] };
}

export function saveType(db: Database, type: ContentType): void {
  sql(
    db,
    `UPDATE content_types SET name = @name, display_name = @displayName, description = @description,
       is_derived = @isDerived, properties = @properties WHERE id = @id`,
  ).run({ ...type, isDerived: Number(type.isDerived), properties: JSON.stringify(type.properties) });
}

export function listCategories(db: Database): Category[] {
  return sql<Category>(
    db,
    'SELECT id, path, name, description, sort_order AS sortOrder FROM content_categories ORDER BY sort_order, id',
  ).all();
}

export function defineCategory(db: Database, category: Omit<Category, 'id'>): void {
  sql(
    db,
    `INSERT INTO content_categories (path, name, description, sort_order)
     VALUES (@path, @name, @description, @sortOrder)
     ON CONFLICT DO UPDATE SET description = @description, sort_order = @sortOrder`,
  ).run(category);
}

/** Content may use a category that no package defines. */
export function noteCategory(db: Database, path: string): void {
  const name = path.slice(path.lastIndexOf('/') + 1);
  sql(db, 'INSERT OR IGNORE INTO content_categories (path, name) VALUES (?, ?)').run(path, name);
}

/** In the order in which they were first met. Never empty. */
export function listLanguages(db: Database): string[] {
  const rows = sql<{ code: string }>(db, 'SELECT code FROM content_languages ORDER BY id').all();
  return rows.length > 0 ? rows.map(({ code }) => code) : [DEFAULT_LANGUAGE];
}

export function defaultLanguage(db: Database): string {
  return listLanguages(db)[0] ?? DEFAULT_LANGUAGE;
}

export function noteLanguage(db: Database, code: string): void {
  sql(db, 'INSERT OR IGNORE INTO content_languages (code) VALUES (?)').run(code);
}
