import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- The same vectors as before, so those that are stored stay right. translate() goes character by character.
    CREATE OR REPLACE FUNCTION spica.words(text) RETURNS tsvector LANGUAGE sql IMMUTABLE PARALLEL SAFE
      RETURN to_tsvector(
        'english'::regconfig, replace(replace(replace(left($1, 100000), '/', ' '), '<', ' '), '>', ' '));

    -- ANALYZE would count millions of keys, only for the planner to shun the index where a search has many.
    -- Naming the type again drops the statistics that there are, and resets the storage.
    -- No row is rewritten, but the column's index is built anew.
    ALTER TABLE rr.stc_spatial ALTER coverage_cells TYPE smallint[];
    ALTER TABLE rr.stc_spatial ALTER coverage_cells SET STORAGE EXTERNAL, ALTER coverage_cells SET STATISTICS 0;
  `.execute(db);
}
