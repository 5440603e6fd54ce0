/** Shapes as cells, and shapes compared with MOCs. */
export const COVER_FUNCTIONS = `
-- Walks down the tree of cells along a shape's rim, for cells of max_order that reach its inside (side 1) or its
-- outside (side -1). Without a MOC, it returns all of them. With one, it stops at the first that overlaps the MOC
-- (if wanted is true) or what the MOC leaves out (if it is false).
CREATE OR REPLACE FUNCTION spica.walk_cells(shape float8[], side int, max_order int, moc int8multirange, wanted boolean)
RETURNS int8range[] LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
  first_point int[] := spica.face_cell(shape);
  anchor bigint := spica.cell_index(29, first_point[1], first_point[2], first_point[3]);
  rim float8[];
  stack bigint[];
  top int;
  cell_order int;
  cell bigint;
  x bigint;
  y bigint;
  span int8range;
  part int8range;
  distance float8;
  hits int8range[] := '{}';
BEGIN
  -- This reads a large value from its TOAST table once, instead of once for each cell.
  moc := (ARRAY[moc])[1];
  IF side = 1 AND (moc @> anchor) = wanted THEN
    RETURN ARRAY[int8range(anchor, anchor + 1)];
  END IF;
  rim := spica.rim(shape);
  stack := CASE WHEN side = 1 THEN spica.cells_around(rim, first_point, max_order) ELSE spica.base_cells() END;
  top := cardinality(stack);

  WHILE top > 0 LOOP
    top := top - 4;
    cell_order := stack[top + 1];
    cell := stack[top + 2];
    span := int8range(cell << (58 - 2 * cell_order), (cell + 1) << (58 - 2 * cell_order));
    CONTINUE WHEN CASE WHEN wanted THEN NOT moc && span ELSE moc @> span END;
    x := stack[top + 3];
    y := stack[top + 4];

    IF cell_order = max_order OR (CASE WHEN wanted THEN moc @> span ELSE NOT moc && span END) THEN
      -- A point on a border belongs to one cell alone.
      CONTINUE WHEN NOT ((side = 1 AND span @> anchor) OR ((side = -1 OR cardinality(shape) > 2)
        AND spica.cell_touches(rim, side, cell_order, (cell >> (2 * cell_order))::int, x, y)));
    ELSE
      -- Measuring a rim of many edges is slow, and can wait for as long as the MOC leads to one quarter alone.
      part := CASE WHEN wanted AND cardinality(rim) > 100 THEN range_merge(moc * int8multirange(span)) END;
      distance := CASE WHEN (lower(part) # (upper(part) - 1)) >> (56 - 2 * cell_order) = 0 THEN 0
        ELSE side * spica.rim_distance(rim, spica.cell_vector(cell_order, (cell >> (2 * cell_order))::int, x, y)) END;
      CONTINUE WHEN distance > spica.cell_reach(cell_order);
      IF distance >= -spica.cell_reach(cell_order) THEN
        FOR quarter IN 0 .. 3 LOOP
          stack[top + 1] := cell_order + 1;
          stack[top + 2] := 4 * cell + quarter;
          stack[top + 3] := 2 * x + quarter % 2;
          stack[top + 4] := 2 * y + quarter / 2;
          top := top + 4;
        END LOOP;
        CONTINUE;
      END IF;
    END IF;
    hits := hits || span;
    EXIT WHEN moc IS NOT NULL;
  END LOOP;
  RETURN hits;
END $$;

-- The order, unless the shape's MOC would be too large at it.
CREATE OR REPLACE FUNCTION spica.checked_cover_order(moc_order int, shape float8[]) RETURNS int
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  rim float8[] := spica.rim(shape);
  perimeter float8 := CASE WHEN cardinality(rim) = 4 THEN 2 * pi() * sin(rim[4]) ELSE 0 END;
  longest CONSTANT float8 := 20000 * sqrt(pi() / 3);
BEGIN
  FOR i IN 13 .. cardinality(rim) BY 13 LOOP
    perimeter := perimeter + rim[i];
  END LOOP;
  IF moc_order > 0 AND perimeter * 2 ^ moc_order > longest THEN
    RAISE invalid_parameter_value USING MESSAGE = format(
      'This MOC would have more than 20000 cells along its rim; use order %s or less.',
      greatest(0, floor(ln(longest / perimeter) / ln(2::float8))));
  END IF;
  RETURN moc_order;
END $$;

-- The cells of an order that a shape touches.
CREATE OR REPLACE FUNCTION spica.shape_cover(moc_order int, shape float8[]) RETURNS int8multirange
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 2000 AS $$
BEGIN
  RETURN int8multirange(VARIADIC
    spica.walk_cells(shape, 1, spica.checked_cover_order(moc_order, shape), NULL, NULL) || spica.order_mark(moc_order));
END $$;

-- The next three compare a MOC with shape_cover(moc_order, shape), seldom making it. Order 29 stands for the shape.
CREATE OR REPLACE FUNCTION spica.cover_intersects(moc_order int, shape float8[], moc int8multirange) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 500 AS $$
BEGIN
  RETURN spica.walk_cells(shape, 1, moc_order, moc, true) <> '{}';
END $$;

CREATE OR REPLACE FUNCTION spica.cover_within(moc_order int, shape float8[], moc int8multirange) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 500 AS $$
BEGIN
  RETURN spica.walk_cells(shape, 1, moc_order, moc, false) = '{}';
END $$;

CREATE OR REPLACE FUNCTION spica.cover_holds(moc_order int, shape float8[], moc int8multirange) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 500 AS $$
BEGIN
  moc := spica.moc_cells(moc);
  RETURN isempty(moc) OR (
    spica.cover_intersects(moc_order, shape, int8multirange(int8range(lower(moc), lower(moc) + 1)))
    AND spica.cover_intersects(moc_order, shape, int8multirange(int8range(upper(moc) - 1, upper(moc))))
    AND moc <@ spica.shape_cover(moc_order, shape));
END $$;

CREATE OR REPLACE FUNCTION spica.shape_holds(shape float8[], moc int8multirange) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 500 AS $$
BEGIN
  RETURN spica.walk_cells(shape, -1, 29, moc, true) = '{}';
END $$;
`;
