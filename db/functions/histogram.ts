/** The counts are copied for each row, and kept for each group. */
const MOST_BINS = 1000;

export const HISTOGRAM_FUNCTIONS = `
-- The first count is of the values below the bins, and the last of those above.
CREATE OR REPLACE FUNCTION spica.count_in_bin(counts int4[], value float8, low float8, high float8, bins int4)
RETURNS int4[] LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  place int4;
BEGIN
  IF bins NOT BETWEEN 1 AND ${MOST_BINS} OR NOT (low < high AND high - low < 'Infinity') THEN
    RAISE invalid_parameter_value
      USING MESSAGE = 'a histogram needs finite limits, the lower one first, and 1 to ${MOST_BINS} bins';
  ELSIF cardinality(counts) = 0 THEN
    counts := array_fill(0, ARRAY[bins + 2]);
  ELSIF cardinality(counts) <> bins + 2 THEN
    RAISE invalid_parameter_value USING MESSAGE = 'a histogram needs the same number of bins in all rows';
  END IF;
  IF value <> 'NaN' THEN
    place := width_bucket(value, low, high, bins) + 1;
    counts[place] := counts[place] + 1;
  END IF;
  RETURN counts;
END $$;

CREATE OR REPLACE AGGREGATE spica.histogram(float8, float8, float8, int4)
  (SFUNC = spica.count_in_bin, STYPE = int4[], SSPACE = ${4 * MOST_BINS}, INITCOND = '{}', PARALLEL = SAFE);
`;
