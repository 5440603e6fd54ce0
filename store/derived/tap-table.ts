import type { Transaction } from '../../db/database.js';

const TAP = "'ivo://ivoa.net/std/tap'";
const TAP_AUX = "'ivo://ivoa.net/std/tap#aux'";

// Scalar subqueries and OFFSET 0 pin the join order. During a first load there are no statistics, and a plan that
// starts from the twenty thousand resources of one service would make the load quadratic.
const hasCapability = (ivoid: string, standard: string): string =>
  `(SELECT bool_or(standard_id = ${standard}) FROM rr.capability WHERE ivoid = ${ivoid})`;

const UPDATE = `
  WITH changed (ivoid) AS (SELECT unnest($1::text[]) COLLATE "C"),
  own_service AS (SELECT ivoid FROM changed WHERE ${hasCapability('changed.ivoid', TAP)}),
  link (resid, svcid) AS (
    SELECT ivoid, ivoid FROM own_service
    UNION SELECT ivoid, related_id FROM changed, LATERAL (
      SELECT related_id, relationship_type FROM rr.relationship WHERE ivoid = changed.ivoid OFFSET 0
    ) AS served WHERE relationship_type = 'isservedby'
    UNION SELECT served.ivoid, own_service.ivoid FROM own_service, LATERAL (
      SELECT ivoid FROM rr.relationship WHERE related_id = own_service.ivoid AND relationship_type = 'isservedby' OFFSET 0
    ) AS served
  ),
  affected (svcid, table_name) AS (
    SELECT svcid, table_name FROM link, LATERAL (SELECT table_name FROM rr.res_table WHERE ivoid = resid OFFSET 0) AS t
    UNION SELECT svcid COLLATE "C", table_name FROM unnest($2::text[], $3::text[]) AS freed (svcid, table_name)
  ),
  service AS MATERIALIZED (
    SELECT svcid FROM (SELECT DISTINCT svcid FROM affected) AS named WHERE ${hasCapability('named.svcid', TAP)}
  )
  INSERT INTO rr.tap_table (resid, svcid, table_name, table_title, table_description, table_utype)
  SELECT best.ivoid, svcid, table_name, table_title, table_description, table_utype
  FROM affected JOIN service USING (svcid), LATERAL (
    SELECT * FROM (
      SELECT ivoid, table_title, table_description, table_utype FROM rr.res_table
      WHERE table_name = affected.table_name AND table_type IS DISTINCT FROM 'output'
      ORDER BY ivoid = affected.svcid, ivoid, table_index OFFSET 0
    ) AS offer
    WHERE CASE WHEN offer.ivoid = affected.svcid THEN true ELSE
      ${hasCapability('offer.ivoid', TAP_AUX)} AND (
        SELECT bool_or(relationship_type = 'isservedby' AND related_id = affected.svcid)
        FROM rr.relationship WHERE ivoid = offer.ivoid
      ) END
    LIMIT 1
  ) AS best
  ON CONFLICT (svcid, table_name) DO UPDATE SET
    resid = excluded.resid, table_title = excluded.table_title,
    table_description = excluded.table_description, table_utype = excluded.table_utype
  WHERE tap_table.resid <> excluded.resid`;

/**
 * Brings rr.tap_table up to date after the rows of these resources have changed. Only the pairs of service and table
 * name that they had or now offer are decided again: a resource of its own beats the service's tableset, and among
 * several the first identifier wins.
 */
export async function updateTapTable({ client }: Transaction, ivoids: readonly string[]): Promise<void> {
  const { rows: freed } = await client.query<{ svcid: string; table_name: string }>(
    'DELETE FROM rr.tap_table WHERE resid = ANY($1) OR svcid = ANY($1) RETURNING svcid, table_name',
    [ivoids],
  );
  await client.query(UPDATE, [ivoids, freed.map((row) => row.svcid), freed.map((row) => row.table_name)]);
}
