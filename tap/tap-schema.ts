import { adqlName } from '../adql/parse/keywords.js';
import type { MemoryTable } from '../adql/tables.js';
import {
  type ColumnDeclaration,
  isStandard,
  qualifiedName,
  type SchemaDeclaration,
  type TableDeclaration,
} from '../regtap/declaration.js';
import { PUBLISHED_SCHEMAS } from '../regtap/schema.js';
import { describeColumn } from './columns.js';
import { TAP_SCHEMA } from './tap-schema-tables.js';

/** What /tables and TAP_SCHEMA describe. */
export const SERVED_SCHEMAS: readonly SchemaDeclaration[] = [...PUBLISHED_SCHEMAS, TAP_SCHEMA];
export const SERVED_TABLES: readonly TableDeclaration[] = SERVED_SCHEMAS.flatMap((schema) => schema.tables);

export function isIndexed(column: ColumnDeclaration): boolean {
  return column.indexes !== undefined;
}

type Entry = Readonly<Record<string, string | number | undefined>>;

const KEYS = SERVED_TABLES.flatMap((table) =>
  (table.foreignKeys ?? []).map((key) => ({
    key_id: `${qualifiedName(table)}:${key.columns.map(([from]) => from).join(',')}`,
    from_table: qualifiedName(table),
    target_table: key.target,
    pairs: key.columns,
  })),
);

const ENTRIES: Readonly<Record<string, readonly Entry[]>> = {
  schemas: SERVED_SCHEMAS.map(({ name, utype, description }, index) => ({
    schema_name: name,
    utype,
    description,
    schema_index: index + 1,
  })),
  tables: SERVED_TABLES.map((table, index) => ({
    schema_name: table.schema,
    table_name: qualifiedName(table),
    table_type: table.view === true ? 'view' : 'table',
    utype: table.utype,
    description: table.description,
    table_index: index + 1,
  })),
  columns: SERVED_TABLES.flatMap((table) =>
    table.columns.map((column, index) => ({
      ...describeColumn(column),
      table_name: qualifiedName(table),
      column_name: adqlName(column.name),
      indexed: Number(isIndexed(column)),
      principal: 1,
      std: Number(isStandard(table, column)),
      column_index: index + 1,
    })),
  ),
  keys: KEYS.map(({ key_id, from_table, target_table }) => ({ key_id, from_table, target_table })),
  key_columns: KEYS.flatMap(({ key_id, pairs }) =>
    pairs.map(([from, target]) => ({ key_id, from_column: adqlName(from), target_column: adqlName(target) })),
  ),
};

/** They follow from the declarations, so they are not stored and can never be out of date. */
export const TAP_SCHEMA_TABLES: readonly MemoryTable[] = TAP_SCHEMA.tables.map(({ schema, name, columns }) => ({
  schema,
  name,
  columns,
  rows: (ENTRIES[name] ?? []).map((entry) => columns.map((column) => entry[column.name] ?? null)),
}));
