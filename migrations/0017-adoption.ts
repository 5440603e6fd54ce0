import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    ALTER TABLE spica.identity
      ADD contact_name text,
      ADD registry_identifier text,
      ADD service_identifier text,
      ADD organisation_identifier text,
      ADD adopted_at timestamptz;

    CREATE TABLE spica.shared_authority (
      authority text COLLATE "C" PRIMARY KEY,
      spelling text NOT NULL,
      position integer NOT NULL UNIQUE
    );

    CREATE TABLE spica.withheld (
      ivoid text COLLATE "C" PRIMARY KEY,
      since timestamptz NOT NULL DEFAULT now(),
      is_purged boolean NOT NULL,
      latest jsonb
    );

    CREATE TABLE spica.withheld_version (
      ivoid text COLLATE "C" NOT NULL REFERENCES spica.withheld ON DELETE CASCADE,
      version integer NOT NULL,
      stored jsonb NOT NULL,
      PRIMARY KEY (ivoid, version)
    );
  `.execute(db);
}
