/** NESTED HEALPix. A cell is known by its order and its index, or by its order, face (base cell), x and y. */
export const CELL_FUNCTIONS = `
CREATE OR REPLACE FUNCTION spica.checked_order(cell_order bigint) RETURNS int
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 5 AS $$
BEGIN
  IF cell_order NOT BETWEEN 0 AND 29 THEN
    RAISE invalid_parameter_value USING MESSAGE = format('A HEALPix order runs from 0 to 29, unlike %s.', cell_order);
  END IF;
  RETURN cell_order;
END $$;

-- {face, x, y} at order 29. Going by way of the colatitude and of radians rounds at cell borders as healpy does.
CREATE OR REPLACE FUNCTION spica.face_cell(point float8[]) RETURNS int[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  side CONSTANT bigint := 536870912;
  quarters float8 := radians(point[1]) * (2 / pi());
  z float8 := cos(pi() / 2 - radians(point[2]));
  from_pole float8;
  east bigint;
  west bigint;
BEGIN
  IF abs(z) <= 2::float8 / 3 THEN
    east := floor(side * (0.5 + quarters + 0.75 * z));
    west := floor(side * (0.5 + quarters - 0.75 * z));
    RETURN ARRAY[
      4 * (1 + west / side - east / side) + least(east, west) / side % 4, east % side, side - 1 - west % side];
  END IF;
  from_pole := CASE
    WHEN abs(z) < 0.99 THEN sqrt(3 * (1 - abs(z)))
    ELSE sin(pi() / 2 - radians(point[2])) / sqrt((1 + abs(z)) / 3) END;
  east := least(floor((quarters - floor(quarters)) * from_pole * side), side - 1);
  west := least(floor((1 - (quarters - floor(quarters))) * from_pole * side), side - 1);
  RETURN CASE
    WHEN z > 0 THEN ARRAY[floor(quarters)::int % 4, side - 1 - west, side - 1 - east]
    ELSE ARRAY[floor(quarters)::int % 4 + 8, east, west] END;
END $$;

-- Interleaves the bits of x and y, by swapping ever smaller blocks of bits in the middle of ever smaller words.
CREATE OR REPLACE FUNCTION spica.cell_index(cell_order int, face int, x bigint, y bigint) RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  bits bigint := (y << 32) | x;
BEGIN
  bits := bits # (((bits # (bits >> 16)) & x'00000000ffff0000'::bigint) * 65537);
  bits := bits # (((bits # (bits >> 8)) & x'0000ff000000ff00'::bigint) * 257);
  bits := bits # (((bits # (bits >> 4)) & x'00f000f000f000f0'::bigint) * 17);
  bits := bits # (((bits # (bits >> 2)) & x'0c0c0c0c0c0c0c0c'::bigint) * 5);
  bits := bits # (((bits # (bits >> 1)) & x'2222222222222222'::bigint) * 3);
  RETURN (face::bigint << (2 * cell_order)) | bits;
END $$;

CREATE OR REPLACE FUNCTION spica.cell_at(cell_order int, point float8[]) RETURNS bigint
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 50 AS $$
DECLARE
  cell int[] := spica.face_cell(point);
BEGIN
  RETURN spica.cell_index(29, cell[1], cell[2], cell[3]) >> (58 - 2 * cell_order);
END $$;

-- The order-29 cells that make up the cell at a point.
CREATE OR REPLACE FUNCTION spica.span_at(cell_order int, point float8[]) RETURNS int8range
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 50 AS $$
DECLARE
  cell bigint := spica.cell_at(cell_order, point);
BEGIN
  RETURN int8range(cell << (58 - 2 * cell_order), (cell + 1) << (58 - 2 * cell_order));
END $$;

-- The centre of a cell as a unit vector.
CREATE OR REPLACE FUNCTION spica.cell_vector(cell_order int, face int, x float8, y float8) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  height float8 := (x + y + 1) / (1::bigint << cell_order) - face / 4;
  from_pole float8 := least(1, 2 - abs(height));
  longitude float8 :=
    pi() / 4 * (2 * (face % 4) + (face / 4 <> 1)::int + (x - y) / (1::bigint << cell_order) / from_pole);
  depth float8 := CASE WHEN from_pole < 1 THEN from_pole * from_pole / 3 ELSE 1 - abs(height) * 2 / 3 END;
  radius float8 := sqrt(depth * (2 - depth));
BEGIN
  RETURN ARRAY[radius * cos(longitude), radius * sin(longitude), sign(height) * (1 - depth)];
END $$;

CREATE OR REPLACE FUNCTION spica.cell_center(cell_order int, cell bigint) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  cells bigint := 12::bigint << (2 * cell_order);
  x bigint := 0;
  y bigint := 0;
BEGIN
  IF cell < 0 OR cell >= cells THEN
    RAISE invalid_parameter_value
      USING MESSAGE = format('Order %s has the cells 0 to %s, so not %s.', cell_order, cells - 1, cell);
  END IF;
  FOR place IN 0 .. cell_order - 1 LOOP
    x := x | (((cell >> (2 * place)) & 1) << place);
    y := y | (((cell >> (2 * place + 1)) & 1) << place);
  END LOOP;
  RETURN spica.vector_position(spica.cell_vector(cell_order, (cell >> (2 * cell_order))::int, x, y));
END $$;

-- No point of a cell is further from its centre, in radians.
CREATE OR REPLACE FUNCTION spica.cell_reach(cell_order int) RETURNS float8
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 1.07::float8 / (1::bigint << cell_order) + 1e-14::float8;

-- The edges of a polygon's rim that come within a radius of p.
CREATE OR REPLACE FUNCTION spica.edges_near(rim float8[], p float8[], radius float8) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  edges float8[] := '{}';
BEGIN
  FOR i IN 0 .. cardinality(rim) - 13 BY 13 LOOP
    -- A chord is shorter than its arc.
    IF sqrt((p[1] - rim[i + 1]) ^ 2 + (p[2] - rim[i + 2]) ^ 2 + (p[3] - rim[i + 3]) ^ 2) <= radius + rim[i + 13] THEN
      edges := edges || rim[i + 1 : i + 13];
    END IF;
  END LOOP;
  RETURN edges;
END $$;

-- How far p is from some edges; 0 if one of them crosses the way to it from the origin.
CREATE OR REPLACE FUNCTION spica.gap_beyond(edges float8[], origin float8[], p float8[]) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  before float8;
  after float8;
  crossing float8[];
BEGIN
  FOR i IN 0 .. cardinality(edges) - 13 BY 13 LOOP
    before := origin[1] * edges[i + 4] + origin[2] * edges[i + 5] + origin[3] * edges[i + 6];
    after := p[1] * edges[i + 4] + p[2] * edges[i + 5] + p[3] * edges[i + 6];
    CONTINUE WHEN sign(before) * sign(after) >= 0;
    crossing := spica.blend(abs(after), origin, abs(before), p);
    IF spica.dot(crossing, edges[i + 7 : i + 9]) >= 0 AND spica.dot(crossing, edges[i + 10 : i + 12]) >= 0 THEN
      RETURN 0;
    END IF;
  END LOOP;
  RETURN spica.edge_gap(edges, p);
END $$;

-- Whether a cell reaches the inside (side 1) or the outside (side -1) of a rim.
-- After 500 looks at parts of a cell that the rim grazes, it counts as reaching.
CREATE OR REPLACE FUNCTION spica.cell_touches(rim float8[], side int, cell_order int, face int, x bigint, y bigint) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  orders int[] := ARRAY[cell_order];
  xs bigint[] := ARRAY[x];
  ys bigint[] := ARRAY[y];
  top int := 1;
  center float8[] := spica.cell_vector(cell_order, face, x, y);
  edges float8[];
  p float8[];
  distance float8;
BEGIN
  FOR look IN 1 .. 500 LOOP
    IF top = 0 THEN
      RETURN false;
    END IF;
    cell_order := orders[top];
    x := xs[top];
    y := ys[top];
    top := top - 1;
    p := spica.cell_vector(cell_order, face, x, y);
    distance := CASE WHEN edges IS NULL THEN side * spica.rim_distance(rim, p) ELSE spica.gap_beyond(edges, center, p) END;
    EXIT WHEN distance <= 1e-14;
    CONTINUE WHEN distance > spica.cell_reach(cell_order);
    IF look = 1 AND cardinality(rim) > 100 THEN
      -- The centre is on the other side, so the question is whether an edge enters the cell. Few are near enough.
      edges := spica.edges_near(rim, center, 2 * spica.cell_reach(cell_order));
    END IF;
    FOR quarter IN REVERSE 3 .. 0 LOOP
      top := top + 1;
      orders[top] := cell_order + 1;
      xs[top] := 2 * x + quarter % 2;
      ys[top] := 2 * y + quarter / 2;
    END LOOP;
  END LOOP;
  RETURN true;
END $$;

-- A list of cells has {order, index, x, y} for each, one after the other.
CREATE OR REPLACE FUNCTION spica.base_cells() RETURNS bigint[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY(SELECT unnest(ARRAY[0, face, 0, 0]::bigint[]) FROM generate_series(0, 11) AS face);

-- A short list of cells, no finer than max_order, that hold a shape. first_point is the face_cell of its first point.
CREATE OR REPLACE FUNCTION spica.cells_around(rim float8[], first_point int[], max_order int) RETURNS bigint[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  radius float8 := CASE WHEN cardinality(rim) = 4 THEN rim[4] ELSE 0 END;
  margin bigint;
  shift int;
  cells bigint[] := '{}';
BEGIN
  FOR i IN 14 .. cardinality(rim) BY 13 LOOP
    radius := greatest(radius, spica.angle(rim, ARRAY[rim[i], rim[i + 1], rim[i + 2]]));
  END LOOP;
  -- A step of one radian changes x or y by less than 1.5 times the width of a face.
  margin := ceil(1.5 * radius * 2 ^ 29) + 1;
  IF least(first_point[2], first_point[3]) < margin OR greatest(first_point[2], first_point[3]) + margin >= 2 ^ 29 THEN
    RETURN spica.base_cells();
  END IF;
  shift := least(29, greatest(29 - max_order, ceil(ln(2::float8 * margin) / ln(2::float8))));
  FOR x IN (first_point[2] - margin) >> shift .. (first_point[2] + margin) >> shift LOOP
    FOR y IN (first_point[3] - margin) >> shift .. (first_point[3] + margin) >> shift LOOP
      cells := cells || ARRAY[29 - shift, spica.cell_index(29 - shift, first_point[1], x, y), x, y];
    END LOOP;
  END LOOP;
  RETURN cells;
END $$;
`;
