import { type Kysely, sql } from 'kysely';

/** A row says how many columns have one value of one attribute. Its other attributes are NULL. */
function add(rows: string, sign: string): string {
  return `
    INSERT INTO spica.table_column_tally AS tally
    SELECT sha256(convert_to(ROW(counted, ucd, unit, datatype)::text, 'UTF8')), * FROM (
      SELECT CASE 0 WHEN grouping(ucd) THEN 'ucd' WHEN grouping(unit) THEN 'unit' ELSE 'datatype' END AS counted,
        ucd, unit, datatype, ${sign} * count(*)
      FROM ${rows} GROUP BY GROUPING SETS (ucd, unit, datatype)
    ) AS groups
    ON CONFLICT (key) DO UPDATE SET uses = tally.uses + excluded.uses`;
}

/** Triggers keep the tally as true as an index, whoever writes. Its key is a digest, since a value may be long. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql
    .raw(
      `
    CREATE TABLE spica.table_column_tally (
      key bytea PRIMARY KEY,
      counted text COLLATE "C" NOT NULL,
      ucd text COLLATE "C",
      unit text,
      datatype text COLLATE "C",
      uses bigint NOT NULL
    ) WITH (fillfactor = 50);

    CREATE FUNCTION spica.tally_columns() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      IF TG_OP IN ('INSERT', 'UPDATE') THEN ${add('added', '1')}; END IF;
      IF TG_OP IN ('DELETE', 'UPDATE') THEN ${add('removed', '-1')}; END IF;
      IF TG_OP <> 'INSERT' THEN
        DELETE FROM spica.table_column_tally WHERE uses = 0 OR TG_OP = 'TRUNCATE';
      END IF;
      RETURN NULL;
    END $$;

    CREATE TRIGGER tally_insert AFTER INSERT ON rr.table_column REFERENCING NEW TABLE AS added
      EXECUTE FUNCTION spica.tally_columns();
    CREATE TRIGGER tally_update AFTER UPDATE ON rr.table_column REFERENCING NEW TABLE AS added OLD TABLE AS removed
      EXECUTE FUNCTION spica.tally_columns();
    CREATE TRIGGER tally_delete AFTER DELETE ON rr.table_column REFERENCING OLD TABLE AS removed
      EXECUTE FUNCTION spica.tally_columns();
    CREATE TRIGGER tally_truncate AFTER TRUNCATE ON rr.table_column EXECUTE FUNCTION spica.tally_columns();
    ${add('rr.table_column', '1')}`,
    )
    .execute(db);
}
