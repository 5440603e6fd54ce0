import { vi } from 'vitest';
import type { Database } from '../../db/database.js';
import { sqlRows } from '../support/database.js';

/** Runs for hours, and has no row until then. */
export const ENDLESS = `SELECT COUNT(*) FROM ${Array.from({ length: 6 }, (_, i) => `rr.table_column AS t${i}`).join(', ')}`;

/** Has billions of rows, the first at once. */
export const HUGE = `SELECT t0.name FROM ${Array.from({ length: 5 }, (_, i) => `rr.table_column AS t${i}`).join(', ')}`;

export async function untilStatements(database: Database, count: number) {
  const query = `SELECT count(*)::int FROM pg_stat_activity WHERE datname = current_database() AND state = 'active'
    AND backend_type = 'client backend' AND query LIKE '%"table_column"%' AND pid <> pg_backend_pid()`;
  await vi.waitUntil(async () => (await sqlRows(database, query))[0]![0] === count, { timeout: 60_000 });
}

export function votable(fields: string, rows: readonly (readonly string[])[]) {
  const data = rows.map((row) => `<TR>${row.map((cell) => `<TD>${cell}</TD>`).join('')}</TR>`).join('\n');
  return `<VOTABLE version="1.4"><RESOURCE><TABLE>${fields}<DATA><TABLEDATA>${data}</TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>`;
}

export function uploadForm(
  query: string,
  table: string | Buffer<ArrayBuffer>,
  parameters: Record<string, string> = {},
) {
  const form = new FormData();
  for (const [name, value] of Object.entries({ lang: 'ADQL', query, upload: 'mine,param:t', ...parameters }))
    form.set(name, value);
  form.set('t', new Blob([table]), 't.vot');
  return form;
}
