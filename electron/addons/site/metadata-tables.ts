/** The tables of .NET metadata that lie before the Assembly table (ECMA-335, partition II, 22 and 24.2.6). */

export const ASSEMBLY_TABLE = 0x20;

type Heap = 'string' | 'guid' | 'blob';

/** An index into one of several tables, which spends `tagBits` on saying which. */
interface TableIndex {
  tables: number[];
  tagBits: number;
}

/** A number is that many bytes of plain data. */
type Column = number | Heap | TableIndex;

const into = (table: number): TableIndex => ({ tables: [table], tagBits: 0 });
const coded = (tagBits: number, ...tables: number[]): TableIndex => ({ tables, tagBits });

const [typeDef, field, method, param, event, property] = [0x02, 0x04, 0x06, 0x08, 0x14, 0x17];
const typeDefOrRef = coded(2, typeDef, 0x01, 0x1b);
const methodDefOrRef = coded(1, method, 0x0a);
const hasCustomAttribute = coded(
  5,
  ...[method, field, 0x01, typeDef, param, 0x09, 0x0a, 0x00, 0x0e, property, event],
  ...[0x11, 0x1a, 0x1b, 0x20, 0x23, 0x26, 0x27, 0x28, 0x2a, 0x2c, 0x2b],
);

/** In table order, from 0x00. */
const COLUMNS: Record<string, Column[]> = {
  Module: [2, 'string', 'guid', 'guid', 'guid'],
  TypeRef: [coded(2, 0x00, 0x1a, 0x23, 0x01), 'string', 'string'],
  TypeDef: [4, 'string', 'string', typeDefOrRef, into(field), into(method)],
  FieldPtr: [into(field)],
  Field: [2, 'string', 'blob'],
  MethodPtr: [into(method)],
  MethodDef: [8, 'string', 'blob', into(param)],
  ParamPtr: [into(param)],
  Param: [4, 'string'],
  InterfaceImpl: [into(typeDef), typeDefOrRef],
  MemberRef: [coded(3, typeDef, 0x01, 0x1a, method, 0x1b), 'string', 'blob'],
  Constant: [2, coded(2, field, param, property), 'blob'],
  CustomAttribute: [hasCustomAttribute, coded(3, method, 0x0a), 'blob'],
  FieldMarshal: [coded(1, field, param), 'blob'],
  DeclSecurity: [2, coded(2, typeDef, method, 0x20), 'blob'],
  ClassLayout: [6, into(typeDef)],
  FieldLayout: [4, into(field)],
  StandAloneSig: ['blob'],
  EventMap: [into(typeDef), into(event)],
  EventPtr: [into(event)],
  Event: [2, 'string', typeDefOrRef],
  PropertyMap: [into(typeDef), into(property)],
  PropertyPtr: [into(property)],
  Property: [2, 'string', 'blob'],
  MethodSemantics: [2, into(method), coded(1, event, property)],
  MethodImpl: [into(typeDef), methodDefOrRef, methodDefOrRef],
  ModuleRef: ['string'],
  TypeSpec: ['blob'],
  ImplMap: [2, coded(1, field, method), 'string', into(0x1a)],
  FieldRva: [4, into(field)],
  EncLog: [8],
  EncMap: [4],
};

export function bytesBeforeAssemblyTable(rowCounts: number[], heapWidths: Record<Heap, number>): number {
  function widthOf(column: Column): number {
    if (typeof column === 'number') return column;
    if (typeof column === 'string') return heapWidths[column];
    const mostRows = Math.max(...column.tables.map((table) => rowCounts[table] ?? 0));
    return mostRows < 2 ** (16 - column.tagBits) ? 2 : 4;
  }
  return Object.values(COLUMNS).reduce((bytes, columns, table) => {
    const rowWidth = columns.reduce<number>((width, column) => width + widthOf(column), 0);
    return bytes + rowWidth * (rowCounts[table] ?? 0);
  }, 0);
}
