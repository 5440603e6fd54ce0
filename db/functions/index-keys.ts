/** Search keys for the cell index, for regions that come from columns. sky/cell-index.ts describes the keys. */
export const INDEX_KEY_FUNCTIONS = `
-- The keys of the cell index that a MOC has one of if it overlaps this one: NUNIQ - 32768, for orders 0 to 6.
-- For a region of more than 2048 order-6 cells, they are the keys that every MOC with cells has one of.
CREATE OR REPLACE FUNCTION spica.overlap_keys(moc int8multirange) RETURNS smallint[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 1000 AS $$
DECLARE
  span int8range;
  previous int := -1;
  cells int := 0;
  keys smallint[] := '{}';
BEGIN
  FOR span IN SELECT unnest(spica.moc_cells(moc)) LOOP
    FOR cell IN greatest(previous + 1, lower(span) >> 46) .. (upper(span) - 1) >> 46 LOOP
      cells := cells + 1;
      IF cells > 2048 THEN
        RETURN '{-32768, -32766}';
      END IF;
      FOR shift IN 0 .. 12 BY 2 LOOP
        EXIT WHEN cell >> shift = previous >> shift;
        keys := keys || ((16384 >> shift) + (cell >> shift) - 32768)::smallint;
      END LOOP;
      previous := cell;
    END LOOP;
  END LOOP;
  RETURN keys;
END $$;

-- The keys that a MOC has one of if it holds an order-29 cell.
CREATE OR REPLACE FUNCTION spica.holder_keys(cell bigint) RETURNS smallint[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 200 AS $$
DECLARE
  keys smallint[] := '{}';
BEGIN
  FOR shift IN 0 .. 12 BY 2 LOOP
    keys := keys || ((16384 >> shift) + (cell >> (46 + shift)) - 32768)::smallint;
  END LOOP;
  RETURN keys;
END $$;

-- Returns its argument. PostgreSQL takes && on arrays for one step, although it compares all pairs of elements;
-- this function's cost makes it use the index instead of testing row after row.
CREATE OR REPLACE FUNCTION spica.costly_keys(keys smallint[]) RETURNS smallint[]
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE COST 200 AS $$
BEGIN
  RETURN keys;
END $$;
`;
