import { ACCENTS, PLAIN_LETTERS } from '../../vocab/words/accents.js';

/** Latin letters with accents, accents on their own, the sign for the ångström, and ligatures. */
const ACCENTED = String.raw`[\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u036f\u1e00-\u1eff\u212b\ufb00-\ufb06]`;

const WITH_PLAIN_LETTERS = Object.entries(PLAIN_LETTERS)
  .flatMap(([letter, plain]) => [`'${letter}', '${plain}'`, `'${letter.toUpperCase()}', '${plain.toUpperCase()}'`])
  .reduce((text, pair) => `replace(${text}, ${pair})`, `regexp_replace(normalize($1, NFKD), '${ACCENTS}', '', 'g')`);

/**
 * What counts as a word in a text. Stored columns and indexes hold its results, and are made again when it changes.
 * Indexing is the largest part of a first harvest, so all that can be done to the needle is done in word-queries.ts.
 */
export const WORD_VECTOR_FUNCTIONS = `
CREATE OR REPLACE FUNCTION spica.without_accents(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN normalize(${WITH_PLAIN_LETTERS}, NFC);

-- PostgreSQL would take optical/infrared for one file name, and drop what stands in angle brackets.
-- translate() goes character by character, and is slower than this.
CREATE OR REPLACE FUNCTION spica.stems(text) RETURNS tsvector LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN to_tsvector('english'::regconfig, replace(replace(replace($1, '/', ' '), '<', ' '), '>', ' '));

-- The stems without accents, in their places, and after them those that only the text as written has.
CREATE OR REPLACE FUNCTION spica.stems_both_ways(haystack text) RETURNS tsvector
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1 AS $$
DECLARE
  written tsvector := spica.stems(haystack);
  plain tsvector;
BEGIN
  IF haystack !~ '${ACCENTED}' THEN
    RETURN written;
  END IF;
  haystack := spica.without_accents(haystack);
  plain := CASE WHEN octet_length(haystack) <= 200000 THEN spica.stems(haystack) END;
  RETURN CASE WHEN pg_column_size(plain) + pg_column_size(written) < 1000000
    THEN plain || ts_delete(written, tsvector_to_array(plain)) ELSE written END;
END $$;

-- A text vector cannot exceed 1 MB, and a huge description must not cost its record. Nearly all texts are short ASCII.
CREATE OR REPLACE FUNCTION spica.words(text) RETURNS tsvector LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN octet_length($1) = least(length($1), 100000) THEN spica.stems($1)
  ELSE spica.stems_both_ways(left($1, 100000)) END;
`;
