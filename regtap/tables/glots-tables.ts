import type { TableDeclaration } from '../declaration.js';
import { column, PARENT_IVOID, references, TO_RESOURCE } from './columns.js';

const view = { schema: 'glots', std: false, life: 'observed', view: true } as const;

const SERVICE = column('ivoid', 'char', null, 'The TAP service.');
const TABLE_NAME = column('table_name', 'unicodeChar', null, 'The name to use in a query, with its schema.');

export const GLOTS_COLUMNS = [
  SERVICE,
  TABLE_NAME,
  column('column_name', 'unicodeChar', null, "The column's name; in lower case if it comes from a record."),
  column('column_desc', 'unicodeChar', null, 'What the column holds, in prose.'),
  column('unit', 'unicodeChar', null, "The unit of the column's values."),
  column('ucd', 'char', null, "The column's UCD, in lower case."),
  column('utype', 'char', null, "The column's role in a data model, in lower case."),
  column('datatype', 'char', null, 'The type of the values, in lower case.'),
  column('arraysize', 'char', null, 'The array shape of a value, in VOTable notation.'),
  column('principal', 'smallint', null, '1 if the column is flagged as a main one, else 0.'),
  column('indexed', 'smallint', null, '1 if the column is flagged as indexed, else 0.'),
  column('std', 'smallint', null, '1 if a standard defines the column, 0 if none does, NULL if not stated.'),
] as const;

/** The names are those of GAVO's Global TAP Schema, which TOPCAT asks for. */
export const GLOTS_TABLES = [
  {
    schema: 'glots',
    std: false,
    life: 'derived',
    name: 'services',
    description: 'The TAP services.',
    // TOPCAT selects accessurl while it groups by ivoid alone, which SQL allows only on a table with this key.
    primaryKey: ['ivoid'],
    foreignKeys: [TO_RESOURCE],
    columns: [PARENT_IVOID, column('accessurl', 'char', null, "The service's base URL.")],
  },
  {
    ...view,
    name: 'tables',
    description: "The tables of each TAP service: those that it lists itself, or until it has been asked the records'.",
    foreignKeys: [references('glots.services', 'ivoid')],
    columns: [
      SERVICE,
      TABLE_NAME,
      column('table_desc', 'unicodeChar', null, 'What the table holds, in prose.', { storedWords: true }),
      column('table_utype', 'char', null, 'The data model that the table follows, in lower case.'),
      column('table_origin', 'char', null, 'Who says so: record, vosi or tap_schema.'),
      column('last_fetched', 'timestamp', null, "When the service last listed it; NULL for a record's table."),
    ],
  },
  {
    ...view,
    name: 'columns',
    description: 'The columns of the tables in glots.tables.',
    foreignKeys: [references('glots.tables', 'ivoid', 'table_name')],
    columns: [...GLOTS_COLUMNS, column('column_origin', 'char', null, 'Who says so: record, vosi or tap_schema.')],
  },
] as const satisfies readonly TableDeclaration[];
