import type { ColumnDeclaration, ForeignKey, SchemaDeclaration, TableDeclaration } from '../regtap/declaration.js';
import { references } from '../regtap/tables/columns.js';

function text(name: string, description: string): ColumnDeclaration {
  return { name, type: 'char', description };
}

function integer(name: string, description: string): ColumnDeclaration {
  return { name, type: 'integer', description };
}

function table(
  name: string,
  description: string,
  foreignKeys: ForeignKey[],
  columns: ColumnDeclaration[],
): TableDeclaration {
  return { schema: 'TAP_SCHEMA', std: true, life: 'derived', name, description, foreignKeys, columns };
}

const DESCRIPTION = text('description', 'What it is, in prose.');
const UTYPE = text('utype', 'Its role in a data model.');
const SCHEMA_NAME = text('schema_name', "The schema's name.");
const TABLE_NAME = text('table_name', "The table's name, as a query writes it.");
const KEY_ID = text('key_id', 'Identifies the foreign key.');

function toTable(column: string): ForeignKey {
  return { target: 'TAP_SCHEMA.tables', columns: [[column, 'table_name']] };
}

/** TAP 1.1, section 4. */
export const TAP_SCHEMA: SchemaDeclaration = {
  name: 'TAP_SCHEMA',
  description: 'The schemas, tables, columns and foreign keys of this service.',
  tables: [
    table(
      'schemas',
      'The schemas of this service.',
      [],
      [SCHEMA_NAME, UTYPE, DESCRIPTION, integer('schema_index', 'Its place in a list of the schemas.')],
    ),
    table(
      'tables',
      'The tables that queries can name.',
      [references('TAP_SCHEMA.schemas', 'schema_name')],
      [
        SCHEMA_NAME,
        TABLE_NAME,
        text('table_type', 'table or view.'),
        UTYPE,
        DESCRIPTION,
        integer('table_index', 'Its place in a list of the tables.'),
      ],
    ),
    table(
      'columns',
      'The columns of all tables.',
      [toTable('table_name')],
      [
        TABLE_NAME,
        text('column_name', "The column's name, as a query writes it."),
        text('datatype', 'Its VOTable datatype.'),
        text('arraysize', 'Its VOTable arraysize.'),
        text('xtype', 'Its DALI xtype.'),
        integer('size', 'The length of an array of fixed size; superseded by arraysize.'),
        DESCRIPTION,
        UTYPE,
        text('unit', 'The unit of its values.'),
        text('ucd', 'Its Unified Content Descriptor.'),
        integer('indexed', '1 if an index serves searches of the column, else 0.'),
        integer('principal', '1 if the column is a main part of its table, else 0.'),
        integer('std', '1 if a standard defines the column, else 0.'),
        integer('column_index', "Its place among the table's columns."),
      ],
    ),
    table(
      'keys',
      'The foreign keys between tables.',
      [toTable('from_table'), toTable('target_table')],
      [
        KEY_ID,
        text('from_table', 'The table that refers.'),
        text('target_table', 'The table that is referred to.'),
        DESCRIPTION,
        UTYPE,
      ],
    ),
    table(
      'key_columns',
      'The columns that make up foreign keys.',
      [references('TAP_SCHEMA.keys', 'key_id')],
      [
        KEY_ID,
        text('from_column', 'A column of the table that refers.'),
        text('target_column', 'Its partner in the table that is referred to.'),
      ],
    ),
  ],
};
