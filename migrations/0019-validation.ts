import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- What validating a version of a record gave. It outlives the record's rows, which are made without the schemas.
    CREATE TABLE spica.validation (
      ivoid text COLLATE "C" PRIMARY KEY,
      version integer NOT NULL,
      stamp text NOT NULL,
      gap text,
      findings json
    );

    ALTER TABLE spica.record_score
      ADD error_findings integer NOT NULL DEFAULT 0,
      ADD warning_findings integer NOT NULL DEFAULT 0,
      ADD validation text NOT NULL DEFAULT 'none';
    UPDATE spica.record_score SET error_findings = found.errors, warning_findings = found.warnings
    FROM (
      SELECT ivoid, count(*) FILTER (WHERE severity = 'error') AS errors,
        count(*) FILTER (WHERE severity = 'warning') AS warnings
      FROM lint.finding GROUP BY ivoid
    ) AS found WHERE found.ivoid = record_score.ivoid;

    ALTER TABLE spica.authority_score ADD provisional boolean NOT NULL DEFAULT false;
  `.execute(db);
}
