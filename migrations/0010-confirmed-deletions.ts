import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    ALTER TABLE spica.source
      ADD last_compared_at timestamptz,
      ADD delisting_held boolean NOT NULL DEFAULT false;

    -- Nobody asked the source about the deletions that are held already.
    ALTER TABLE spica.held_deletion
      ADD reason text NOT NULL DEFAULT 'unconfirmed',
      ADD detail text;

    CREATE TABLE spica.source_header (
      source_id integer NOT NULL REFERENCES spica.source ON DELETE CASCADE,
      ivoid text COLLATE "C" NOT NULL,
      identifier text NOT NULL,
      datestamp text NOT NULL,
      PRIMARY KEY (source_id, ivoid)
    );
  `.execute(db);
}
