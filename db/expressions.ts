import { type AliasedRawBuilder, type Expression, type RawBuilder, type Selectable, sql } from 'kysely';
import type { Schema } from './schema/index.js';

/** For `where(column, '=', anyOf(values))`. Unlike IN, it takes one parameter, and also an empty or a huge list. */
export function anyOf<Value>(values: readonly Value[]): RawBuilder<Value> {
  return sql`ANY(${values})`;
}

/** As a number; the driver would give PostgreSQL's own bigint as text. */
export const rowCount = sql<number>`count(*)::integer`;

/** The values of a subquery's one column. */
export function arrayFrom<Row>(subquery: Expression<Row>): RawBuilder<NonNullable<Row[keyof Row]>[]> {
  return sql`array_remove(ARRAY${subquery}, NULL)`;
}

/** For `selectFrom`: many rows as one parameter, with the columns of this table. */
export function rowsLike<Table extends keyof Schema>(
  table: Table,
  rows: readonly Partial<Selectable<Schema[Table]>>[],
): AliasedRawBuilder<Selectable<Schema[Table]>, 'given'> {
  const json = JSON.stringify(rows);
  return sql<Selectable<Schema[Table]>>`json_populate_recordset(NULL::${sql.table(table)}, ${json})`.as('given');
}
