import { type Kysely, sql } from 'kysely';

/** Deriving the rows again fills the sketches in. Queries do without where one is NULL. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    ALTER TABLE spica.footprint ADD coverage_sketch bit(3072);
    ALTER TABLE rr.stc_spatial ADD coverage_sketch bit(3072);
    ALTER TABLE rr.stc_spatial ALTER coverage_sketch SET STORAGE PLAIN, ALTER coverage_sketch SET STATISTICS 0;
  `.execute(db);
}
