/** `char` holds identifiers and other ASCII; `unicodeChar` holds free text. */
export type ColumnType =
  'smallint' | 'integer' | 'bigint' | 'real' | 'double' | 'char' | 'unicodeChar' | 'timestamp' | 'moc';

/**
 * How a column can be searched quickly:
 * - `btree`: equality, ranges and, for `char`, LIKE with a fixed start
 * - `hash`: equality on values too long for a B-tree
 * - `words`: GIN on the column's English text vector, `spica.words(column)`
 * - `trigrams`: GIN for LIKE and ILIKE
 * - `hashlist`: GIN on `string_to_array(column, '#')`; such a column is always lower case
 * - `cells`: GIN on the coarse cells of a MOC, which the hidden column `NAME_cells` holds
 */
export type IndexKind = 'btree' | 'hash' | 'words' | 'trigrams' | 'hashlist' | 'cells';

export interface ColumnDeclaration {
  readonly name: string;
  readonly type: ColumnType;
  readonly description: string;
  readonly utype?: string;
  readonly unit?: string;
  readonly ucd?: string;
  /** An addition to a table that a standard defines. */
  readonly local?: boolean;
  readonly indexes?: readonly IndexKind[];
  /** Even its B-tree is too costly for a large load to wait for, and is built after it. */
  readonly late?: boolean;
  /** Further keys of its B-tree, in SQL, so that a search need neither visit the table nor sort. */
  readonly furtherKeys?: readonly string[];
  /** The hidden column `NAME_words` stores this column's text vector. */
  readonly storedWords?: boolean;
}

export interface ForeignKey {
  /** A qualified table name. */
  readonly target: string;
  /** Pairs of a column here and a column of the target. */
  readonly columns: readonly (readonly [string, string])[];
}

/**
 * Where a table's rows come from, and so what becomes of them:
 * - `derived`: from the other tables, offline. An update, a reindex and a restore make them again.
 * - `observed`: seen outside at some time. Updates and reindexes leave them alone, and dumps hold them.
 * - `primary`: the records, and what the operator decided. They are kept in the same way.
 * - `transient`: work in progress on this database, which dumps leave out.
 */
export type Life = 'derived' | 'observed' | 'primary' | 'transient';

/** A table that ADQL can name. It exists in PostgreSQL under the same name. */
export interface TableDeclaration {
  readonly schema: string;
  readonly name: string;
  readonly description: string;
  readonly utype?: string;
  /** Whether a standard defines the table and its columns. */
  readonly std: boolean;
  readonly life: Life;
  /** Its derived rows depend on several records, so code of its own keeps them, and not the mapping. */
  readonly spansRecords?: boolean;
  /** A view over private tables, which holds no rows itself. */
  readonly view?: boolean;
  readonly columns: readonly ColumnDeclaration[];
  /**
   * A query can name these where the name would otherwise be unknown. They are no part of `*`, of a NATURAL JOIN or of
   * TAP_SCHEMA, so adding one changes the result of no query.
   */
  readonly unlistedColumns?: readonly ColumnDeclaration[];
  /** A hidden column that numbers a record's rows from 0, in the record's order. */
  readonly ordinalColumn?: string;
  /** The columns for which `spica.NAME_tally` counts the rows with each value. A migration keeps it with triggers. */
  readonly tallied?: readonly string[];
  readonly primaryKey?: readonly string[];
  readonly foreignKeys?: readonly ForeignKey[];
}

export interface SchemaDeclaration {
  readonly name: string;
  readonly description: string;
  readonly utype?: string;
  readonly tables: readonly TableDeclaration[];
}

export function isStandard(table: TableDeclaration, column: ColumnDeclaration): boolean {
  return table.std && column.local !== true;
}

export function qualifiedName(table: TableDeclaration): string {
  return `${table.schema}.${table.name}`;
}
