import { type Kysely, sql } from 'kysely';

/** The new columns of stored records are filled when these are derived again, which the changed mapping brings about. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    ALTER TABLE rr.resource ADD harvested_from text COLLATE "C";
    ALTER TABLE rr.res_role ADD role_alt_identifier text COLLATE "C";
    ALTER TABLE rr.relationship ADD related_alt_identifier text COLLATE "C";
    ALTER TABLE rr.interface ADD security_method_id text COLLATE "C";
    ALTER TABLE rr.res_table ADD nrows bigint;

    CREATE TABLE rr.g_num_stat (
      ivoid text COLLATE "C" NOT NULL,
      table_index integer,
      name text,
      fill_factor double precision,
      min_value double precision,
      percentile03 double precision,
      median double precision,
      percentile97 double precision,
      max_value double precision
    );
    CREATE INDEX g_num_stat_ivoid ON rr.g_num_stat (ivoid, table_index);

    CREATE OR REPLACE VIEW rr.registries AS
    SELECT url AS registry_url, ivoid AS registry_ivoid, nullif(title, '') AS registry_title,
      kind COLLATE "C" AS registry_kind,
      date_trunc('second', last_success_at AT TIME ZONE 'UTC') AS last_harvest,
      date_trunc('second', last_full_at AT TIME ZONE 'UTC') AS last_full_harvest,
      url AS accessurl, nullif(title, '') AS title,
      date_trunc('second', last_success_at AT TIME ZONE 'UTC') AS last_inc_harvest, ivoid
    FROM spica.source;

    CREATE VIEW spica.own_registry AS
    SELECT 'ivo://' || authority || '/registry' AS ivoid FROM spica.own_authority WHERE position = 0;

    CREATE OR REPLACE VIEW rr.authorities AS
    SELECT authority AS authority_id, url AS registry_url, basis COLLATE "C" AS authority_basis,
      authority AS managed_authority,
      CASE WHEN basis = 'own' THEN (SELECT ivoid FROM spica.own_registry) ELSE ivoid END AS ivoid
    FROM (
      SELECT authority, source_id, basis FROM spica.authority
      WHERE authority NOT IN (SELECT authority FROM spica.own_authority)
      UNION ALL SELECT authority, NULL, 'own' FROM spica.own_authority
      UNION ALL SELECT DISTINCT authority, source_id, 'mirrored' FROM spica.record
      WHERE origin = 'mirror' AND status <> 'deleted' AND authority <> '' AND source_id IS NOT NULL
        AND (authority, source_id) NOT IN (SELECT authority, source_id FROM spica.authority)
    ) AS known LEFT JOIN spica.source ON id = source_id;

    -- A record can change its source, and a source its identifier, without a new version. Triggers miss none of the ways.
    CREATE VIEW spica.record_registry AS
    SELECT ivoid, source_id, origin, CASE WHEN origin = 'published' THEN (SELECT ivoid FROM spica.own_registry)
      ELSE (SELECT ivoid FROM spica.source WHERE id = source_id) END AS registry
    FROM spica.record;

    -- The plans are kept, and one made while the tables are small would make a first load quadratic.
    CREATE FUNCTION spica.set_harvested_from() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$
    BEGIN
      NEW.harvested_from := (SELECT registry FROM spica.record_registry WHERE ivoid = NEW.ivoid);
      RETURN NEW;
    END $$;

    CREATE FUNCTION spica.follow_harvested_from() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$
    BEGIN
      IF TG_TABLE_NAME = 'record' THEN
        UPDATE rr.resource SET harvested_from = (SELECT registry FROM spica.record_registry WHERE ivoid = NEW.ivoid)
        WHERE ivoid = NEW.ivoid;
      ELSIF TG_TABLE_NAME = 'source' THEN
        UPDATE rr.resource SET harvested_from = registry FROM spica.record_registry AS record
        WHERE record.ivoid = resource.ivoid AND source_id = NEW.id;
      ELSE
        UPDATE rr.resource SET harvested_from = registry FROM spica.record_registry AS record
        WHERE record.ivoid = resource.ivoid AND origin = 'published' AND harvested_from IS DISTINCT FROM registry;
      END IF;
      RETURN NULL;
    END $$;

    CREATE TRIGGER harvested_from BEFORE INSERT ON rr.resource
    FOR EACH ROW EXECUTE FUNCTION spica.set_harvested_from();

    CREATE TRIGGER harvested_from AFTER UPDATE OF source_id, origin ON spica.record
    FOR EACH ROW WHEN ((OLD.source_id, OLD.origin) IS DISTINCT FROM (NEW.source_id, NEW.origin))
    EXECUTE FUNCTION spica.follow_harvested_from();

    CREATE TRIGGER harvested_from AFTER UPDATE OF ivoid ON spica.source
    FOR EACH ROW WHEN (OLD.ivoid IS DISTINCT FROM NEW.ivoid) EXECUTE FUNCTION spica.follow_harvested_from();

    CREATE TRIGGER harvested_from AFTER INSERT ON spica.own_authority
    FOR EACH STATEMENT EXECUTE FUNCTION spica.follow_harvested_from();
  `.execute(db);
}
