import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE SCHEMA monitor;

    CREATE TABLE monitor.coverage_origin (
      ivoid text COLLATE "C" NOT NULL,
      axis text COLLATE "C" NOT NULL,
      origin text COLLATE "C",
      PRIMARY KEY (ivoid, axis)
    );

    CREATE TABLE spica.footprint (
      ivoid text COLLATE "C" PRIMARY KEY,
      url text NOT NULL,
      coverage int8multirange NOT NULL,
      coverage_cells smallint[] NOT NULL,
      fetched_at timestamptz NOT NULL
    );

    CREATE TABLE spica.setting (name text PRIMARY KEY, value text NOT NULL);
  `.execute(db);
}
