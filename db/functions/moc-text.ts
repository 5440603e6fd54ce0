/**
 * MOCs to and from the text of an int8multirange. PostgreSQL's own conversions, binary ones too, keep 3 kB for each
 * range until the whole value is done. These take one range in each row, after which that memory is freed.
 */
export const MOC_TEXT_FUNCTIONS = `
CREATE OR REPLACE FUNCTION spica.moc_to_text(moc int8multirange) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN (
    SELECT concat('{', string_agg('[' || lower(span) || ',' || upper(span) || ')', ','), '}')
    FROM (SELECT unnest(moc) AS span) AS spans);
END $$;

-- The text has no blanks, and all its ranges are half-open.
CREATE OR REPLACE FUNCTION spica.moc_from_text(written text) RETURNS int8multirange
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN int8multirange(VARIADIC ARRAY(
    SELECT int8range(split_part(span, ',', 1)::int8, split_part(span, ',', 2)::int8)
    FROM string_to_table(left(substr(written, 3), -2), '),[') AS span));
END $$;

CREATE OR REPLACE FUNCTION spica.mocs_from_text(written text[]) RETURNS int8multirange[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN ARRAY(SELECT spica.moc_from_text(unnest(written)));
END $$;
`;
