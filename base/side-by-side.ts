import { availableParallelism } from 'node:os';
import type pg from 'pg';

/** More statements than cores only get in each other's way. */
export const PARALLEL_STATEMENTS = Math.min(Math.max(availableParallelism(), 2), 4);

/** Runs maintenance statements on several connections, starting them in the order given. */
export async function runSideBySide(pool: pg.Pool, statements: readonly string[]): Promise<void> {
  const waiting = [...statements];
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next !== undefined; next = waiting.shift()) await pool.query(next);
  };
  await Promise.all(Array.from({ length: PARALLEL_STATEMENTS }, work));
}
