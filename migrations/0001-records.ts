import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE TABLE spica.record (
      ivoid text COLLATE "C" PRIMARY KEY,
      identifier text NOT NULL,
      authority text COLLATE "C" NOT NULL,
      status text NOT NULL CHECK (status IN ('active', 'inactive', 'deleted')),
      origin text NOT NULL CHECK (origin IN ('harvest', 'mirror', 'import', 'published')),
      source_id integer,
      version integer NOT NULL,
      digest text,
      raw_digest text,
      size integer NOT NULL,
      datestamp timestamptz NOT NULL
    );
    CREATE INDEX record_datestamp ON spica.record (datestamp, ivoid);
    CREATE INDEX record_authority ON spica.record (authority);
    CREATE INDEX record_source ON spica.record (source_id);

    CREATE TABLE spica.record_version (
      ivoid text COLLATE "C" NOT NULL,
      version integer NOT NULL,
      status text NOT NULL,
      xml text,
      repairs jsonb NOT NULL,
      header_identifier text,
      origin text NOT NULL,
      location text NOT NULL,
      stored_at timestamptz NOT NULL DEFAULT now(),
      PRIMARY KEY (ivoid, version)
    );

    -- Not every build of PostgreSQL has LZ4. The other compression would take a fifth of a harvest's time.
    DO $$ BEGIN
      ALTER TABLE spica.record_version ALTER COLUMN xml SET COMPRESSION lz4;
    EXCEPTION WHEN feature_not_supported THEN
      ALTER TABLE spica.record_version ALTER COLUMN xml SET STORAGE EXTERNAL;
    END $$;

    CREATE TABLE spica.set_aside (
      digest text PRIMARY KEY,
      ivoid text COLLATE "C",
      code text NOT NULL,
      reason text NOT NULL,
      line integer,
      bytes bytea NOT NULL,
      source_id integer,
      location text NOT NULL,
      seen_at timestamptz NOT NULL DEFAULT now()
    );
  `.execute(db);
}
