import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    ALTER TABLE spica.source
      ADD admin_email text,
      ADD asked_at timestamptz,
      ADD deletions_accepted_at timestamptz;

    CREATE TABLE spica.job_outcome (job text PRIMARY KEY, trouble text, next_at timestamptz NOT NULL);

    CREATE TABLE spica.alert (
      id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
      channel text NOT NULL,
      problem jsonb NOT NULL,
      started_at timestamptz NOT NULL DEFAULT now(),
      ended_at timestamptz,
      is_announced boolean NOT NULL DEFAULT false,
      failure text,
      failed_at timestamptz
    );
  `.execute(db);
}
