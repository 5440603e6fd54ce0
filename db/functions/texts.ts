/** What ADQL's functions do with texts and terms. */
export const TEXT_FUNCTIONS = `
CREATE OR REPLACE FUNCTION spica.shape_from_text(spelled text, kind text) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  numbers float8[] := array_remove(regexp_split_to_array(spelled, '[[:space:]]+'), '')::float8[];
  size integer := cardinality(numbers);
BEGIN
  IF (kind = 'point' AND size = 2) OR (kind = 'circle' AND size = 3)
    OR (kind = 'polygon' AND size >= 6 AND size % 2 = 0) THEN
    RETURN spica.checked_shape(numbers);
  END IF;
  RAISE invalid_parameter_value USING MESSAGE = format('%s numbers make no %s', size, kind);
END $$;

-- Also in lower case, because that is how RegTAP holds most terms.
CREATE OR REPLACE FUNCTION spica.term_and_narrower(name text, wanted text) RETURNS text[]
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE AS $$
DECLARE
  terms text[] := ARRAY(
    SELECT unnest(term || narrower) FROM spica.vocabulary_term
    WHERE vocabulary = name AND lower(term) = lower(wanted)
  );
BEGIN
  IF cardinality(terms) > 0 THEN
    RETURN terms || ARRAY(SELECT lower(unnest(terms)));
  ELSIF EXISTS (SELECT FROM spica.vocabulary_term WHERE vocabulary = name) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('the vocabulary %L has no term %L', name, wanted);
  END IF;
  RAISE invalid_parameter_value USING MESSAGE = format('this registry has not loaded a vocabulary %L', name);
END $$;
`;
