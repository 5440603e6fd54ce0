import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE TABLE spica.identity (
      only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
      title text NOT NULL,
      email text NOT NULL,
      base_url text NOT NULL,
      organisation text,
      full_registry boolean
    );

    CREATE TABLE spica.own_authority (
      authority text COLLATE "C" PRIMARY KEY,
      spelling text NOT NULL,
      position integer NOT NULL UNIQUE
    );

    -- The set ivo_managed is a sliver of a full registry, and the one that other registries ask for.
    CREATE INDEX record_published ON spica.record (datestamp, ivoid) WHERE origin = 'published';
  `.execute(db);
}
