import type { Database } from '../../db/database.js';

/** Fetched tables are not derived again, so their stored words would stay those of an earlier `spica.words`. */
export function refreshLiveWords(database: Database): Promise<void> {
  return database.transaction(async ({ client }) => {
    await client.query('SET LOCAL statement_timeout = 0');
    // A service whose tables are being replaced gets fresh words anyway.
    await client.query(`
      UPDATE spica.live_table SET table_desc = table_desc WHERE (ivoid, table_name) IN (
        SELECT ivoid, table_name FROM spica.live_table
        WHERE table_desc_words IS DISTINCT FROM spica.words(table_desc) FOR UPDATE SKIP LOCKED)`);
  });
}
