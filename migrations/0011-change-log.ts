import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE TABLE spica.change (
      sequence bigint PRIMARY KEY,
      nonce integer NOT NULL DEFAULT floor(random() * 1e9),
      kind text NOT NULL CHECK (kind IN ('new', 'changed', 'deleted', 'derived', 'findings')),
      ivoid text COLLATE "C" NOT NULL,
      version integer NOT NULL,
      changed_at timestamptz NOT NULL,
      rows_digest text,
      findings jsonb
    );
    CREATE INDEX change_ivoid ON spica.change (ivoid, sequence);

    -- The log starts with the history that is kept. A record's versions stay in order, whatever the clocks said.
    INSERT INTO spica.change (sequence, kind, ivoid, version, changed_at)
    SELECT row_number() OVER (ORDER BY not_before, ivoid, version), kind, ivoid, version, stored_at FROM (
      SELECT ivoid, version, stored_at, max(stored_at) OVER history AS not_before,
        CASE WHEN status = 'deleted' THEN 'deleted'
          WHEN version = 1 OR lag(status) OVER history = 'deleted' THEN 'new' ELSE 'changed' END AS kind
      FROM spica.record_version WINDOW history AS (PARTITION BY ivoid ORDER BY version)
    ) AS versions;

    -- Filled here, so that searches are right before the records have been derived again.
    CREATE TABLE spica.filter_values (ivoid text COLLATE "C" PRIMARY KEY, stated json NOT NULL);
    INSERT INTO spica.filter_values
    SELECT ivoid, json_build_object(
      'service', ARRAY(SELECT standard_id FROM rr.capability WHERE ivoid = r.ivoid AND standard_id <> ''),
      'waveband', coalesce(string_to_array(waveband, '#'), '{}'),
      'subject', ARRAY(SELECT res_subject FROM rr.res_subject WHERE ivoid = r.ivoid AND res_subject <> ''),
      'creator', ARRAY(
        SELECT role_name FROM rr.res_role WHERE ivoid = r.ivoid AND base_role = 'creator' AND role_name <> ''),
      'publisher', ARRAY(
        SELECT role_name FROM rr.res_role WHERE ivoid = r.ivoid AND base_role = 'publisher' AND role_name <> ''),
      'ucd', ARRAY(SELECT DISTINCT split_part(ucd, ';', 1) FROM rr.table_column WHERE ivoid = r.ivoid AND ucd || '' <> ''),
      'coverage', array_remove(ARRAY[
        (SELECT 'stc_spatial' FROM rr.stc_spatial WHERE ivoid = r.ivoid AND coverage IS NOT NULL LIMIT 1),
        (SELECT 'stc_temporal' FROM rr.stc_temporal WHERE ivoid = r.ivoid AND time_start + 0 IS NOT NULL LIMIT 1),
        (SELECT 'stc_spectral' FROM rr.stc_spectral WHERE ivoid = r.ivoid AND spectral_start + 0 IS NOT NULL LIMIT 1)
      ], NULL))
    FROM rr.resource AS r;

    -- Only the XML knows the order for sure, so this stays NULL until a record is derived again.
    ALTER TABLE rr.table_column ADD column_ordinal integer;
  `.execute(db);
}
