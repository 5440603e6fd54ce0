/** A plan that is made for the arguments holds several copies of them, and the rows of a long text may wait on disk. */
const FRUGAL = `SET plan_cache_mode = force_generic_plan SET work_mem = '1MB'`;

/**
 * MOCs to and from text. PostgreSQL's own conversions, binary ones too, keep 3 kB for each range until the whole value
 * is done. These take one range in each row, after which that memory is freed.
 *
 * They use the ASCII form with all cells at the declared order, which is a fifth as long as a multirange's text.
 */
export const MOC_TEXT_FUNCTIONS = `
CREATE OR REPLACE FUNCTION spica.moc_to_text(moc int8multirange) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE ${FRUGAL} AS $$
DECLARE
  moc_order int := CASE WHEN upper(moc) > 3458764513820540929 THEN upper(moc) - 3458764513820540930 ELSE 29 END;
  shift int := 58 - 2 * moc_order;
BEGIN
  RETURN (
    SELECT concat(moc_order, '/', string_agg(concat(lower(span) >> shift,
      CASE WHEN upper(span) - lower(span) > 1::int8 << shift THEN '-' || ((upper(span) - 1) >> shift) END), ' '))
    FROM (SELECT unnest(moc) AS span) AS spans WHERE lower(span) < 3458764513820540928);
END $$;

-- Also takes the text of a multirange that has no blanks, and only half-open ranges.
CREATE OR REPLACE FUNCTION spica.moc_from_text(written text) RETURNS int8multirange
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE ${FRUGAL} AS $$
DECLARE
  moc_order int;
  shift int;
BEGIN
  IF starts_with(written, '{') THEN
    RETURN int8multirange(VARIADIC ARRAY(
      SELECT int8range(split_part(span, ',', 1)::int8, split_part(span, ',', 2)::int8)
      FROM string_to_table(left(substr(written, 3), -2), '),[') AS span));
  END IF;
  moc_order := split_part(left(written, 3), '/', 1);
  shift := 58 - 2 * moc_order;
  -- An array takes less than range_agg. Most of the rest is PostgreSQL's own, for joining the ranges.
  RETURN int8multirange(VARIADIC ARRAY(
    SELECT int8range(split_part(run, '-', 1)::int8 << shift, (split_part(run, '-', -1)::int8 + 1) << shift)
    FROM string_to_table(split_part(written, '/', 2), ' ') AS run
    UNION ALL SELECT spica.order_mark(moc_order)));
END $$;

CREATE OR REPLACE FUNCTION spica.mocs_from_text(written text[]) RETURNS int8multirange[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE ${FRUGAL} AS $$
BEGIN
  RETURN ARRAY(SELECT spica.moc_from_text(unnest(written)));
END $$;
`;
