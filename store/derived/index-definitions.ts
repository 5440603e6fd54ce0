import { shortDigest } from '../../base/digest.js';
import { WORD_VECTOR_FUNCTIONS } from '../../db/functions/words.js';
import {
  type ColumnDeclaration,
  type IndexKind,
  qualifiedName,
  type TableDeclaration,
} from '../../regtap/declaration.js';
import { PUBLISHED_TABLES } from '../../regtap/schema.js';
import { column, STORED_WORDS, WORDS } from '../../regtap/tables/columns.js';

/** The migrations index these, because ingestion itself looks rows up by them. */
const KEY_COLUMNS = new Set(['ivoid', 'resid', 'svcid', 'related_id', 'res_table.table_name']);

/** How the name of a search index ends, be it this Spica's or another's. Version 0.1.0 gave it no digest. */
export const SEARCH_INDEX_ENDING = /_(btree|groups|hash|words|trigrams|hashlist|cells)(_[0-9a-f]{12})?$/;

/** A large load does not wait for these, since GIN takes several times as long to build as a B-tree. */
const LATE_KINDS: readonly IndexKind[] = ['words', 'trigrams', 'cells'];

export interface SearchIndex {
  readonly schema: string;
  /** It ends in the digest of the definition, so an index of this name is always the right one. */
  readonly name: string;
  readonly table: string;
  readonly column: ColumnDeclaration;
  readonly kind: IndexKind;
  readonly isLate: boolean;
}

const LIVE = { schema: 'spica', description: '', std: false, life: 'observed' } as const;

/** What stands behind the views of glots, as far as the search looks for words in it. */
const LIVE_TABLES: readonly TableDeclaration[] = [
  {
    ...LIVE,
    name: 'live_table',
    columns: [
      column('table_name', 'unicodeChar', null, '', { indexes: ['trigrams'] }),
      column('table_desc', 'unicodeChar', null, '', STORED_WORDS),
    ],
  },
  {
    ...LIVE,
    name: 'live_column',
    columns: [
      column('column_name', 'unicodeChar', null, '', WORDS),
      column('column_desc', 'unicodeChar', null, '', WORDS),
    ],
  },
];

/** The indexes that only queries need. They follow the declarations, so a new or changed one needs no migration. */
export const SEARCH_INDEXES: readonly SearchIndex[] = [...PUBLISHED_TABLES, ...LIVE_TABLES].flatMap((table) =>
  table.columns.flatMap((column) =>
    (column.indexes ?? [])
      .filter(
        (kind) =>
          kind !== 'btree' || !(KEY_COLUMNS.has(column.name) || KEY_COLUMNS.has(`${table.name}.${column.name}`)),
      )
      .map((kind) => {
        const method = indexMethod(column, kind, '');
        const digest = shortDigest(method, method.includes('spica.words(') ? WORD_VECTOR_FUNCTIONS : '');
        const name = `${table.name}_${column.name}_${kind}_${digest}`;
        const isLate = LATE_KINDS.includes(kind) || column.late === true;
        return { schema: table.schema, name, table: qualifiedName(table), column, kind, isLate };
      }),
  ),
);

/** The planner learns about the values of such an index only from an ANALYZE that follows it. */
export function isOnExpression({ column, kind }: SearchIndex): boolean {
  return kind === 'hashlist' || (kind === 'words' && column.storedWords !== true);
}

export function indexMethod(column: ColumnDeclaration, kind: IndexKind, trigramSchema: string): string {
  switch (kind) {
    case 'btree':
      // No comparison finds a NULL, and some columns hold little else.
      return `btree (${[column.name, ...(column.furtherKeys ?? [])].join(', ')}) WHERE ${column.name} IS NOT NULL`;
    case 'hash':
      return `hash (${column.name})`;
    case 'words':
      return column.storedWords === true ? `gin (${column.name}_words)` : `gin (spica.words(${column.name}))`;
    case 'trigrams':
      return `gin (${column.name} ${trigramSchema}.gin_trgm_ops)`;
    case 'hashlist':
      return `gin (string_to_array(${column.name}, '#'))`;
    case 'cells':
      return `gin (${column.name}_cells)`;
  }
}
