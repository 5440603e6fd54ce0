import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE TABLE spica.job (
      id text PRIMARY KEY,
      visitor text NOT NULL,
      phase text NOT NULL DEFAULT 'PENDING',
      parameters jsonb NOT NULL,
      creation_time timestamptz NOT NULL DEFAULT date_trunc('milliseconds', clock_timestamp()),
      start_time timestamptz,
      end_time timestamptz,
      execution_duration integer NOT NULL,
      destruction timestamptz NOT NULL,
      attempts integer NOT NULL DEFAULT 0,
      error text,
      error_is_transient boolean NOT NULL DEFAULT false,
      result_type text,
      result_size float8,
      stored_bytes float8 NOT NULL DEFAULT 0
    );
    CREATE INDEX job_visitor ON spica.job (visitor);
    CREATE INDEX job_unfinished ON spica.job (creation_time) WHERE phase IN ('QUEUED', 'EXECUTING');

    CREATE TABLE spica.job_upload (
      job_id text REFERENCES spica.job ON DELETE CASCADE,
      part text,
      bytes bytea NOT NULL,
      PRIMARY KEY (job_id, part)
    );

    -- The pieces of one gzip stream.
    CREATE TABLE spica.job_result (
      job_id text REFERENCES spica.job ON DELETE CASCADE,
      position integer,
      bytes bytea NOT NULL,
      PRIMARY KEY (job_id, position)
    );
    ALTER TABLE spica.job_result ALTER bytes SET STORAGE EXTERNAL;
  `.execute(db);
}
