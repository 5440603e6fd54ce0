import { OTHER_ENDINGS } from '../../vocab/words/forms.js';

/** Spelled out, because [[:alnum:]] depends on the locale. */
const LETTERS = String.raw`0-9A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\ufb00-\ufb06`;

/** Widening a query takes a time that grows with the square of its length. */
const LONGEST_WIDENED = 1000;

/** Words with these are written both with a hyphen and without. */
const PREFIXES = 'multi|non|sub|super|pre|post|extra|inter|intra|ultra|infra|proto|micro|exo|cross|x(?=ray)';

/** How a needle finds its words in the vectors of words.ts. Its stems are only ever widened, so no match is lost. */
export const WORD_QUERY_FUNCTIONS = String.raw`
CREATE OR REPLACE FUNCTION spica.stem_query(text) RETURNS tsquery LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN plainto_tsquery('english'::regconfig, translate($1, '/<>', '   '));

-- The words of a needle; those with hyphens stay whole.
CREATE OR REPLACE FUNCTION spica.needle_words(needle text) RETURNS text[] LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN regexp_split_to_array(CASE WHEN length(needle) > ${LONGEST_WIDENED} THEN '' ELSE needle END, '[^${LETTERS}-]+');

-- The stems of a word without its accents, in its other spelling and in its other number. NULL if it has none such.
CREATE OR REPLACE FUNCTION spica.other_forms(word text) RETURNS tsquery
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  marked text := '^' || word;
  forms tsquery;
  endings jsonb;
BEGIN
  IF octet_length(word) > length(word) THEN
    marked := spica.without_accents(marked);
    forms := spica.stem_query(substr(marked, 2));
  END IF;
  marked := lower(marked COLLATE "C");
  -- Beside its parts, a vector has a word with a hyphen as a whole.
  word := regexp_replace(substr(marked, 2), '^(${PREFIXES})(?=[a-z]{3,}$)', '\1-');
  IF word <> substr(marked, 2) THEN
    word := (SELECT quote_literal(stem) FROM unnest(tsvector_to_array(spica.stems(word))) AS stem WHERE stem ~ '-');
    forms := coalesce(forms || word::tsquery, forms, word::tsquery);
  END IF;
  FOR start IN 1 .. length(marked) - 3 LOOP
    endings := '${JSON.stringify(Object.fromEntries(OTHER_ENDINGS))}'::jsonb -> substr(marked, start);
    CONTINUE WHEN endings IS NULL;
    FOR i IN 0 .. jsonb_array_length(endings) - 1 LOOP
      word := ltrim(left(marked, start - 1), '^') || (endings ->> i);
      forms := coalesce(forms || spica.stem_query(word), spica.stem_query(word));
    END LOOP;
    EXIT;
  END LOOP;
  RETURN forms;
END $$;

-- All stems of the needle, each with what may stand for it. Empty if it has only words such as "the".
CREATE OR REPLACE FUNCTION spica.word_query(needle text) RETURNS tsquery
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1000 AS $$
DECLARE
  wanted tsquery := spica.stem_query(needle);
  word text;
  part text;
  previous text := '';
  stem tsquery;
  others tsquery;
  joined tsquery;
  widened tsquery[] := '{}';
BEGIN
  FOREACH word IN ARRAY spica.needle_words(needle) LOOP
    joined := NULL;
    IF strpos(word, '-') > 0 AND numnode(spica.stem_query(word)) > 1 THEN
      -- PostgreSQL asks for "gamma-ray" beside "gamma" and "ray". The parts will do, and so will "gammaray".
      FOREACH part IN ARRAY tsvector_to_array(spica.stems(word)) LOOP
        CONTINUE WHEN strpos(part, '-') < 2 OR part ~ '^[0-9]+[eE]-[0-9]+$';
        wanted := ts_rewrite(wanted, quote_literal(part)::tsquery, ''::tsquery);
      END LOOP;
      joined := CASE WHEN word !~ '[0-9]-+[0-9]' THEN spica.stem_query(replace(word, '-', '')) END;
    END IF;

    FOREACH part IN ARRAY array_remove(string_to_array(word, '-'), '') LOOP
      IF ltrim(part, '0123456789') <> '' THEN
        others := spica.other_forms(part);
      ELSE
        -- PostgreSQL takes the hyphen of "Kepler-11" for a sign.
        others := CASE WHEN ltrim(previous, '0123456789') <> '' AND left(word, 1) <> '-'
          THEN format('%s | -%1$s', part)::tsquery END;
        part := CASE WHEN word = part THEN part ELSE '-' || part END;
      END IF;
      previous := ltrim(part, '-');
      others := coalesce(others || joined, others, joined);
      CONTINUE WHEN others IS NULL;
      stem := spica.stem_query(part);
      -- Each stem once, or "disc disk disc disk" would double the query with every word.
      CONTINUE WHEN numnode(stem) <> 1 OR stem = ANY (widened);
      widened := widened || stem;
      wanted := ts_rewrite(wanted, stem, stem || ts_rewrite(others, stem, ''::tsquery));
    END LOOP;
  END LOOP;
  RETURN wanted;
END $$;

-- For each word such as "I-band", of which stemming drops a part, a pattern that finds its parts side by side.
-- Also one for each word whose plural has the stem of another word.
CREATE OR REPLACE FUNCTION spica.compound_patterns(needle text) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  patterns text[] := '{}';
  word text;
  part text;
  pieces text[];
  loses_part boolean;
BEGIN
  -- The stems of "indices" and "vertices" are those of "indicates" and "vertical".
  IF needle ~* 'index|vertex' THEN
    patterns := ARRAY(SELECT DISTINCT format('%1$sex|%1$sices', lower(root[1]))
      FROM unnest(spica.needle_words(replace(needle, '-', ' '))) AS one,
        regexp_matches(one, '^(ind|vert)ex(?:es)?$', 'i') AS root);
  END IF;
  IF strpos(needle, '-') = 0 THEN
    RETURN patterns;
  END IF;
  FOREACH word IN ARRAY spica.needle_words(needle) LOOP
    pieces := '{}';
    loses_part := false;
    FOREACH part IN ARRAY array_remove(string_to_array(word, '-'), '') LOOP
      IF length(spica.stems(part)) = 0 THEN
        loses_part := true;
        pieces := pieces || part;
      ELSE
        -- The query sees to the rest of this part, in whatever form.
        pieces := pieces || (left(part, 3) || '\w*');
      END IF;
    END LOOP;
    IF loses_part AND cardinality(pieces) > 1 THEN
      patterns := patterns || ('\m' || array_to_string(pieces, '\W*') || '\M');
    END IF;
  END LOOP;
  RETURN patterns;
END $$;

-- Finds the words of a phrase side by side, each by the start of any of its forms. word_query sees to their ends.
CREATE OR REPLACE FUNCTION spica.phrase_pattern(needle text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  pieces text[] := '{}';
  word text;
  starts text;
BEGIN
  IF length(needle) > ${LONGEST_WIDENED} THEN
    RAISE invalid_parameter_value USING MESSAGE = 'a phrase may have ${LONGEST_WIDENED} characters at most';
  END IF;
  FOREACH word IN ARRAY array_remove(spica.needle_words(replace(spica.without_accents(needle), '-', ' ')), '') LOOP
    -- The stem of "galaxy" is "galaxi", and that of "hoping" is "hope".
    starts := string_agg(regexp_replace(stem[1], '(?<=..)[ie]$', ''), '|')
      FROM regexp_matches(spica.word_query(word)::text, '[${LETTERS}]+', 'g') AS stem;
    pieces := pieces || CASE WHEN starts IS NULL OR length(word) < 3 OR word ~ '[0-9]$' THEN word
      ELSE format('(%s|%s)[a-z]*', word, starts) END;
  END LOOP;
  RETURN '(^|[\W_])' || array_to_string(pieces, '[\W_]+') || '($|[\W_])';
END $$;

CREATE OR REPLACE FUNCTION spica.has_phrase(haystack text, needle text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN octet_length(haystack) = length(haystack) THEN haystack
  ELSE spica.without_accents(left(haystack, 100000)) END ~* spica.phrase_pattern(needle);

-- What word_query cannot ask for, since no vector holds it. For a literal needle it is mostly gone before planning.
CREATE OR REPLACE FUNCTION spica.has_common_words(words tsvector, haystack text, needle text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
  WHEN numnode(spica.stem_query(needle)) = 0
    THEN to_tsvector('simple'::regconfig, translate(left(haystack, 100000), '/<>', '   '))
      @@ plainto_tsquery('simple'::regconfig, translate(needle, '/<>', '   '))
  WHEN spica.compound_patterns(needle) = '{}' THEN true
  ELSE haystack ~* ALL (spica.compound_patterns(needle))
    OR (strpos(haystack, '-') > 0 AND words @@ spica.stem_query(needle))
END;
`;
