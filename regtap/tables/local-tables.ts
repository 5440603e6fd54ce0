import type { TableDeclaration } from '../declaration.js';
import { BTREE, column, PARENT_IVOID, references, TO_RESOURCE } from './columns.js';

const local = { schema: 'rr', std: false, life: 'derived' } as const;

/**
 * Our additions to the rr schema. Apart from keys meant for joining, their column names occur in no other rr table,
 * because a shared name would silently change a NATURAL JOIN.
 */
export const LOCAL_TABLES = [
  {
    ...local,
    name: 'subject_uat',
    description: "The concepts of the Unified Astronomy Thesaurus that a resource's subjects stand for.",
    foreignKeys: [TO_RESOURCE],
    columns: [PARENT_IVOID, column('uat_concept', 'char', null, "The concept's identifier in the IVOA's UAT.", BTREE)],
  },
  {
    ...local,
    name: 'g_num_stat',
    description: 'How the values of numeric columns are distributed, where a record says so. They may be estimates.',
    foreignKeys: [references('rr.res_table', 'ivoid', 'table_index')],
    columns: [
      PARENT_IVOID,
      column('table_index', 'integer', null, 'The table that has the column.'),
      column('name', 'unicodeChar', null, "The column's name, in lower case; rr.table_column has its unit.", BTREE),
      column('fill_factor', 'double', null, 'The share of rows that have a value, from 0 to 1.'),
      column('min_value', 'double', null, 'The least value.'),
      column('percentile03', 'double', null, 'The value that 3% of the values lie below.', BTREE),
      column('median', 'double', null, 'The value that half of the values lie below.', BTREE),
      column('percentile97', 'double', null, 'The value that 97% of the values lie below.', BTREE),
      column('max_value', 'double', null, 'The greatest value.'),
    ],
  },
] as const satisfies readonly TableDeclaration[];
