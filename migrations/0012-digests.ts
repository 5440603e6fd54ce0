import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE TABLE spica.digest (
      name text COLLATE "C" PRIMARY KEY,
      digest text NOT NULL,
      spica text NOT NULL
    );

    CREATE TABLE spica.derivation (
      ivoid text COLLATE "C" PRIMARY KEY,
      mapping text COLLATE "C" NOT NULL,
      rules text COLLATE "C" NOT NULL,
      failed boolean NOT NULL
    );
    -- No code has these digests, so the rows that there are count as behind.
    INSERT INTO spica.derivation SELECT ivoid, '', '', false FROM spica.record WHERE status = 'active';
  `.execute(db);
}
