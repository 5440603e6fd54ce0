import type { TableDeclaration } from '../declaration.js';
import {
  BTREE,
  column,
  LOCAL,
  parameterColumns,
  PARENT_IVOID,
  references,
  SEARCHED_TEXT,
  TO_RESOURCE,
  WORDS,
} from './columns.js';

const regtap = { schema: 'rr', std: true, life: 'derived' } as const;

const TABLE_NAME = column('table_name', 'unicodeChar', 'name', 'The name to use in a query, with its schema.', {
  indexes: ['btree', 'trigrams'],
});
const TABLE_TITLE = column('table_title', 'unicodeChar', 'title', "The table's title.", WORDS);
const TABLE_DESCRIPTION = column(
  'table_description',
  'unicodeChar',
  'description',
  'What the table holds, in prose.',
  SEARCHED_TEXT,
);
const TABLE_UTYPE = column(
  'table_utype',
  'char',
  'utype',
  'The data model that the table follows, in lower case.',
  BTREE,
);

/** The RegTAP tables about the tables that resources offer. */
export const TABLESET_TABLES = [
  {
    ...regtap,
    name: 'res_schema',
    utype: 'xpath:/tableset/schema/',
    description: "The groups into which a resource's tables fall.",
    primaryKey: ['ivoid', 'schema_index'],
    foreignKeys: [TO_RESOURCE],
    columns: [
      PARENT_IVOID,
      column('schema_index', 'integer', null, 'Numbers the schemas of one resource.'),
      column('schema_description', 'unicodeChar', 'description', 'What the schema holds, in prose.', WORDS),
      column('schema_name', 'unicodeChar', 'name', "The schema's name, in lower case."),
      column('schema_title', 'unicodeChar', 'title', "The schema's title."),
      column('schema_utype', 'char', 'utype', 'The data model that the schema follows, in lower case.'),
    ],
  },
  {
    ...regtap,
    name: 'res_table',
    utype: 'xpath:/(tableset/schema/|)table/',
    description: 'The tables that resources declare.',
    primaryKey: ['ivoid', 'table_index'],
    foreignKeys: [TO_RESOURCE],
    columns: [
      PARENT_IVOID,
      column('schema_index', 'integer', null, "The table's schema; NULL for a table outside a tableset."),
      TABLE_DESCRIPTION,
      TABLE_NAME,
      column('table_index', 'integer', null, 'Numbers the tables of one resource.'),
      TABLE_TITLE,
      column('table_type', 'char', '@type', 'Usually base_table, view or output.'),
      TABLE_UTYPE,
      column('nrows', 'bigint', 'nrows', 'About how many rows the table has.', LOCAL),
    ],
  },
  {
    ...regtap,
    name: 'table_column',
    utype: 'xpath:/(tableset/schema/|)/table/column/',
    description: 'The columns of the tables that resources declare.',
    ordinalColumn: 'column_ordinal',
    tallied: ['datatype', 'ucd', 'unit'],
    foreignKeys: [references('rr.res_table', 'ivoid', 'table_index')],
    columns: [
      PARENT_IVOID,
      column('table_index', 'integer', null, 'The table that has the column.'),
      ...parameterColumns('column'),
      column(
        'type_system',
        'char',
        'dataType/@xsi:type',
        'The system that datatype comes from, such as vs:votabletype.',
      ),
      column('flag', 'char', 'flag', 'Traits such as indexed, primary and nullable, joined by #.'),
      column('column_description', 'unicodeChar', 'description', 'What the column holds, in prose.', {
        indexes: ['words', 'trigrams'],
      }),
    ],
  },
  {
    ...regtap,
    name: 'tap_table',
    spansRecords: true,
    description: 'Each table that can be queried through TAP, once for each service that has it.',
    primaryKey: ['svcid', 'table_name'],
    tallied: ['svcid'],
    foreignKeys: [
      { target: 'rr.resource', columns: [['resid', 'ivoid']] },
      { target: 'rr.resource', columns: [['svcid', 'ivoid']] },
    ],
    columns: [
      column('resid', 'char', null, 'The resource that describes the table best.', BTREE),
      column('svcid', 'char', null, 'The TAP service that has the table.', BTREE),
      TABLE_NAME,
      TABLE_TITLE,
      TABLE_DESCRIPTION,
      TABLE_UTYPE,
    ],
  },
] as const satisfies readonly TableDeclaration[];
