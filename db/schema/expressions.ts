import { type RawBuilder, sql } from 'kysely';

/** For `where(column, '=', anyOf(values))`: like `in`, but with one parameter, and also for no values. */
export function anyOf<Value>(values: readonly Value[]): RawBuilder<Value> {
  return sql<Value>`ANY(${values})`;
}
