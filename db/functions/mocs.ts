/**
 * A MOC is an int8multirange of order-29 cells, of which the sky has 3458764513820540928.
 * One more number, 3458764513820540929 + order, gives the order that the MOC declares.
 */
export const MOC_FUNCTIONS = `
CREATE OR REPLACE FUNCTION spica.moc_cells(moc int8multirange) RETURNS int8multirange
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN moc * '{[0, 3458764513820540928)}'::int8multirange;

CREATE OR REPLACE FUNCTION spica.order_mark(moc_order int) RETURNS int8range
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN int8range(3458764513820540929 + moc_order, 3458764513820540930 + moc_order);

-- In square degrees.
CREATE OR REPLACE FUNCTION spica.moc_area(moc int8multirange) RETURNS float8
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN (
  SELECT coalesce(sum(upper(cells) - lower(cells)), 0)::float8 / 3458764513820540928 * (129600 / pi())
  FROM unnest(spica.moc_cells(moc)) AS cells);

CREATE OR REPLACE FUNCTION spica.moc_at_order(moc_order int, moc int8multirange) RETURNS int8multirange
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 1000
RETURN (
  SELECT coalesce(range_agg(int8range(lower(cells) & ~rest, (upper(cells) + rest) & ~rest)), '{}')
    + int8multirange(spica.order_mark(moc_order))
  FROM unnest(spica.moc_cells(moc)) AS cells, LATERAL (SELECT (1::bigint << (58 - 2 * moc_order)) - 1) AS bits (rest));

-- The result declares the deeper of the two orders.
CREATE OR REPLACE FUNCTION spica.combine_mocs(a int8multirange, b int8multirange, is_union bool) RETURNS int8multirange
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 100
RETURN spica.moc_cells(CASE WHEN is_union THEN a + b ELSE a * b END)
  + int8multirange(int8range(greatest(upper(a), upper(b)) - 1, greatest(upper(a), upper(b))));

-- The ASCII form, for text that comes from a column.
CREATE OR REPLACE FUNCTION spica.parse_moc(written text) RETURNS int8multirange
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 2000 AS $$
DECLARE
  token text;
  cell_order int;
  deepest int;
  first numeric;
  last numeric;
  spans int8range[] := '{}';
BEGIN
  written := replace(regexp_replace(written, '^\\s*s|\\s*([-/])\\s*', '\\1', 'g'), '/', '/ ');
  FOREACH token IN ARRAY array_remove(regexp_split_to_array(written, '[\\s,;]+'), '') LOOP
    IF token ~ '^[0-9]{1,9}/$' THEN
      cell_order := spica.checked_order(rtrim(token, '/')::int);
      deepest := greatest(deepest, cell_order);
      CONTINUE;
    ELSIF cell_order IS NULL OR token !~ '^[0-9]{1,30}(-[0-9]{1,30})?$' THEN
      RAISE invalid_parameter_value USING MESSAGE =
        format('Expected an order such as "6/" and then its cells in a MOC, but found "%s".', left(token, 24));
    END IF;
    first := split_part(token, '-', 1);
    last := split_part(token, '-', -1);
    IF last < first OR last >= 12::bigint << (2 * cell_order) THEN
      RAISE invalid_parameter_value USING MESSAGE = format('Order %s has no cells "%s".', cell_order, token);
    END IF;
    spans := spans || int8range(first::bigint << (58 - 2 * cell_order), (last::bigint + 1) << (58 - 2 * cell_order));
  END LOOP;
  -- A blank cell of a table is a missing value.
  RETURN CASE WHEN deepest IS NOT NULL THEN int8multirange(VARIADIC spans || spica.order_mark(deepest)) END;
END $$;
`;
