import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE SCHEMA glots;

    CREATE TABLE spica.probe (
      ivoid text COLLATE "C" NOT NULL,
      intf_index integer,
      protocol text COLLATE "C" NOT NULL,
      url text COLLATE "C" NOT NULL,
      request text COLLATE "C",
      host text COLLATE "C" NOT NULL
    );
    CREATE INDEX probe_ivoid ON spica.probe (ivoid);

    -- The key holds no position, so an observation outlasts any update that keeps the URL.
    CREATE TABLE spica.observation (
      ivoid text COLLATE "C" NOT NULL,
      protocol text COLLATE "C" NOT NULL,
      url text COLLATE "C" NOT NULL,
      state text COLLATE "C" NOT NULL,
      cause text,
      http_status integer,
      response_ms integer,
      moved_to text COLLATE "C",
      asked_at timestamptz NOT NULL,
      checked_at timestamptz,
      last_up_at timestamptz,
      failed_days integer NOT NULL,
      days text COLLATE "C" NOT NULL,
      PRIMARY KEY (ivoid, protocol, url)
    ) WITH (fillfactor = 70);

    CREATE TABLE spica.live_document (
      ivoid text COLLATE "C" NOT NULL,
      kind text COLLATE "C" NOT NULL,
      url text COLLATE "C" NOT NULL,
      fetched_from text NOT NULL,
      fetched_at timestamptz NOT NULL,
      etag text,
      last_modified text,
      content text NOT NULL,
      PRIMARY KEY (ivoid, kind)
    );

    CREATE TABLE spica.live_table (
      ivoid text COLLATE "C" NOT NULL,
      table_name text NOT NULL,
      table_desc text,
      table_utype text COLLATE "C",
      table_desc_words tsvector GENERATED ALWAYS AS (spica.words(table_desc)) STORED,
      PRIMARY KEY (ivoid, table_name)
    );

    CREATE TABLE spica.live_column (
      ivoid text COLLATE "C" NOT NULL,
      table_name text NOT NULL,
      position integer NOT NULL,
      column_name text NOT NULL,
      column_desc text,
      unit text,
      ucd text COLLATE "C",
      utype text COLLATE "C",
      datatype text COLLATE "C",
      arraysize text COLLATE "C",
      principal smallint NOT NULL,
      indexed smallint NOT NULL,
      std smallint
    );
    CREATE INDEX live_column_table ON spica.live_column (ivoid, table_name);

    -- Written for each request, and of no use after a crash.
    CREATE UNLOGGED TABLE spica.asked_host (
      host text COLLATE "C" PRIMARY KEY,
      day text NOT NULL,
      requests integer NOT NULL,
      not_before timestamptz NOT NULL
    );

    CREATE VIEW spica.probe_state AS
    SELECT ivoid, intf_index, protocol, url, coalesce(state, 'unchecked') AS state, cause, http_status, response_ms,
      moved_to, checked_at, last_up_at, coalesce(failed_days, 0) AS failed_days, strip AS days,
      ((length(translate(strip, 'idrm-', '')) + length(translate(strip, 'uidr-', '')) / 2.0)
        / nullif(length(translate(strip, 'r-', '')), 0))::real AS availability
    FROM spica.probe LEFT JOIN spica.observation USING (ivoid, protocol, url), LATERAL (
      SELECT lpad(right(concat(days, repeat('-', least(30,
        (now() AT TIME ZONE 'UTC')::date - (checked_at AT TIME ZONE 'UTC')::date))), 30), 30, '-') AS strip
    ) AS up_to_today;

    CREATE VIEW monitor.service AS
    SELECT ivoid, cap_index, intf_index, coalesce(state, 'unchecked') AS service_state, protocol AS probe_protocol,
      cause AS state_cause, http_status, (response_ms / 1000.0)::real AS response_time, moved_to,
      date_trunc('second', checked_at AT TIME ZONE 'UTC') AS last_checked,
      date_trunc('second', last_up_at AT TIME ZONE 'UTC') AS last_up,
      coalesce(failed_days, 0) AS failed_days, availability, days AS last_30_days
    FROM rr.interface LEFT JOIN spica.probe_state USING (ivoid, intf_index);

    CREATE VIEW monitor.reference_page AS
    SELECT ivoid, state AS page_state,
      cause AS state_cause, http_status, (response_ms / 1000.0)::real AS response_time, moved_to,
      date_trunc('second', checked_at AT TIME ZONE 'UTC') AS last_checked,
      date_trunc('second', last_up_at AT TIME ZONE 'UTC') AS last_up,
      failed_days, availability, days AS last_30_days
    FROM spica.probe_state WHERE protocol = 'reference';

    CREATE TABLE glots.services (ivoid text COLLATE "C" PRIMARY KEY, accessurl text COLLATE "C");

    CREATE VIEW glots.tables AS
    SELECT ivoid, table_name, table_desc, table_utype, content COLLATE "C" AS table_origin,
      date_trunc('second', fetched_at AT TIME ZONE 'UTC') AS last_fetched, table_desc_words
    FROM spica.live_table JOIN glots.services USING (ivoid) JOIN spica.live_document USING (ivoid)
    WHERE kind = 'tables'
    UNION ALL
    SELECT svcid, table_name, table_description, table_utype, 'record', NULL, table_description_words
    FROM rr.tap_table JOIN glots.services ON ivoid = svcid
    WHERE NOT EXISTS (SELECT FROM spica.live_document WHERE ivoid = svcid AND kind = 'tables');

    CREATE VIEW glots.columns AS
    SELECT ivoid, table_name, column_name, column_desc, unit, ucd, utype, datatype, arraysize, principal, indexed, std
    FROM spica.live_column JOIN glots.services USING (ivoid)
    UNION ALL
    SELECT svcid, offer.table_name, name, column_description, unit, ucd, utype, datatype, arraysize,
      coalesce(flag ~* '(^|#)(primary|principal)(#|$)', false)::integer::smallint,
      coalesce(flag ~* '(^|#)indexed(#|$)', false)::integer::smallint, std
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
