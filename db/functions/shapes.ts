/**
 * A shape is a float8[] as DALI writes it, in degrees: 2 numbers for a point, 3 for a circle, 6 or more for a polygon.
 *
 * Its rim is a float8[] made for measuring, in unit vectors and radians. For a point or circle it is {x, y, z, radius}.
 * For a polygon it has 13 numbers for each edge (start, normal, the direction from the start to the end, the direction
 * from the end to the start, length), and then the first vertex again.
 */
export const SHAPE_FUNCTIONS = `
CREATE OR REPLACE FUNCTION spica.wrap_longitude(degrees float8) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  IF abs(degrees) > 1e15 THEN
    degrees := degrees::numeric % 360;
  END IF;
  degrees := degrees - 360 * floor(degrees / 360);
  RETURN CASE WHEN degrees < 360 THEN degrees ELSE 0 END;
END $$;

-- NULL if a number is NULL or NaN, which is how tables say that a value is missing.
CREATE OR REPLACE FUNCTION spica.checked_shape(shape float8[]) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 20 AS $$
DECLARE
  size int := cardinality(shape);
BEGIN
  IF size = 0 OR ('NaN' = ANY (shape)) IS NOT FALSE THEN
    RETURN NULL;
  ELSIF size NOT IN (2, 3) AND (size < 6 OR size % 2 = 1) THEN
    RAISE invalid_parameter_value USING MESSAGE = format('%s numbers make no point, circle or polygon.', size);
  ELSIF size = 3 AND shape[3] < 0 THEN
    RAISE invalid_parameter_value
      USING MESSAGE = format('The radius of a circle must not be negative, as %s is.', shape[3]);
  END IF;
  FOR i IN 1 .. size LOOP
    IF abs(shape[i]) = 'Infinity' THEN
      RAISE invalid_parameter_value USING MESSAGE = 'The coordinates of a geometry must be finite.';
    ELSIF abs(shape[i]) < 1e-30 THEN
      -- PostgreSQL takes an underflow in a product for an error.
      shape[i] := 0;
    ELSIF i % 2 = 0 AND abs(shape[i]) > 90 THEN
      RAISE invalid_parameter_value
        USING MESSAGE = format('A declination must lie between -90 and 90 degrees, unlike %s.', shape[i]);
    ELSIF i % 2 = 1 AND i < size AND (shape[i] < 0 OR shape[i] >= 360) THEN
      shape[i] := spica.wrap_longitude(shape[i]);
    END IF;
  END LOOP;
  RETURN shape;
END $$;

CREATE OR REPLACE FUNCTION spica.vector(ra float8, de float8) RETURNS float8[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY[cosd(de) * cosd(ra), cosd(de) * sind(ra), sind(de)];

CREATE OR REPLACE FUNCTION spica.vector_position(v float8[]) RETURNS float8[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY[spica.wrap_longitude(atan2d(v[2], v[1])), atan2d(v[3], sqrt(v[1] * v[1] + v[2] * v[2]))];

CREATE OR REPLACE FUNCTION spica.dot(a float8[], b float8[]) RETURNS float8
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN a[1] * b[1] + a[2] * b[2] + a[3] * b[3];

-- The matrix comes row by row. A circle keeps its radius.
CREATE OR REPLACE FUNCTION spica.rotate_shape(shape float8[], matrix float8[]) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 50 AS $$
DECLARE
  v float8[];
BEGIN
  FOR i IN 1 .. cardinality(shape) - 1 BY 2 LOOP
    v := spica.vector(shape[i], shape[i + 1]);
    shape[i : i + 1] := spica.vector_position(
      ARRAY[spica.dot(matrix[1:3], v), spica.dot(matrix[4:6], v), spica.dot(matrix[7:9], v)]);
  END LOOP;
  RETURN shape;
END $$;

CREATE OR REPLACE FUNCTION spica.cross_product(a float8[], b float8[]) RETURNS float8[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY[a[2] * b[3] - a[3] * b[2], a[3] * b[1] - a[1] * b[3], a[1] * b[2] - a[2] * b[1]];

-- s a + t b
CREATE OR REPLACE FUNCTION spica.blend(s float8, a float8[], t float8, b float8[]) RETURNS float8[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY[s * a[1] + t * b[1], s * a[2] + t * b[2], s * a[3] + t * b[3]];

-- In radians, between unit vectors; precise for near and for opposite ones.
CREATE OR REPLACE FUNCTION spica.angle(a float8[], b float8[]) RETURNS float8
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN 2 * atan2(
  sqrt((a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2 + (a[3] - b[3]) ^ 2),
  sqrt((a[1] + b[1]) ^ 2 + (a[2] + b[2]) ^ 2 + (a[3] + b[3]) ^ 2));

-- The sides are great circles, at right angles to the arms of a cross through the centre.
CREATE OR REPLACE FUNCTION spica.box(center float8[], width float8, height float8) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  corners float8[] := '{}';
  corner float8[];
  east float8;
  north float8;
BEGIN
  IF width = 'NaN' OR height = 'NaN' THEN
    RETURN NULL;
  ELSIF least(width, height) < 0 OR greatest(width, height) >= 180 THEN
    RAISE invalid_parameter_value
      USING MESSAGE = 'The width and height of a box must be at least 0 and below 180 degrees.';
  END IF;
  FOREACH corner SLICE 1 IN ARRAY '{{-1, -1}, {-1, 1}, {1, 1}, {1, -1}}'::float8[] LOOP
    east := corner[1] * tand(width / 2);
    north := corner[2] * tand(height / 2);
    corner := spica.vector_position(
      ARRAY[cosd(center[2]) - north * sind(center[2]), east, sind(center[2]) + north * cosd(center[2])]);
    corners := corners || ARRAY[spica.wrap_longitude(center[1] + corner[1]), corner[2]];
  END LOOP;
  RETURN corners;
END $$;

CREATE OR REPLACE FUNCTION spica.rim(shape float8[]) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  size int := cardinality(shape);
  a float8[] := spica.vector(shape[1], shape[2]);
  b float8[];
  normal float8[];
  length float8;
  number float8;
  rim float8[] := '{}';
BEGIN
  IF size <= 3 THEN
    RETURN a || radians(least(coalesce(shape[3], 0), 180));
  END IF;
  FOR i IN 2 .. size BY 2 LOOP
    b := spica.vector(shape[i % size + 1], shape[i % size + 2]);
    length := spica.angle(a, b);
    CONTINUE WHEN length < 1e-14;
    IF length > pi() - 1e-9 THEN
      RAISE invalid_parameter_value
        USING MESSAGE = 'An edge of a polygon joins opposite points of the sky; add a vertex between them.';
    END IF;
    normal := spica.blend(1, b, -1, a);
    normal := spica.cross_product(a, normal);
    number := 1 / sqrt(spica.dot(normal, normal));
    normal := spica.blend(number, normal, 0, normal);
    -- An array grows in place only by single numbers.
    FOREACH number IN ARRAY a || normal || spica.cross_product(normal, a) || spica.cross_product(b, normal) || length
    LOOP
      rim := rim || number;
    END LOOP;
    a := b;
  END LOOP;
  RETURN CASE WHEN rim = '{}' THEN a || 0::float8 ELSE rim || rim[1:3] END;
END $$;

-- The signed area of the triangles from the antipode of p to a polygon's edges: its side that p is not on.
CREATE OR REPLACE FUNCTION spica.area_away_from(rim float8[], p float8[]) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  a float8[] := spica.blend(1, rim, -1, p);
  b float8[];
  area float8 := 0;
BEGIN
  FOR i IN 14 .. cardinality(rim) BY 13 LOOP
    b := ARRAY[rim[i] - p[1], rim[i + 1] - p[2], rim[i + 2] - p[3]];
    area := area + 2 * atan2(
      p[1] * (a[3] * b[2] - a[2] * b[3]) + p[2] * (a[1] * b[3] - a[3] * b[1]) + p[3] * (a[2] * b[1] - a[1] * b[2]),
      spica.dot(a, b));
    a := b;
  END LOOP;
  RETURN area;
END $$;

-- How far a unit vector is from the nearest edge. The end of each is left to the next, whose start it is.
CREATE OR REPLACE FUNCTION spica.edge_gap(rim float8[], p float8[]) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  nearest float8;
  start float8[];
BEGIN
  FOR i IN 0 .. cardinality(rim) - 13 BY 13 LOOP
    IF p[1] * rim[i + 7] + p[2] * rim[i + 8] + p[3] * rim[i + 9] >= 0
      AND p[1] * rim[i + 10] + p[2] * rim[i + 11] + p[3] * rim[i + 12] >= 0
    THEN
      nearest := least(nearest, asin(least(1, abs(p[1] * rim[i + 4] + p[2] * rim[i + 5] + p[3] * rim[i + 6]))));
    ELSE
      start := ARRAY[rim[i + 1], rim[i + 2], rim[i + 3]];
      nearest := least(nearest, spica.angle(start, p));
    END IF;
  END LOOP;
  RETURN nearest;
END $$;

-- How far a unit vector is from a rim, in radians: positive outside, negative inside.
CREATE OR REPLACE FUNCTION spica.rim_distance(rim float8[], p float8[]) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  IF cardinality(rim) = 4 THEN
    RETURN CASE WHEN rim[4] >= pi() THEN -pi() ELSE spica.angle(rim, p) - rim[4] END;
  END IF;
  -- The inside is the smaller side. The bias settles it for a polygon that halves the sky.
  RETURN spica.edge_gap(rim, p) * CASE WHEN abs(spica.area_away_from(rim, p) + 1e-9) > 2 * pi() THEN -1 ELSE 1 END;
END $$;
`;
