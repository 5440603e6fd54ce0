/** The union and the intersection of two MOCs. */
export const MOC_SET_FUNCTIONS = `
-- The result declares the deeper of the two orders.
CREATE OR REPLACE FUNCTION spica.combine_mocs(a int8multirange, b int8multirange, is_union bool) RETURNS int8multirange
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 100
RETURN spica.moc_cells(CASE WHEN is_union THEN a + b ELSE a * b END)
  + int8multirange(int8range(greatest(upper(a), upper(b)) - 1, greatest(upper(a), upper(b))));
`;
