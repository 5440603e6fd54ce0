import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE TABLE spica.object_name (
      resolver text COLLATE "C" NOT NULL,
      name text COLLATE "C" NOT NULL,
      ra double precision,
      dec double precision,
      main_name text,
      resolved_at timestamptz NOT NULL,
      PRIMARY KEY (resolver, name)
    );

    DROP FUNCTION spica.has_plain_words;
  `.execute(db);
}
