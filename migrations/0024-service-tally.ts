import { type Kysely, sql } from 'kysely';

function add(rows: string, sign: string): string {
  return `
    INSERT INTO spica.tap_table_tally AS tally (svcid, uses) SELECT svcid, ${sign} * count(*) FROM ${rows} GROUP BY svcid
    ON CONFLICT (svcid) DO UPDATE SET uses = tally.uses + excluded.uses`;
}

/** TOPCAT counts the tables of each TAP service whenever it lists them. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql
    .raw(
      `
    CREATE TABLE spica.tap_table_tally (
      svcid text COLLATE "C" PRIMARY KEY,
      counted text COLLATE "C" NOT NULL DEFAULT 'svcid',
      uses bigint NOT NULL
    ) WITH (fillfactor = 50);

    CREATE FUNCTION spica.tally_tap_tables() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      IF TG_OP IN ('INSERT', 'UPDATE') THEN ${add('added', '1')}; END IF;
      IF TG_OP IN ('DELETE', 'UPDATE') THEN ${add('removed', '-1')}; END IF;
      IF TG_OP <> 'INSERT' THEN DELETE FROM spica.tap_table_tally WHERE uses = 0 OR TG_OP = 'TRUNCATE'; END IF;
      RETURN NULL;
    END $$;

    CREATE TRIGGER tally_insert AFTER INSERT ON rr.tap_table REFERENCING NEW TABLE AS added
      EXECUTE FUNCTION spica.tally_tap_tables();
    CREATE TRIGGER tally_update AFTER UPDATE ON rr.tap_table REFERENCING NEW TABLE AS added OLD TABLE AS removed
      EXECUTE FUNCTION spica.tally_tap_tables();
    CREATE TRIGGER tally_delete AFTER DELETE ON rr.tap_table REFERENCING OLD TABLE AS removed
      EXECUTE FUNCTION spica.tally_tap_tables();
    CREATE TRIGGER tally_truncate AFTER TRUNCATE ON rr.tap_table EXECUTE FUNCTION spica.tally_tap_tables();
    ${add('rr.tap_table', '1')}`,
    )
    .execute(db);
}
