import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    -- What each record says about others, and what others need to know about it.
    CREATE TABLE spica.lint_reference (
      ivoid text COLLATE "C" NOT NULL,
      ordinal integer NOT NULL,
      kind text NOT NULL,
      target text COLLATE "C" NOT NULL,
      value text NOT NULL,
      detail text,
      path text NOT NULL,
      line integer NOT NULL
    );
    CREATE INDEX lint_reference_ivoid ON spica.lint_reference (ivoid);
    CREATE INDEX lint_reference_target ON spica.lint_reference (target);

    CREATE TABLE spica.lint_facts (
      ivoid text COLLATE "C" PRIMARY KEY,
      facts text NOT NULL
    );

    -- The records that have changed since the reports were refreshed. One may be listed twice.
    CREATE TABLE spica.lint_pending (ivoid text COLLATE "C" NOT NULL);

    -- Each active record as the last refresh saw it.
    CREATE TABLE spica.record_score (
      ivoid text COLLATE "C" PRIMARY KEY,
      authority text COLLATE "C" NOT NULL,
      facts_digest bigint NOT NULL,
      errors integer NOT NULL,
      warnings integer NOT NULL,
      score integer NOT NULL
    );
    CREATE INDEX record_score_authority ON spica.record_score (authority);

    -- One row for each time that an authority's figures changed.
    CREATE TABLE spica.authority_score (
      authority text COLLATE "C" NOT NULL,
      scored_at timestamptz NOT NULL,
      records integer NOT NULL,
      errors integer NOT NULL,
      warnings integer NOT NULL,
      score double precision,
      PRIMARY KEY (authority, scored_at)
    );

    CREATE TABLE spica.vocabulary_file (
      name text COLLATE "C" PRIMARY KEY,
      content text NOT NULL,
      digest text NOT NULL
    );

    -- narrower holds the terms below a term, at any depth.
    CREATE TABLE spica.vocabulary_term (
      vocabulary text COLLATE "C" NOT NULL,
      term text COLLATE "C" NOT NULL,
      narrower text[] NOT NULL,
      PRIMARY KEY (vocabulary, term)
    );
    -- The one built-in vocabulary that has narrower terms. An update replaces these rows.
    INSERT INTO spica.vocabulary_term VALUES
      ('messenger', 'Photon', '{Radio,Millimeter,Infrared,Optical,UV,X-ray,Gamma-ray,EUV}'),
      ('messenger', 'UV', '{EUV}');
    INSERT INTO spica.vocabulary_term
      SELECT 'messenger', unnest('{Radio,Millimeter,Infrared,Optical,EUV,X-ray,Gamma-ray,Neutrino}'::text[]), '{}';
  `.execute(db);
}
