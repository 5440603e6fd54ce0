/** They end a query that takes more memory than adql/limits.ts gives it. */
export const BOUND_FUNCTIONS = `
CREATE OR REPLACE FUNCTION spica.bounded(value text, most int4) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 2 AS $$
BEGIN
  IF octet_length(value) <= most THEN RETURN value; END IF;
  RAISE SQLSTATE '54S01' USING MESSAGE = format(
    'The query makes a string of more than %s, which is all that it may give to each of its strings.',
    pg_size_pretty(most::int8));
END $$;

-- parse_moc takes 300 bytes for each cell, however short its number.
CREATE OR REPLACE FUNCTION spica.bounded_moc(written text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 2 AS $$
BEGIN
  IF octet_length(written) <= 1000000 THEN RETURN written; END IF;
  IF octet_length(translate(written, '0123456789-', '')) <= 1000000 THEN RETURN written; END IF;
  RAISE SQLSTATE '54S01' USING MESSAGE = 'A text that MOC reads from a column may list a million cells or ranges at most.';
END $$;

-- The sum lives in a setting, which ends with the transaction and works on a replica, but not in a parallel query.
CREATE OR REPLACE FUNCTION spica.add_gathered(bytes int4, most int4) RETURNS boolean
LANGUAGE plpgsql VOLATILE STRICT PARALLEL UNSAFE COST 1 AS $$
DECLARE
  total int8 := COALESCE(NULLIF(current_setting('spica.gathered', true), '')::int8, 0) + bytes;
BEGIN
  IF total <= most THEN RETURN set_config('spica.gathered', total::text, true) IS NOT NULL; END IF;
  RAISE SQLSTATE '54S01' USING MESSAGE = format(
    'The query gathers more than %s of text with ivo_string_agg. Is a join missing its condition?',
    pg_size_pretty(most::int8));
END $$;

-- Counting each value would take longer than gathering it. So a short one counts as 16 kB, with a chance in
-- proportion to its length. At the limit, the sum is off by about one percent.
CREATE OR REPLACE FUNCTION spica.gather(bytes int4, most int4) RETURNS boolean
LANGUAGE sql VOLATILE PARALLEL UNSAFE
RETURN random() * 16384 >= COALESCE(bytes, 0) OR spica.add_gathered(GREATEST(bytes, 16384), most);
`;
