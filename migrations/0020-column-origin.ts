import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- A condition on the origin spares a query the costly second half.
    CREATE OR REPLACE VIEW glots.columns AS
    SELECT ivoid, table_name, column_name, column_desc, unit, ucd, utype, datatype, arraysize, principal, indexed, std,
      content COLLATE "C" AS column_origin
    FROM spica.live_column JOIN glots.services USING (ivoid) JOIN spica.live_document USING (ivoid)
    WHERE kind = 'tables'
    UNION ALL
    SELECT svcid, offer.table_name, name, column_description, unit, ucd, utype, datatype, arraysize,
      coalesce(flag ~* '(^|#)(primary|principal)(#|$)', false)::integer::smallint,
      coalesce(flag ~* '(^|#)indexed(#|$)', false)::integer::smallint, std, 'record'
    FROM rr.tap_table AS offer
      JOIN glots.services ON services.ivoid = svcid
      JOIN (
        SELECT ivoid, table_name, min(table_index) AS table_index FROM rr.res_table
        WHERE table_type IS DISTINCT FROM 'output' GROUP BY ivoid, table_name
      ) AS own ON own.ivoid = resid AND own.table_name = offer.table_name
      JOIN rr.table_column ON table_column.ivoid = resid AND table_column.table_index = own.table_index
    WHERE NOT EXISTS (SELECT FROM spica.live_document WHERE ivoid = svcid AND kind = 'tables');
  `.execute(db);
}
