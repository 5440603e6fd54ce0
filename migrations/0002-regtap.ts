import { type Kysely, sql } from 'kysely';

// There are no foreign keys: a record's rows are always replaced together, and checking a million references would
// take longer than loading them. Identifiers use the "C" collation, which is fastest and lets LIKE use an index.
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    CREATE SCHEMA rr;
    CREATE SCHEMA stdreg;
    CREATE SCHEMA lint;

    -- pg_trgm only speeds up pattern searches, so a server without it will do.
    DO $$ BEGIN
      CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA spica;
    EXCEPTION WHEN insufficient_privilege OR feature_not_supported OR undefined_file THEN NULL;
    END $$;

    -- A text vector cannot exceed 1 MB, and a huge description must not cost its record.
    -- PostgreSQL would take optical/infrared for one file name, and drop what stands in angle brackets.
    CREATE FUNCTION spica.words(text) RETURNS tsvector LANGUAGE sql IMMUTABLE PARALLEL SAFE
      RETURN to_tsvector('english'::regconfig, translate(left($1, 100000), '/<>', '   '));

    CREATE TABLE rr.resource (
      ivoid text COLLATE "C" NOT NULL,
      res_type text COLLATE "C",
      created timestamp,
      short_name text,
      res_title text,
      updated timestamp,
      content_level text COLLATE "C",
      res_description text,
      reference_url text COLLATE "C",
      creator_seq text,
      content_type text COLLATE "C",
      source_format text COLLATE "C",
      source_value text,
      res_version text,
      region_of_regard real,
      waveband text COLLATE "C",
      rights text,
      rights_uri text COLLATE "C",
      res_title_words tsvector GENERATED ALWAYS AS (spica.words(res_title)) STORED,
      res_description_words tsvector GENERATED ALWAYS AS (spica.words(res_description)) STORED,
      creator_seq_words tsvector GENERATED ALWAYS AS (spica.words(creator_seq)) STORED,
      PRIMARY KEY (ivoid)
    ) WITH (toast_tuple_target = 8160);

    CREATE TABLE rr.res_role (
      ivoid text COLLATE "C" NOT NULL,
      role_name text,
      role_ivoid text COLLATE "C",
      street_address text,
      email text COLLATE "C",
      telephone text COLLATE "C",
      logo text COLLATE "C",
      base_role text COLLATE "C",
      role_name_words tsvector GENERATED ALWAYS AS (spica.words(role_name)) STORED
    );
    CREATE INDEX res_role_ivoid ON rr.res_role (ivoid);

    CREATE TABLE rr.res_subject (
      ivoid text COLLATE "C" NOT NULL,
      res_subject text,
      res_subject_words tsvector GENERATED ALWAYS AS (spica.words(res_subject)) STORED
    );
    CREATE INDEX res_subject_ivoid ON rr.res_subject (ivoid);

    CREATE TABLE rr.relationship (
      ivoid text COLLATE "C" NOT NULL,
      relationship_type text COLLATE "C",
      related_id text COLLATE "C",
      related_name text
    );
    CREATE INDEX relationship_ivoid ON rr.relationship (ivoid);
    CREATE INDEX relationship_related_id ON rr.relationship (related_id);

    CREATE TABLE rr.validation (
      ivoid text COLLATE "C" NOT NULL,
      validated_by text COLLATE "C",
      val_level smallint,
      cap_index integer
    );
    CREATE INDEX validation_ivoid ON rr.validation (ivoid);

    CREATE TABLE rr.res_date (
      ivoid text COLLATE "C" NOT NULL,
      date_value timestamp,
      value_role text COLLATE "C"
    );
    CREATE INDEX res_date_ivoid ON rr.res_date (ivoid);

    CREATE TABLE rr.res_detail (
      ivoid text COLLATE "C" NOT NULL,
      cap_index integer,
      detail_xpath text COLLATE "C",
      detail_value text
    );
    CREATE INDEX res_detail_ivoid ON rr.res_detail (ivoid);

    CREATE TABLE rr.alt_identifier (
      ivoid text COLLATE "C" NOT NULL,
      alt_identifier text COLLATE "C"
    );
    CREATE INDEX alt_identifier_ivoid ON rr.alt_identifier (ivoid);

    CREATE TABLE rr.capability (
      ivoid text COLLATE "C" NOT NULL,
      cap_index integer,
      cap_type text COLLATE "C",
      cap_description text,
      standard_id text COLLATE "C",
      PRIMARY KEY (ivoid, cap_index)
    );

    CREATE TABLE rr.interface (
      ivoid text COLLATE "C" NOT NULL,
      cap_index integer,
      intf_index integer,
      intf_type text COLLATE "C",
      intf_role text COLLATE "C",
      std_version text COLLATE "C",
      query_type text COLLATE "C",
      result_type text COLLATE "C",
      wsdl_url text COLLATE "C",
      url_use text COLLATE "C",
      access_url text COLLATE "C",
      mirror_url text COLLATE "C",
      authenticated_only smallint,
      PRIMARY KEY (ivoid, intf_index)
    );

    CREATE TABLE rr.intf_param (
      ivoid text COLLATE "C" NOT NULL,
      intf_index integer,
      name text,
      ucd text COLLATE "C",
      unit text,
      utype text COLLATE "C",
      std smallint,
      datatype text COLLATE "C",
      extended_schema text COLLATE "C",
      extended_type text COLLATE "C",
      arraysize text COLLATE "C",
      delim text COLLATE "C",
      param_use text COLLATE "C",
      param_description text
    );
    CREATE INDEX intf_param_ivoid ON rr.intf_param (ivoid);

    CREATE TABLE rr.res_schema (
      ivoid text COLLATE "C" NOT NULL,
      schema_index integer,
      schema_description text,
      schema_name text,
      schema_title text,
      schema_utype text COLLATE "C",
      PRIMARY KEY (ivoid, schema_index)
    );

    CREATE TABLE rr.res_table (
      ivoid text COLLATE "C" NOT NULL,
      schema_index integer,
      table_description text,
      table_name text,
      table_index integer,
      table_title text,
      table_type text COLLATE "C",
      table_utype text COLLATE "C",
      table_description_words tsvector GENERATED ALWAYS AS (spica.words(table_description)) STORED,
      PRIMARY KEY (ivoid, table_index)
    );
    CREATE INDEX res_table_table_name ON rr.res_table (table_name);

    CREATE TABLE rr.table_column (
      ivoid text COLLATE "C" NOT NULL,
      table_index integer,
      name text,
      ucd text COLLATE "C",
      unit text,
      utype text COLLATE "C",
      std smallint,
      datatype text COLLATE "C",
      extended_schema text COLLATE "C",
      extended_type text COLLATE "C",
      arraysize text COLLATE "C",
      delim text COLLATE "C",
      type_system text COLLATE "C",
      flag text COLLATE "C",
      column_description text
    );
    CREATE INDEX table_column_ivoid ON rr.table_column (ivoid, table_index);

    CREATE TABLE rr.tap_table (
      resid text COLLATE "C" NOT NULL,
      svcid text COLLATE "C" NOT NULL,
      table_name text,
      table_title text,
      table_description text,
      table_utype text COLLATE "C",
      table_description_words tsvector GENERATED ALWAYS AS (spica.words(table_description)) STORED,
      PRIMARY KEY (svcid, table_name)
    );
    CREATE INDEX tap_table_resid ON rr.tap_table (resid);

    CREATE TABLE rr.stc_spatial (
      ivoid text COLLATE "C" NOT NULL,
      coverage int8multirange,
      ref_system_name text COLLATE "C",
      coverage_cells smallint[]
    ) WITH (toast_tuple_target = 8160);
    CREATE INDEX stc_spatial_ivoid ON rr.stc_spatial (ivoid);
    -- Uncompressed, coverage loads and compares faster; and ANALYZE has nothing to learn from it.
    ALTER TABLE rr.stc_spatial
      ALTER coverage SET STORAGE EXTERNAL,
      ALTER coverage_cells SET STORAGE EXTERNAL,
      ALTER coverage SET STATISTICS 0;

    CREATE TABLE rr.stc_temporal (
      ivoid text COLLATE "C" NOT NULL,
      time_start double precision,
      time_end double precision
    );
    CREATE INDEX stc_temporal_ivoid ON rr.stc_temporal (ivoid);

    CREATE TABLE rr.stc_spectral (
      ivoid text COLLATE "C" NOT NULL,
      spectral_start double precision,
      spectral_end double precision
    );
    CREATE INDEX stc_spectral_ivoid ON rr.stc_spectral (ivoid);

    CREATE TABLE rr.subject_uat (
      ivoid text COLLATE "C" NOT NULL,
      uat_concept text COLLATE "C"
    );
    CREATE INDEX subject_uat_ivoid ON rr.subject_uat (ivoid);

    CREATE TABLE stdreg.standard (
      ivoid text COLLATE "C" NOT NULL,
      is_deprecated smallint,
      deprecation text,
      PRIMARY KEY (ivoid)
    );

    CREATE TABLE stdreg.endorsed_version (
      ivoid text COLLATE "C" NOT NULL,
      version text COLLATE "C",
      version_status text COLLATE "C",
      version_use text COLLATE "C"
    );
    CREATE INDEX endorsed_version_ivoid ON stdreg.endorsed_version (ivoid);

    CREATE TABLE stdreg.standard_schema (
      ivoid text COLLATE "C" NOT NULL,
      namespace text COLLATE "C",
      location text COLLATE "C",
      namespace_description text,
      examples text COLLATE "C"
    );
    CREATE INDEX standard_schema_ivoid ON stdreg.standard_schema (ivoid);

    CREATE TABLE stdreg.standard_key (
      ivoid text COLLATE "C" NOT NULL,
      key_name text COLLATE "C",
      key_uri text COLLATE "C",
      key_description text
    );
    CREATE INDEX standard_key_ivoid ON stdreg.standard_key (ivoid);

    CREATE TABLE stdreg.standard_interface (
      ivoid text COLLATE "C" NOT NULL,
      intf_index integer,
      intf_type text COLLATE "C",
      intf_role text COLLATE "C",
      std_version text COLLATE "C",
      PRIMARY KEY (ivoid, intf_index)
    );

    CREATE TABLE stdreg.standard_param (
      ivoid text COLLATE "C" NOT NULL,
      intf_index integer,
      name text,
      ucd text COLLATE "C",
      unit text,
      utype text COLLATE "C",
      std smallint,
      datatype text COLLATE "C",
      extended_schema text COLLATE "C",
      extended_type text COLLATE "C",
      arraysize text COLLATE "C",
      delim text COLLATE "C",
      param_use text COLLATE "C",
      param_description text
    );
    CREATE INDEX standard_param_ivoid ON stdreg.standard_param (ivoid);

    CREATE TABLE lint.finding (
      ivoid text COLLATE "C" NOT NULL,
      rule text COLLATE "C",
      severity text COLLATE "C",
      path text,
      line integer,
      found_value text,
      message text,
      hint text,
      fix text,
      occurrences integer
    );
    CREATE INDEX finding_ivoid ON lint.finding (ivoid);

    CREATE TABLE lint.problem (
      ivoid text COLLATE "C" NOT NULL,
      path text,
      line integer,
      found_value text,
      message text
    );
    CREATE INDEX problem_ivoid ON lint.problem (ivoid);
  `.execute(db);
}
