import { type Kysely, sql } from 'kysely';

/**
 * A search for a common word reads nearly every row, so the stems must not stand in them. PostgreSQL moves a value out
 * only of a row of 2 kB or more, and the ballast, which shrinks to a few bytes, makes each row that long.
 * Without statistics of the stems, the planner always takes their index.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql
    .raw(
      `
    CREATE TABLE spica.resource_words (
      ivoid text COLLATE "C" PRIMARY KEY,
      number integer GENERATED ALWAYS AS IDENTITY,
      stems text[] COLLATE "C",
      ballast text GENERATED ALWAYS AS (CASE WHEN stems IS NOT NULL THEN repeat(' ', 2000) END) STORED
    ) WITH (toast_tuple_target = 128);
    ALTER TABLE spica.resource_words ALTER stems SET STATISTICS 0, ALTER stems SET STORAGE EXTERNAL;
    INSERT INTO spica.resource_words (ivoid) SELECT ivoid FROM rr.resource;
    CREATE INDEX resource_words_stems ON spica.resource_words USING gin (stems) WHERE stems IS NOT NULL;
    CREATE INDEX resource_words_pending ON spica.resource_words (number) WHERE stems IS NULL;

    -- A sample of ten million columns shows too few of their resources, and so too many columns for each.
    ALTER TABLE rr.table_column ALTER ivoid SET (n_distinct = -0.03)`,
    )
    .execute(db);
}
