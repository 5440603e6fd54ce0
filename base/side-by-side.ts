import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type pg from 'pg';

/** More statements than cores only get in each other's way. */
export const PARALLEL_STATEMENTS = Math.min(Math.max(availableParallelism(), 2), 4);

/** Runs maintenance statements on several connections, starting them in the order given. */
export async function runSideBySide(pool: pg.Pool, statements: readonly string[]): Promise<void> {
  const limit = pLimit(PARALLEL_STATEMENTS);
  try {
    await limit.map(statements, (statement) => pool.query(statement));
  } finally {
    limit.clearQueue();
  }
}
