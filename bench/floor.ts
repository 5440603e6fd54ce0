import { compileAdql } from '../adql/compile.js';
import type { Database } from '../db/database.js';
import { TAP_SCHEMA_TABLES } from '../tap/tap-schema.js';
import { quantile } from './processes.js';

type Explained = { 'QUERY PLAN': { 'Planning Time': number; 'Execution Time': number }[] };

/** The seconds in which PostgreSQL plans and runs a query's SQL without sending any row, as the median of some runs. */
export async function floorSeconds({ pool }: Database, query: string, maxRows: number, runs: number): Promise<number> {
  const { sql, parameters } = compileAdql(query, { tables: TAP_SCHEMA_TABLES, maxRows });
  const times: number[] = [];
  while (times.length < runs) {
    const { rows } = await pool.query<Explained>(`EXPLAIN (ANALYZE, TIMING off, FORMAT json) ${sql}`, parameters);
    const [plan] = rows[0]?.['QUERY PLAN'] ?? [];
    times.push(plan === undefined ? NaN : (plan['Planning Time'] + plan['Execution Time']) / 1000);
  }
  return quantile(times, 0.5);
}
