--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: lint; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA lint;


--
-- Name: rr; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA rr;


--
-- Name: spica; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA spica;


--
-- Name: stdreg; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA stdreg;


--
-- Name: pg_trgm; Type: EXTENSION; Schema: -; Owner: -
--

CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA spica;


--
-- Name: angle(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.angle(a double precision[], b double precision[]) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((2)::double precision * atan2(sqrt((((((a)[1] - (b)[1]) ^ (2)::double precision) + (((a)[2] - (b)[2]) ^ (2)::double precision)) + (((a)[3] - (b)[3]) ^ (2)::double precision))), sqrt((((((a)[1] + (b)[1]) ^ (2)::double precision) + (((a)[2] + (b)[2]) ^ (2)::double precision)) + (((a)[3] + (b)[3]) ^ (2)::double precision)))));


--
-- Name: area_away_from(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.area_away_from(rim double precision[], p double precision[]) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: base_cells(); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.base_cells() RETURNS bigint[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ARRAY(SELECT unnest(ARRAY[(0)::bigint, (face.face)::bigint, (0)::bigint, (0)::bigint]) AS unnest FROM generate_series(0, 11) face(face));


--
-- Name: blend(double precision, double precision[], double precision, double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.blend(s double precision, a double precision[], t double precision, b double precision[]) RETURNS double precision[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ARRAY[((s * (a)[1]) + (t * (b)[1])), ((s * (a)[2]) + (t * (b)[2])), ((s * (a)[3]) + (t * (b)[3]))];


--
-- Name: box(double precision[], double precision, double precision); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.box(center double precision[], width double precision, height double precision) RETURNS double precision[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: cell_at(integer, double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cell_at(cell_order integer, point double precision[]) RETURNS bigint
    LANGUAGE plpgsql IMMUTABLE STRICT COST 50 PARALLEL SAFE
    AS $$
DECLARE
  cell int[] := spica.face_cell(point);
BEGIN
  RETURN spica.cell_index(29, cell[1], cell[2], cell[3]) >> (58 - 2 * cell_order);
END $$;


--
-- Name: cell_center(integer, bigint); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cell_center(cell_order integer, cell bigint) RETURNS double precision[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: cell_index(integer, integer, bigint, bigint); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cell_index(cell_order integer, face integer, x bigint, y bigint) RETURNS bigint
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: cell_reach(integer); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cell_reach(cell_order integer) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (((1.07)::double precision / (((1)::bigint << cell_order))::double precision) + (0.00000000000001)::double precision);


--
-- Name: cell_touches(double precision[], integer, integer, integer, bigint, bigint); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cell_touches(rim double precision[], side integer, cell_order integer, face integer, x bigint, y bigint) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  orders int[] := ARRAY[cell_order];
  xs bigint[] := ARRAY[x];
  ys bigint[] := ARRAY[y];
  top int := 1;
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
    distance := side * spica.rim_distance(rim, spica.cell_vector(cell_order, face, x, y));
    EXIT WHEN distance <= 1e-14;
    CONTINUE WHEN distance > spica.cell_reach(cell_order);
    FOR quarter IN REVERSE 3 .. 0 LOOP
      top := top + 1;
      orders[top] := cell_order + 1;
      xs[top] := 2 * x + quarter % 2;
      ys[top] := 2 * y + quarter / 2;
    END LOOP;
  END LOOP;
  RETURN true;
END $$;


--
-- Name: cell_vector(integer, integer, double precision, double precision); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cell_vector(cell_order integer, face integer, x double precision, y double precision) RETURNS double precision[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: cells_around(double precision[], integer[], integer); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cells_around(rim double precision[], first_point integer[], max_order integer) RETURNS bigint[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: centroid(double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.centroid(shape double precision[]) RETURNS double precision[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  rim float8[] := spica.rim(shape);
  moment float8[] := '{0, 0, 0}';
  perimeter float8 := 0;
BEGIN
  IF cardinality(rim) = 4 THEN
    RETURN shape[1:2];
  END IF;
  FOR i IN 0 .. cardinality(rim) - 4 BY 13 LOOP
    moment := spica.blend(1, moment, rim[i + 13], ARRAY[rim[i + 4], rim[i + 5], rim[i + 6]]);
    perimeter := perimeter + rim[i + 13];
  END LOOP;
  IF sqrt(spica.dot(moment, moment)) < 1e-13 * perimeter THEN
    RETURN NULL;
  END IF;
  RETURN spica.vector_position(spica.blend(sign(spica.signed_area(rim)), moment, 0, moment));
END $$;


--
-- Name: checked_cover_order(integer, double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.checked_cover_order(moc_order integer, shape double precision[]) RETURNS integer
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: checked_order(bigint); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.checked_order(cell_order bigint) RETURNS integer
    LANGUAGE plpgsql IMMUTABLE STRICT COST 5 PARALLEL SAFE
    AS $$
BEGIN
  IF cell_order NOT BETWEEN 0 AND 29 THEN
    RAISE invalid_parameter_value USING MESSAGE = format('A HEALPix order runs from 0 to 29, unlike %s.', cell_order);
  END IF;
  RETURN cell_order;
END $$;


--
-- Name: checked_shape(double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.checked_shape(shape double precision[]) RETURNS double precision[]
    LANGUAGE plpgsql IMMUTABLE STRICT COST 20 PARALLEL SAFE
    AS $$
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


--
-- Name: costly_keys(smallint[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.costly_keys(keys smallint[]) RETURNS smallint[]
    LANGUAGE plpgsql STABLE STRICT COST 200 PARALLEL SAFE
    AS $$
BEGIN
  RETURN keys;
END $$;


--
-- Name: cover_holds(integer, double precision[], int8multirange); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cover_holds(moc_order integer, shape double precision[], moc int8multirange) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT COST 500 PARALLEL SAFE
    AS $$
BEGIN
  moc := spica.moc_cells(moc);
  RETURN isempty(moc) OR (
    spica.cover_intersects(moc_order, shape, int8multirange(int8range(lower(moc), lower(moc) + 1)))
    AND spica.cover_intersects(moc_order, shape, int8multirange(int8range(upper(moc) - 1, upper(moc))))
    AND moc <@ spica.shape_cover(moc_order, shape));
END $$;


--
-- Name: cover_intersects(integer, double precision[], int8multirange); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cover_intersects(moc_order integer, shape double precision[], moc int8multirange) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT COST 500 PARALLEL SAFE
    AS $$
BEGIN
  RETURN spica.walk_cells(shape, 1, moc_order, moc, true) <> '{}';
END $$;


--
-- Name: cover_within(integer, double precision[], int8multirange); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cover_within(moc_order integer, shape double precision[], moc int8multirange) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT COST 500 PARALLEL SAFE
    AS $$
BEGIN
  RETURN spica.walk_cells(shape, 1, moc_order, moc, false) = '{}';
END $$;


--
-- Name: cross_product(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.cross_product(a double precision[], b double precision[]) RETURNS double precision[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ARRAY[(((a)[2] * (b)[3]) - ((a)[3] * (b)[2])), (((a)[3] * (b)[1]) - ((a)[1] * (b)[3])), (((a)[1] * (b)[2]) - ((a)[2] * (b)[1]))];


--
-- Name: distance(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.distance(a double precision[], b double precision[]) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT COST 20 PARALLEL SAFE
    AS $$
BEGIN
  RETURN atan2d(
    sqrt((cosd(b[2]) * sind(b[1] - a[1])) ^ 2
      + (sind(b[2] - a[2]) + 2 * sind(a[2]) * cosd(b[2]) * sind((b[1] - a[1]) / 2) ^ 2) ^ 2),
    sind(a[2]) * sind(b[2]) + cosd(a[2]) * cosd(b[2]) * cosd(b[1] - a[1]));
END $$;


--
-- Name: dot(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.dot(a double precision[], b double precision[]) RETURNS double precision
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((((a)[1] * (b)[1]) + ((a)[2] * (b)[2])) + ((a)[3] * (b)[3]));


--
-- Name: face_cell(double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.face_cell(point double precision[]) RETURNS integer[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: has_plain_words(text, text); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.has_plain_words(haystack text, needle text) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (to_tsvector('simple'::regconfig, translate("left"(haystack, 100000), '/<>'::text, '   '::text)) @@ plainto_tsquery('simple'::regconfig, translate(needle, '/<>'::text, '   '::text)));


--
-- Name: holder_keys(bigint); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.holder_keys(cell bigint) RETURNS smallint[]
    LANGUAGE plpgsql IMMUTABLE STRICT COST 200 PARALLEL SAFE
    AS $$
DECLARE
  keys smallint[] := '{}';
BEGIN
  FOR shift IN 0 .. 12 BY 2 LOOP
    keys := keys || ((16384 >> shift) + (cell >> (46 + shift)) - 32768)::smallint;
  END LOOP;
  RETURN keys;
END $$;


--
-- Name: moc_cells(int8multirange); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.moc_cells(moc int8multirange) RETURNS int8multirange
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (moc * '{[0,3458764513820540928)}'::int8multirange);


--
-- Name: moc_area(int8multirange); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.moc_area(moc int8multirange) RETURNS double precision
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (SELECT (((COALESCE(sum((upper(cells.cells) - lower(cells.cells))), (0)::numeric))::double precision / ('3458764513820540928'::bigint)::double precision) * ((129600)::double precision / pi())) FROM unnest(spica.moc_cells(moc_area.moc)) cells(cells));


--
-- Name: order_mark(integer); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.order_mark(moc_order integer) RETURNS int8range
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN int8range(('3458764513820540929'::bigint + moc_order), ('3458764513820540930'::bigint + moc_order));


--
-- Name: moc_at_order(integer, int8multirange); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.moc_at_order(moc_order integer, moc int8multirange) RETURNS int8multirange
    LANGUAGE sql IMMUTABLE STRICT COST 1000 PARALLEL SAFE
    RETURN (SELECT (COALESCE(range_agg(int8range((lower(cells.cells) & (~ bits.rest)), ((upper(cells.cells) + bits.rest) & (~ bits.rest)))), '{}'::int8multirange) + int8multirange(spica.order_mark(moc_at_order.moc_order))) FROM unnest(spica.moc_cells(moc_at_order.moc)) cells(cells), LATERAL (SELECT (((1)::bigint << (58 - (2 * moc_at_order.moc_order))) - 1) AS "?column?") bits(rest));


--
-- Name: overlap_keys(int8multirange); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.overlap_keys(moc int8multirange) RETURNS smallint[]
    LANGUAGE plpgsql IMMUTABLE STRICT COST 1000 PARALLEL SAFE
    AS $$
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


--
-- Name: parse_moc(text); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.parse_moc(written text) RETURNS int8multirange
    LANGUAGE plpgsql IMMUTABLE STRICT COST 2000 PARALLEL SAFE
    AS $_$
DECLARE
  token text;
  cell_order int;
  deepest int;
  first numeric;
  last numeric;
  spans int8range[] := '{}';
BEGIN
  written := replace(regexp_replace(written, '^\s*s|\s*([-/])\s*', '\1', 'g'), '/', '/ ');
  FOREACH token IN ARRAY array_remove(regexp_split_to_array(written, '[\s,;]+'), '') LOOP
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
END $_$;


--
-- Name: rim(double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.rim(shape double precision[]) RETURNS double precision[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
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


--
-- Name: rim_distance(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.rim_distance(rim double precision[], p double precision[]) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  nearest float8;
  start float8[];
BEGIN
  IF cardinality(rim) = 4 THEN
    RETURN CASE WHEN rim[4] >= pi() THEN -pi() ELSE spica.angle(rim, p) - rim[4] END;
  END IF;
  FOR i IN 0 .. cardinality(rim) - 4 BY 13 LOOP
    IF p[1] * rim[i + 7] + p[2] * rim[i + 8] + p[3] * rim[i + 9] >= 0
      AND p[1] * rim[i + 10] + p[2] * rim[i + 11] + p[3] * rim[i + 12] >= 0
    THEN
      nearest := least(nearest, asin(least(1, abs(p[1] * rim[i + 4] + p[2] * rim[i + 5] + p[3] * rim[i + 6]))));
    ELSE
      start := ARRAY[rim[i + 1], rim[i + 2], rim[i + 3]];
      nearest := least(nearest, spica.angle(start, p));
    END IF;
  END LOOP;
  -- The inside is the smaller side. The bias settles it for a polygon that halves the sky.
  RETURN CASE WHEN abs(spica.area_away_from(rim, p) + 1e-9) > 2 * pi() THEN -nearest ELSE nearest END;
END $$;


--
-- Name: rim_samples(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.rim_samples(a double precision[], b double precision[]) RETURNS SETOF double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  start float8[];
  normal float8[];
  forward float8[];
  p float8[];
  q float8[];
  p_height float8;
  q_height float8;
  cuts float8[];
  along float8;
BEGIN
  FOR i IN 0 .. cardinality(a) - 4 BY 13 LOOP
    start := a[i + 1 : i + 3];
    normal := a[i + 4 : i + 6];
    forward := a[i + 7 : i + 9];
    cuts := ARRAY[0, a[i + 13]];
    FOR j IN 0 .. cardinality(b) - 4 BY 13 LOOP
      p := b[j + 1 : j + 3];
      q := b[j + 14 : j + 16];
      p_height := spica.dot(p, normal);
      q_height := spica.dot(q, normal);
      IF abs(p_height) > 1e-13 THEN
        CONTINUE WHEN sign(p_height) = sign(q_height);
        p := spica.blend(abs(q_height), p, abs(p_height), q);
      END IF;
      along := atan2(spica.dot(p, forward), spica.dot(p, start));
      IF along > 0 AND along < a[i + 13] THEN
        cuts := cuts || along;
      END IF;
    END LOOP;
    FOR along IN
      SELECT unnest(ARRAY[cut, (cut + next) / 2])
      FROM (SELECT cut, lead(cut) OVER (ORDER BY cut) AS next FROM unnest(cuts) AS cut) AS pieces
      WHERE next IS NOT NULL
    LOOP
      RETURN NEXT spica.rim_distance(b, spica.blend(cos(along), start, sin(along), forward));
    END LOOP;
  END LOOP;
END $$;


--
-- Name: shape_area(double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.shape_area(shape double precision[]) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  rim float8[] := spica.rim(shape);
BEGIN
  IF cardinality(rim) = 4 THEN
    RETURN degrees(degrees(4 * pi() * sin(rim[4] / 2) ^ 2));
  END IF;
  RETURN degrees(degrees(abs(spica.signed_area(rim))));
END $$;


--
-- Name: shape_cover(integer, double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.shape_cover(moc_order integer, shape double precision[]) RETURNS int8multirange
    LANGUAGE plpgsql IMMUTABLE STRICT COST 2000 PARALLEL SAFE
    AS $$
BEGIN
  RETURN int8multirange(VARIADIC
    spica.walk_cells(shape, 1, spica.checked_cover_order(moc_order, shape), NULL, NULL) || spica.order_mark(moc_order));
END $$;


--
-- Name: shape_from_text(text, text); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.shape_from_text(spelled text, kind text) RETURNS double precision[]
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
    DECLARE
      numbers float8[] := array_remove(regexp_split_to_array(spelled, '[[:space:]]+'), '')::float8[];
      size integer := cardinality(numbers);
    BEGIN
      IF (kind = 'point' AND size = 2) OR (kind = 'circle' AND size = 3)
        OR (kind = 'polygon' AND size >= 6 AND size % 2 = 0) THEN
        RETURN spica.checked_shape(numbers);
      END IF;
      RAISE invalid_parameter_value USING MESSAGE = format('%s numbers make no %s', size, kind);
    END $$;


--
-- Name: shape_holds(double precision[], int8multirange); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.shape_holds(shape double precision[], moc int8multirange) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT COST 500 PARALLEL SAFE
    AS $$
BEGIN
  RETURN spica.walk_cells(shape, -1, 29, moc, true) = '{}';
END $$;


--
-- Name: shape_within(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.shape_within(part double precision[], whole double precision[]) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  a float8[] := spica.rim(part);
  b float8[] := spica.rim(whole);
BEGIN
  IF cardinality(a) = 4 THEN
    RETURN spica.rim_distance(b, a) <= 1e-13 - a[4];
  ELSIF cardinality(b) = 4 THEN
    -- What lies outside a circle is a circle around its antipode.
    RETURN b[4] >= pi() OR spica.rim_distance(a, spica.blend(-1, b, 0, b)) >= pi() - b[4] - 1e-13;
  END IF;
  RETURN (SELECT max(distance) FROM spica.rim_samples(a, b) AS distance) <= 1e-13;
END $$;


--
-- Name: shapes_intersect(double precision[], double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.shapes_intersect(one double precision[], other double precision[]) RETURNS boolean
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  a float8[] := spica.rim(one);
  b float8[] := spica.rim(other);
BEGIN
  IF cardinality(a) = 4 THEN
    RETURN spica.rim_distance(b, a) <= a[4] + 1e-13;
  ELSIF cardinality(b) = 4 THEN
    RETURN spica.rim_distance(a, b) <= b[4] + 1e-13;
  ELSIF spica.rim_distance(a, b[1:3]) <= 1e-13 THEN
    RETURN true;
  END IF;
  RETURN (SELECT min(distance) FROM spica.rim_samples(a, b) AS distance) <= 1e-13;
END $$;


--
-- Name: signed_area(double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.signed_area(rim double precision[]) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
DECLARE
  -- Triangles from a point on the first edge keep small polygons precise. It must not lie opposite a vertex.
  along float8 := 0.3819660113 * rim[13];
  area float8 := spica.area_away_from(rim, spica.blend(-cos(along), rim, -sin(along), rim[7:9]));
BEGIN
  RETURN area - 4 * pi() * round((area + 1e-9) / (4 * pi()));
END $$;


--
-- Name: span_at(integer, double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.span_at(cell_order integer, point double precision[]) RETURNS int8range
    LANGUAGE plpgsql IMMUTABLE STRICT COST 50 PARALLEL SAFE
    AS $$
DECLARE
  cell bigint := spica.cell_at(cell_order, point);
BEGIN
  RETURN int8range(cell << (58 - 2 * cell_order), (cell + 1) << (58 - 2 * cell_order));
END $$;


--
-- Name: term_and_narrower(text, text); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.term_and_narrower(name text, wanted text) RETURNS text[]
    LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE
    AS $$
    DECLARE
      terms text[] := ARRAY(
        SELECT unnest(term || narrower) FROM spica.vocabulary_term
        WHERE vocabulary = name AND lower(term) = lower(wanted)
      );
    BEGIN
      IF cardinality(terms) > 0 THEN
        RETURN terms || ARRAY(SELECT lower(unnest(terms)));
      ELSIF EXISTS (SELECT FROM spica.vocabulary_term WHERE vocabulary = name) THEN
        RAISE invalid_parameter_value USING MESSAGE = format('the vocabulary %L has no term %L', name, wanted);
      END IF;
      RAISE invalid_parameter_value USING MESSAGE = format('this registry has not loaded a vocabulary %L', name);
    END $$;


--
-- Name: vector(double precision, double precision); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.vector(ra double precision, de double precision) RETURNS double precision[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ARRAY[(cosd(de) * cosd(ra)), (cosd(de) * sind(ra)), sind(de)];


--
-- Name: wrap_longitude(double precision); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.wrap_longitude(degrees double precision) RETURNS double precision
    LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE
    AS $$
BEGIN
  IF abs(degrees) > 1e15 THEN
    degrees := degrees::numeric % 360;
  END IF;
  degrees := degrees - 360 * floor(degrees / 360);
  RETURN CASE WHEN degrees < 360 THEN degrees ELSE 0 END;
END $$;


--
-- Name: vector_position(double precision[]); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.vector_position(v double precision[]) RETURNS double precision[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ARRAY[spica.wrap_longitude(atan2d((v)[2], (v)[1])), atan2d((v)[3], sqrt((((v)[1] * (v)[1]) + ((v)[2] * (v)[2]))))];


--
-- Name: walk_cells(double precision[], integer, integer, int8multirange, boolean); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.walk_cells(shape double precision[], side integer, max_order integer, moc int8multirange, wanted boolean) RETURNS int8range[]
    LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE
    AS $$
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
      distance := side * spica.rim_distance(rim, spica.cell_vector(cell_order, (cell >> (2 * cell_order))::int, x, y));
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


--
-- Name: word_query(text); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.word_query(text) RETURNS tsquery
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN plainto_tsquery('english'::regconfig, translate($1, '/<>'::text, '   '::text));


--
-- Name: words(text); Type: FUNCTION; Schema: spica; Owner: -
--

CREATE FUNCTION spica.words(text) RETURNS tsvector
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN to_tsvector('english'::regconfig, replace(replace(replace("left"($1, 100000), '/'::text, ' '::text), '<'::text, ' '::text), '>'::text, ' '::text));


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: finding; Type: TABLE; Schema: lint; Owner: -
--

CREATE TABLE lint.finding (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    rule text COLLATE pg_catalog."C",
    severity text COLLATE pg_catalog."C",
    path text,
    line integer,
    found_value text,
    message text,
    hint text,
    fix text,
    occurrences integer
);


--
-- Name: problem; Type: TABLE; Schema: lint; Owner: -
--

CREATE TABLE lint.problem (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    path text,
    line integer,
    found_value text,
    message text
);


--
-- Name: alt_identifier; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.alt_identifier (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    alt_identifier text COLLATE pg_catalog."C"
);


--
-- Name: authority; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.authority (
    authority text NOT NULL COLLATE pg_catalog."C",
    source_id integer NOT NULL,
    basis text NOT NULL,
    CONSTRAINT authority_basis_check CHECK ((basis = ANY (ARRAY['claimed'::text, 'unclaimed'::text, 'assigned'::text])))
);


--
-- Name: own_authority; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.own_authority (
    authority text NOT NULL COLLATE pg_catalog."C",
    spelling text NOT NULL,
    "position" integer NOT NULL
);


--
-- Name: record; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.record (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    identifier text NOT NULL,
    authority text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL,
    origin text NOT NULL,
    source_id integer,
    version integer NOT NULL,
    digest text,
    raw_digest text,
    size integer NOT NULL,
    datestamp timestamp with time zone NOT NULL,
    CONSTRAINT record_origin_check CHECK ((origin = ANY (ARRAY['harvest'::text, 'mirror'::text, 'import'::text, 'published'::text]))),
    CONSTRAINT record_status_check CHECK ((status = ANY (ARRAY['active'::text, 'inactive'::text, 'deleted'::text])))
);


--
-- Name: source; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.source (
    id integer NOT NULL,
    url text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    ivoid text COLLATE pg_catalog."C",
    title text DEFAULT ''::text NOT NULL,
    claims text[] DEFAULT '{}'::text[] NOT NULL,
    describes_itself boolean DEFAULT false NOT NULL,
    discovered_from text,
    delisted boolean DEFAULT false NOT NULL,
    paused boolean DEFAULT false NOT NULL,
    uses_set boolean DEFAULT true NOT NULL,
    watermark timestamp with time zone,
    full_requests integer DEFAULT 0 NOT NULL,
    full_requests_served integer DEFAULT 0 NOT NULL,
    last_success_at timestamp with time zone,
    last_full_at timestamp with time zone,
    failures integer DEFAULT 0 NOT NULL,
    next_run_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT source_kind_check CHECK ((kind = ANY (ARRAY['publisher'::text, 'mirror'::text, 'rofr'::text])))
);


--
-- Name: authorities; Type: VIEW; Schema: rr; Owner: -
--

CREATE VIEW rr.authorities AS
 SELECT known.authority AS authority_id,
    source.url AS registry_url,
    (known.basis COLLATE "C") AS authority_basis
   FROM (( SELECT authority.authority,
            authority.source_id,
            authority.basis
           FROM spica.authority
          WHERE (NOT (authority.authority IN ( SELECT own_authority.authority
                   FROM spica.own_authority)))
        UNION ALL
         SELECT own_authority.authority,
            NULL::integer,
            'own'::text
           FROM spica.own_authority
        UNION ALL
         SELECT DISTINCT record.authority,
            record.source_id,
            'mirrored'::text
           FROM spica.record
          WHERE ((record.origin = 'mirror'::text) AND (record.status <> 'deleted'::text) AND (record.authority <> ''::text) AND (record.source_id IS NOT NULL) AND (NOT ((record.authority, record.source_id) IN ( SELECT authority.authority,
                    authority.source_id
                   FROM spica.authority))))) known
     LEFT JOIN spica.source ON ((source.id = known.source_id)));


--
-- Name: capability; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.capability (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    cap_index integer NOT NULL,
    cap_type text COLLATE pg_catalog."C",
    cap_description text,
    standard_id text COLLATE pg_catalog."C"
);


--
-- Name: interface; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.interface (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    cap_index integer,
    intf_index integer NOT NULL,
    intf_type text COLLATE pg_catalog."C",
    intf_role text COLLATE pg_catalog."C",
    std_version text COLLATE pg_catalog."C",
    query_type text COLLATE pg_catalog."C",
    result_type text COLLATE pg_catalog."C",
    wsdl_url text COLLATE pg_catalog."C",
    url_use text COLLATE pg_catalog."C",
    access_url text COLLATE pg_catalog."C",
    mirror_url text COLLATE pg_catalog."C",
    authenticated_only smallint
);


--
-- Name: intf_param; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.intf_param (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    intf_index integer,
    name text,
    ucd text COLLATE pg_catalog."C",
    unit text,
    utype text COLLATE pg_catalog."C",
    std smallint,
    datatype text COLLATE pg_catalog."C",
    extended_schema text COLLATE pg_catalog."C",
    extended_type text COLLATE pg_catalog."C",
    arraysize text COLLATE pg_catalog."C",
    delim text COLLATE pg_catalog."C",
    param_use text COLLATE pg_catalog."C",
    param_description text
);


--
-- Name: registries; Type: VIEW; Schema: rr; Owner: -
--

CREATE VIEW rr.registries AS
 SELECT source.url AS registry_url,
    source.ivoid AS registry_ivoid,
    NULLIF(source.title, ''::text) AS registry_title,
    (source.kind COLLATE "C") AS registry_kind,
    date_trunc('second'::text, (source.last_success_at AT TIME ZONE 'UTC'::text)) AS last_harvest,
    date_trunc('second'::text, (source.last_full_at AT TIME ZONE 'UTC'::text)) AS last_full_harvest
   FROM spica.source;


--
-- Name: relationship; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.relationship (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    relationship_type text COLLATE pg_catalog."C",
    related_id text COLLATE pg_catalog."C",
    related_name text
);


--
-- Name: res_date; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.res_date (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    date_value timestamp without time zone,
    value_role text COLLATE pg_catalog."C"
);


--
-- Name: res_detail; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.res_detail (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    cap_index integer,
    detail_xpath text COLLATE pg_catalog."C",
    detail_value text
);


--
-- Name: res_role; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.res_role (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    role_name text,
    role_ivoid text COLLATE pg_catalog."C",
    street_address text,
    email text COLLATE pg_catalog."C",
    telephone text COLLATE pg_catalog."C",
    logo text COLLATE pg_catalog."C",
    base_role text COLLATE pg_catalog."C",
    role_name_words tsvector GENERATED ALWAYS AS (spica.words(role_name)) STORED
);


--
-- Name: res_schema; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.res_schema (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    schema_index integer NOT NULL,
    schema_description text,
    schema_name text,
    schema_title text,
    schema_utype text COLLATE pg_catalog."C"
);


--
-- Name: res_subject; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.res_subject (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    res_subject text,
    res_subject_words tsvector GENERATED ALWAYS AS (spica.words(res_subject)) STORED
);


--
-- Name: res_table; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.res_table (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    schema_index integer,
    table_description text,
    table_name text,
    table_index integer NOT NULL,
    table_title text,
    table_type text COLLATE pg_catalog."C",
    table_utype text COLLATE pg_catalog."C",
    table_description_words tsvector GENERATED ALWAYS AS (spica.words(table_description)) STORED
);


--
-- Name: resource; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.resource (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    res_type text COLLATE pg_catalog."C",
    created timestamp without time zone,
    short_name text,
    res_title text,
    updated timestamp without time zone,
    content_level text COLLATE pg_catalog."C",
    res_description text,
    reference_url text COLLATE pg_catalog."C",
    creator_seq text,
    content_type text COLLATE pg_catalog."C",
    source_format text COLLATE pg_catalog."C",
    source_value text,
    res_version text,
    region_of_regard real,
    waveband text COLLATE pg_catalog."C",
    rights text,
    rights_uri text COLLATE pg_catalog."C",
    res_title_words tsvector GENERATED ALWAYS AS (spica.words(res_title)) STORED,
    res_description_words tsvector GENERATED ALWAYS AS (spica.words(res_description)) STORED,
    creator_seq_words tsvector GENERATED ALWAYS AS (spica.words(creator_seq)) STORED
)
WITH (toast_tuple_target='8160');


--
-- Name: stc_spatial; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.stc_spatial (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    coverage int8multirange,
    ref_system_name text COLLATE pg_catalog."C",
    coverage_cells smallint[]
)
WITH (toast_tuple_target='8160');
ALTER TABLE ONLY rr.stc_spatial ALTER COLUMN coverage SET STATISTICS 0;
ALTER TABLE ONLY rr.stc_spatial ALTER COLUMN coverage SET STORAGE EXTERNAL;
ALTER TABLE ONLY rr.stc_spatial ALTER COLUMN coverage_cells SET STATISTICS 0;
ALTER TABLE ONLY rr.stc_spatial ALTER COLUMN coverage_cells SET STORAGE EXTERNAL;


--
-- Name: stc_spectral; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.stc_spectral (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    spectral_start double precision,
    spectral_end double precision
);


--
-- Name: stc_temporal; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.stc_temporal (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    time_start double precision,
    time_end double precision
);


--
-- Name: subject_uat; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.subject_uat (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    uat_concept text COLLATE pg_catalog."C"
);


--
-- Name: table_column; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.table_column (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    table_index integer,
    name text,
    ucd text COLLATE pg_catalog."C",
    unit text,
    utype text COLLATE pg_catalog."C",
    std smallint,
    datatype text COLLATE pg_catalog."C",
    extended_schema text COLLATE pg_catalog."C",
    extended_type text COLLATE pg_catalog."C",
    arraysize text COLLATE pg_catalog."C",
    delim text COLLATE pg_catalog."C",
    type_system text COLLATE pg_catalog."C",
    flag text COLLATE pg_catalog."C",
    column_description text
);


--
-- Name: tap_table; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.tap_table (
    resid text NOT NULL COLLATE pg_catalog."C",
    svcid text NOT NULL COLLATE pg_catalog."C",
    table_name text NOT NULL,
    table_title text,
    table_description text,
    table_utype text COLLATE pg_catalog."C",
    table_description_words tsvector GENERATED ALWAYS AS (spica.words(table_description)) STORED
);


--
-- Name: validation; Type: TABLE; Schema: rr; Owner: -
--

CREATE TABLE rr.validation (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    validated_by text COLLATE pg_catalog."C",
    val_level smallint,
    cap_index integer
);


--
-- Name: authority_score; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.authority_score (
    authority text NOT NULL COLLATE pg_catalog."C",
    scored_at timestamp with time zone NOT NULL,
    records integer NOT NULL,
    errors integer NOT NULL,
    warnings integer NOT NULL,
    score double precision
);


--
-- Name: harvest_run; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.harvest_run (
    id integer NOT NULL,
    source_id integer NOT NULL,
    is_full boolean DEFAULT false NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    finished_at timestamp with time zone,
    error text,
    counts jsonb NOT NULL,
    warnings jsonb DEFAULT '[]'::jsonb NOT NULL
);


--
-- Name: harvest_run_id_seq; Type: SEQUENCE; Schema: spica; Owner: -
--

ALTER TABLE spica.harvest_run ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME spica.harvest_run_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: held_deletion; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.held_deletion (
    source_id integer NOT NULL,
    ivoid text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: identity; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.identity (
    only_row boolean DEFAULT true NOT NULL,
    title text NOT NULL,
    email text NOT NULL,
    base_url text NOT NULL,
    organisation text,
    full_registry boolean,
    CONSTRAINT identity_only_row_check CHECK (only_row)
);


--
-- Name: job; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.job (
    id text NOT NULL,
    visitor text NOT NULL,
    phase text DEFAULT 'PENDING'::text NOT NULL,
    parameters jsonb NOT NULL,
    creation_time timestamp with time zone DEFAULT date_trunc('milliseconds'::text, clock_timestamp()) NOT NULL,
    start_time timestamp with time zone,
    end_time timestamp with time zone,
    execution_duration integer NOT NULL,
    destruction timestamp with time zone NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    error text,
    error_is_transient boolean DEFAULT false NOT NULL,
    result_type text,
    result_size double precision,
    stored_bytes double precision DEFAULT 0 NOT NULL
);


--
-- Name: job_result; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.job_result (
    job_id text NOT NULL,
    "position" integer NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY spica.job_result ALTER COLUMN bytes SET STORAGE EXTERNAL;


--
-- Name: job_upload; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.job_upload (
    job_id text NOT NULL,
    part text NOT NULL,
    bytes bytea NOT NULL
);


--
-- Name: kysely_migration; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.kysely_migration (
    name character varying(255) NOT NULL,
    "timestamp" character varying(255) NOT NULL
);


--
-- Name: kysely_migration_lock; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.kysely_migration_lock (
    id character varying(255) NOT NULL,
    is_locked integer DEFAULT 0 NOT NULL
);


--
-- Name: lint_facts; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.lint_facts (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    facts text NOT NULL
);


--
-- Name: lint_pending; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.lint_pending (
    ivoid text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: lint_reference; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.lint_reference (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    ordinal integer NOT NULL,
    kind text NOT NULL,
    target text NOT NULL COLLATE pg_catalog."C",
    value text NOT NULL,
    detail text,
    path text NOT NULL,
    line integer NOT NULL
);


--
-- Name: listed; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.listed (
    source_id integer NOT NULL,
    ivoids text[] NOT NULL
);


--
-- Name: open_list; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.open_list (
    source_id integer NOT NULL,
    run_id integer NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    from_date timestamp with time zone,
    uses_set boolean NOT NULL,
    full_requests integer NOT NULL,
    token text,
    first_response_date timestamp with time zone,
    listed integer DEFAULT 0 NOT NULL,
    nameless integer DEFAULT 0 NOT NULL
);


--
-- Name: record_score; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.record_score (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    authority text NOT NULL COLLATE pg_catalog."C",
    facts_digest bigint NOT NULL,
    errors integer NOT NULL,
    warnings integer NOT NULL,
    score integer NOT NULL
);


--
-- Name: record_version; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.record_version (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    status text NOT NULL,
    xml text,
    repairs jsonb NOT NULL,
    header_identifier text,
    origin text NOT NULL,
    location text NOT NULL,
    stored_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY spica.record_version ALTER COLUMN xml SET COMPRESSION lz4;


--
-- Name: removed_source; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.removed_source (
    url text NOT NULL COLLATE pg_catalog."C",
    ivoid text COLLATE pg_catalog."C"
);


--
-- Name: set_aside; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.set_aside (
    digest text NOT NULL,
    ivoid text COLLATE pg_catalog."C",
    code text NOT NULL,
    reason text NOT NULL,
    line integer,
    bytes bytea NOT NULL,
    source_id integer,
    location text NOT NULL,
    seen_at timestamp with time zone DEFAULT now() NOT NULL
);


--
-- Name: source_id_seq; Type: SEQUENCE; Schema: spica; Owner: -
--

ALTER TABLE spica.source ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME spica.source_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: timetable; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.timetable (
    only_row boolean DEFAULT true NOT NULL,
    pattern text NOT NULL,
    full_days double precision NOT NULL,
    CONSTRAINT timetable_only_row_check CHECK (only_row)
);


--
-- Name: vocabulary_file; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.vocabulary_file (
    name text NOT NULL COLLATE pg_catalog."C",
    content text NOT NULL,
    digest text NOT NULL
);


--
-- Name: vocabulary_term; Type: TABLE; Schema: spica; Owner: -
--

CREATE TABLE spica.vocabulary_term (
    vocabulary text NOT NULL COLLATE pg_catalog."C",
    term text NOT NULL COLLATE pg_catalog."C",
    narrower text[] NOT NULL
);


--
-- Name: endorsed_version; Type: TABLE; Schema: stdreg; Owner: -
--

CREATE TABLE stdreg.endorsed_version (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    version text COLLATE pg_catalog."C",
    version_status text COLLATE pg_catalog."C",
    version_use text COLLATE pg_catalog."C"
);


--
-- Name: standard; Type: TABLE; Schema: stdreg; Owner: -
--

CREATE TABLE stdreg.standard (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    is_deprecated smallint,
    deprecation text
);


--
-- Name: standard_interface; Type: TABLE; Schema: stdreg; Owner: -
--

CREATE TABLE stdreg.standard_interface (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    intf_index integer NOT NULL,
    intf_type text COLLATE pg_catalog."C",
    intf_role text COLLATE pg_catalog."C",
    std_version text COLLATE pg_catalog."C"
);


--
-- Name: standard_key; Type: TABLE; Schema: stdreg; Owner: -
--

CREATE TABLE stdreg.standard_key (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    key_name text COLLATE pg_catalog."C",
    key_uri text COLLATE pg_catalog."C",
    key_description text
);


--
-- Name: standard_param; Type: TABLE; Schema: stdreg; Owner: -
--

CREATE TABLE stdreg.standard_param (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    intf_index integer,
    name text,
    ucd text COLLATE pg_catalog."C",
    unit text,
    utype text COLLATE pg_catalog."C",
    std smallint,
    datatype text COLLATE pg_catalog."C",
    extended_schema text COLLATE pg_catalog."C",
    extended_type text COLLATE pg_catalog."C",
    arraysize text COLLATE pg_catalog."C",
    delim text COLLATE pg_catalog."C",
    param_use text COLLATE pg_catalog."C",
    param_description text
);


--
-- Name: standard_schema; Type: TABLE; Schema: stdreg; Owner: -
--

CREATE TABLE stdreg.standard_schema (
    ivoid text NOT NULL COLLATE pg_catalog."C",
    namespace text COLLATE pg_catalog."C",
    location text COLLATE pg_catalog."C",
    namespace_description text,
    examples text COLLATE pg_catalog."C"
);


--
-- Data for Name: finding; Type: TABLE DATA; Schema: lint; Owner: -
--

INSERT INTO lint.finding VALUES
	('ivo://meridian.example/pulsars', 'relationship/unknown-target', 'warning', '/content/relationship/relatedResource/@ivo-id', 31, 'ivo://meridian.example/tap', 'This registry has no active record "ivo://meridian.example/tap".', 'Correct the identifier, or remove the relationship if the resource has gone.', NULL, 1),
	('ivo://attic.example/flares', 'date/order', 'warning', '/@updated', 1, '2019-05-01T12:00:00Z', 'The update "2019-05-01T12:00:00Z" comes before the creation "2021-05-01T09:00:00Z".', 'Correct the dates.', NULL, 1),
	('ivo://attic.example/flares', 'creator/acknowledgement', 'warning', '/curation/creator[1]/name', 8, 'We thank the night assistants of the Attic Example Archive for their patient help', '"We thank the night assistants of the Attic Example Archive for their patient hel…" is a sentence, not a name.', 'Name the person or organisation here. Put how to acknowledge the data into the rights element.', NULL, 1),
	('ivo://attic.example/flares', 'creator/placeholder', 'warning', '/curation/creator[2]/name', 11, 'TBD', '"TBD" is not a name.', 'Name who made the resource, or leave the creator element out.', NULL, 1),
	('ivo://attic.example/flares', 'date/order', 'warning', '/curation/date[2]', 14, '2019-05-01', 'The update "2019-05-01" comes before the creation "2021-05-01".', 'Correct the dates.', NULL, 1),
	('ivo://attic.example/flares', 'subject/title', 'warning', '/content/subject', 21, 'Flare Star Patrol', 'The subject "Flare Star Patrol" repeats the title.', 'Replace it with UAT terms for the topic.', NULL, 1),
	('ivo://attic.example/flares', 'description/terms-of-use', 'warning', '/content/description', 22, 'Use of these data requires written permission and an acknowledgement.', 'The description opens with terms of use.', 'Start with what the resource holds. Put licence and acknowledgement into the rights element.', NULL, 1),
	('ivo://attic.example/flares', 'capability/no-standard-interface', 'warning', '/capability', 30, 'ivo://ivoa.net/std/ConeSearch', 'The capability "ivo://ivoa.net/std/ConeSearch" has no interface with the role std.', 'Add role="std" to the interface that speaks the protocol.', NULL, 1),
	('ivo://attic.example/flares', 'capability/access-url', 'error', '/capability/interface/accessURL', 32, 'attic.example.org/flares/cone', 'The accessURL "attic.example.org/flares/cone" is not an absolute URL.', 'Give an absolute URL that starts with https://, with blanks written as %20.', NULL, 1),
	('ivo://attic.example/flares', 'coverage/waveband-conflict', 'warning', '/coverage/waveband', 39, 'X-ray', 'No spectral interval lies in the waveband X-ray.', 'Correct the waveband, or add an interval for it.', NULL, 1),
	('ivo://attic.example/flares', 'unit/unknown', 'warning', '/tableset/schema/table/column[2]/unit', 58, 'sec', '"sec" is not a unit that VOUnits knows.', 'Use a symbol of VOUnits. If there is none, put the word in single quotes, as in ''electron''/s.', 's', 2),
	('ivo://attic.example/flares', 'tableset/duplicate-column', 'warning', '/tableset/schema/table/column[3]/name', 63, 'rise', 'The table already has a column "rise".', 'Rename one column, or remove it if it is listed twice.', NULL, 1),
	('ivo://attic.example/flares', 'ucd/missing', 'warning', '/tableset/schema/table/column[4]', 69, NULL, 'The column pa has no UCD.', 'Add <ucd>pos.posAng</ucd>.', 'pos.posAng', 1),
	('ivo://aurora.example/asteroids', 'relationship/unknown-target', 'warning', '/content/relationship/relatedResource/@ivo-id', 30, 'ivo://aurora.example/tap', 'This registry has no active record "ivo://aurora.example/tap".', 'Correct the identifier, or remove the relationship if the resource has gone.', NULL, 1);


--
-- Data for Name: problem; Type: TABLE DATA; Schema: lint; Owner: -
--



--
-- Data for Name: alt_identifier; Type: TABLE DATA; Schema: rr; Owner: -
--



--
-- Data for Name: capability; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.capability VALUES
	('ivo://meridian.example/registry', 1, 'vg:harvest', NULL, 'ivo://ivoa.net/std/registry'),
	('ivo://meridian.example/registry', 2, NULL, NULL, 'ivo://ivoa.net/std/tap#aux'),
	('ivo://meridian.example/registry', 3, NULL, NULL, 'ivo://ivoa.net/std/vosi#availability'),
	('ivo://meridian.example/registry', 4, NULL, NULL, 'ivo://ivoa.net/std/vosi#capabilities'),
	('ivo://meridian.example/registry', 5, NULL, NULL, 'ivo://ivoa.net/std/vosi#tables'),
	('ivo://meridian.example/regtap', 1, 'tr:tableaccess', NULL, 'ivo://ivoa.net/std/tap'),
	('ivo://meridian.example/regtap', 2, NULL, NULL, 'ivo://ivoa.net/std/vosi#availability'),
	('ivo://meridian.example/regtap', 3, NULL, NULL, 'ivo://ivoa.net/std/vosi#capabilities'),
	('ivo://meridian.example/regtap', 4, NULL, NULL, 'ivo://ivoa.net/std/vosi#tables'),
	('ivo://meridian.example/regtap', 5, NULL, NULL, 'ivo://ivoa.net/std/dali#examples'),
	('ivo://meridian.example/pulsars', 1, 'cs:conesearch', NULL, 'ivo://ivoa.net/std/conesearch'),
	('ivo://meridian.example/pulsars', 2, NULL, NULL, 'ivo://ivoa.net/std/tap#aux'),
	('ivo://attic.example/flares', 1, NULL, NULL, 'ivo://ivoa.net/std/conesearch'),
	('ivo://aurora.example/asteroids', 1, NULL, NULL, 'ivo://ivoa.net/std/tap#aux'),
	('ivo://aurora.example/registry', 1, 'vg:harvest', NULL, 'ivo://ivoa.net/std/registry'),
	('ivo://aurora.example/orion', 1, 'sia:simpleimageaccess', NULL, 'ivo://ivoa.net/std/sia');


--
-- Data for Name: interface; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.interface VALUES
	('ivo://meridian.example/registry', 1, 1, 'vg:oaihttp', 'std', '1.0', NULL, NULL, NULL, 'base', 'https://registry.example.org/oai', NULL, 0),
	('ivo://meridian.example/registry', 2, 2, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'base', 'https://registry.example.org/tap', NULL, 0),
	('ivo://meridian.example/registry', 3, 3, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'full', 'https://registry.example.org/tap/availability', NULL, 0),
	('ivo://meridian.example/registry', 4, 4, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'full', 'https://registry.example.org/tap/capabilities', NULL, 0),
	('ivo://meridian.example/registry', 5, 5, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'full', 'https://registry.example.org/tap/tables', NULL, 0),
	('ivo://meridian.example/regtap', 1, 1, 'vs:paramhttp', 'std', '1.1', NULL, NULL, NULL, 'base', 'https://registry.example.org/tap', NULL, 0),
	('ivo://meridian.example/regtap', 2, 2, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'full', 'https://registry.example.org/tap/availability', NULL, 0),
	('ivo://meridian.example/regtap', 3, 3, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'full', 'https://registry.example.org/tap/capabilities', NULL, 0),
	('ivo://meridian.example/regtap', 4, 4, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'full', 'https://registry.example.org/tap/tables', NULL, 0),
	('ivo://meridian.example/regtap', 5, 5, 'vr:webbrowser', NULL, NULL, NULL, NULL, NULL, 'full', 'https://registry.example.org/tap/examples', NULL, 0),
	('ivo://meridian.example/pulsars', 1, 1, 'vs:paramhttp', 'std', NULL, 'get', 'application/x-votable+xml', NULL, 'base', 'https://meridian.example.org/pulsars/scs?', NULL, 0),
	('ivo://meridian.example/pulsars', 2, 2, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'base', 'https://meridian.example.org/tap', NULL, 0),
	('ivo://attic.example/flares', 1, 1, 'vs:paramhttp', NULL, NULL, NULL, NULL, NULL, 'base', 'attic.example.org/flares/cone', NULL, 0),
	('ivo://aurora.example/asteroids', 1, 1, 'vs:paramhttp', 'std', NULL, NULL, NULL, NULL, 'base', 'https://aurora.example.org/tap', NULL, 0),
	('ivo://aurora.example/registry', 1, 1, 'vg:oaihttp', 'std', '1.0', NULL, NULL, NULL, 'base', 'https://aurora.example.org/oai', NULL, 0),
	('ivo://aurora.example/orion', 1, 1, 'vs:paramhttp', 'std', NULL, 'get', 'application/x-votable+xml', NULL, 'base', 'https://aurora.example.org/orion/sia?', NULL, 0);


--
-- Data for Name: intf_param; Type: TABLE DATA; Schema: rr; Owner: -
--



--
-- Data for Name: relationship; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.relationship VALUES
	('ivo://meridian.example/registry', 'isservedby', 'ivo://meridian.example/regtap', 'A fictional registry: RegTAP Service'),
	('ivo://meridian.example/regtap', 'isservicefor', 'ivo://meridian.example/registry', 'A fictional registry'),
	('ivo://meridian.example/pulsars', 'isservedby', 'ivo://meridian.example/tap', 'Table Access Service of the Meridian Example Data Centre'),
	('ivo://aurora.example/asteroids', 'isservedby', 'ivo://aurora.example/tap', 'Table Access Service of the Aurora Example Observatory');


--
-- Data for Name: res_date; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.res_date VALUES
	('ivo://meridian.example/pulsars', '2017-03-20 00:00:00', 'created'),
	('ivo://meridian.example/pulsars', '2024-11-27 00:00:00', 'updated'),
	('ivo://standards.example/lightcurve', '2021-10-16 00:00:00', 'created'),
	('ivo://standards.example/lightcurve', '2023-04-13 00:00:00', 'updated'),
	('ivo://attic.example/flares', '2021-05-01 00:00:00', 'created'),
	('ivo://attic.example/flares', '2019-05-01 00:00:00', 'updated'),
	('ivo://aurora.example', '2017-06-08 00:00:00', 'created'),
	('ivo://aurora.example', '2024-08-12 00:00:00', 'updated'),
	('ivo://aurora.example/asteroids', '2018-09-05 00:00:00', 'created'),
	('ivo://aurora.example/asteroids', '2024-05-15 00:00:00', 'updated'),
	('ivo://aurora.example/org', '2018-11-15 00:00:00', 'created'),
	('ivo://aurora.example/org', '2025-03-23 00:00:00', 'updated'),
	('ivo://aurora.example/plates', '2021-12-26 00:00:00', 'created'),
	('ivo://aurora.example/plates', '2024-02-21 00:00:00', 'updated'),
	('ivo://aurora.example/registry', '2016-01-01 00:00:00', 'created'),
	('ivo://aurora.example/registry', '2023-01-01 00:00:00', 'updated'),
	('ivo://aurora.example/orion', '2020-07-19 00:00:00', 'created'),
	('ivo://aurora.example/orion', '2023-07-10 00:00:00', 'updated');


--
-- Data for Name: res_detail; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.res_detail VALUES
	('ivo://meridian.example/registry', NULL, '/full', 'false'),
	('ivo://meridian.example/registry', NULL, '/managedAuthority', 'meridian.example'),
	('ivo://meridian.example/registry', 1, '/capability/maxRecords', '1000'),
	('ivo://meridian.example/regtap', 1, '/capability/language/name', 'ADQL'),
	('ivo://meridian.example/regtap', 1, '/capability/language/version/@ivo-id', 'ivo://ivoa.net/std/ADQL#v2.0'),
	('ivo://meridian.example/regtap', 1, '/capability/language/version/@ivo-id', 'ivo://ivoa.net/std/ADQL#v2.1'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/mime', 'application/x-votable+xml'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/alias', 'votable'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/@ivo-id', 'ivo://ivoa.net/std/TAPRegExt#output-votable-td'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/mime', 'application/x-votable+xml;serialization=TABLEDATA'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/alias', 'votable/td'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/@ivo-id', 'ivo://ivoa.net/std/TAPRegExt#output-votable-binary2'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/mime', 'application/x-votable+xml;serialization=BINARY2'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/alias', 'votable/b2'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/mime', 'text/xml'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/mime', 'text/csv;header=present'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/alias', 'csv'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/alias', 'text/csv'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/mime', 'text/csv;header=absent'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/mime', 'text/tab-separated-values'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/alias', 'tsv'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/mime', 'application/json'),
	('ivo://meridian.example/regtap', 1, '/capability/outputFormat/alias', 'json'),
	('ivo://meridian.example/regtap', 1, '/capability/uploadMethod/@ivo-id', 'ivo://ivoa.net/std/TAPRegExt#upload-inline'),
	('ivo://meridian.example/regtap', 1, '/capability/retentionPeriod/default', '172800'),
	('ivo://meridian.example/regtap', 1, '/capability/retentionPeriod/hard', '604800'),
	('ivo://meridian.example/regtap', 1, '/capability/executionDuration/default', '600'),
	('ivo://meridian.example/regtap', 1, '/capability/executionDuration/hard', '3600'),
	('ivo://meridian.example/regtap', 1, '/capability/outputLimit/default', '200000'),
	('ivo://meridian.example/regtap', 1, '/capability/outputLimit/default/@unit', 'row'),
	('ivo://meridian.example/regtap', 1, '/capability/outputLimit/hard', '20000000'),
	('ivo://meridian.example/regtap', 1, '/capability/outputLimit/hard/@unit', 'row'),
	('ivo://meridian.example/regtap', 1, '/capability/uploadLimit/hard', '20971520'),
	('ivo://meridian.example/regtap', 1, '/capability/uploadLimit/hard/@unit', 'byte'),
	('ivo://meridian.example', NULL, '/managingOrg', 'A fictional registry'),
	('ivo://meridian.example/pulsars', NULL, '/rights', 'Creative Commons Attribution 4.0'),
	('ivo://meridian.example/pulsars', NULL, '/rights/@rightsURI', 'https://spdx.org/licenses/CC-BY-4.0.html'),
	('ivo://meridian.example/pulsars', NULL, '/facility', 'Meridian Radio Array'),
	('ivo://meridian.example/pulsars', NULL, '/instrument', 'Wideband Receiver'),
	('ivo://meridian.example/pulsars', 1, '/capability/maxSR', '10'),
	('ivo://meridian.example/pulsars', 1, '/capability/maxRecords', '50000'),
	('ivo://meridian.example/pulsars', 1, '/capability/verbosity', 'true'),
	('ivo://meridian.example/pulsars', 1, '/capability/testQuery/ra', '128.84'),
	('ivo://meridian.example/pulsars', 1, '/capability/testQuery/dec', '-45.18'),
	('ivo://meridian.example/pulsars', 1, '/capability/testQuery/sr', '0.1'),
	('ivo://standards.example/lightcurve', NULL, '/endorsedVersion', '1.1'),
	('ivo://standards.example/lightcurve', NULL, '/endorsedVersion', '1.0'),
	('ivo://standards.example/lightcurve', NULL, '/schema/@namespace', 'https://standards.example.org/xml/lightcurve/v1'),
	('ivo://aurora.example', NULL, '/managingOrg', 'Aurora Example Observatory'),
	('ivo://aurora.example/asteroids', NULL, '/rights', 'Creative Commons Attribution 4.0'),
	('ivo://aurora.example/asteroids', NULL, '/rights/@rightsURI', 'https://spdx.org/licenses/CC-BY-4.0.html'),
	('ivo://aurora.example/asteroids', NULL, '/facility', 'Aurora North Telescope'),
	('ivo://aurora.example/asteroids', NULL, '/instrument', 'Lantern Camera'),
	('ivo://aurora.example/org', NULL, '/facility', 'Aurora North Telescope'),
	('ivo://aurora.example/org', NULL, '/facility', 'Aurora South Telescope'),
	('ivo://aurora.example/org', NULL, '/instrument', 'Lantern Camera'),
	('ivo://aurora.example/org', NULL, '/instrument', 'Ribbon Spectrograph'),
	('ivo://aurora.example/plates', NULL, '/facility', 'Aurora North Telescope'),
	('ivo://aurora.example/plates', NULL, '/instrument', 'Plate Camera'),
	('ivo://aurora.example/plates', NULL, '/rights', 'Creative Commons Attribution 4.0'),
	('ivo://aurora.example/plates', NULL, '/rights/@rightsURI', 'https://spdx.org/licenses/CC-BY-4.0.html'),
	('ivo://aurora.example/plates', NULL, '/format', 'image/fits'),
	('ivo://aurora.example/plates', NULL, '/format/@isMIMEType', 'true'),
	('ivo://aurora.example/plates', NULL, '/accessURL', 'https://aurora.example.org/plates/files/'),
	('ivo://aurora.example/registry', NULL, '/full', 'false'),
	('ivo://aurora.example/registry', NULL, '/managedAuthority', 'aurora.example'),
	('ivo://aurora.example/registry', NULL, '/managedAuthority', 'meridian.example'),
	('ivo://aurora.example/registry', NULL, '/managedAuthority', 'standards.example'),
	('ivo://aurora.example/registry', NULL, '/managedAuthority', 'attic.example'),
	('ivo://aurora.example/registry', 1, '/capability/maxRecords', '10'),
	('ivo://aurora.example/orion', NULL, '/rights', 'Creative Commons Attribution 4.0'),
	('ivo://aurora.example/orion', NULL, '/rights/@rightsURI', 'https://spdx.org/licenses/CC-BY-4.0.html'),
	('ivo://aurora.example/orion', NULL, '/facility', 'Aurora South Telescope'),
	('ivo://aurora.example/orion', NULL, '/instrument', 'Hearth Infrared Imager'),
	('ivo://aurora.example/orion', 1, '/capability/imageServiceType', 'Mosaic'),
	('ivo://aurora.example/orion', 1, '/capability/maxRecords', '5000'),
	('ivo://aurora.example/orion', 1, '/capability/testQuery/pos/long', '83.82'),
	('ivo://aurora.example/orion', 1, '/capability/testQuery/pos/lat', '-5.39'),
	('ivo://aurora.example/orion', 1, '/capability/testQuery/size/long', '0.2'),
	('ivo://aurora.example/orion', 1, '/capability/testQuery/size/lat', '0.2');


--
-- Data for Name: res_role; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.res_role VALUES
	('ivo://meridian.example/registry', 'A fictional registry', 'ivo://meridian.example/organisation', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://meridian.example/registry', 'A fictional registry', NULL, NULL, 'help@example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://meridian.example/regtap', 'A fictional registry', 'ivo://meridian.example/organisation', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://meridian.example/regtap', 'A fictional registry', NULL, NULL, 'help@example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://meridian.example/organisation', 'A fictional registry', 'ivo://meridian.example/organisation', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://meridian.example/organisation', 'A fictional registry', NULL, NULL, 'help@example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://meridian.example', 'A fictional registry', 'ivo://meridian.example/organisation', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://meridian.example', 'A fictional registry', NULL, NULL, 'help@example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://meridian.example/pulsars', 'Meridian Example Data Centre', 'ivo://meridian.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://meridian.example/pulsars', 'Meridian Pulsar Team', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://meridian.example/pulsars', 'Meridian Example Data Centre help desk', NULL, NULL, 'help@meridian.example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://standards.example/lightcurve', 'Example Standards Forum', 'ivo://standards.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://standards.example/lightcurve', 'Example Standards Forum', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://standards.example/lightcurve', 'Example Standards Forum help desk', NULL, NULL, 'help@standards.example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://attic.example/flares', 'Attic Example Archive', 'ivo://attic.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://attic.example/flares', 'We thank the night assistants of the Attic Example Archive for their patient help', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://attic.example/flares', 'TBD', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://attic.example/flares', 'Attic Example Archive help desk', NULL, NULL, 'help@attic.example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://aurora.example', 'Aurora Example Observatory', 'ivo://aurora.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://aurora.example', 'Aurora Example Observatory', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://aurora.example', 'Aurora Example Observatory help desk', NULL, NULL, 'help@aurora.example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://aurora.example/asteroids', 'Aurora Example Observatory', 'ivo://aurora.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://aurora.example/asteroids', 'Aurora Astrometry Group', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://aurora.example/asteroids', 'Aurora Example Observatory help desk', NULL, NULL, 'help@aurora.example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://aurora.example/org', 'Aurora Example Observatory', 'ivo://aurora.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://aurora.example/org', 'Aurora Example Observatory', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://aurora.example/org', 'Aurora Example Observatory help desk', NULL, NULL, 'help@aurora.example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://aurora.example/plates', 'Aurora Example Observatory', 'ivo://aurora.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://aurora.example/plates', 'Aurora Example Observatory', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://aurora.example/plates', 'Aurora Example Observatory help desk', NULL, NULL, 'help@aurora.example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://aurora.example/registry', 'Aurora Example Observatory', 'ivo://aurora.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://aurora.example/registry', 'Aurora Example Observatory', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://aurora.example/registry', 'Aurora Example Observatory help desk', NULL, NULL, 'help@aurora.example.org', NULL, NULL, 'contact', DEFAULT),
	('ivo://aurora.example/orion', 'Aurora Example Observatory', 'ivo://aurora.example/org', NULL, NULL, NULL, NULL, 'publisher', DEFAULT),
	('ivo://aurora.example/orion', 'Aurora Star Formation Group', NULL, NULL, NULL, NULL, NULL, 'creator', DEFAULT),
	('ivo://aurora.example/orion', 'Aurora Example Observatory help desk', NULL, NULL, 'help@aurora.example.org', NULL, NULL, 'contact', DEFAULT);


--
-- Data for Name: res_schema; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.res_schema VALUES
	('ivo://meridian.example/regtap', 1, 'The resource records of the Virtual Observatory, in the tables of RegTAP 1.2.', 'rr', NULL, 'ivo://ivoa.net/std/regtap#1.2'),
	('ivo://meridian.example/regtap', 2, 'The versions, schemas, keys and interfaces of standards, from their StandardsRegExt records.', 'stdreg', NULL, NULL),
	('ivo://meridian.example/regtap', 3, 'Flaws in the resource records.', 'lint', NULL, NULL),
	('ivo://meridian.example/regtap', 4, 'The schemas, tables, columns and foreign keys of this service.', 'tap_schema', NULL, NULL),
	('ivo://meridian.example/pulsars', 1, NULL, 'pulsars', NULL, NULL),
	('ivo://attic.example/flares', 1, NULL, 'patrol', NULL, NULL),
	('ivo://aurora.example/asteroids', 1, NULL, 'asteroids', NULL, NULL);


--
-- Data for Name: res_subject; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.res_subject VALUES
	('ivo://meridian.example/registry', 'virtual-observatories', DEFAULT),
	('ivo://meridian.example/regtap', 'virtual-observatories', DEFAULT),
	('ivo://meridian.example/organisation', 'virtual-observatories', DEFAULT),
	('ivo://meridian.example', 'virtual-observatories', DEFAULT),
	('ivo://meridian.example/pulsars', 'radio-pulsars', DEFAULT),
	('ivo://meridian.example/pulsars', 'pulsars', DEFAULT),
	('ivo://meridian.example/pulsars', 'milky-way-galaxy', DEFAULT),
	('ivo://standards.example/lightcurve', 'virtual-observatories', DEFAULT),
	('ivo://standards.example/lightcurve', 'light-curves', DEFAULT),
	('ivo://attic.example/flares', 'Flare Star Patrol', DEFAULT),
	('ivo://aurora.example', 'virtual-observatories', DEFAULT),
	('ivo://aurora.example/asteroids', 'asteroids', DEFAULT),
	('ivo://aurora.example/asteroids', 'near-earth-objects', DEFAULT),
	('ivo://aurora.example/asteroids', 'astrometry', DEFAULT),
	('ivo://aurora.example/org', 'optical-observatories', DEFAULT),
	('ivo://aurora.example/plates', 'andromeda-galaxy', DEFAULT),
	('ivo://aurora.example/plates', 'photographic-photometry', DEFAULT),
	('ivo://aurora.example/plates', 'history-of-astronomy', DEFAULT),
	('ivo://aurora.example/plates', 'novae', DEFAULT),
	('ivo://aurora.example/registry', 'virtual-observatories', DEFAULT),
	('ivo://aurora.example/orion', 'star-forming-regions', DEFAULT),
	('ivo://aurora.example/orion', 'young-stellar-objects', DEFAULT),
	('ivo://aurora.example/orion', 'molecular-clouds', DEFAULT),
	('ivo://aurora.example/orion', 'infrared-photometry', DEFAULT);


--
-- Data for Name: res_table; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.res_table VALUES
	('ivo://meridian.example/regtap', 1, 'One row for each active resource: a service, a data collection, an organisation, a standard.', 'rr.resource', 1, NULL, 'base_table', 'xpath:/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The people and organisations behind a resource.', 'rr.res_role', 2, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The subject keywords of a resource.', 'rr.res_subject', 3, NULL, 'base_table', 'xpath:/content/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'Links from one resource to another.', 'rr.relationship', 4, NULL, 'base_table', 'xpath:/content/relationship/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'Grades that validators gave to a resource or to one of its capabilities.', 'rr.validation', 5, NULL, 'base_table', 'xpath:/(capability/|)validationlevel', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'Events in the life of a resource.', 'rr.res_date', 6, NULL, 'base_table', 'xpath:/curation/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'Further metadata of resources and capabilities, as pairs of xpath and value.', 'rr.res_detail', 7, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 1, 'DOIs, ORCIDs, bibcodes and other identifiers that a record mentions.', 'rr.alt_identifier', 8, NULL, 'base_table', 'xpath:/(curation/creator/|)altidentifier', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'What a service can do, usually by naming a standard protocol.', 'rr.capability', 9, NULL, 'base_table', 'xpath:/capability/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The URLs at which capabilities are reached.', 'rr.interface', 10, NULL, 'base_table', 'xpath:/capability/interface/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The input parameters of interfaces.', 'rr.intf_param', 11, NULL, 'base_table', 'xpath:/capability/interface/param/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The groups into which a resource''s tables fall.', 'rr.res_schema', 12, NULL, 'base_table', 'xpath:/tableset/schema/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The tables that resources declare.', 'rr.res_table', 13, NULL, 'base_table', 'xpath:/(tableset/schema/|)table/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The columns of the tables that resources declare.', 'rr.table_column', 14, NULL, 'base_table', 'xpath:/(tableset/schema/|)/table/column/', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'Each table that can be queried through TAP, once for each service that has it.', 'rr.tap_table', 15, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The part of the sky in which a resource has data.', 'rr.stc_spatial', 16, NULL, 'base_table', 'xpath:/coverage/spatial', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The time intervals in which a resource has data.', 'rr.stc_temporal', 17, NULL, 'base_table', 'xpath:/coverage/temporal', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The energy intervals in which a resource has data.', 'rr.stc_spectral', 18, NULL, 'base_table', 'xpath:/coverage/spectral', DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The concepts of the Unified Astronomy Thesaurus that a resource''s subjects stand for.', 'rr.subject_uat', 19, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The registries that this one harvests.', 'rr.registries', 20, NULL, 'view', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 1, 'The registry from which the records of each naming authority are taken.', 'rr.authorities', 21, NULL, 'view', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 2, 'One row for each Standard, ServiceStandard and StandardKeyEnumeration.', 'stdreg.standard', 22, NULL, 'base_table', 'xpath:/', DEFAULT),
	('ivo://meridian.example/regtap', 2, 'The endorsed versions of standards.', 'stdreg.endorsed_version', 23, NULL, 'base_table', 'xpath:/endorsedversion', DEFAULT),
	('ivo://meridian.example/regtap', 2, 'The XML schemas and other formal definitions that belong to standards.', 'stdreg.standard_schema', 24, NULL, 'base_table', 'xpath:/schema/', DEFAULT),
	('ivo://meridian.example/regtap', 2, 'The keys that standards define.', 'stdreg.standard_key', 25, NULL, 'base_table', 'xpath:/key/', DEFAULT),
	('ivo://meridian.example/regtap', 2, 'The interfaces that service standards prescribe.', 'stdreg.standard_interface', 26, NULL, 'base_table', 'xpath:/interface/', DEFAULT),
	('ivo://meridian.example/regtap', 2, 'The parameters of the interfaces that service standards prescribe.', 'stdreg.standard_param', 27, NULL, 'base_table', 'xpath:/interface/param/', DEFAULT),
	('ivo://meridian.example/regtap', 3, 'What the metadata linter found in active records.', 'lint.finding', 28, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 3, 'Values that could not be put into the rr tables and are NULL there.', 'lint.problem', 29, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 4, 'The schemas of this service.', 'TAP_SCHEMA.schemas', 30, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 4, 'The tables that queries can name.', 'TAP_SCHEMA.tables', 31, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 4, 'The columns of all tables.', 'TAP_SCHEMA.columns', 32, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 4, 'The foreign keys between tables.', 'TAP_SCHEMA.keys', 33, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 4, 'The columns that make up foreign keys.', 'TAP_SCHEMA.key_columns', 34, NULL, 'base_table', NULL, DEFAULT),
	('ivo://meridian.example/pulsars', 1, 'Timing solutions, one row for each pulsar', 'pulsars.timing', 1, NULL, NULL, NULL, DEFAULT),
	('ivo://attic.example/flares', 1, 'Flares, one row each', 'patrol.flares', 1, NULL, NULL, NULL, DEFAULT),
	('ivo://aurora.example/asteroids', 1, 'One row for each detection of an asteroid', 'asteroids.detections', 1, NULL, NULL, NULL, DEFAULT);


--
-- Data for Name: resource; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.resource VALUES
	('ivo://meridian.example/registry', 'vg:registry', '2026-12-24 19:46:54', NULL, 'A fictional registry', '2026-12-24 19:46:54', NULL, 'This registry publishes the resource records of A fictional registry. Other registries can harvest it, and clients can query it.', 'https://registry.example.org/', NULL, 'registry', NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://meridian.example/regtap', 'vs:catalogservice', '2026-12-24 19:46:54', NULL, 'A fictional registry: RegTAP Service', '2026-12-24 19:46:54', NULL, 'The resource records held by A fictional registry, as the tables of the relational registry. Query them to find data and services by subject, position, time, spectrum or table column.', 'https://registry.example.org/', NULL, 'registry', NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://meridian.example/organisation', 'vr:organisation', '2026-12-24 19:46:54', NULL, 'A fictional registry', '2026-12-24 19:46:54', NULL, 'The organisation that runs the registry at https://registry.example.org and answers for the records that it publishes.', 'https://registry.example.org/', NULL, 'organisation', NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://meridian.example', 'vg:authority', '2026-12-24 19:46:54', NULL, 'The meridian.example naming authority', '2026-12-24 19:46:54', NULL, 'The naming authority under which A fictional registry registers resources in the Virtual Observatory.', 'https://registry.example.org/', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://meridian.example/pulsars', 'vs:catalogservice', '2017-03-20 09:00:00', 'Meridian Pulsars', 'Meridian Pulsar Survey of the Galactic Plane', '2024-11-27 12:00:00', 'research', 'Spin periods, dispersion measures and flux densities of 2,900 radio pulsars within eight degrees of
      the Galactic plane, including 310 millisecond pulsars. This record is a fictional example.', 'https://meridian.example.org/pulsars/info', 'Meridian Pulsar Team', 'catalog#survey', NULL, NULL, NULL, NULL, 'radio', 'Creative Commons Attribution 4.0', 'https://spdx.org/licenses/CC-BY-4.0.html', DEFAULT, DEFAULT, DEFAULT),
	('ivo://standards.example/lightcurve', 'vstd:standard', '2021-10-16 09:00:00', 'LightCurve', 'A Table Layout for Light Curves', '2023-04-13 12:00:00', 'research', 'A convention for the names, units and order of the columns in tables of brightness against time, so
      that light curves from several archives can be combined. This record is a fictional example.', 'https://standards.example.org/lightcurve/info', 'Example Standards Forum', 'other', NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://attic.example/flares', 'vs:catalogservice', '2021-05-01 09:00:00', 'Flare Patrol', 'Flare Star Patrol', '2019-05-01 12:00:00', 'research', 'Use of these data requires written permission and an acknowledgement. The table lists flares of red
      dwarfs seen in a photoelectric patrol. This record is a fictional example.', 'https://attic.example.org/flares/info', 'We thank the night assistants of the Attic Example Archive for their patient help; TBD', 'catalog', NULL, NULL, NULL, NULL, 'x-ray', NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://aurora.example', 'vg:authority', '2017-06-08 09:00:00', NULL, 'Naming Authority of the Aurora Example Observatory', '2024-08-12 12:00:00', 'research', 'The naming authority under which the Aurora Example Observatory registers its data collections,
      services and documents. This record is a fictional example.', 'https://aurora.example.org/info', 'Aurora Example Observatory', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://aurora.example/asteroids', 'vs:catalogresource', '2018-09-05 09:00:00', 'Asteroids', 'Asteroid Astrometry along the Ecliptic', '2024-05-15 12:00:00', 'research', 'Eleven million positions and magnitudes of main-belt and near-Earth asteroids, measured within
      twelve degrees of the ecliptic. This record is a fictional example.', 'https://aurora.example.org/asteroids/info', 'Aurora Astrometry Group', 'catalog', NULL, NULL, NULL, NULL, 'optical', 'Creative Commons Attribution 4.0', 'https://spdx.org/licenses/CC-BY-4.0.html', DEFAULT, DEFAULT, DEFAULT),
	('ivo://aurora.example/org', 'vr:organisation', '2018-11-15 09:00:00', 'Aurora', 'Aurora Example Observatory', '2025-03-23 12:00:00', 'research', 'An observatory with optical and infrared telescopes on both hemispheres. It runs wide-field imaging
      surveys and monitors variable stars and transients. This record is a fictional example.', 'https://aurora.example.org/org/info', 'Aurora Example Observatory', 'organisation', NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://aurora.example/plates', 'vs:datacollection', '2021-12-26 09:00:00', 'M31 Plates', 'Photographic Plates of the Andromeda and Triangulum Galaxies', '2024-02-21 12:00:00', 'research#amateur', 'Scans of 3,100 glass plates taken in searches for novae in the Andromeda and Triangulum galaxies
      between 1926 and 1988, with the pages of the observing logs. This record is a fictional example.', 'https://aurora.example.org/plates/info', 'Aurora Example Observatory', 'historical#photographic', NULL, NULL, NULL, NULL, 'optical', 'Creative Commons Attribution 4.0', 'https://spdx.org/licenses/CC-BY-4.0.html', DEFAULT, DEFAULT, DEFAULT),
	('ivo://aurora.example/registry', 'vg:registry', '2016-01-01 09:00:00', 'Aurora Registry', 'Aurora Example Publishing Registry', '2023-01-01 12:00:00', 'research', 'The publishing registry that the Aurora Example Observatory runs for itself and for three partner
      institutions. Other registries harvest their records from here. This record is a fictional example.', 'https://aurora.example.org/registry/info', 'Aurora Example Observatory', 'registry', NULL, NULL, NULL, NULL, NULL, NULL, NULL, DEFAULT, DEFAULT, DEFAULT),
	('ivo://aurora.example/orion', 'vs:dataservice', '2020-07-19 09:00:00', 'Orion Mosaics', 'Infrared Mosaics of the Orion and Taurus Molecular Clouds, second édition', '2023-07-10 12:00:00', 'research', 'Deep near-infrared mosaics of the star-forming clouds in Orion and Taurus, which reveal young stars
      behind up to forty magnitudes of visual extinction. This record is a fictional example.', 'https://aurora.example.org/orion/info', 'Aurora Star Formation Group', 'archive', NULL, NULL, NULL, NULL, 'infrared', 'Creative Commons Attribution 4.0', 'https://spdx.org/licenses/CC-BY-4.0.html', DEFAULT, DEFAULT, DEFAULT);


--
-- Data for Name: stc_spatial; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.stc_spatial VALUES
	('ivo://meridian.example/pulsars', '{[77687093572141056,78812993478983680),[80220368362536960,80501843339247616),[80783318315958272,81064793292668928),[86975767803592704,87820192733724672),[88946092640567296,89790517570699264),[90071992547409920,94294117198069760),[94575592174780416,95420017104912384),[99079191802150912,99923616732282880),[903534675241205760,903816150217916416),[909727124728840192,914512199332921344),[914793674309632000,915356624263053312),[915919574216474624,918734323983581184),[928304473191743488,928867423145164800),[929430373098586112,932245122865692672),[932808072819113984,933371022772535296),[933933972725956608,936467247516352512),[982347668720189440,982629143696900096),[1008806316530991104,1017813515785732096),[1018094990762442752,1018376465739153408),[1018939415692574720,1019502365645996032),[1022317115413102592,1022880065366523904),[1023161540343234560,1024568915226787840),[1026820715040473088,1031042839691132928),[1031324314667843584,1032168739597975552),[1035827914295214080,1036672339225346048),[1463669878895411200,1465921678709096448),[1466203153685807104,1466484628662517760),[1466766103639228416,1468173478522781696),[1472958553126862848,1473240028103573504),[1473802978056994816,1474928877963837440),[1476054777870680064,1476617727824101376),[1476899202800812032,1477180677777522688),[1501106050797928448,1501387525774639104),[1501669000751349760,1501950475728060416),[1513209474796486656,1517994549400567808),[1518276024377278464,1518557499353989120),[1519964874237542400,1521090774144385024),[1522216674051227648,1527846173585440768),[1528409123538862080,1528690598515572736),[1528972073492283392,1530379448375836672),[1530660923352547328,1530942398329257984),[1549238271815450624,1558245471070191616),[1558526946046902272,1558808421023612928),[1559089896000323584,1560497270883876864),[1560778745860587520,1561060220837298176),[1561623170790719488,1567252670324932608),[1569504470138617856,1569785945115328512),[1570067420092039168,1570348895068749824),[1576259869579673600,1576541344556384256),[1576822819533094912,1577385769486516224),[1578511669393358848,1579637569300201472),[1580200519253622784,1580481994230333440),[1658450562779185152,1659576462686027776),[1660983837569581056,1661265312546291712),[1661546787523002368,1666331862127083520),[1670835461754454016,1676746436265377792),[1677027911242088448,1677309386218799104),[1677590861195509760,1679842661009195008),[1684346260636565504,1689131335240646656),[1689412810217357312,1689694285194067968),[1691101660077621248,1691383135054331904),[1691664610031042560,1692227559984463872),[1698138534495387648,1698420009472098304),[1698701484448808960,1700108859332362240),[1700390334309072896,1700671809285783552),[1701234759239204864,1702360659146047488),[1707990158680260608,1709116058587103232),[1710241958493945856,1716997357935001600),[1718123257841844224,1719249157748686848),[1719812107702108160,1720093582678818816),[1720375057655529472,1726286032166453248),[1726567507143163904,1726848982119874560),[1727130457096585216,1728537831980138496),[1728819306956849152,1729100781933559808),[2018175583015403520,2018738532968824832),[2019301482922246144,2022116232689352704),[2022679182642774016,2022960657619484672),[2024368032503037952,2035627031571464192),[2037878831385149440,2038160306361860096),[2038441781338570752,2039004731291992064),[2039567681245413376,2040130631198834688),[2044634230826205184,2050263730360418304),[2050826680313839616,2055893229894631424),[2058145029708316672,2060396829522001920),[2060678304498712576,2060959779475423232),[2061522729428844544,2062085679382265856),[2071655828590428160,2080663027845169152),[2085166627472539648,2085729577425960960),[2086292527379382272,2087418427286224896),[2099240376308072448,2099521851284783104),[2100929226168336384,2102336601051889664),[2102618076028600320,2103181025982021632),[2105995775749128192,2106558725702549504),[2125699024118874112,2136958023187300352),[2137239498164011008,2137520973140721664),[2138083923094142976,2138646873047564288),[2139209823000985600,2143713422628356096),[2144276372581777408,2144839322535198720),[2145402272488620032,2145683747465330688),[2145965222442041344,2148217022255726592),[2150468822069411840,2151594721976254464),[2152157671929675776,2161727821137838080),[2239414914709979136,2239977864663400448),[2251799813685248000,2252362763638669312),[2252644238615379968,2254051613498933248),[2255458988382486528,2255740463359197184),[2256303413312618496,2259118163079725056),[2259681113033146368,2260807012939988992),[2616872858478968832,2621094983129628672),[2622502358013181952,2622783832989892608),[2623065307966603264,2623346782943313920),[2624754157826867200,2625035632803577856),[2625317107780288512,2630102182384369664),[2649523955777404928,2649805430754115584),[2650086905730826240,2650368380707536896),[2651775755591090176,2652057230567800832),[2652338705544511488,2657123780148592640),[2658531155032145920,2659375579962277888),[2660501479869120512,2672604903867678720),[2672886378844389376,2674293753727942656),[2675138178658074624,2680486203215577088),[2681893578099130368,2682175053075841024),[2682456528052551680,2682738003029262336),[2702159776422297600,2706663376049668096),[2711166975677038592,2712574350560591872),[2712855825537302528,2713137300514013184),[2713418775490723840,2714826150374277120),[2715107625350987776,2715389100327698432),[2757328871857586176,2758454771764428800),[2759580671671271424,2765210171205484544),[2766336071112327168,2767461971019169792),[2768587870926012416,2774217370460225536),[2793357668876550144,2794483568783392768),[2795609468690235392,2796172418643656704),[2796453893620367360,2801238968224448512),[2802646343108001792,2802927818084712448),[2803209293061423104,2803490768038133760),[2804898142921687040,2805179617898397696),[2805742567851819008,2811653542362742784),[2811935017339453440,2812216492316164096),[2812497967292874752,2813905342176428032),[2814186817153138688,2814468292129849344),[2819253366733930496,2820660741617483776),[2820942216594194432,2821223691570905088),[2821505166547615744,2822912541431169024),[2823194016407879680,2823475491384590336),[2846274964498153472,2847682339381706752),[2847963814358417408,2848245289335128064),[2848526764311838720,2849934139195392000),[2850215614172102656,2850778564125523968),[2855282163752894464,2859785763380264960),[2862600513147371520,2862881988124082176),[2912140109048446976,2913828958908710912),[2915517808768974848,2918332558536081408),[2921991733233319936,2922836158163451904),[2923117633140162560,2927339757790822400),[2927621232767533056,2949013330997542912),[2949857755927674880,2950702180857806848),[2950983655834517504,2951546605787938816),[2961961179926233088,2962242654902943744),[2962805604856365056,2963368554809786368),[2963650029786497024,2972375754064527360),[2974909028854923264,2976879353691897856),[2977442303645319168,2978005253598740480),[2978568203552161792,2994330802247958528),[2994893752201379840,2997427026991775744),[3008404551083491328,3010374875920465920),[3012908150710861824,3013471100664283136),[3014034050617704448,3015159950524547072),[3026418949592973312,3032892874057318400),[3033174349034029056,3033455824010739712),[3035426148847714304,3036833523731267584),[3037677948661399552,3037959423638110208),[3038240898614820864,3038522373591531520),[3458764513820540934,3458764513820540935)}', NULL, '{-32766,-32310,-32288,-32287,-32176,-32174,-32168,-32167,-32165,-32143,-32141,-32138,-32132,-32130,-32062,-32061,-32058,-32052,-32051,-32040,-32039,-32037,-32034,-32033,-31929,-31923,-31921,-31920,-31918,-31912,-31899,-31897,-31891,-31889,-31878,-31861,-31860,-31859,-31853,-31850,-31849,-31840,-31675,-31664,-31663,-31662,-30930,-30929,-30918,-30917,-30914,-30835,-30832,-30831,-30830,-30444,-30443,-30441,-30435,-30394,-30388,-30386,-30359,-30357,-30342,-30271,-30256,-30254,-30253,-30235,-30233,-30227,-30225,-30220,-30218,-30212,-30210,-29950,-29949,-29946,-29945,-29924,-29922,-29921,-29920,-29919,-29916,-29915,-29891,-29878,-29848,-29847,-29838,-29837,-29834,-29743,-29740,-29739,-29737,-29419,-29418,-29417,-29381,-29372,-29370,-29336,-29334,-29295,-29293,-29287,-29285,-29263,-29248,-29246,-29240,-29238,-29216,-29214,-29157,-29154,-29153,-29147,-29146,-29145,-29143,-29142,-29141,-29128,-29127,-29126,-29111,-29110,-29109,-29101,-29098,-29097,-29088,-29087,-29086,-29084,-29083,-29072,-29067,-29052,-29048,-28387,-28385,-28363,-28362,-28361,-28356,-28355,-28354,-28340,-28339,-28338,-28336,-28335,-28334,-28320,-28319,-28318,-25462,-25424,-25422,-25421,-25418,-25417,-25374,-25373,-25370,-25369,-25358,-25357,-25354,-25353,-25348,-25347,-25346,-25182,-25055,-25052,-25051,-25040,-25039,-25037,-25012,-25011,-25010,-25008,-25007,-25006,-24992,-24991,-24990,-23463,-23461,-23439,-23428,-23427,-23425,-23339,-23337,-23280,-23278,-23242,-23236,-23234,-23135,-23133,-23127,-23096,-23094,-23072,-23070,-23069,-23058,-22771,-22769,-22716,-22714,-22672,-22670,-22664,-22662,-22661,-22639,-22637,-22631,-22562,-22540,-22538,-22532,-22530,-21502,-21501,-21498,-21497,-21486,-21432,-21430,-21429,-21426,-21425,-21386,-21385,-21351,-21348,-21347,-21264,-21263,-21214,-21204,-21202,-21201,-21190,-21189,-21079,-21076,-21075,-21054,-21053,-21050,-21026,-21025,-20716,-20715,-20672,-20671,-20669,-20659,-20648,-20647,-19375,-19374,-19373,-19355,-19353,-19347,-19345,-19259,-19257,-19251,-19249,-19227,-19226,-19225,-19180,-19179,-19178,-19172,-19152,-19151,-19150,-19144,-19142,-19036,-19034,-19028,-19026,-18740,-18739,-18737,-18715,-18713,-18707,-18684,-18682,-18676,-18674,-18652,-18650,-18644,-18642,-18556,-18554,-18548,-18546,-18545,-18502,-18326,-18325,-18314,-18313,-18291,-18290,-18289,-18287,-18286,-18285,-18271,-18270,-18269,-18196,-18192,-18191,-18190,-18188,-18187,-18149,-18146,-18145,-18143,-18142,-18141,-18103,-18102,-18101,-18094,-18093,-18090,-18089,-18036,-18035,-18024,-17980,-17979,-17978,-17968,-17967,-17900,-17899,-17898,-17896,-17884,-17880,-17878}'),
	('ivo://attic.example/flares', '{[1176846877627252736,1177128352603963392),[1177409827580674048,1177691302557384704),[1224979098644774912,1227230898458460160),[1227512373435170816,1227793848411881472),[2521171366397345792,2521452841374056448),[2521734316350767104,2522015791327477760),[2567614737554604032,2568177687508025344),[2568740637461446656,2569022112438157312),[2569303587414867968,2571555387228553216),[3458764513820540934,3458764513820540935)}', NULL, '{-32766,-30656,-30655,-29462,-29461,-24491,-24489,-24311,-19715,-19713,-19550,-19549,-19546}'),
	('ivo://aurora.example/asteroids', '{[2251799813685248,52917295621603328),[54043195528445952,61924494876344320),[63050394783186944,64176294690029568),[72057594037927936,86694292826882048),[90071992547409920,91197892454252544),[144115188075855872,145241087982698496),[289356276058554368,290482175965396992),[291608075872239616,323133273263833088),[324259173170675712,347903071214370816),[351280770934898688,354658470655426560),[360287970189639680,361413870096482304),[432345564227567616,446982263016521728),[468374361246531584,469500261153374208),[1200209300694237184,1206964700135292928),[1210342399855820800,1211468299762663424),[1213720099576348672,1224979098644774912),[1241867597247414272,1242993497154256896),[1253126596315840512,1340946789049565184),[1351079888211148800,1352205788117991424),[1369094286720630784,1380353285789057024),[1382605085602742272,1383730985509584896),[1387108685230112768,1393864084671168512),[1572882169859145728,1576259869579673600),[1579637569300201472,1585267068834414592),[1647191563710758912,1648317463617601536),[1649443363524444160,1657324662872342528),[1665205962220240896,1666331862127083520),[1669709561847611392,1726004557189742592),[1753026154953965568,1754152054860808192),[1755277954767650816,1756403854674493440),[1760907454301863936,1765411053929234432),[1786803152159244288,1792432651693457408),[1793558551600300032,1794684451507142656),[1795810351413985280,1823957849085050880),[1828461448712421376,1831839148432949248),[1837468647967162368,1856608946383486976),[1890385943588765696,1909526242005090304),[1915155741539303424,1918533441259831296),[1923037040887201792,1951184538558267392),[1952310438465110016,1953436338371952640),[1954562238278795264,1960191737813008384),[1981583836043018240,1986087435670388736),[1990591035297759232,1991716935204601856),[1992842835111444480,1993968735018287104),[2020990332782510080,2077285328124641280),[2080663027845169152,2081788927752011776),[2089670227099910144,2097551526447808512),[2098677426354651136,2099803326261493760),[2161727821137838080,2167357320672051200),[2170735020392579072,2174112720113106944),[2989264252667166720,2990390152574009344),[3011782250804019200,3026418949592973312),[3097350643724058624,3098476543630901248),[3104106043165114368,3107483742885642240),[3110861442606170112,3134505340649865216),[3135631240556707840,3167156437948301312),[3168282337855143936,3169408237761986560),[3313523425837842432,3314649325744685056),[3367566621366288384,3368692521273131008),[3372070220993658880,3386706919782612992),[3394588219130511360,3395714119037353984),[3396840018944196608,3404721318292094976),[3405847218198937600,3456512714006855680),[3458764513820540933,3458764513820540934)}', NULL, '{-32766,-32703,-32686,-32634,-32633,-32632,-32631,-32611,-32610,-32604,-32602,-32599,-32597,-32591,-32590,-32531,-32514,-32511,-32510,-32509,-32504,-32503,-32502,-32500,-32496,-32495,-32494,-32447,-32446,-32445,-32444,-32443,-32442,-32436,-32416,-32415,-32414,-32245,-32242,-32241,-32233,-32216,-32208,-32207,-32204,-32161,-32145,-32141,-32132,-32131,-32130,-32121,-32115,-32113,-32108,-32085,-32080,-32078,-32072,-32063,-32062,-32061,-32052,-32048,-32032,-31843,-31842,-31841,-31821,-31815,-31814,-31813,-31812,-31811,-31810,-31763,-31762,-31761,-31757,-31755,-31754,-31753,-31748,-31747,-31746,-31742,-31741,-31700,-31699,-31698,-31692,-31691,-31690,-31688,-31668,-31664,-31616,-31487,-31485,-31460,-31459,-31458,-31436,-31432,-31431,-31430,-31424,-31348,-31328,-30678,-30677,-30669,-30666,-30665,-30641,-30631,-30630,-30629,-30556,-30555,-30554,-30544,-30520,-30519,-30516,-30508,-30507,-30347,-30346,-30345,-30341,-30281,-30279,-30278,-30277,-30265,-30261,-30212,-30187,-30185,-30157,-30151,-30149,-30120,-30119,-30118,-30096,-30065,-30043,-30042,-30041,-30012,-30010,-30004,-29976,-29974,-29949,-29900,-29896,-29884,-29883,-29882,-29880,-29820,-29816,-29815,-29814,-29089,-29069,-28993,-28987,-28986,-28985,-28981,-28959,-28958,-28957,-28932,-28930,-28801,-28753,-28749,-28729,-28727,-28726,-28725,-28719,-28718,-28717,-28676,-28675}'),
	('ivo://aurora.example/plates', '{[148566011145093120,148583603331137536),[148601195517181952,148618787703226368),[151451129656377344,151715012447043584),[151750196819132416,151767789005176832),[151855749935398912,151926118679576576),[154617723144372224,154635315330416640),[154652907516461056,154670499702505472),[157625986957967360,157801908818411520),[157837093190500352,157872277562589184),[157907461934678016,157960238492811264),[183785567606013952,183803159792058368),[183908712908324864,184084634768769024),[184137411326902272,184647584722190336),[186934568907964416,186969753280053248),[187004937652142080,187180859512586240),[187321597000941568,187339189186985984),[187356781373030400,187391965745119232),[187462334489296896,187831770396229632),[187849362582274048,187866954768318464),[187884546954362880,187972507884584960),[187990100070629376,188007692256673792),[189555804628582400,189573396814626816),[189661357744848896,189678949930893312),[189696542116937728,189714134302982144),[190277084256403456,190980771698180096),[190998363884224512,191015956070268928),[191051140442357760,191086324814446592),[191121509186535424,191244654488846336),[193654783976931328,193918666767597568),[193936258953641984,193989035511775232),[194217733930352640,194235326116397056),[3458764513820540936,3458764513820540937)}', NULL, '{-32768,-28134,-28112,-28018,-28017,-28008,-28006,-28005,-27996,-27995,-27994,-27984,-14273,-14228,-14226,-14187,-14140,-13773,-13771,-13770,-13769,-13722,-13691,-13689,-13668,-13667,-13628,-13624}'),
	('ivo://aurora.example/orion', '{[24558691718004736,24629060462182400),[24699429206360064,24769797950537728),[26247541578268672,26317910322446336),[26388279066624000,26458647810801664),[26810491531689984,26880860275867648),[26951229020045312,27021597764222976),[72057594037927936,76913037386186752),[76983406130364416,77053774874542080),[77124143618719744,77687093572141056),[78812993478983680,79727787153293312),[79798155897470976,79868524641648640),[81064793292668928,81205530781024256),[81275899525201920,81627743246090240),[81909218222800896,82049955711156224),[82190693199511552,82894380641288192),[83035118129643520,83175855617998848),[85568392920039424,85779499152572416),[1506031862890364928,1506172600378720256),[1506313337867075584,1506454075355430912),[1506805919076319232,1507017025308852224),[1507298500285562880,1508705875169116160),[1509409562610892800,1509479931355070464),[1510957674982801408,1511239149959512064),[1511379887447867392,1511450256192045056),[1511520624936222720,1512083574889644032),[1512787262331420672,1512927999819776000),[1513068737308131328,1513139106052308992),[1603562942320607232,1603703679808962560),[1603774048553140224,1603844417297317888),[1604196261018206208,1604266629762383872),[1604407367250739200,1605533267157581824),[1606940642041135104,1607081379529490432),[1607785066971267072,1610177604273307648),[1610388710505840640,1610459079250018304),[1611162766691794944,1611725716645216256),[1618973697295515648,1619044066039693312),[1620521809667424256,1620592178411601920),[1657465400360697856,1657535769104875520),[1657887612825763840,1657957981569941504),[1658028350314119168,1658098719058296832),[1659576462686027776,1659646831430205440),[1666472599615438848,1667528130778103808),[1667598499522281472,1667739237010636800),[1668020711987347456,1668372555708235776),[1668442924452413440,1669287349382545408),[1669357718126723072,1670765093010276352),[1693634934868017152,1693775672356372480),[1694479359798149120,1694620097286504448),[1705386515145687040,1705456883889864704),[1705527252634042368,1705738358866575360),[1706301308819996672,1706864258773417984),[1709819746028879872,1709960483517235200),[3458764513820540935,3458764513820540936)}', NULL, '{-32766,-32496,-30405,-30319,-30316,-30315,-28400,-28398,-28397,-28392,-28391,-28390,-28383,-28380,-28379,-23317,-23304,-23302,-23301,-22948,-22947,-22751,-22750,-22749,-22746,-22744,-22743,-22741,-22740,-22739,-22738,-22610,-22609,-16035,-16033,-16011,-16009,-16003,-16001,-15292,-15290,-15252,-15250,-15232,-15231,-15229,-15220,-15219,-15208,-15207,-15204,-15203,-15168,-15167,-15166,5018,5019,5022,5023,5029,5030,5031,5066,5094,5114,5115,5118,6404,6405,6407,6413,6452,6453,6496,6497,6501,6623,6645,7170,7176,7178,7200,7298,7299,7312,7314,7315,7324,7326,7327,7336,7337,7339,7356,7357,7358,7684,7685,7696,7697,7851,7853,7854,7855,7914,7915}');


--
-- Data for Name: stc_spectral; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.stc_spectral VALUES
	('ivo://meridian.example/pulsars', 7.951e-25, 1.06e-24),
	('ivo://attic.example/flares', 4.966e-19, 6.02e-19),
	('ivo://aurora.example/asteroids', 2.838e-19, 3.612e-19),
	('ivo://aurora.example/plates', 3.973e-19, 5.676e-19),
	('ivo://aurora.example/orion', 8.453e-20, 1.727e-19);


--
-- Data for Name: stc_temporal; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.stc_temporal VALUES
	('ivo://meridian.example/pulsars', 55348, 59366),
	('ivo://attic.example/flares', 40952, 45700),
	('ivo://aurora.example/asteroids', 55927, 60676),
	('ivo://aurora.example/plates', 24728, 29628),
	('ivo://aurora.example/plates', 32186, 47495),
	('ivo://aurora.example/orion', 57662, 58909);


--
-- Data for Name: subject_uat; Type: TABLE DATA; Schema: rr; Owner: -
--



--
-- Data for Name: table_column; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.table_column VALUES
	('ivo://meridian.example/regtap', 1, 'ivoid', NULL, NULL, 'xpath:identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The IVOA identifier, in lower case.'),
	('ivo://meridian.example/regtap', 1, 'res_type', NULL, NULL, 'xpath:@xsi:type', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The kind of resource, such as vs:catalogservice.'),
	('ivo://meridian.example/regtap', 1, 'created', NULL, NULL, 'xpath:@created', 1, 'char', NULL, 'timestamp', '*', NULL, 'vs:votabletype', NULL, 'When the record was first written (UTC).'),
	('ivo://meridian.example/regtap', 1, 'short_name', NULL, NULL, 'xpath:shortname', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'A label for places with little room.'),
	('ivo://meridian.example/regtap', 1, 'res_title', NULL, NULL, 'xpath:title', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The title.'),
	('ivo://meridian.example/regtap', 1, 'updated', NULL, NULL, 'xpath:@updated', 1, 'char', NULL, 'timestamp', '*', NULL, 'vs:votabletype', NULL, 'When the publisher last changed the record (UTC).'),
	('ivo://meridian.example/regtap', 1, 'content_level', NULL, NULL, 'xpath:content/contentlevel', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The intended audiences, joined by #.'),
	('ivo://meridian.example/regtap', 1, 'res_description', NULL, NULL, 'xpath:content/description', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'What the resource is, in prose.'),
	('ivo://meridian.example/regtap', 1, 'reference_url', NULL, NULL, 'xpath:content/referenceurl', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'A web page about the resource.'),
	('ivo://meridian.example/regtap', 1, 'creator_seq', NULL, NULL, 'xpath:curation/creator/name', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The creators in order, joined by semicolons.'),
	('ivo://meridian.example/regtap', 1, 'content_type', NULL, NULL, 'xpath:content/type', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The genres of the content, joined by #.'),
	('ivo://meridian.example/regtap', 1, 'source_format', NULL, NULL, 'xpath:content/source/@format', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The notation of source_value, such as bibcode.'),
	('ivo://meridian.example/regtap', 1, 'source_value', NULL, NULL, 'xpath:content/source', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The publication behind the resource.'),
	('ivo://meridian.example/regtap', 1, 'res_version', NULL, NULL, 'xpath:curation/version', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The publisher''s label for this version.'),
	('ivo://meridian.example/regtap', 1, 'region_of_regard', NULL, 'deg', 'xpath:coverage/regionofregard', 1, 'float', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'By how much to widen a positional search.'),
	('ivo://meridian.example/regtap', 1, 'waveband', NULL, NULL, 'xpath:coverage/waveband', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The spectral regions or messengers covered, joined by #.'),
	('ivo://meridian.example/regtap', 1, 'rights', NULL, NULL, 'xpath:/rights', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The terms of use, from the first rights element.'),
	('ivo://meridian.example/regtap', 1, 'rights_uri', NULL, NULL, 'xpath:/rights/@rightsuri', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The URI of the licence, from the first rights element.'),
	('ivo://meridian.example/regtap', 2, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 2, 'role_name', NULL, NULL, NULL, 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The name of the person or organisation.'),
	('ivo://meridian.example/regtap', 2, 'role_ivoid', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Their IVOA identifier, in lower case.'),
	('ivo://meridian.example/regtap', 2, 'street_address', NULL, NULL, NULL, 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The postal address of a contact.'),
	('ivo://meridian.example/regtap', 2, 'email', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The e-mail address of a contact.'),
	('ivo://meridian.example/regtap', 2, 'telephone', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The telephone number of a contact.'),
	('ivo://meridian.example/regtap', 2, 'logo', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The URL of a logo.'),
	('ivo://meridian.example/regtap', 2, 'base_role', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'One of contact, publisher, creator and contributor.'),
	('ivo://meridian.example/regtap', 3, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 3, 'res_subject', NULL, NULL, 'xpath:subject', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'One keyword, as the publisher wrote it.'),
	('ivo://meridian.example/regtap', 4, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 4, 'relationship_type', NULL, NULL, 'xpath:relationshiptype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The kind of link, such as isservedby.'),
	('ivo://meridian.example/regtap', 4, 'related_id', NULL, NULL, 'xpath:relatedresource/@ivo-id', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The target''s IVOA identifier, in lower case.'),
	('ivo://meridian.example/regtap', 4, 'related_name', NULL, NULL, 'xpath:relatedresource', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The target''s name.'),
	('ivo://meridian.example/regtap', 5, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 5, 'validated_by', NULL, NULL, 'xpath:validationlevel/@validatedby', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The validator''s IVOA identifier, in lower case.'),
	('ivo://meridian.example/regtap', 5, 'val_level', NULL, NULL, 'xpath:validationlevel', 1, 'short', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The grade, from 0 (merely stored) to 4 (checked by a person).'),
	('ivo://meridian.example/regtap', 5, 'cap_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The capability that was graded; NULL for the whole resource.'),
	('ivo://meridian.example/regtap', 6, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 6, 'date_value', NULL, NULL, 'xpath:date', 1, 'char', NULL, 'timestamp', '*', NULL, 'vs:votabletype', NULL, 'When the event took place (UTC).'),
	('ivo://meridian.example/regtap', 6, 'value_role', NULL, NULL, 'xpath:date/@role', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The kind of event, such as created or updated.'),
	('ivo://meridian.example/regtap', 7, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 7, 'cap_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The capability described; NULL for the whole resource.'),
	('ivo://meridian.example/regtap', 7, 'detail_xpath', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'Where in the record the value stands.'),
	('ivo://meridian.example/regtap', 7, 'detail_value', NULL, NULL, NULL, 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The value, in its original case.'),
	('ivo://meridian.example/regtap', 8, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 8, 'alt_identifier', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The identifier, as a URI.'),
	('ivo://meridian.example/regtap', 9, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 9, 'cap_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', 'primary', 'Numbers the capabilities of one resource.'),
	('ivo://meridian.example/regtap', 9, 'cap_type', NULL, NULL, 'xpath:@xsi:type', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The XML type. To find a protocol, use standard_id.'),
	('ivo://meridian.example/regtap', 9, 'cap_description', NULL, NULL, 'xpath:description', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'What the capability offers, in prose.'),
	('ivo://meridian.example/regtap', 9, 'standard_id', NULL, NULL, 'xpath:@standardid', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The standard that it follows, in lower case.'),
	('ivo://meridian.example/regtap', 10, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 10, 'cap_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The capability that the interface belongs to.'),
	('ivo://meridian.example/regtap', 10, 'intf_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', 'primary', 'Numbers the interfaces of one resource.'),
	('ivo://meridian.example/regtap', 10, 'intf_type', NULL, NULL, 'xpath:@xsi:type', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The kind of interface, such as vs:paramhttp or vr:webbrowser.'),
	('ivo://meridian.example/regtap', 10, 'intf_role', NULL, NULL, 'xpath:@role', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'std, or std:NAME, if the capability''s standard defines the interface.'),
	('ivo://meridian.example/regtap', 10, 'std_version', NULL, NULL, 'xpath:@version', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The version of the standard that the interface follows.'),
	('ivo://meridian.example/regtap', 10, 'query_type', NULL, NULL, 'xpath:querytype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The HTTP methods accepted, joined by #.'),
	('ivo://meridian.example/regtap', 10, 'result_type', NULL, NULL, 'xpath:resulttype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The media type of responses.'),
	('ivo://meridian.example/regtap', 10, 'wsdl_url', NULL, NULL, 'xpath:wsdlurl', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Where the WSDL of a SOAP service lies.'),
	('ivo://meridian.example/regtap', 10, 'url_use', NULL, NULL, 'xpath:accessurl/@use', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'How to use access_url: base, full or dir.'),
	('ivo://meridian.example/regtap', 10, 'access_url', NULL, NULL, 'xpath:accessurl', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The URL of the interface.'),
	('ivo://meridian.example/regtap', 10, 'mirror_url', NULL, NULL, 'xpath:mirrorurl', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Other URLs of the same interface, joined by #.'),
	('ivo://meridian.example/regtap', 10, 'authenticated_only', NULL, NULL, NULL, 1, 'short', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, '1 if anonymous clients are not served, else 0.'),
	('ivo://meridian.example/regtap', 11, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 11, 'intf_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The interface that takes the parameter.'),
	('ivo://meridian.example/regtap', 11, 'name', NULL, NULL, 'xpath:name', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The parameter''s name, in lower case.'),
	('ivo://meridian.example/regtap', 11, 'ucd', NULL, NULL, 'xpath:ucd', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The parameter''s UCD, in lower case.'),
	('ivo://meridian.example/regtap', 11, 'unit', NULL, NULL, 'xpath:unit', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The unit of the parameter''s values.'),
	('ivo://meridian.example/regtap', 11, 'utype', NULL, NULL, 'xpath:utype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The parameter''s role in a data model, in lower case.'),
	('ivo://meridian.example/regtap', 11, 'std', NULL, NULL, 'xpath:@std', 1, 'short', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, '1 if a standard defines the parameter, 0 if none does, NULL if not stated.'),
	('ivo://meridian.example/regtap', 11, 'datatype', NULL, NULL, 'xpath:datatype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The type of the values, in lower case.'),
	('ivo://meridian.example/regtap', 11, 'extended_schema', NULL, NULL, 'xpath:datatype/@extendedschema', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The schema in which extended_type is defined.'),
	('ivo://meridian.example/regtap', 11, 'extended_type', NULL, NULL, 'xpath:datatype/@extendedtype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'A more specific type, such as timestamp.'),
	('ivo://meridian.example/regtap', 11, 'arraysize', NULL, NULL, 'xpath:datatype/@arraysize', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The array shape of a value, in VOTable notation.'),
	('ivo://meridian.example/regtap', 11, 'delim', NULL, NULL, 'xpath:datatype/@delim', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What separates the elements of an array value.'),
	('ivo://meridian.example/regtap', 11, 'param_use', NULL, NULL, 'xpath:@use', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'required, optional or ignored; NULL if not stated.'),
	('ivo://meridian.example/regtap', 11, 'param_description', NULL, NULL, 'xpath:description', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'What the parameter means, in prose.'),
	('ivo://meridian.example/regtap', 12, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 12, 'schema_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', 'primary', 'Numbers the schemas of one resource.'),
	('ivo://meridian.example/regtap', 12, 'schema_description', NULL, NULL, 'xpath:description', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'What the schema holds, in prose.'),
	('ivo://meridian.example/regtap', 12, 'schema_name', NULL, NULL, 'xpath:name', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The schema''s name, in lower case.'),
	('ivo://meridian.example/regtap', 12, 'schema_title', NULL, NULL, 'xpath:title', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The schema''s title.'),
	('ivo://meridian.example/regtap', 12, 'schema_utype', NULL, NULL, 'xpath:utype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The data model that the schema follows, in lower case.'),
	('ivo://meridian.example/regtap', 13, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 13, 'schema_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The table''s schema; NULL for a table outside a tableset.'),
	('ivo://meridian.example/regtap', 13, 'table_description', NULL, NULL, 'xpath:description', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'What the table holds, in prose.'),
	('ivo://meridian.example/regtap', 13, 'table_name', NULL, NULL, 'xpath:name', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The name to use in a query, with its schema.'),
	('ivo://meridian.example/regtap', 13, 'table_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', 'primary', 'Numbers the tables of one resource.'),
	('ivo://meridian.example/regtap', 13, 'table_title', NULL, NULL, 'xpath:title', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The table''s title.'),
	('ivo://meridian.example/regtap', 13, 'table_type', NULL, NULL, 'xpath:@type', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Usually base_table, view or output.'),
	('ivo://meridian.example/regtap', 13, 'table_utype', NULL, NULL, 'xpath:utype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The data model that the table follows, in lower case.'),
	('ivo://meridian.example/regtap', 14, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 14, 'table_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The table that has the column.'),
	('ivo://meridian.example/regtap', 14, 'name', NULL, NULL, 'xpath:name', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The column''s name, in lower case.'),
	('ivo://meridian.example/regtap', 14, 'ucd', NULL, NULL, 'xpath:ucd', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The column''s UCD, in lower case.'),
	('ivo://meridian.example/regtap', 14, 'unit', NULL, NULL, 'xpath:unit', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The unit of the column''s values.'),
	('ivo://meridian.example/regtap', 14, 'utype', NULL, NULL, 'xpath:utype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The column''s role in a data model, in lower case.'),
	('ivo://meridian.example/regtap', 14, 'std', NULL, NULL, 'xpath:@std', 1, 'short', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, '1 if a standard defines the column, 0 if none does, NULL if not stated.'),
	('ivo://meridian.example/regtap', 14, 'datatype', NULL, NULL, 'xpath:datatype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The type of the values, in lower case.'),
	('ivo://meridian.example/regtap', 14, 'extended_schema', NULL, NULL, 'xpath:datatype/@extendedschema', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The schema in which extended_type is defined.'),
	('ivo://meridian.example/regtap', 14, 'extended_type', NULL, NULL, 'xpath:datatype/@extendedtype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'A more specific type, such as timestamp.'),
	('ivo://meridian.example/regtap', 14, 'arraysize', NULL, NULL, 'xpath:datatype/@arraysize', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The array shape of a value, in VOTable notation.'),
	('ivo://meridian.example/regtap', 14, 'delim', NULL, NULL, 'xpath:datatype/@delim', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What separates the elements of an array value.'),
	('ivo://meridian.example/regtap', 14, 'type_system', NULL, NULL, 'xpath:datatype/@xsi:type', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The system that datatype comes from, such as vs:votabletype.'),
	('ivo://meridian.example/regtap', 14, 'flag', NULL, NULL, 'xpath:flag', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Traits such as indexed, primary and nullable, joined by #.'),
	('ivo://meridian.example/regtap', 14, 'column_description', NULL, NULL, 'xpath:description', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'What the column holds, in prose.'),
	('ivo://meridian.example/regtap', 15, 'resid', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that describes the table best.'),
	('ivo://meridian.example/regtap', 15, 'svcid', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The TAP service that has the table.'),
	('ivo://meridian.example/regtap', 15, 'table_name', NULL, NULL, 'xpath:name', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The name to use in a query, with its schema.'),
	('ivo://meridian.example/regtap', 15, 'table_title', NULL, NULL, 'xpath:title', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The table''s title.'),
	('ivo://meridian.example/regtap', 15, 'table_description', NULL, NULL, 'xpath:description', 1, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'What the table holds, in prose.'),
	('ivo://meridian.example/regtap', 15, 'table_utype', NULL, NULL, 'xpath:utype', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The data model that the table follows, in lower case.'),
	('ivo://meridian.example/regtap', 16, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 16, 'coverage', NULL, NULL, 'xpath:.', 1, 'char', NULL, 'moc', '*', NULL, 'vs:votabletype', 'indexed', 'The area, as a MOC.'),
	('ivo://meridian.example/regtap', 16, 'ref_system_name', NULL, NULL, 'xpath:@frame', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The frame of a MOC that is not on the ICRS sky; else NULL.'),
	('ivo://meridian.example/regtap', 17, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 17, 'time_start', NULL, 'd', 'xpath:.', 1, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', 'indexed', 'The start of the interval, as MJD.'),
	('ivo://meridian.example/regtap', 17, 'time_end', NULL, 'd', 'xpath:.', 1, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', 'indexed', 'The end of the interval, as MJD.'),
	('ivo://meridian.example/regtap', 18, 'ivoid', NULL, NULL, 'xpath:/identifier', 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 18, 'spectral_start', NULL, 'J', 'xpath:.', 1, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', 'indexed', 'The lowest energy of the interval.'),
	('ivo://meridian.example/regtap', 18, 'spectral_end', NULL, 'J', 'xpath:.', 1, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', 'indexed', 'The highest energy of the interval.'),
	('ivo://meridian.example/regtap', 19, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 19, 'uat_concept', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The concept''s identifier in the IVOA''s UAT.'),
	('ivo://meridian.example/regtap', 20, 'registry_url', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'primary', 'The OAI-PMH base URL that is harvested.'),
	('ivo://meridian.example/regtap', 20, 'registry_ivoid', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The identifier of the registry''s own record, in lower case.'),
	('ivo://meridian.example/regtap', 20, 'registry_title', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The registry''s name.'),
	('ivo://meridian.example/regtap', 20, 'registry_kind', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'publisher, mirror, or rofr for a Registry of Registries.'),
	('ivo://meridian.example/regtap', 20, 'last_harvest', NULL, NULL, NULL, 0, 'char', NULL, 'timestamp', '*', NULL, 'vs:votabletype', NULL, 'When the last complete harvest ended.'),
	('ivo://meridian.example/regtap', 20, 'last_full_harvest', NULL, NULL, NULL, 0, 'char', NULL, 'timestamp', '*', NULL, 'vs:votabletype', NULL, 'When the last complete full harvest ended.'),
	('ivo://meridian.example/regtap', 21, 'authority_id', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The authority in lower case, without ivo://.'),
	('ivo://meridian.example/regtap', 21, 'registry_url', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The registry that supplies its records; NULL if this one publishes them.'),
	('ivo://meridian.example/regtap', 21, 'authority_basis', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Why that registry: claimed (by it), assigned (by the operator), unclaimed (it came first), mirrored or own.'),
	('ivo://meridian.example/regtap', 22, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 22, 'is_deprecated', NULL, NULL, NULL, 0, 'short', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, '1 if all versions of the standard are deprecated, else 0.'),
	('ivo://meridian.example/regtap', 22, 'deprecation', NULL, NULL, 'xpath:deprecated', 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Why the standard is deprecated.'),
	('ivo://meridian.example/regtap', 23, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 23, 'version', NULL, NULL, 'xpath:.', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The version number.'),
	('ivo://meridian.example/regtap', 23, 'version_status', NULL, NULL, 'xpath:@status', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'How far the version has come, such as rec or wd; n/a if not stated.'),
	('ivo://meridian.example/regtap', 23, 'version_use', NULL, NULL, 'xpath:@use', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'preferred or deprecated; NULL if not stated.'),
	('ivo://meridian.example/regtap', 24, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 24, 'namespace', NULL, NULL, 'xpath:@namespace', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The namespace that the schema defines.'),
	('ivo://meridian.example/regtap', 24, 'location', NULL, NULL, 'xpath:location', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Where the schema lies.'),
	('ivo://meridian.example/regtap', 24, 'namespace_description', NULL, NULL, 'xpath:description', 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What the schema is for, in prose.'),
	('ivo://meridian.example/regtap', 24, 'examples', NULL, NULL, 'xpath:example', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The URLs of example documents, joined by spaces.'),
	('ivo://meridian.example/regtap', 25, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 25, 'key_name', NULL, NULL, 'xpath:name', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The key, as the standard spells it.'),
	('ivo://meridian.example/regtap', 25, 'key_uri', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'IVOID#KEY in lower case, to compare with standard_id.'),
	('ivo://meridian.example/regtap', 25, 'key_description', NULL, NULL, 'xpath:description', 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What the key stands for, in prose.'),
	('ivo://meridian.example/regtap', 26, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed#primary', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 26, 'intf_index', NULL, NULL, NULL, 0, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', 'primary', 'Numbers the interfaces of one standard.'),
	('ivo://meridian.example/regtap', 26, 'intf_type', NULL, NULL, 'xpath:@xsi:type', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The kind of interface, such as vs:paramhttp.'),
	('ivo://meridian.example/regtap', 26, 'intf_role', NULL, NULL, 'xpath:@role', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The role by which a service names this interface.'),
	('ivo://meridian.example/regtap', 26, 'std_version', NULL, NULL, 'xpath:@version', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The version of the standard that defines it.'),
	('ivo://meridian.example/regtap', 27, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 27, 'intf_index', NULL, NULL, NULL, 0, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The interface that takes the parameter.'),
	('ivo://meridian.example/regtap', 27, 'name', NULL, NULL, 'xpath:name', 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The parameter''s name, in lower case.'),
	('ivo://meridian.example/regtap', 27, 'ucd', NULL, NULL, 'xpath:ucd', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The parameter''s UCD, in lower case.'),
	('ivo://meridian.example/regtap', 27, 'unit', NULL, NULL, 'xpath:unit', 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The unit of the parameter''s values.'),
	('ivo://meridian.example/regtap', 27, 'utype', NULL, NULL, 'xpath:utype', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The parameter''s role in a data model, in lower case.'),
	('ivo://meridian.example/regtap', 27, 'std', NULL, NULL, 'xpath:@std', 0, 'short', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, '1 if a standard defines the parameter, 0 if none does, NULL if not stated.'),
	('ivo://meridian.example/regtap', 27, 'datatype', NULL, NULL, 'xpath:datatype', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The type of the values, in lower case.'),
	('ivo://meridian.example/regtap', 27, 'extended_schema', NULL, NULL, 'xpath:datatype/@extendedschema', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The schema in which extended_type is defined.'),
	('ivo://meridian.example/regtap', 27, 'extended_type', NULL, NULL, 'xpath:datatype/@extendedtype', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'A more specific type, such as timestamp.'),
	('ivo://meridian.example/regtap', 27, 'arraysize', NULL, NULL, 'xpath:datatype/@arraysize', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The array shape of a value, in VOTable notation.'),
	('ivo://meridian.example/regtap', 27, 'delim', NULL, NULL, 'xpath:datatype/@delim', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What separates the elements of an array value.'),
	('ivo://meridian.example/regtap', 27, 'param_use', NULL, NULL, 'xpath:@use', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'required, optional, or ignored: clients may send it, services may ignore it.'),
	('ivo://meridian.example/regtap', 27, 'param_description', NULL, NULL, 'xpath:description', 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What the parameter means, in prose.'),
	('ivo://meridian.example/regtap', 28, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 28, 'rule', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The rule, as group/name.'),
	('ivo://meridian.example/regtap', 28, 'severity', NULL, NULL, NULL, 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'error (breaks a standard), warning (hurts discovery) or info.'),
	('ivo://meridian.example/regtap', 28, 'path', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Where in the record the value stands.'),
	('ivo://meridian.example/regtap', 28, 'line', NULL, NULL, NULL, 0, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The line in the stored XML.'),
	('ivo://meridian.example/regtap', 28, 'found_value', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The offending value.'),
	('ivo://meridian.example/regtap', 28, 'message', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What is wrong.'),
	('ivo://meridian.example/regtap', 28, 'hint', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'How to mend it.'),
	('ivo://meridian.example/regtap', 28, 'fix', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The corrected value, where one is certain.'),
	('ivo://meridian.example/regtap', 28, 'occurrences', NULL, NULL, NULL, 0, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'How many places in the record this row stands for.'),
	('ivo://meridian.example/regtap', 29, 'ivoid', NULL, NULL, 'xpath:/identifier', 0, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'The resource that the row describes.'),
	('ivo://meridian.example/regtap', 29, 'path', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Where in the record the value stands.'),
	('ivo://meridian.example/regtap', 29, 'line', NULL, NULL, NULL, 0, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The line in the stored XML.'),
	('ivo://meridian.example/regtap', 29, 'found_value', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The offending value.'),
	('ivo://meridian.example/regtap', 29, 'message', NULL, NULL, NULL, 0, 'unicodechar', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What is wrong.'),
	('ivo://meridian.example/regtap', 30, 'schema_name', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The schema''s name.'),
	('ivo://meridian.example/regtap', 30, 'utype', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its role in a data model.'),
	('ivo://meridian.example/regtap', 30, 'description', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What it is, in prose.'),
	('ivo://meridian.example/regtap', 30, 'schema_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Its place in a list of the schemas.'),
	('ivo://meridian.example/regtap', 31, 'schema_name', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The schema''s name.'),
	('ivo://meridian.example/regtap', 31, 'table_name', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The table''s name, as a query writes it.'),
	('ivo://meridian.example/regtap', 31, 'table_type', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'table or view.'),
	('ivo://meridian.example/regtap', 31, 'utype', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its role in a data model.'),
	('ivo://meridian.example/regtap', 31, 'description', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What it is, in prose.'),
	('ivo://meridian.example/regtap', 31, 'table_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Its place in a list of the tables.'),
	('ivo://meridian.example/regtap', 32, 'table_name', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The table''s name, as a query writes it.'),
	('ivo://meridian.example/regtap', 32, 'column_name', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The column''s name, as a query writes it.'),
	('ivo://meridian.example/regtap', 32, 'datatype', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its VOTable datatype.'),
	('ivo://meridian.example/regtap', 32, 'arraysize', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its VOTable arraysize.'),
	('ivo://meridian.example/regtap', 32, 'xtype', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its DALI xtype.'),
	('ivo://meridian.example/regtap', 32, '"size"', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'The length of an array of fixed size; superseded by arraysize.'),
	('ivo://meridian.example/regtap', 32, 'description', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What it is, in prose.'),
	('ivo://meridian.example/regtap', 32, 'utype', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its role in a data model.');
INSERT INTO rr.table_column VALUES
	('ivo://meridian.example/regtap', 32, 'unit', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The unit of its values.'),
	('ivo://meridian.example/regtap', 32, 'ucd', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its Unified Content Descriptor.'),
	('ivo://meridian.example/regtap', 32, 'indexed', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, '1 if an index serves searches of the column, else 0.'),
	('ivo://meridian.example/regtap', 32, 'principal', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, '1 if the column is a main part of its table, else 0.'),
	('ivo://meridian.example/regtap', 32, 'std', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, '1 if a standard defines the column, else 0.'),
	('ivo://meridian.example/regtap', 32, 'column_index', NULL, NULL, NULL, 1, 'int', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Its place among the table''s columns.'),
	('ivo://meridian.example/regtap', 33, 'key_id', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Identifies the foreign key.'),
	('ivo://meridian.example/regtap', 33, 'from_table', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The table that refers.'),
	('ivo://meridian.example/regtap', 33, 'target_table', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'The table that is referred to.'),
	('ivo://meridian.example/regtap', 33, 'description', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'What it is, in prose.'),
	('ivo://meridian.example/regtap', 33, 'utype', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its role in a data model.'),
	('ivo://meridian.example/regtap', 34, 'key_id', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Identifies the foreign key.'),
	('ivo://meridian.example/regtap', 34, 'from_column', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'A column of the table that refers.'),
	('ivo://meridian.example/regtap', 34, 'target_column', NULL, NULL, NULL, 1, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', NULL, 'Its partner in the table that is referred to.'),
	('ivo://meridian.example/pulsars', 1, 'source_id', 'meta.id;meta.main', NULL, NULL, NULL, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'Identifier of the source in this catalogue'),
	('ivo://meridian.example/pulsars', 1, 'ra', 'pos.eq.ra;meta.main', 'deg', NULL, NULL, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', 'indexed', 'Right ascension in the ICRS'),
	('ivo://meridian.example/pulsars', 1, 'dec', 'pos.eq.dec;meta.main', 'deg', NULL, NULL, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', 'indexed', 'Declination in the ICRS'),
	('ivo://meridian.example/pulsars', 1, 'period', 'time.period', 's', NULL, NULL, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Barycentric spin period'),
	('ivo://meridian.example/pulsars', 1, 'dm', 'phys.dispmeasure', 'pc/cm**3', NULL, NULL, 'float', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Dispersion measure'),
	('ivo://meridian.example/pulsars', 1, 's1400', 'phot.flux.density;em.radio.750-1500mhz', 'mJy', NULL, NULL, 'float', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Mean flux density at 1.4 GHz'),
	('ivo://attic.example/flares', 1, 'star', 'meta.id;meta.main', NULL, NULL, NULL, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'Name of the star'),
	('ivo://attic.example/flares', 1, 'rise', 'time.duration', 'sec', NULL, NULL, 'float', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Time from onset to maximum'),
	('ivo://attic.example/flares', 1, 'rise', 'time.duration', 'sec', NULL, NULL, 'float', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Time from maximum to half light'),
	('ivo://attic.example/flares', 1, 'pa', NULL, 'deg', NULL, NULL, 'float', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Angle of the polariser'),
	('ivo://aurora.example/asteroids', 1, 'designation', 'meta.id;meta.main', NULL, NULL, NULL, 'char', NULL, NULL, '*', NULL, 'vs:votabletype', 'indexed', 'Designation of the asteroid'),
	('ivo://aurora.example/asteroids', 1, 'ra', 'pos.eq.ra;meta.main', 'deg', NULL, NULL, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', 'indexed', 'Right ascension in the ICRS'),
	('ivo://aurora.example/asteroids', 1, 'dec', 'pos.eq.dec;meta.main', 'deg', NULL, NULL, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', 'indexed', 'Declination in the ICRS'),
	('ivo://aurora.example/asteroids', 1, 'obs_time', 'time.epoch', 'd', NULL, NULL, 'double', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Middle of the exposure as a Modified Julian Date'),
	('ivo://aurora.example/asteroids', 1, 'mag_r', 'phot.mag;em.opt.r', 'mag', NULL, NULL, 'float', NULL, NULL, NULL, NULL, 'vs:votabletype', NULL, 'Magnitude in the r band');


--
-- Data for Name: tap_table; Type: TABLE DATA; Schema: rr; Owner: -
--

INSERT INTO rr.tap_table VALUES
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.res_role', NULL, 'The people and organisations behind a resource.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.resource', NULL, 'One row for each active resource: a service, a data collection, an organisation, a standard.', 'xpath:/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'stdreg.standard_key', NULL, 'The keys that standards define.', 'xpath:/key/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.res_detail', NULL, 'Further metadata of resources and capabilities, as pairs of xpath and value.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.res_schema', NULL, 'The groups into which a resource''s tables fall.', 'xpath:/tableset/schema/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.res_date', NULL, 'Events in the life of a resource.', 'xpath:/curation/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'stdreg.standard_interface', NULL, 'The interfaces that service standards prescribe.', 'xpath:/interface/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.subject_uat', NULL, 'The concepts of the Unified Astronomy Thesaurus that a resource''s subjects stand for.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.res_table', NULL, 'The tables that resources declare.', 'xpath:/(tableset/schema/|)table/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'TAP_SCHEMA.key_columns', NULL, 'The columns that make up foreign keys.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'lint.problem', NULL, 'Values that could not be put into the rr tables and are NULL there.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.stc_spectral', NULL, 'The energy intervals in which a resource has data.', 'xpath:/coverage/spectral', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.relationship', NULL, 'Links from one resource to another.', 'xpath:/content/relationship/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.stc_temporal', NULL, 'The time intervals in which a resource has data.', 'xpath:/coverage/temporal', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'stdreg.standard_param', NULL, 'The parameters of the interfaces that service standards prescribe.', 'xpath:/interface/param/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'stdreg.standard', NULL, 'One row for each Standard, ServiceStandard and StandardKeyEnumeration.', 'xpath:/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.res_subject', NULL, 'The subject keywords of a resource.', 'xpath:/content/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'TAP_SCHEMA.tables', NULL, 'The tables that queries can name.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.stc_spatial', NULL, 'The part of the sky in which a resource has data.', 'xpath:/coverage/spatial', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'TAP_SCHEMA.schemas', NULL, 'The schemas of this service.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'stdreg.standard_schema', NULL, 'The XML schemas and other formal definitions that belong to standards.', 'xpath:/schema/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'stdreg.endorsed_version', NULL, 'The endorsed versions of standards.', 'xpath:/endorsedversion', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.capability', NULL, 'What a service can do, usually by naming a standard protocol.', 'xpath:/capability/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.tap_table', NULL, 'Each table that can be queried through TAP, once for each service that has it.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.alt_identifier', NULL, 'DOIs, ORCIDs, bibcodes and other identifiers that a record mentions.', 'xpath:/(curation/creator/|)altidentifier', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.intf_param', NULL, 'The input parameters of interfaces.', 'xpath:/capability/interface/param/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.table_column', NULL, 'The columns of the tables that resources declare.', 'xpath:/(tableset/schema/|)/table/column/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.registries', NULL, 'The registries that this one harvests.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.interface', NULL, 'The URLs at which capabilities are reached.', 'xpath:/capability/interface/', DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'lint.finding', NULL, 'What the metadata linter found in active records.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.authorities', NULL, 'The registry from which the records of each naming authority are taken.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'TAP_SCHEMA.keys', NULL, 'The foreign keys between tables.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'TAP_SCHEMA.columns', NULL, 'The columns of all tables.', NULL, DEFAULT),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'rr.validation', NULL, 'Grades that validators gave to a resource or to one of its capabilities.', 'xpath:/(capability/|)validationlevel', DEFAULT);


--
-- Data for Name: validation; Type: TABLE DATA; Schema: rr; Owner: -
--



--
-- Data for Name: authority; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.authority VALUES
	('attic.example', 1, 'claimed'),
	('aurora.example', 1, 'claimed'),
	('meridian.example', 1, 'claimed'),
	('standards.example', 1, 'claimed');


--
-- Data for Name: authority_score; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.authority_score VALUES
	('meridian.example', '2026-12-24 19:46:54.680264+00', 4, 0, 0, 100),
	('meridian.example', '2026-12-24 19:46:55.057417+00', 5, 0, 1, 99.2),
	('standards.example', '2026-12-24 19:46:55.345552+00', 1, 0, 0, 100),
	('attic.example', '2026-12-24 19:46:56.368846+00', 1, 1, 10, 50),
	('aurora.example', '2026-12-24 19:46:56.36889+00', 7, 0, 1, 99.4),
	('aurora.example', '2026-12-24 19:46:56.974443+00', 6, 0, 1, 99.3);


--
-- Data for Name: harvest_run; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.harvest_run VALUES
	(1, 1, true, '2026-12-24 19:46:56.059105+00', '2026-12-24 19:46:56.400901+00', NULL, '{"new": 8, "changed": 0, "deleted": 0, "refused": 0, "setAside": 0, "unchanged": 0}', '[]'),
	(2, 1, false, '2026-12-24 19:46:56.710061+00', '2026-12-24 19:46:57.008207+00', NULL, '{"new": 0, "changed": 1, "deleted": 1, "refused": 0, "setAside": 0, "unchanged": 0}', '[]'),
	(3, 1, true, '2026-12-24 19:46:57.311362+00', '2026-12-24 19:46:57.569525+00', NULL, '{"new": 0, "changed": 0, "deleted": 0, "refused": 0, "setAside": 1, "unchanged": 7}', '[{"code": "short-list", "count": 1, "messages": ["The list ended after 8 of the 12 items that it announced."]}, {"code": "set-aside", "count": 1, "messages": ["Set aside ivo://aurora.example/broken: The record has no identifier."]}, {"code": "held-deletions", "count": 1, "messages": ["It no longer lists 1 of its 7 records. The deletions are held, because the list was shorter than it announced; \"spica harvest --accept-deletions http://127.0.0.1:45871/oai\" applies them."]}]');


--
-- Data for Name: held_deletion; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.held_deletion VALUES
	(1, 'ivo://aurora.example/plates');


--
-- Data for Name: identity; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.identity VALUES
	(true, 'A fictional registry', 'help@example.org', 'https://registry.example.org', NULL, false);


--
-- Data for Name: job; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: job_result; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: job_upload; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: kysely_migration; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.kysely_migration VALUES
	('0001-records', '2026-12-24T19:46:54.377Z'),
	('0002-regtap', '2026-12-24T19:46:54.415Z'),
	('0003-geometry', '2026-12-24T19:46:54.426Z'),
	('0004-adql-functions', '2026-12-24T19:46:54.428Z'),
	('0005-lint', '2026-12-24T19:46:54.438Z'),
	('0006-tap-jobs', '2026-12-24T19:46:54.445Z'),
	('0007-identity', '2026-12-24T19:46:54.450Z'),
	('0008-harvester', '2026-12-24T19:46:54.465Z'),
	('0009-cheaper-loads', '2026-12-24T19:46:54.468Z');


--
-- Data for Name: kysely_migration_lock; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.kysely_migration_lock VALUES
	('migration_lock', 0);


--
-- Data for Name: lint_facts; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.lint_facts VALUES
	('ivo://meridian.example/registry', '{"urls":[["ivo://ivoa.net/std/registry","https://registry.example.org/oai"],["ivo://ivoa.net/std/vosi","https://registry.example.org/tap/availability"],["ivo://ivoa.net/std/vosi","https://registry.example.org/tap/capabilities"],["ivo://ivoa.net/std/vosi","https://registry.example.org/tap/tables"]],"keys":[],"deprecatedVersions":[]}'),
	('ivo://meridian.example/regtap', '{"urls":[["ivo://ivoa.net/std/tap","https://registry.example.org/tap"],["ivo://ivoa.net/std/vosi","https://registry.example.org/tap/availability"],["ivo://ivoa.net/std/vosi","https://registry.example.org/tap/capabilities"],["ivo://ivoa.net/std/vosi","https://registry.example.org/tap/tables"],["ivo://ivoa.net/std/dali","https://registry.example.org/tap/examples"]],"keys":[],"deprecatedVersions":[]}'),
	('ivo://meridian.example/organisation', '{"urls":[],"keys":[],"deprecatedVersions":[]}'),
	('ivo://meridian.example', '{"urls":[],"keys":[],"deprecatedVersions":[]}'),
	('ivo://meridian.example/pulsars', '{"urls":[["ivo://ivoa.net/std/conesearch","https://meridian.example.org/pulsars/scs?"]],"keys":[],"deprecatedVersions":[]}'),
	('ivo://standards.example/lightcurve', '{"urls":[],"keys":["table-1.1","folded"],"deprecatedVersions":["1.0"]}'),
	('ivo://attic.example/flares', '{"urls":[["ivo://ivoa.net/std/conesearch","attic.example.org/flares/cone"]],"keys":[],"deprecatedVersions":[]}'),
	('ivo://aurora.example', '{"urls":[],"keys":[],"deprecatedVersions":[]}'),
	('ivo://aurora.example/asteroids', '{"urls":[],"keys":[],"deprecatedVersions":[]}'),
	('ivo://aurora.example/org', '{"urls":[],"keys":[],"deprecatedVersions":[]}'),
	('ivo://aurora.example/plates', '{"urls":[],"keys":[],"deprecatedVersions":[]}'),
	('ivo://aurora.example/registry', '{"urls":[["ivo://ivoa.net/std/registry","https://aurora.example.org/oai"]],"keys":[],"deprecatedVersions":[]}'),
	('ivo://aurora.example/orion', '{"urls":[["ivo://ivoa.net/std/sia","https://aurora.example.org/orion/sia?"]],"keys":[],"deprecatedVersions":[]}');


--
-- Data for Name: lint_pending; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: lint_reference; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.lint_reference VALUES
	('ivo://meridian.example/registry', 0, 'served-by', 'ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', NULL, '/content/relationship/relatedResource/@ivo-id', 18),
	('ivo://meridian.example/registry', 1, 'standard', 'ivo://ivoa.net/std/registry', 'ivo://ivoa.net/std/Registry', '1.0', '/capability[1]/@standardID', 21),
	('ivo://meridian.example/registry', 2, 'standard', 'ivo://ivoa.net/std/tap', 'ivo://ivoa.net/std/TAP#aux', NULL, '/capability[2]/@standardID', 27),
	('ivo://meridian.example/registry', 3, 'auxiliary', 'ivo://ivoa.net/std/tap', 'https://registry.example.org/tap', NULL, '/capability[2]/interface/accessURL', 29),
	('ivo://meridian.example/registry', 4, 'standard', 'ivo://ivoa.net/std/vosi', 'ivo://ivoa.net/std/VOSI#availability', NULL, '/capability[3]/@standardID', 32),
	('ivo://meridian.example/registry', 5, 'standard', 'ivo://ivoa.net/std/vosi', 'ivo://ivoa.net/std/VOSI#capabilities', NULL, '/capability[4]/@standardID', 37),
	('ivo://meridian.example/registry', 6, 'standard', 'ivo://ivoa.net/std/vosi', 'ivo://ivoa.net/std/VOSI#tables', NULL, '/capability[5]/@standardID', 42),
	('ivo://meridian.example/regtap', 0, 'related', 'ivo://meridian.example/registry', 'ivo://meridian.example/registry', NULL, '/content/relationship/relatedResource/@ivo-id', 18),
	('ivo://meridian.example/regtap', 1, 'standard', 'ivo://ivoa.net/std/tap', 'ivo://ivoa.net/std/TAP', '1.1', '/capability[1]/@standardID', 21),
	('ivo://meridian.example/regtap', 2, 'standard', 'ivo://ivoa.net/std/vosi', 'ivo://ivoa.net/std/VOSI#availability', NULL, '/capability[2]/@standardID', 274),
	('ivo://meridian.example/regtap', 3, 'standard', 'ivo://ivoa.net/std/vosi', 'ivo://ivoa.net/std/VOSI#capabilities', NULL, '/capability[3]/@standardID', 279),
	('ivo://meridian.example/regtap', 4, 'standard', 'ivo://ivoa.net/std/vosi', 'ivo://ivoa.net/std/VOSI#tables', NULL, '/capability[4]/@standardID', 284),
	('ivo://meridian.example/regtap', 5, 'standard', 'ivo://ivoa.net/std/dali', 'ivo://ivoa.net/std/DALI#examples', NULL, '/capability[5]/@standardID', 289),
	('ivo://meridian.example/pulsars', 0, 'served-by', 'ivo://meridian.example/tap', 'ivo://meridian.example/tap', NULL, '/content/relationship/relatedResource/@ivo-id', 31),
	('ivo://meridian.example/pulsars', 1, 'standard', 'ivo://ivoa.net/std/conesearch', 'ivo://ivoa.net/std/ConeSearch', NULL, '/capability[1]/@standardID', 35),
	('ivo://meridian.example/pulsars', 2, 'standard', 'ivo://ivoa.net/std/tap', 'ivo://ivoa.net/std/TAP#aux', NULL, '/capability[2]/@standardID', 50),
	('ivo://meridian.example/pulsars', 3, 'auxiliary', 'ivo://ivoa.net/std/tap', 'https://meridian.example.org/tap', NULL, '/capability[2]/interface/accessURL', 52),
	('ivo://attic.example/flares', 0, 'standard', 'ivo://ivoa.net/std/conesearch', 'ivo://ivoa.net/std/ConeSearch', NULL, '/capability/@standardID', 30),
	('ivo://aurora.example/asteroids', 0, 'served-by', 'ivo://aurora.example/tap', 'ivo://aurora.example/tap', NULL, '/content/relationship/relatedResource/@ivo-id', 30),
	('ivo://aurora.example/asteroids', 1, 'standard', 'ivo://ivoa.net/std/tap', 'ivo://ivoa.net/std/TAP#aux', NULL, '/capability/@standardID', 34),
	('ivo://aurora.example/asteroids', 2, 'auxiliary', 'ivo://ivoa.net/std/tap', 'https://aurora.example.org/tap', NULL, '/capability/interface/accessURL', 36),
	('ivo://aurora.example/registry', 0, 'standard', 'ivo://ivoa.net/std/registry', 'ivo://ivoa.net/std/Registry', '1.0', '/capability/@standardID', 27),
	('ivo://aurora.example/orion', 0, 'standard', 'ivo://ivoa.net/std/sia', 'ivo://ivoa.net/std/SIA', NULL, '/capability/@standardID', 31);


--
-- Data for Name: listed; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: open_list; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: own_authority; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.own_authority VALUES
	('meridian.example', 'meridian.example', 0);


--
-- Data for Name: record; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.record VALUES
	('ivo://aurora.example/orion', 'ivo://aurora.example/orion', 'aurora.example', 'active', 'harvest', 1, 2, 'ntM7Rll3pikPNiE5YRwCYPGYcc5y0Vapz0S0HmhIFqw', '47c4450704a653873b0da34b0b42a0a0', 3053, '2026-12-24 19:46:56.963+00'),
	('ivo://aurora.example/resolver', 'ivo://aurora.example/resolver', 'aurora.example', 'deleted', 'harvest', 1, 2, NULL, 'fb9e70236f68d80f6d3da4ce3013275c', 0, '2026-12-24 19:46:56.963+00'),
	('ivo://meridian.example/registry', 'ivo://meridian.example/registry', 'meridian.example', 'active', 'published', NULL, 1, 'WFHJe8Nc-9eqdkW2RRLzjS54Swc5dQC0jQ3oSDrnwkA', NULL, 2301, '2026-12-24 19:46:54.67+00'),
	('ivo://meridian.example/regtap', 'ivo://meridian.example/regtap', 'meridian.example', 'active', 'published', NULL, 1, 'E1IhX4zGwFxwnt2UkKZsGiNDmLad13CPsikYGyu7x6I', NULL, 69240, '2026-12-24 19:46:54.67+00'),
	('ivo://meridian.example/organisation', 'ivo://meridian.example/organisation', 'meridian.example', 'active', 'published', NULL, 1, 'TJKLcY0QpXKUcxnMCaK1_hqnNhlZJzUCLpop75jw7h8', NULL, 894, '2026-12-24 19:46:54.67+00'),
	('ivo://meridian.example', 'ivo://meridian.example', 'meridian.example', 'active', 'published', NULL, 1, 'xIoZvNipBHcN2yRlsZXTryI6QMT-wNUuxC7kZxy0ntA', NULL, 945, '2026-12-24 19:46:54.67+00'),
	('ivo://meridian.example/pulsars', 'ivo://meridian.example/pulsars', 'meridian.example', 'active', 'published', NULL, 1, 'ncLc4aJSJoHEZ9c4TIm3yUwDq_GYYx1odkEK-TE-Pvs', NULL, 6458, '2026-12-24 19:46:55.049+00'),
	('ivo://standards.example/lightcurve', 'ivo://standards.example/lightcurve', 'standards.example', 'active', 'import', NULL, 1, 'UYrj_8692OjLp29b1V2lHCSkaSvUEIPCaDXa5m6UbAI', NULL, 1966, '2026-12-24 19:46:55.334+00'),
	('ivo://attic.example/flares', 'ivo://attic.example/flares', 'attic.example', 'active', 'harvest', 1, 1, 'oL0avIKZztjHswzbtbS3u22KvbBogwduplELUQ91W7I', '3bd65d11e3e298f6ad7e0c381c0b0c74', 3004, '2026-12-24 19:46:56.342+00'),
	('ivo://aurora.example', 'ivo://aurora.example', 'aurora.example', 'active', 'harvest', 1, 1, 'HSjL8pjKnugosSmfGFCRq5hF76jBgLa-Dv9dKxRn4vo', 'b54413c146801f473592b937258e2359', 1296, '2026-12-24 19:46:56.342+00'),
	('ivo://aurora.example/asteroids', 'ivo://aurora.example/asteroids', 'aurora.example', 'active', 'harvest', 1, 1, 'OdX4Cam7P6FXby1YSsQ-0g4UG6FBTCkAsArVLPAt01o', '5bab5b4d6ff99f17a0e7bb288d5afbe4', 4497, '2026-12-24 19:46:56.342+00'),
	('ivo://aurora.example/org', 'ivo://aurora.example/org', 'aurora.example', 'active', 'harvest', 1, 1, 'ez_OD_rVhSAbwetkftxVSYb8hXEq4Xk5y_zEszhVeTA', 'fedef57b229ffc6be41b276aaf9e7ea7', 1468, '2026-12-24 19:46:56.342+00'),
	('ivo://aurora.example/plates', 'ivo://aurora.example/plates', 'aurora.example', 'active', 'harvest', 1, 1, 'uwJDEampwkjUZd_7lbRcRqB2nZ9cTSO2uGG7v64QzUc', '63bc3de6e799f92f9f488cc09e7930f6', 2418, '2026-12-24 19:46:56.342+00'),
	('ivo://aurora.example/registry', 'ivo://aurora.example/registry', 'aurora.example', 'active', 'harvest', 1, 1, 'JMhFPBD1NPV1V36odT-l-NGen18jl7JYiV3_OUzKaPw', '317d79b468bea3ba4d7d8e3067a7df5d', 1834, '2026-12-24 19:46:56.342+00');


--
-- Data for Name: record_score; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.record_score VALUES
	('ivo://meridian.example/registry', 'meridian.example', 7057418032379217804, 0, 0, 100),
	('ivo://meridian.example/regtap', 'meridian.example', -978406271202970089, 0, 0, 100),
	('ivo://meridian.example/organisation', 'meridian.example', -1133214067404894701, 0, 0, 100),
	('ivo://meridian.example', 'meridian.example', -1133214067404894701, 0, 0, 100),
	('ivo://meridian.example/pulsars', 'meridian.example', 5292445333168669667, 0, 1, 96),
	('ivo://standards.example/lightcurve', 'standards.example', -7247435066765209593, 0, 0, 100),
	('ivo://attic.example/flares', 'attic.example', 5672027758571059732, 1, 10, 50),
	('ivo://aurora.example', 'aurora.example', -1133214067404894701, 0, 0, 100),
	('ivo://aurora.example/asteroids', 'aurora.example', -1133214067404894701, 0, 1, 96),
	('ivo://aurora.example/org', 'aurora.example', -1133214067404894701, 0, 0, 100),
	('ivo://aurora.example/plates', 'aurora.example', -1133214067404894701, 0, 0, 100),
	('ivo://aurora.example/registry', 'aurora.example', 2192870976199761133, 0, 0, 100),
	('ivo://aurora.example/orion', 'aurora.example', -8756814061288134439, 0, 0, 100);


--
-- Data for Name: record_version; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.record_version VALUES
	('ivo://meridian.example/registry', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vg:Registry" created="2026-12-24T19:46:54Z" updated="2026-12-24T19:46:54Z" status="active">
<title>A fictional registry</title>
<identifier>ivo://meridian.example/registry</identifier>
<curation>
<publisher ivo-id="ivo://meridian.example/organisation">A fictional registry</publisher>
<contact>
<name>A fictional registry</name>
<email>help@example.org</email>
</contact>
</curation>
<content>
<subject>virtual-observatories</subject>
<description>This registry publishes the resource records of A fictional registry. Other registries can harvest it, and clients can query it.</description>
<referenceURL>https://registry.example.org/</referenceURL>
<type>Registry</type>
<relationship>
<relationshipType>IsServedBy</relationshipType>
<relatedResource ivo-id="ivo://meridian.example/regtap">A fictional registry: RegTAP Service</relatedResource>
</relationship>
</content>
<capability xsi:type="vg:Harvest" standardID="ivo://ivoa.net/std/Registry">
<interface xsi:type="vg:OAIHTTP" role="std" version="1.0">
<accessURL use="base">https://registry.example.org/oai</accessURL>
</interface>
<maxRecords>1000</maxRecords>
</capability>
<capability standardID="ivo://ivoa.net/std/TAP#aux">
<interface xsi:type="vs:ParamHTTP" role="std">
<accessURL use="base">https://registry.example.org/tap</accessURL>
</interface>
</capability>
<capability standardID="ivo://ivoa.net/std/VOSI#availability">
<interface xsi:type="vs:ParamHTTP" role="std">
<accessURL use="full">https://registry.example.org/tap/availability</accessURL>
</interface>
</capability>
<capability standardID="ivo://ivoa.net/std/VOSI#capabilities">
<interface xsi:type="vs:ParamHTTP" role="std">
<accessURL use="full">https://registry.example.org/tap/capabilities</accessURL>
</interface>
</capability>
<capability standardID="ivo://ivoa.net/std/VOSI#tables">
<interface xsi:type="vs:ParamHTTP" role="std">
<accessURL use="full">https://registry.example.org/tap/tables</accessURL>
</interface>
</capability>
<full>false</full>
<managedAuthority>meridian.example</managedAuthority>
</ri:Resource>', '[]', NULL, 'published', 'spica init', '2026-12-24 19:46:54.539+00'),
	('ivo://meridian.example/regtap', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:tr="http://www.ivoa.net/xml/TAPRegExt/v1.0" xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vs:CatalogService" created="2026-12-24T19:46:54Z" updated="2026-12-24T19:46:54Z" status="active">
<title>A fictional registry: RegTAP Service</title>
<identifier>ivo://meridian.example/regtap</identifier>
<curation>
<publisher ivo-id="ivo://meridian.example/organisation">A fictional registry</publisher>
<contact>
<name>A fictional registry</name>
<email>help@example.org</email>
</contact>
</curation>
<content>
<subject>virtual-observatories</subject>
<description>The resource records held by A fictional registry, as the tables of the relational registry. Query them to find data and services by subject, position, time, spectrum or table column.</description>
<referenceURL>https://registry.example.org/</referenceURL>
<type>Registry</type>
<relationship>
<relationshipType>IsServiceFor</relationshipType>
<relatedResource ivo-id="ivo://meridian.example/registry">A fictional registry</relatedResource>
</relationship>
</content>
<capability xsi:type="tr:TableAccess" standardID="ivo://ivoa.net/std/TAP">
<interface xsi:type="vs:ParamHTTP" role="std" version="1.1">
<accessURL use="base">https://registry.example.org/tap</accessURL>
</interface>
<language>
<name>ADQL</name>
<version ivo-id="ivo://ivoa.net/std/ADQL#v2.0">2.0</version>
<version ivo-id="ivo://ivoa.net/std/ADQL#v2.1">2.1</version>
<description>ADQL 2.1 with its optional features, CASE, scalar subqueries and MOCs.</description>
<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-udf">
<feature>
<form>ivo_hasword(haystack TEXT, needle TEXT) -&gt; INTEGER</form>
<description>Whether all words of the needle occur in the haystack, in any order, case and English word form.</description>
</feature>
<feature>
<form>ivo_nocasematch(value TEXT, pat TEXT) -&gt; INTEGER</form>
<description>Whether the value matches a LIKE pattern, whatever its case.</description>
</feature>
<feature>
<form>ivo_hashlist_has(hashlist TEXT, item TEXT) -&gt; INTEGER</form>
<description>Whether a list of words joined by # has the item, whatever its case.</description>
</feature>
<feature>
<form>ivo_string_agg(expr TEXT, delim TEXT) -&gt; TEXT</form>
<description>The values of a group that are not NULL, joined by a delimiter. All calls in a query share one order.</description>
</feature>
<feature>
<form>ivo_interval_overlaps(l1 NUMERIC, h1 NUMERIC, l2 NUMERIC, h2 NUMERIC) -&gt; INTEGER</form>
<description>Whether the intervals from l1 to h1 and from l2 to h2 have a point in common.</description>
</feature>
<feature>
<form>ivo_interval_has(val NUMERIC, iv INTERVAL) -&gt; INTEGER</form>
<description>Whether a value lies in an interval, its limits included. The interval is an uploaded one, or two numbers.</description>
</feature>
<feature>
<form>ivo_interval_has(val NUMERIC, low NUMERIC, high NUMERIC) -&gt; INTEGER</form>
<description>Whether a value lies in an interval, its limits included. The interval is an uploaded one, or two numbers.</description>
</feature>
<feature>
<form>gavo_vocmatch(vocname TEXT, term TEXT, matchagainst TEXT) -&gt; INTEGER</form>
<description>Whether a value is the term or one narrower than it in an IVOA vocabulary, such as ''uat'' or ''messenger''.</description>
</feature>
<feature>
<form>ivo_specconv(expr DOUBLE, expr_unit TEXT, dest_unit TEXT) -&gt; DOUBLE</form>
<description>Converts between wavelength, frequency and energy. A column brings its own unit.</description>
</feature>
<feature>
<form>ivo_specconv(expr DOUBLE, dest_unit TEXT) -&gt; DOUBLE</form>
<description>Converts between wavelength, frequency and energy. A column brings its own unit.</description>
</feature>
<feature>
<form>gavo_specconv(expr DOUBLE, expr_unit TEXT, dest_unit TEXT) -&gt; DOUBLE</form>
<description>Another name for ivo_specconv.</description>
</feature>
<feature>
<form>gavo_specconv(expr DOUBLE, dest_unit TEXT) -&gt; DOUBLE</form>
<description>Another name for ivo_specconv.</description>
</feature>
<feature>
<form>ivo_to_mjd(d TIMESTAMP) -&gt; DOUBLE</form>
<description>A timestamp as a Modified Julian Date.</description>
</feature>
<feature>
<form>gavo_to_mjd(d TIMESTAMP) -&gt; DOUBLE</form>
<description>Another name for ivo_to_mjd.</description>
</feature>
<feature>
<form>ivo_healpix_index(hpxOrder BIGINT, long DOUBLE, lat DOUBLE) -&gt; BIGINT</form>
<description>The index of the HEALPix cell of an order from 0 to 29 that holds a position, in the NESTED scheme.</description>
</feature>
<feature>
<form>ivo_healpix_index(hpxOrder BIGINT, p POINT) -&gt; BIGINT</form>
<description>The index of the HEALPix cell of an order from 0 to 29 that holds a position, in the NESTED scheme.</description>
</feature>
<feature>
<form>ivo_healpix_center(hpxOrder BIGINT, hpxIndex BIGINT) -&gt; POINT</form>
<description>The centre of the HEALPix cell with an order and an index in the NESTED scheme.</description>
</feature>
<feature>
<form>spica_relevance(haystack TEXT, needle TEXT) -&gt; REAL</form>
<description>How well the haystack matches the words of the needle, from 0 to 1. It is higher if they are frequent and close together, and if the haystack is short.</description>
</feature>
<feature>
<form>BITWISE_AND(x BIGINT, y BIGINT) -&gt; BIGINT</form>
<description>The bits that are set in both integers.</description>
</feature>
<feature>
<form>BITWISE_OR(x BIGINT, y BIGINT) -&gt; BIGINT</form>
<description>The bits that are set in either integer.</description>
</feature>
<feature>
<form>BITWISE_XOR(x BIGINT, y BIGINT) -&gt; BIGINT</form>
<description>The bits in which two integers differ.</description>
</feature>
<feature>
<form>BITWISE_NOT(x BIGINT) -&gt; BIGINT</form>
<description>The integer with every bit flipped.</description>
</feature>
</languageFeatures>
<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-adqlgeo">
<feature>
<form>POINT</form>
<description>A position in the ICRS, in degrees.</description>
</feature>
<feature>
<form>CIRCLE</form>
<description>All points within a radius, in degrees, of a centre.</description>
</feature>
<feature>
<form>POLYGON</form>
<description>The smaller part of the sky that great circles between three or more vertices enclose.</description>
</feature>
<feature>
<form>BOX</form>
<description>A polygon of four great circles, given by its centre and by its width and height there in degrees.</description>
</feature>
<feature>
<form>CONTAINS</form>
<description>1 if the first geometry lies wholly within the second, else 0. Either may be a MOC.</description>
</feature>
<feature>
<form>INTERSECTS</form>
<description>1 if two geometries have a point in common, else 0. Either may be a MOC.</description>
</feature>
<feature>
<form>DISTANCE</form>
<description>The length of the great circle between two points, in degrees.</description>
</feature>
<feature>
<form>COORD1</form>
<description>The right ascension of a point, in degrees from 0 to below 360.</description>
</feature>
<feature>
<form>COORD2</form>
<description>The declination of a point, in degrees.</description>
</feature>
<feature>
<form>COORDSYS</form>
<description>The frame of a geometry, which is always ICRS.</description>
</feature>
<feature>
<form>AREA</form>
<description>The area of a geometry or MOC, in square degrees.</description>
</feature>
<feature>
<form>CENTROID</form>
<description>The centre of mass of a point, circle or polygon, projected onto the sky.</description>
</feature>
</languageFeatures>
<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-adql-string">
<feature>
<form>LOWER</form>
<description>The string in lower case.</description>
</feature>
<feature>
<form>UPPER</form>
<description>The string in upper case.</description>
</feature>
<feature>
<form>ILIKE</form>
</feature>
</languageFeatures>
<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-adql-sets">
<feature>
<form>UNION</form>
</feature>
<feature>
<form>EXCEPT</form>
</feature>
<feature>
<form>INTERSECT</form>
</feature>
</languageFeatures>
<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-adql-common-table">
<feature>
<form>WITH</form>
</feature>
</languageFeatures>
<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-adql-type">
<feature>
<form>CAST</form>
</feature>
</languageFeatures>
<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-adql-unit">
<feature>
<form>IN_UNIT</form>
<description>A value whose unit is known, in another unit of VOUnits.</description>
</feature>
</languageFeatures>
<languageFeatures type="ivo://ivoa.net/std/TAPRegExt#features-adql-offset">
<feature>
<form>OFFSET</form>
</feature>
</languageFeatures>
<languageFeatures type="ivo://org.gavo.dc/std/exts#extra-adql-keywords">
<feature>
<form>MOC</form>
<description>A MOC from its ASCII form, or the HEALPix cells of an order that a geometry touches.</description>
</feature>
<feature>
<form>COALESCE</form>
<description>The first of its arguments that is not NULL.</description>
</feature>
</languageFeatures>
</language>
<outputFormat>
<mime>application/x-votable+xml</mime>
<alias>votable</alias>
</outputFormat>
<outputFormat ivo-id="ivo://ivoa.net/std/TAPRegExt#output-votable-td">
<mime>application/x-votable+xml;serialization=TABLEDATA</mime>
<alias>votable/td</alias>
</outputFormat>
<outputFormat ivo-id="ivo://ivoa.net/std/TAPRegExt#output-votable-binary2">
<mime>application/x-votable+xml;serialization=BINARY2</mime>
<alias>votable/b2</alias>
</outputFormat>
<outputFormat>
<mime>text/xml</mime>
</outputFormat>
<outputFormat>
<mime>text/csv;header=present</mime>
<alias>csv</alias>
<alias>text/csv</alias>
</outputFormat>
<outputFormat>
<mime>text/csv;header=absent</mime>
</outputFormat>
<outputFormat>
<mime>text/tab-separated-values</mime>
<alias>tsv</alias>
</outputFormat>
<outputFormat>
<mime>application/json</mime>
<alias>json</alias>
</outputFormat>
<uploadMethod ivo-id="ivo://ivoa.net/std/TAPRegExt#upload-inline"/>
<retentionPeriod>
<default>172800</default>
<hard>604800</hard>
</retentionPeriod>
<executionDuration>
<default>600</default>
<hard>3600</hard>
</executionDuration>
<outputLimit>
<default unit="row">200000</default>
<hard unit="row">20000000</hard>
</outputLimit>
<uploadLimit>
<hard unit="byte">20971520</hard>
</uploadLimit>
</capability>
<capability standardID="ivo://ivoa.net/std/VOSI#availability">
<interface xsi:type="vs:ParamHTTP" role="std">
<accessURL use="full">https://registry.example.org/tap/availability</accessURL>
</interface>
</capability>
<capability standardID="ivo://ivoa.net/std/VOSI#capabilities">
<interface xsi:type="vs:ParamHTTP" role="std">
<accessURL use="full">https://registry.example.org/tap/capabilities</accessURL>
</interface>
</capability>
<capability standardID="ivo://ivoa.net/std/VOSI#tables">
<interface xsi:type="vs:ParamHTTP" role="std">
<accessURL use="full">https://registry.example.org/tap/tables</accessURL>
</interface>
</capability>
<capability standardID="ivo://ivoa.net/std/DALI#examples">
<interface xsi:type="vr:WebBrowser">
<accessURL use="full">https://registry.example.org/tap/examples</accessURL>
</interface>
</capability>
<tableset>
<schema>
<name>rr</name>
<description>The resource records of the Virtual Observatory, in the tables of RegTAP 1.2.</description>
<utype>ivo://ivoa.net/std/regtap#1.2</utype>
<table type="base_table">
<name>rr.resource</name>
<description>One row for each active resource: a service, a data collection, an organisation, a standard.</description>
<utype>xpath:/</utype>
<column std="true">
<name>ivoid</name>
<description>The IVOA identifier, in lower case.</description>
<utype>xpath:identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="true">
<name>res_type</name>
<description>The kind of resource, such as vs:catalogservice.</description>
<utype>xpath:@xsi:type</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>created</name>
<description>When the record was first written (UTC).</description>
<utype>xpath:@created</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*" extendedType="timestamp">char</dataType>
</column>
<column std="true">
<name>short_name</name>
<description>A label for places with little room.</description>
<utype>xpath:shortName</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>res_title</name>
<description>The title.</description>
<utype>xpath:title</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>updated</name>
<description>When the publisher last changed the record (UTC).</description>
<utype>xpath:@updated</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*" extendedType="timestamp">char</dataType>
</column>
<column std="true">
<name>content_level</name>
<description>The intended audiences, joined by #.</description>
<utype>xpath:content/contentLevel</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>res_description</name>
<description>What the resource is, in prose.</description>
<utype>xpath:content/description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>reference_url</name>
<description>A web page about the resource.</description>
<utype>xpath:content/referenceURL</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>creator_seq</name>
<description>The creators in order, joined by semicolons.</description>
<utype>xpath:curation/creator/name</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>content_type</name>
<description>The genres of the content, joined by #.</description>
<utype>xpath:content/type</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>source_format</name>
<description>The notation of source_value, such as bibcode.</description>
<utype>xpath:content/source/@format</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>source_value</name>
<description>The publication behind the resource.</description>
<utype>xpath:content/source</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>res_version</name>
<description>The publisher''s label for this version.</description>
<utype>xpath:curation/version</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="true">
<name>region_of_regard</name>
<description>By how much to widen a positional search.</description>
<unit>deg</unit>
<utype>xpath:coverage/regionOfRegard</utype>
<dataType xsi:type="vs:VOTableType">float</dataType>
</column>
<column std="true">
<name>waveband</name>
<description>The spectral regions or messengers covered, joined by #.</description>
<utype>xpath:coverage/waveband</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>rights</name>
<description>The terms of use, from the first rights element.</description>
<utype>xpath:/rights</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="true">
<name>rights_uri</name>
<description>The URI of the licence, from the first rights element.</description>
<utype>xpath:/rights/@rightsURI</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
</table>
<table type="base_table">
<name>rr.res_role</name>
<description>The people and organisations behind a resource.</description>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>role_name</name>
<description>The name of the person or organisation.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>role_ivoid</name>
<description>Their IVOA identifier, in lower case.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>street_address</name>
<description>The postal address of a contact.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="true">
<name>email</name>
<description>The e-mail address of a contact.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>telephone</name>
<description>The telephone number of a contact.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>logo</name>
<description>The URL of a logo.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>base_role</name>
<description>One of contact, publisher, creator and contributor.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.res_subject</name>
<description>The subject keywords of a resource.</description>
<utype>xpath:/content/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>res_subject</name>
<description>One keyword, as the publisher wrote it.</description>
<utype>xpath:subject</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.relationship</name>
<description>Links from one resource to another.</description>
<utype>xpath:/content/relationship/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>relationship_type</name>
<description>The kind of link, such as isservedby.</description>
<utype>xpath:relationshipType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>related_id</name>
<description>The target''s IVOA identifier, in lower case.</description>
<utype>xpath:relatedResource/@ivo-id</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>related_name</name>
<description>The target''s name.</description>
<utype>xpath:relatedResource</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.validation</name>
<description>Grades that validators gave to a resource or to one of its capabilities.</description>
<utype>xpath:/(capability/|)validationLevel</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>validated_by</name>
<description>The validator''s IVOA identifier, in lower case.</description>
<utype>xpath:validationLevel/@validatedBy</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>val_level</name>
<description>The grade, from 0 (merely stored) to 4 (checked by a person).</description>
<utype>xpath:validationLevel</utype>
<dataType xsi:type="vs:VOTableType">short</dataType>
</column>
<column std="true">
<name>cap_index</name>
<description>The capability that was graded; NULL for the whole resource.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.res_date</name>
<description>Events in the life of a resource.</description>
<utype>xpath:/curation/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>date_value</name>
<description>When the event took place (UTC).</description>
<utype>xpath:date</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*" extendedType="timestamp">char</dataType>
</column>
<column std="true">
<name>value_role</name>
<description>The kind of event, such as created or updated.</description>
<utype>xpath:date/@role</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.res_detail</name>
<description>Further metadata of resources and capabilities, as pairs of xpath and value.</description>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>cap_index</name>
<description>The capability described; NULL for the whole resource.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>detail_xpath</name>
<description>Where in the record the value stands.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>detail_value</name>
<description>The value, in its original case.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.alt_identifier</name>
<description>DOIs, ORCIDs, bibcodes and other identifiers that a record mentions.</description>
<utype>xpath:/(curation/creator/|)altIdentifier</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>alt_identifier</name>
<description>The identifier, as a URI.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.capability</name>
<description>What a service can do, usually by naming a standard protocol.</description>
<utype>xpath:/capability/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="true">
<name>cap_index</name>
<description>Numbers the capabilities of one resource.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
<flag>primary</flag>
</column>
<column std="true">
<name>cap_type</name>
<description>The XML type. To find a protocol, use standard_id.</description>
<utype>xpath:@xsi:type</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>cap_description</name>
<description>What the capability offers, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>standard_id</name>
<description>The standard that it follows, in lower case.</description>
<utype>xpath:@standardID</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.interface</name>
<description>The URLs at which capabilities are reached.</description>
<utype>xpath:/capability/interface/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="true">
<name>cap_index</name>
<description>The capability that the interface belongs to.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>intf_index</name>
<description>Numbers the interfaces of one resource.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
<flag>primary</flag>
</column>
<column std="true">
<name>intf_type</name>
<description>The kind of interface, such as vs:paramhttp or vr:webbrowser.</description>
<utype>xpath:@xsi:type</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>intf_role</name>
<description>std, or std:NAME, if the capability''s standard defines the interface.</description>
<utype>xpath:@role</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>std_version</name>
<description>The version of the standard that the interface follows.</description>
<utype>xpath:@version</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>query_type</name>
<description>The HTTP methods accepted, joined by #.</description>
<utype>xpath:queryType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>result_type</name>
<description>The media type of responses.</description>
<utype>xpath:resultType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>wsdl_url</name>
<description>Where the WSDL of a SOAP service lies.</description>
<utype>xpath:wsdlURL</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>url_use</name>
<description>How to use access_url: base, full or dir.</description>
<utype>xpath:accessURL/@use</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>access_url</name>
<description>The URL of the interface.</description>
<utype>xpath:accessURL</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>mirror_url</name>
<description>Other URLs of the same interface, joined by #.</description>
<utype>xpath:mirrorURL</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>authenticated_only</name>
<description>1 if anonymous clients are not served, else 0.</description>
<dataType xsi:type="vs:VOTableType">short</dataType>
</column>
<foreignKey>
<targetTable>rr.capability</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
<fkColumn>
<fromColumn>cap_index</fromColumn>
<targetColumn>cap_index</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.intf_param</name>
<description>The input parameters of interfaces.</description>
<utype>xpath:/capability/interface/param/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>intf_index</name>
<description>The interface that takes the parameter.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>name</name>
<description>The parameter''s name, in lower case.</description>
<utype>xpath:name</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>ucd</name>
<description>The parameter''s UCD, in lower case.</description>
<utype>xpath:ucd</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>unit</name>
<description>The unit of the parameter''s values.</description>
<utype>xpath:unit</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="true">
<name>utype</name>
<description>The parameter''s role in a data model, in lower case.</description>
<utype>xpath:utype</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>std</name>
<description>1 if a standard defines the parameter, 0 if none does, NULL if not stated.</description>
<utype>xpath:@std</utype>
<dataType xsi:type="vs:VOTableType">short</dataType>
</column>
<column std="true">
<name>datatype</name>
<description>The type of the values, in lower case.</description>
<utype>xpath:dataType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>extended_schema</name>
<description>The schema in which extended_type is defined.</description>
<utype>xpath:dataType/@extendedSchema</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>extended_type</name>
<description>A more specific type, such as timestamp.</description>
<utype>xpath:dataType/@extendedType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>arraysize</name>
<description>The array shape of a value, in VOTable notation.</description>
<utype>xpath:dataType/@arraysize</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>delim</name>
<description>What separates the elements of an array value.</description>
<utype>xpath:dataType/@delim</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>param_use</name>
<description>required, optional or ignored; NULL if not stated.</description>
<utype>xpath:@use</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>param_description</name>
<description>What the parameter means, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.interface</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
<fkColumn>
<fromColumn>intf_index</fromColumn>
<targetColumn>intf_index</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.res_schema</name>
<description>The groups into which a resource''s tables fall.</description>
<utype>xpath:/tableset/schema/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="true">
<name>schema_index</name>
<description>Numbers the schemas of one resource.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
<flag>primary</flag>
</column>
<column std="true">
<name>schema_description</name>
<description>What the schema holds, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>schema_name</name>
<description>The schema''s name, in lower case.</description>
<utype>xpath:name</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="true">
<name>schema_title</name>
<description>The schema''s title.</description>
<utype>xpath:title</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="true">
<name>schema_utype</name>
<description>The data model that the schema follows, in lower case.</description>
<utype>xpath:utype</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.res_table</name>
<description>The tables that resources declare.</description>
<utype>xpath:/(tableset/schema/|)table/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="true">
<name>schema_index</name>
<description>The table''s schema; NULL for a table outside a tableset.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>table_description</name>
<description>What the table holds, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>table_name</name>
<description>The name to use in a query, with its schema.</description>
<utype>xpath:name</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>table_index</name>
<description>Numbers the tables of one resource.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
<flag>primary</flag>
</column>
<column std="true">
<name>table_title</name>
<description>The table''s title.</description>
<utype>xpath:title</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>table_type</name>
<description>Usually base_table, view or output.</description>
<utype>xpath:@type</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>table_utype</name>
<description>The data model that the table follows, in lower case.</description>
<utype>xpath:utype</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.table_column</name>
<description>The columns of the tables that resources declare.</description>
<utype>xpath:/(tableset/schema/|)/table/column/</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>table_index</name>
<description>The table that has the column.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>name</name>
<description>The column''s name, in lower case.</description>
<utype>xpath:name</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>ucd</name>
<description>The column''s UCD, in lower case.</description>
<utype>xpath:ucd</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>unit</name>
<description>The unit of the column''s values.</description>
<utype>xpath:unit</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="true">
<name>utype</name>
<description>The column''s role in a data model, in lower case.</description>
<utype>xpath:utype</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>std</name>
<description>1 if a standard defines the column, 0 if none does, NULL if not stated.</description>
<utype>xpath:@std</utype>
<dataType xsi:type="vs:VOTableType">short</dataType>
</column>
<column std="true">
<name>datatype</name>
<description>The type of the values, in lower case.</description>
<utype>xpath:dataType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>extended_schema</name>
<description>The schema in which extended_type is defined.</description>
<utype>xpath:dataType/@extendedSchema</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>extended_type</name>
<description>A more specific type, such as timestamp.</description>
<utype>xpath:dataType/@extendedType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>arraysize</name>
<description>The array shape of a value, in VOTable notation.</description>
<utype>xpath:dataType/@arraysize</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>delim</name>
<description>What separates the elements of an array value.</description>
<utype>xpath:dataType/@delim</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>type_system</name>
<description>The system that datatype comes from, such as vs:votabletype.</description>
<utype>xpath:dataType/@xsi:type</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>flag</name>
<description>Traits such as indexed, primary and nullable, joined by #.</description>
<utype>xpath:flag</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>column_description</name>
<description>What the column holds, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.res_table</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
<fkColumn>
<fromColumn>table_index</fromColumn>
<targetColumn>table_index</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.tap_table</name>
<description>Each table that can be queried through TAP, once for each service that has it.</description>
<column std="true">
<name>resid</name>
<description>The resource that describes the table best.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>svcid</name>
<description>The TAP service that has the table.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="true">
<name>table_name</name>
<description>The name to use in a query, with its schema.</description>
<utype>xpath:name</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="true">
<name>table_title</name>
<description>The table''s title.</description>
<utype>xpath:title</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>table_description</name>
<description>What the table holds, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>table_utype</name>
<description>The data model that the table follows, in lower case.</description>
<utype>xpath:utype</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>resid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>svcid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.stc_spatial</name>
<description>The part of the sky in which a resource has data.</description>
<utype>xpath:/coverage/spatial</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>coverage</name>
<description>The area, as a MOC.</description>
<utype>xpath:.</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*" extendedType="moc">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>ref_system_name</name>
<description>The frame of a MOC that is not on the ICRS sky; else NULL.</description>
<utype>xpath:@frame</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.stc_temporal</name>
<description>The time intervals in which a resource has data.</description>
<utype>xpath:/coverage/temporal</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>time_start</name>
<description>The start of the interval, as MJD.</description>
<unit>d</unit>
<utype>xpath:.</utype>
<dataType xsi:type="vs:VOTableType">double</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>time_end</name>
<description>The end of the interval, as MJD.</description>
<unit>d</unit>
<utype>xpath:.</utype>
<dataType xsi:type="vs:VOTableType">double</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.stc_spectral</name>
<description>The energy intervals in which a resource has data.</description>
<utype>xpath:/coverage/spectral</utype>
<column std="true">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>spectral_start</name>
<description>The lowest energy of the interval.</description>
<unit>J</unit>
<utype>xpath:.</utype>
<dataType xsi:type="vs:VOTableType">double</dataType>
<flag>indexed</flag>
</column>
<column std="true">
<name>spectral_end</name>
<description>The highest energy of the interval.</description>
<unit>J</unit>
<utype>xpath:.</utype>
<dataType xsi:type="vs:VOTableType">double</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>rr.subject_uat</name>
<description>The concepts of the Unified Astronomy Thesaurus that a resource''s subjects stand for.</description>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>uat_concept</name>
<description>The concept''s identifier in the IVOA''s UAT.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="view">
<name>rr.registries</name>
<description>The registries that this one harvests.</description>
<column std="false">
<name>registry_url</name>
<description>The OAI-PMH base URL that is harvested.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>primary</flag>
</column>
<column std="false">
<name>registry_ivoid</name>
<description>The identifier of the registry''s own record, in lower case.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>registry_title</name>
<description>The registry''s name.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>registry_kind</name>
<description>publisher, mirror, or rofr for a Registry of Registries.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>last_harvest</name>
<description>When the last complete harvest ended.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*" extendedType="timestamp">char</dataType>
</column>
<column std="false">
<name>last_full_harvest</name>
<description>When the last complete full harvest ended.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*" extendedType="timestamp">char</dataType>
</column>
</table>
<table type="view">
<name>rr.authorities</name>
<description>The registry from which the records of each naming authority are taken.</description>
<column std="false">
<name>authority_id</name>
<description>The authority in lower case, without ivo://.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>registry_url</name>
<description>The registry that supplies its records; NULL if this one publishes them.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>authority_basis</name>
<description>Why that registry: claimed (by it), assigned (by the operator), unclaimed (it came first), mirrored or own.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>rr.registries</targetTable>
<fkColumn>
<fromColumn>registry_url</fromColumn>
<targetColumn>registry_url</targetColumn>
</fkColumn>
</foreignKey>
</table>
</schema>
<schema>
<name>stdreg</name>
<description>The versions, schemas, keys and interfaces of standards, from their StandardsRegExt records.</description>
<table type="base_table">
<name>stdreg.standard</name>
<description>One row for each Standard, ServiceStandard and StandardKeyEnumeration.</description>
<utype>xpath:/</utype>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="false">
<name>is_deprecated</name>
<description>1 if all versions of the standard are deprecated, else 0.</description>
<dataType xsi:type="vs:VOTableType">short</dataType>
</column>
<column std="false">
<name>deprecation</name>
<description>Why the standard is deprecated.</description>
<utype>xpath:deprecated</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>stdreg.endorsed_version</name>
<description>The endorsed versions of standards.</description>
<utype>xpath:/endorsedVersion</utype>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>version</name>
<description>The version number.</description>
<utype>xpath:.</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>version_status</name>
<description>How far the version has come, such as rec or wd; n/a if not stated.</description>
<utype>xpath:@status</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>version_use</name>
<description>preferred or deprecated; NULL if not stated.</description>
<utype>xpath:@use</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>stdreg.standard_schema</name>
<description>The XML schemas and other formal definitions that belong to standards.</description>
<utype>xpath:/schema/</utype>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>namespace</name>
<description>The namespace that the schema defines.</description>
<utype>xpath:@namespace</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>location</name>
<description>Where the schema lies.</description>
<utype>xpath:location</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>namespace_description</name>
<description>What the schema is for, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>examples</name>
<description>The URLs of example documents, joined by spaces.</description>
<utype>xpath:example</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>stdreg.standard_key</name>
<description>The keys that standards define.</description>
<utype>xpath:/key/</utype>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>key_name</name>
<description>The key, as the standard spells it.</description>
<utype>xpath:name</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>key_uri</name>
<description>IVOID#KEY in lower case, to compare with standard_id.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>key_description</name>
<description>What the key stands for, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>stdreg.standard_interface</name>
<description>The interfaces that service standards prescribe.</description>
<utype>xpath:/interface/</utype>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
<flag>primary</flag>
</column>
<column std="false">
<name>intf_index</name>
<description>Numbers the interfaces of one standard.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
<flag>primary</flag>
</column>
<column std="false">
<name>intf_type</name>
<description>The kind of interface, such as vs:paramhttp.</description>
<utype>xpath:@xsi:type</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>intf_role</name>
<description>The role by which a service names this interface.</description>
<utype>xpath:@role</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>std_version</name>
<description>The version of the standard that defines it.</description>
<utype>xpath:@version</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>stdreg.standard_param</name>
<description>The parameters of the interfaces that service standards prescribe.</description>
<utype>xpath:/interface/param/</utype>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>intf_index</name>
<description>The interface that takes the parameter.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="false">
<name>name</name>
<description>The parameter''s name, in lower case.</description>
<utype>xpath:name</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>ucd</name>
<description>The parameter''s UCD, in lower case.</description>
<utype>xpath:ucd</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>unit</name>
<description>The unit of the parameter''s values.</description>
<utype>xpath:unit</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>utype</name>
<description>The parameter''s role in a data model, in lower case.</description>
<utype>xpath:utype</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>std</name>
<description>1 if a standard defines the parameter, 0 if none does, NULL if not stated.</description>
<utype>xpath:@std</utype>
<dataType xsi:type="vs:VOTableType">short</dataType>
</column>
<column std="false">
<name>datatype</name>
<description>The type of the values, in lower case.</description>
<utype>xpath:dataType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>extended_schema</name>
<description>The schema in which extended_type is defined.</description>
<utype>xpath:dataType/@extendedSchema</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>extended_type</name>
<description>A more specific type, such as timestamp.</description>
<utype>xpath:dataType/@extendedType</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>arraysize</name>
<description>The array shape of a value, in VOTable notation.</description>
<utype>xpath:dataType/@arraysize</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>delim</name>
<description>What separates the elements of an array value.</description>
<utype>xpath:dataType/@delim</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>param_use</name>
<description>required, optional, or ignored: clients may send it, services may ignore it.</description>
<utype>xpath:@use</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>param_description</name>
<description>What the parameter means, in prose.</description>
<utype>xpath:description</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<foreignKey>
<targetTable>stdreg.standard_interface</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
<fkColumn>
<fromColumn>intf_index</fromColumn>
<targetColumn>intf_index</targetColumn>
</fkColumn>
</foreignKey>
</table>
</schema>
<schema>
<name>lint</name>
<description>Flaws in the resource records.</description>
<table type="base_table">
<name>lint.finding</name>
<description>What the metadata linter found in active records.</description>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>rule</name>
<description>The rule, as group/name.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>severity</name>
<description>error (breaks a standard), warning (hurts discovery) or info.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="false">
<name>path</name>
<description>Where in the record the value stands.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>line</name>
<description>The line in the stored XML.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="false">
<name>found_value</name>
<description>The offending value.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>message</name>
<description>What is wrong.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>hint</name>
<description>How to mend it.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>fix</name>
<description>The corrected value, where one is certain.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>occurrences</name>
<description>How many places in the record this row stands for.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>lint.problem</name>
<description>Values that could not be put into the rr tables and are NULL there.</description>
<column std="false">
<name>ivoid</name>
<description>The resource that the row describes.</description>
<utype>xpath:/identifier</utype>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
<flag>indexed</flag>
</column>
<column std="false">
<name>path</name>
<description>Where in the record the value stands.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>line</name>
<description>The line in the stored XML.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="false">
<name>found_value</name>
<description>The offending value.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<column std="false">
<name>message</name>
<description>What is wrong.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">unicodeChar</dataType>
</column>
<foreignKey>
<targetTable>rr.resource</targetTable>
<fkColumn>
<fromColumn>ivoid</fromColumn>
<targetColumn>ivoid</targetColumn>
</fkColumn>
</foreignKey>
</table>
</schema>
<schema>
<name>TAP_SCHEMA</name>
<description>The schemas, tables, columns and foreign keys of this service.</description>
<table type="base_table">
<name>TAP_SCHEMA.schemas</name>
<description>The schemas of this service.</description>
<column std="true">
<name>schema_name</name>
<description>The schema''s name.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>utype</name>
<description>Its role in a data model.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>description</name>
<description>What it is, in prose.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>schema_index</name>
<description>Its place in a list of the schemas.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
</table>
<table type="base_table">
<name>TAP_SCHEMA.tables</name>
<description>The tables that queries can name.</description>
<column std="true">
<name>schema_name</name>
<description>The schema''s name.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>table_name</name>
<description>The table''s name, as a query writes it.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>table_type</name>
<description>table or view.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>utype</name>
<description>Its role in a data model.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>description</name>
<description>What it is, in prose.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>table_index</name>
<description>Its place in a list of the tables.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<foreignKey>
<targetTable>TAP_SCHEMA.schemas</targetTable>
<fkColumn>
<fromColumn>schema_name</fromColumn>
<targetColumn>schema_name</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>TAP_SCHEMA.columns</name>
<description>The columns of all tables.</description>
<column std="true">
<name>table_name</name>
<description>The table''s name, as a query writes it.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>column_name</name>
<description>The column''s name, as a query writes it.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>datatype</name>
<description>Its VOTable datatype.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>arraysize</name>
<description>Its VOTable arraysize.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>xtype</name>
<description>Its DALI xtype.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>"size"</name>
<description>The length of an array of fixed size; superseded by arraysize.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>description</name>
<description>What it is, in prose.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>utype</name>
<description>Its role in a data model.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>unit</name>
<description>The unit of its values.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>ucd</name>
<description>Its Unified Content Descriptor.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>indexed</name>
<description>1 if an index serves searches of the column, else 0.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>principal</name>
<description>1 if the column is a main part of its table, else 0.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>std</name>
<description>1 if a standard defines the column, else 0.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<column std="true">
<name>column_index</name>
<description>Its place among the table''s columns.</description>
<dataType xsi:type="vs:VOTableType">int</dataType>
</column>
<foreignKey>
<targetTable>TAP_SCHEMA.tables</targetTable>
<fkColumn>
<fromColumn>table_name</fromColumn>
<targetColumn>table_name</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>TAP_SCHEMA.keys</name>
<description>The foreign keys between tables.</description>
<column std="true">
<name>key_id</name>
<description>Identifies the foreign key.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>from_table</name>
<description>The table that refers.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>target_table</name>
<description>The table that is referred to.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>description</name>
<description>What it is, in prose.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>utype</name>
<description>Its role in a data model.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>TAP_SCHEMA.tables</targetTable>
<fkColumn>
<fromColumn>from_table</fromColumn>
<targetColumn>table_name</targetColumn>
</fkColumn>
</foreignKey>
<foreignKey>
<targetTable>TAP_SCHEMA.tables</targetTable>
<fkColumn>
<fromColumn>target_table</fromColumn>
<targetColumn>table_name</targetColumn>
</fkColumn>
</foreignKey>
</table>
<table type="base_table">
<name>TAP_SCHEMA.key_columns</name>
<description>The columns that make up foreign keys.</description>
<column std="true">
<name>key_id</name>
<description>Identifies the foreign key.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>from_column</name>
<description>A column of the table that refers.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<column std="true">
<name>target_column</name>
<description>Its partner in the table that is referred to.</description>
<dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
</column>
<foreignKey>
<targetTable>TAP_SCHEMA.keys</targetTable>
<fkColumn>
<fromColumn>key_id</fromColumn>
<targetColumn>key_id</targetColumn>
</fkColumn>
</foreignKey>
</table>
</schema>
</tableset>
</ri:Resource>', '[]', NULL, 'published', 'spica init', '2026-12-24 19:46:54.596+00'),
	('ivo://meridian.example/organisation', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vr:Organisation" created="2026-12-24T19:46:54Z" updated="2026-12-24T19:46:54Z" status="active">
<title>A fictional registry</title>
<identifier>ivo://meridian.example/organisation</identifier>
<curation>
<publisher ivo-id="ivo://meridian.example/organisation">A fictional registry</publisher>
<contact>
<name>A fictional registry</name>
<email>help@example.org</email>
</contact>
</curation>
<content>
<subject>virtual-observatories</subject>
<description>The organisation that runs the registry at https://registry.example.org and answers for the records that it publishes.</description>
<referenceURL>https://registry.example.org/</referenceURL>
<type>Organisation</type>
</content>
</ri:Resource>', '[]', NULL, 'published', 'spica init', '2026-12-24 19:46:54.627+00'),
	('ivo://meridian.example', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vg:Authority" created="2026-12-24T19:46:54Z" updated="2026-12-24T19:46:54Z" status="active">
<title>The meridian.example naming authority</title>
<identifier>ivo://meridian.example</identifier>
<curation>
<publisher ivo-id="ivo://meridian.example/organisation">A fictional registry</publisher>
<contact>
<name>A fictional registry</name>
<email>help@example.org</email>
</contact>
</curation>
<content>
<subject>virtual-observatories</subject>
<description>The naming authority under which A fictional registry registers resources in the Virtual Observatory.</description>
<referenceURL>https://registry.example.org/</referenceURL>
</content>
<managingOrg ivo-id="ivo://meridian.example/organisation">A fictional registry</managingOrg>
</ri:Resource>', '[]', NULL, 'published', 'spica init', '2026-12-24 19:46:54.63+00'),
	('ivo://meridian.example/pulsars', 1, 'active', '<ri:Resource xmlns="" xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vs:CatalogService" created="2017-03-20T09:00:00Z" updated="2024-11-27T12:00:00Z" status="active">
  <title>Meridian Pulsar Survey of the Galactic Plane</title>
  <shortName>Meridian Pulsars</shortName>
  <identifier>ivo://meridian.example/pulsars</identifier>
  <curation>
    <publisher ivo-id="ivo://meridian.example/org">Meridian Example Data Centre</publisher>
    <creator>
      <name>Meridian Pulsar Team</name>
    </creator>
    <date role="Created">2017-03-20</date>
    <date role="Updated">2024-11-27</date>
    <contact>
      <name>Meridian Example Data Centre help desk</name>
      <email>help@meridian.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>radio-pulsars</subject>
    <subject>pulsars</subject>
    <subject>milky-way-galaxy</subject>
    <description>
      Spin periods, dispersion measures and flux densities of 2,900 radio pulsars within eight degrees of
      the Galactic plane, including 310 millisecond pulsars. This record is a fictional example.
    </description>
    <referenceURL>https://meridian.example.org/pulsars/info</referenceURL>
    <type>Catalog</type>
    <type>Survey</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://meridian.example/tap">Table Access Service of the Meridian Example Data Centre</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="cs:ConeSearch" standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/pulsars/scs?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <maxSR>10</maxSR>
    <maxRecords>50000</maxRecords>
    <verbosity>true</verbosity>
    <testQuery>
      <ra>128.84</ra>
      <dec>-45.18</dec>
      <sr>0.1</sr>
    </testQuery>
  </capability>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://meridian.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Meridian Radio Array</facility>
  <instrument>Wideband Receiver</instrument>
  <coverage>
    <spatial>
      3/202 224-225 336 338 344-345 347 369 371 374 380 382 450-451 454 460-461 472-473 475 478-479 583
      589 591-592 594 600 613 615 621 623 634 651-653 659 662-663 672 4/69 80-82 814-815 826-827 830 909
      912-914 1300-1301 1303 1309 1350 1356 1358 1385 1387 1402 1473 1488 1490-1491 1509 1511 1517 1519
      1524 1526 1532 1534 1794-1795 1798-1799 1820 1822-1825 1828-1829 1853 1866 1896-1897 1906-1907 1910
      2001 2004-2005 2007 2325-2327 2363 2372 2374 2408 2410 2449 2451 2457 2459 2481 2496 2498 2504 2506
      2528 2530 2587 2590-2591 2597-2599 2601-2603 2616-2618 2633-2635 2643 2646-2647 2656-2658 2660-2661
      2672 2677 2692 2696 5/285 287 309-311 316-318 332-334 336-338 352-354 3210 3248 3250-3251 3254-3255
      3298-3299 3302-3303 3314-3315 3318-3319 3324-3326 3490 3617 3620-3621 3632-3633 3635 3660-3662
      3664-3666 3680-3682 5209 5211 5233 5244-5245 5247 5333 5335 5392 5394 5430 5436 5438 5537 5539 5545
      5576 5578 5600 5602-5603 5614 5901 5903 5956 5958 6000 6002 6008 6010-6011 6033 6035 6041 6110 6132
      6134 6140 6142 7170-7171 7174-7175 7186 7240 7242-7243 7246-7247 7286-7287 7321 7324-7325 7408-7409
      7458 7468 7470-7471 7482-7483 7593 7596-7597 7618-7619 7622 7646-7647 7956-7957 8000-8001 8003 8013
      8024-8025 9297-9299 9317 9319 9325 9327 9413 9415 9421 9423 9445-9447 9492-9494 9500 9520-9522 9528
      9530 9636 9638 9644 9646 9932-9933 9935 9957 9959 9965 9988 9990 9996 9998 10020 10022 10028 10030
      10116 10118 10124 10126-10127 10170 10346-10347 10358-10359 10381-10383 10385-10387 10401-10403
      10476 10480-10482 10484-10485 10523 10526-10527 10529-10531 10569-10571 10578-10579 10582-10583
      10636-10637 10648 10692-10694 10704-10705 10772-10774 10776 10788 10792 10794
    </spatial>
    <temporal>55348 59366</temporal>
    <spectral>7.951e-25 1.060e-24</spectral>
    <waveband>Radio</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>pulsars</name>
      <table>
        <name>pulsars.timing</name>
        <description>Timing solutions, one row for each pulsar</description>
        <nrows>2900</nrows>
        <column>
          <name>source_id</name>
          <description>Identifier of the source in this catalogue</description>
          <ucd>meta.id;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>ra</name>
          <description>Right ascension in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.ra;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>dec</name>
          <description>Declination in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.dec;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>period</name>
          <description>Barycentric spin period</description>
          <unit>s</unit>
          <ucd>time.period</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>dm</name>
          <description>Dispersion measure</description>
          <unit>pc/cm**3</unit>
          <ucd>phys.dispMeasure</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>s1400</name>
          <description>Mean flux density at 1.4 GHz</description>
          <unit>mJy</unit>
          <ucd>phot.flux.density;em.radio.750-1500MHz</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>', '[]', NULL, 'published', 'meridian-pulsars.xml', '2026-12-24 19:46:54.953+00'),
	('ivo://standards.example/lightcurve', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vstd="http://www.ivoa.net/xml/StandardsRegExt/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vstd:Standard" created="2021-10-16T09:00:00Z" updated="2023-04-13T12:00:00Z" status="active">
  <title>A Table Layout for Light Curves</title>
  <shortName>LightCurve</shortName>
  <identifier>ivo://standards.example/lightcurve</identifier>
  <curation>
    <publisher ivo-id="ivo://standards.example/org">Example Standards Forum</publisher>
    <creator>
      <name>Example Standards Forum</name>
    </creator>
    <date role="Created">2021-10-16</date>
    <date role="Updated">2023-04-13</date>
    <contact>
      <name>Example Standards Forum help desk</name>
      <email>help@standards.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <subject>light-curves</subject>
    <description>
      A convention for the names, units and order of the columns in tables of brightness against time, so
      that light curves from several archives can be combined. This record is a fictional example.
    </description>
    <referenceURL>https://standards.example.org/lightcurve/info</referenceURL>
    <type>Other</type>
    <contentLevel>Research</contentLevel>
  </content>
  <endorsedVersion status="rec" use="preferred">1.1</endorsedVersion>
  <endorsedVersion status="rec" use="deprecated">1.0</endorsedVersion>
  <schema namespace="https://standards.example.org/xml/lightcurve/v1">
    <location>https://standards.example.org/xml/lightcurve-1.1.xsd</location>
    <description>The elements that annotate a light curve</description>
  </schema>
  <key>
    <name>table-1.1</name>
    <description>A table that follows version 1.1 of the layout</description>
  </key>
  <key>
    <name>folded</name>
    <description>A light curve whose times are given as phases</description>
  </key>
</ri:Resource>', '[]', NULL, 'import', '/srv/records/standards-lightcurve.xml', '2026-12-24 19:46:55.275+00'),
	('ivo://attic.example/flares', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vs:CatalogService" created="2021-05-01T09:00:00Z" updated="2019-05-01T12:00:00Z" status="active">
  <title>Flare Star Patrol</title>
  <shortName>Flare Patrol</shortName>
  <identifier>ivo://attic.example/flares</identifier>
  <curation>
    <publisher ivo-id="ivo://attic.example/org">Attic Example Archive</publisher>
    <creator>
      <name>We thank the night assistants of the Attic Example Archive for their patient help</name>
    </creator>
    <creator>
      <name>TBD</name>
    </creator>
    <date role="Created">2021-05-01</date>
    <date role="Updated">2019-05-01</date>
    <contact>
      <name>Attic Example Archive help desk</name>
      <email>help@attic.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>Flare Star Patrol</subject>
    <description>
      Use of these data requires written permission and an acknowledgement. The table lists flares of red
      dwarfs seen in a photoelectric patrol. This record is a fictional example.
    </description>
    <referenceURL>https://attic.example.org/flares/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
  </content>
  <capability standardID="ivo://ivoa.net/std/ConeSearch">
    <interface xsi:type="vs:ParamHTTP">
      <accessURL use="base">attic.example.org/flares/cone</accessURL>
    </interface>
  </capability>
  <coverage>
    <spatial>4/1088-1089 2282-2283 5/4181 4183 4361 8957 8959 9122-9123 9126</spatial>
    <temporal>40952 45700</temporal>
    <spectral>4.966e-19 6.020e-19</spectral>
    <waveband>X-ray</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>patrol</name>
      <table>
        <name>patrol.flares</name>
        <description>Flares, one row each</description>
        <nrows>780</nrows>
        <column>
          <name>star</name>
          <description>Name of the star</description>
          <ucd>meta.id;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>rise</name>
          <description>Time from onset to maximum</description>
          <unit>sec</unit>
          <ucd>time.duration</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>rise</name>
          <description>Time from maximum to half light</description>
          <unit>sec</unit>
          <ucd>time.duration</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>pa</name>
          <description>Angle of the polariser</description>
          <unit>deg</unit>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>', '[]', 'ivo://attic.example/flares', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.254+00'),
	('ivo://aurora.example', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vg:Authority" created="2017-06-08T09:00:00Z" updated="2024-08-12T12:00:00Z" status="active">
  <title>Naming Authority of the Aurora Example Observatory</title>
  <identifier>ivo://aurora.example</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2017-06-08</date>
    <date role="Updated">2024-08-12</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      The naming authority under which the Aurora Example Observatory registers its data collections,
      services and documents. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/info</referenceURL>
    <contentLevel>Research</contentLevel>
  </content>
  <managingOrg ivo-id="ivo://aurora.example/org">Aurora Example Observatory</managingOrg>
</ri:Resource>', '[]', 'ivo://aurora.example', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.293+00'),
	('ivo://aurora.example/asteroids', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vs:CatalogResource" created="2018-09-05T09:00:00Z" updated="2024-05-15T12:00:00Z" status="active">
  <title>Asteroid Astrometry along the Ecliptic</title>
  <shortName>Asteroids</shortName>
  <identifier>ivo://aurora.example/asteroids</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Astrometry Group</name>
    </creator>
    <date role="Created">2018-09-05</date>
    <date role="Updated">2024-05-15</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>asteroids</subject>
    <subject>near-earth-objects</subject>
    <subject>astrometry</subject>
    <description>
      Eleven million positions and magnitudes of main-belt and near-Earth asteroids, measured within
      twelve degrees of the ecliptic. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/asteroids/info</referenceURL>
    <type>Catalog</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsServedBy</relationshipType>
      <relatedResource ivo-id="ivo://aurora.example/tap">Table Access Service of the Aurora Example Observatory</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/tap</accessURL>
    </interface>
  </capability>
  <facility>Aurora North Telescope</facility>
  <instrument>Lantern Camera</instrument>
  <coverage>
    <spatial>
      2/1 18 70-73 93-94 100 102 105 107 113-114 173 190 3/1-3 8-10 12 16-18 65-70 76 96-98 267 270-271
      279 296 304-305 308 351 367 371 380-382 391 397 399 404 427 432 434 440 449-451 460 464 480 669-671
      691 697-702 749-751 755 757-759 764-766 4/2-3 44-46 52-54 56 76 80 128 257 259 284-286 308 312-314
      320 396 416 1066-1067 1075 1078-1079 1103 1113-1115 1188-1190 1200 1224-1225 1228 1236-1237
      1397-1399 1403 1463 1465-1467 1479 1483 1532 1557 1559 1587 1593 1595 1624-1626 1648 1679 1701-1703
      1732 1734 1740 1768 1770 1795 1844 1848 1860-1862 1864 1924 1928-1930 2655 2675 2751 2757-2759 2763
      2785-2787 2812 2814 2943 2991 2995 3015 3017-3019 3025-3027 3068-3069
    </spatial>
    <temporal>55927 60676</temporal>
    <spectral>2.838e-19 3.612e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>asteroids</name>
      <table>
        <name>asteroids.detections</name>
        <description>One row for each detection of an asteroid</description>
        <nrows>11000000</nrows>
        <column>
          <name>designation</name>
          <description>Designation of the asteroid</description>
          <ucd>meta.id;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType" arraysize="*">char</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>ra</name>
          <description>Right ascension in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.ra;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>dec</name>
          <description>Declination in the ICRS</description>
          <unit>deg</unit>
          <ucd>pos.eq.dec;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
          <flag>indexed</flag>
        </column>
        <column>
          <name>obs_time</name>
          <description>Middle of the exposure as a Modified Julian Date</description>
          <unit>d</unit>
          <ucd>time.epoch</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>mag_r</name>
          <description>Magnitude in the r band</description>
          <unit>mag</unit>
          <ucd>phot.mag;em.opt.R</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>', '[]', 'ivo://aurora.example/asteroids', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.296+00'),
	('ivo://aurora.example/org', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vr:Organisation" created="2018-11-15T09:00:00Z" updated="2025-03-23T12:00:00Z" status="active">
  <title>Aurora Example Observatory</title>
  <shortName>Aurora</shortName>
  <identifier>ivo://aurora.example/org</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2018-11-15</date>
    <date role="Updated">2025-03-23</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>optical-observatories</subject>
    <description>
      An observatory with optical and infrared telescopes on both hemispheres. It runs wide-field imaging
      surveys and monitors variable stars and transients. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/org/info</referenceURL>
    <type>Organisation</type>
    <contentLevel>Research</contentLevel>
  </content>
  <facility>Aurora North Telescope</facility>
  <facility>Aurora South Telescope</facility>
  <instrument>Lantern Camera</instrument>
  <instrument>Ribbon Spectrograph</instrument>
</ri:Resource>', '[]', 'ivo://aurora.example/org', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.303+00'),
	('ivo://aurora.example/orion', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:sia="http://www.ivoa.net/xml/SIA/v1.1" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vs:DataService" created="2020-07-19T09:00:00Z" updated="2023-07-10T12:00:00Z" status="active">
  <title>Infrared Mosaics of the Orion and Taurus Molecular Clouds</title>
  <shortName>Orion Mosaics</shortName>
  <identifier>ivo://aurora.example/orion</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Star Formation Group</name>
    </creator>
    <date role="Created">2020-07-19</date>
    <date role="Updated">2023-07-10</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>star-forming-regions</subject>
    <subject>young-stellar-objects</subject>
    <subject>molecular-clouds</subject>
    <subject>infrared-photometry</subject>
    <description>
      Deep near-infrared mosaics of the star-forming clouds in Orion and Taurus, which reveal young stars
      behind up to forty magnitudes of visual extinction. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/orion/info</referenceURL>
    <type>Archive</type>
    <contentLevel>Research</contentLevel>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="sia:SimpleImageAccess" standardID="ivo://ivoa.net/std/SIA">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/orion/sia?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <imageServiceType>Mosaic</imageServiceType>
    <maxRecords>5000</maxRecords>
    <testQuery>
      <pos>
        <long>83.82</long>
        <lat>-5.39</lat>
      </pos>
      <size>
        <long>0.2</long>
        <lat>0.2</lat>
      </size>
    </testQuery>
  </capability>
  <facility>Aurora South Telescope</facility>
  <instrument>Hearth Infrared Imager</instrument>
  <coverage>
    <spatial>
      3/16 4/1339 1425 1428-1429 5/272 274-275 280-282 289 292-293 5355 5368 5370-5371 5724-5725 5921-5923
      5926 5928-5929 5931-5934 6062-6063 6/349 351 373 375 381 383 1092 1094 1132 1134 1152-1153 1155
      1164-1165 1176-1177 1180-1181 1216-1218 21402-21403 21406-21407 21413-21415 21450 21478 21498-21499
      21502 22788-22789 22791 22797 22836-22837 22880-22881 22885 23007 23029 23554 23560 23562 23584
      23682-23683 23696 23698-23699 23708 23710-23711 23720-23721 23723 23740-23742 24068-24069
      24080-24081 24235 24237-24239 24298-24299
    </spatial>
    <temporal>57662 58909</temporal>
    <spectral>8.453e-20 1.727e-19</spectral>
    <waveband>Infrared</waveband>
  </coverage>
</ri:Resource>', '[]', 'ivo://aurora.example/orion', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.304+00'),
	('ivo://aurora.example/plates', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vs:DataCollection" created="2021-12-26T09:00:00Z" updated="2024-02-21T12:00:00Z" status="active">
  <title>Photographic Plates of the Andromeda and Triangulum Galaxies</title>
  <shortName>M31 Plates</shortName>
  <identifier>ivo://aurora.example/plates</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2021-12-26</date>
    <date role="Updated">2024-02-21</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>andromeda-galaxy</subject>
    <subject>photographic-photometry</subject>
    <subject>history-of-astronomy</subject>
    <subject>novae</subject>
    <description>
      Scans of 3,100 glass plates taken in searches for novae in the Andromeda and Triangulum galaxies
      between 1926 and 1988, with the pages of the observing logs. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/plates/info</referenceURL>
    <type>Historical</type>
    <type>Photographic</type>
    <contentLevel>Research</contentLevel>
    <contentLevel>Amateur</contentLevel>
  </content>
  <facility>Aurora North Telescope</facility>
  <instrument>Plate Camera</instrument>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <format isMIMEType="true">image/fits</format>
  <coverage>
    <spatial>
      5/655 666 676-677 6/2153-2155 2158 2240-2241 2614-2615 2617-2619 2658-2659 2668 2670 2712-2713 2716
      2752-2754 7/8445 8447 8609-8611 8626 8789 8791 8968-8969 8972-8973 8976-8978 10447 10454-10455 10467
      10626-10627 10630-10631 10648 10650-10651 10676 10678 10684 10686 10775 10781 10783 10857
      10860-10861 10868-10870 11020-11022 11024-11026 11040
    </spatial>
    <temporal>24728 29628</temporal>
    <temporal>32186 47495</temporal>
    <spectral>3.973e-19 5.676e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <accessURL use="dir">https://aurora.example.org/plates/files/</accessURL>
</ri:Resource>', '[]', 'ivo://aurora.example/plates', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.306+00'),
	('ivo://aurora.example/registry', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vg:Registry" created="2016-01-01T09:00:00Z" updated="2023-01-01T12:00:00Z" status="active">
  <title>Aurora Example Publishing Registry</title>
  <shortName>Aurora Registry</shortName>
  <identifier>ivo://aurora.example/registry</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2016-01-01</date>
    <date role="Updated">2023-01-01</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>virtual-observatories</subject>
    <description>
      The publishing registry that the Aurora Example Observatory runs for itself and for three partner
      institutions. Other registries harvest their records from here. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/registry/info</referenceURL>
    <type>Registry</type>
    <contentLevel>Research</contentLevel>
  </content>
  <capability xsi:type="vg:Harvest" standardID="ivo://ivoa.net/std/Registry">
    <interface xsi:type="vg:OAIHTTP" role="std" version="1.0">
      <accessURL use="base">https://aurora.example.org/oai</accessURL>
    </interface>
    <maxRecords>10</maxRecords>
  </capability>
  <full>false</full>
  <managedAuthority>aurora.example</managedAuthority>
  <managedAuthority>meridian.example</managedAuthority>
  <managedAuthority>standards.example</managedAuthority>
  <managedAuthority>attic.example</managedAuthority>
</ri:Resource>', '[]', 'ivo://aurora.example/registry', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.308+00'),
	('ivo://aurora.example/resolver', 1, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vr:Service" created="2022-05-06T09:00:00Z" updated="2025-09-05T12:00:00Z" status="active">
  <title>Aurora Object Name Resolver</title>
  <shortName>Aurora Resolver</shortName>
  <identifier>ivo://aurora.example/resolver</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Example Observatory</name>
    </creator>
    <date role="Created">2022-05-06</date>
    <date role="Updated">2025-09-05</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>astronomical-object-identification</subject>
    <subject>astronomy-web-services</subject>
    <description>
      Turns the names of stars, galaxies and asteroids that occur in the Aurora catalogues into positions,
      and lists the other names of each object. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/resolver/info</referenceURL>
    <type>Transformation</type>
    <contentLevel>Research</contentLevel>
    <contentLevel>Amateur</contentLevel>
    <contentLevel>General</contentLevel>
  </content>
  <capability>
    <interface xsi:type="vr:WebBrowser">
      <accessURL use="full">https://aurora.example.org/resolver/form</accessURL>
    </interface>
  </capability>
</ri:Resource>', '[]', 'ivo://aurora.example/resolver', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.309+00'),
	('ivo://aurora.example/orion', 2, 'active', '<ri:Resource xmlns="" xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0" xmlns:sia="http://www.ivoa.net/xml/SIA/v1.1" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="vs:DataService" created="2020-07-19T09:00:00Z" updated="2023-07-10T12:00:00Z" status="active">
  <title>Infrared Mosaics of the Orion and Taurus Molecular Clouds, second édition</title>
  <shortName>Orion Mosaics</shortName>
  <identifier>ivo://aurora.example/orion</identifier>
  <curation>
    <publisher ivo-id="ivo://aurora.example/org">Aurora Example Observatory</publisher>
    <creator>
      <name>Aurora Star Formation Group</name>
    </creator>
    <date role="Created">2020-07-19</date>
    <date role="Updated">2023-07-10</date>
    <contact>
      <name>Aurora Example Observatory help desk</name>
      <email>help@aurora.example.org</email>
    </contact>
  </curation>
  <content>
    <subject>star-forming-regions</subject>
    <subject>young-stellar-objects</subject>
    <subject>molecular-clouds</subject>
    <subject>infrared-photometry</subject>
    <description>
      Deep near-infrared mosaics of the star-forming clouds in Orion and Taurus, which reveal young stars
      behind up to forty magnitudes of visual extinction. This record is a fictional example.
    </description>
    <referenceURL>https://aurora.example.org/orion/info</referenceURL>
    <type>Archive</type>
    <contentLevel>Research</contentLevel>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability xsi:type="sia:SimpleImageAccess" standardID="ivo://ivoa.net/std/SIA">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://aurora.example.org/orion/sia?</accessURL>
      <queryType>GET</queryType>
      <resultType>application/x-votable+xml</resultType>
    </interface>
    <imageServiceType>Mosaic</imageServiceType>
    <maxRecords>5000</maxRecords>
    <testQuery>
      <pos>
        <long>83.82</long>
        <lat>-5.39</lat>
      </pos>
      <size>
        <long>0.2</long>
        <lat>0.2</lat>
      </size>
    </testQuery>
  </capability>
  <facility>Aurora South Telescope</facility>
  <instrument>Hearth Infrared Imager</instrument>
  <coverage>
    <spatial>
      3/16 4/1339 1425 1428-1429 5/272 274-275 280-282 289 292-293 5355 5368 5370-5371 5724-5725 5921-5923
      5926 5928-5929 5931-5934 6062-6063 6/349 351 373 375 381 383 1092 1094 1132 1134 1152-1153 1155
      1164-1165 1176-1177 1180-1181 1216-1218 21402-21403 21406-21407 21413-21415 21450 21478 21498-21499
      21502 22788-22789 22791 22797 22836-22837 22880-22881 22885 23007 23029 23554 23560 23562 23584
      23682-23683 23696 23698-23699 23708 23710-23711 23720-23721 23723 23740-23742 24068-24069
      24080-24081 24235 24237-24239 24298-24299
    </spatial>
    <temporal>57662 58909</temporal>
    <spectral>8.453e-20 1.727e-19</spectral>
    <waveband>Infrared</waveband>
  </coverage>
</ri:Resource>', '[]', 'ivo://aurora.example/orion', 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.906+00'),
	('ivo://aurora.example/resolver', 2, 'deleted', NULL, '[]', NULL, 'harvest', 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:56.934+00');


--
-- Data for Name: removed_source; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: set_aside; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.set_aside VALUES
	('itEZ2sOkNeDph3MFyEzZgyaUuWAcl72DkwmqHkp_Lzo', 'ivo://aurora.example/broken', 'no-identifier', 'The record has no identifier.', 372, '\x3c7265636f72643e3c6865616465723e3c6964656e7469666965723e69766f3a2f2f6175726f72612e6578616d706c652f62726f6b656e3c2f6964656e7469666965723e3c646174657374616d703e323032362d31322d32345431393a34363a35375a3c2f646174657374616d703e3c736574537065633e69766f5f6d616e616765643c2f736574537065633e3c2f6865616465723e3c6d657461646174613e3c72693a5265736f7572636520786d6c6e733a72693d22687474703a2f2f7777772e69766f612e6e65742f786d6c2f5265676973747279496e746572666163652f76312e302220786d6c6e733d22223e54686973206973206e6f207265736f75726365207265636f72642e3c2f72693a5265736f757263653e3c2f6d657461646174613e3c2f7265636f72643e', 1, 'http://127.0.0.1:45871/oai', '2026-12-24 19:46:57.553109+00');


--
-- Data for Name: source; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.source VALUES
	(1, 'http://127.0.0.1:45871/oai', 'publisher', 'ivo://aurora.example/registry', 'Aurora Example Publishing Registry', '{aurora.example,meridian.example,standards.example,attic.example}', true, NULL, false, false, true, '2026-12-24 19:46:56+00', 4, 4, '2026-12-24 19:46:57.569525+00', '2026-12-24 19:46:57.569525+00', 0, '2026-12-25 03:17:00+00');


--
-- Data for Name: timetable; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: vocabulary_file; Type: TABLE DATA; Schema: spica; Owner: -
--



--
-- Data for Name: vocabulary_term; Type: TABLE DATA; Schema: spica; Owner: -
--

INSERT INTO spica.vocabulary_term VALUES
	('messenger', 'Photon', '{Radio,Millimeter,Infrared,Optical,UV,X-ray,Gamma-ray,EUV}'),
	('messenger', 'UV', '{EUV}'),
	('messenger', 'Radio', '{}'),
	('messenger', 'Millimeter', '{}'),
	('messenger', 'Infrared', '{}'),
	('messenger', 'Optical', '{}'),
	('messenger', 'EUV', '{}'),
	('messenger', 'X-ray', '{}'),
	('messenger', 'Gamma-ray', '{}'),
	('messenger', 'Neutrino', '{}');


--
-- Data for Name: endorsed_version; Type: TABLE DATA; Schema: stdreg; Owner: -
--

INSERT INTO stdreg.endorsed_version VALUES
	('ivo://standards.example/lightcurve', '1.1', 'rec', 'preferred'),
	('ivo://standards.example/lightcurve', '1.0', 'rec', 'deprecated');


--
-- Data for Name: standard; Type: TABLE DATA; Schema: stdreg; Owner: -
--

INSERT INTO stdreg.standard VALUES
	('ivo://standards.example/lightcurve', 0, NULL);


--
-- Data for Name: standard_interface; Type: TABLE DATA; Schema: stdreg; Owner: -
--



--
-- Data for Name: standard_key; Type: TABLE DATA; Schema: stdreg; Owner: -
--

INSERT INTO stdreg.standard_key VALUES
	('ivo://standards.example/lightcurve', 'table-1.1', 'ivo://standards.example/lightcurve#table-1.1', 'A table that follows version 1.1 of the layout'),
	('ivo://standards.example/lightcurve', 'folded', 'ivo://standards.example/lightcurve#folded', 'A light curve whose times are given as phases');


--
-- Data for Name: standard_param; Type: TABLE DATA; Schema: stdreg; Owner: -
--



--
-- Data for Name: standard_schema; Type: TABLE DATA; Schema: stdreg; Owner: -
--

INSERT INTO stdreg.standard_schema VALUES
	('ivo://standards.example/lightcurve', 'https://standards.example.org/xml/lightcurve/v1', 'https://standards.example.org/xml/lightcurve-1.1.xsd', 'The elements that annotate a light curve', NULL);


--
-- Name: harvest_run_id_seq; Type: SEQUENCE SET; Schema: spica; Owner: -
--

SELECT pg_catalog.setval('spica.harvest_run_id_seq', 3, true);


--
-- Name: source_id_seq; Type: SEQUENCE SET; Schema: spica; Owner: -
--

SELECT pg_catalog.setval('spica.source_id_seq', 1, true);


--
-- Name: capability capability_pkey; Type: CONSTRAINT; Schema: rr; Owner: -
--

ALTER TABLE ONLY rr.capability
    ADD CONSTRAINT capability_pkey PRIMARY KEY (ivoid, cap_index);


--
-- Name: interface interface_pkey; Type: CONSTRAINT; Schema: rr; Owner: -
--

ALTER TABLE ONLY rr.interface
    ADD CONSTRAINT interface_pkey PRIMARY KEY (ivoid, intf_index);


--
-- Name: res_schema res_schema_pkey; Type: CONSTRAINT; Schema: rr; Owner: -
--

ALTER TABLE ONLY rr.res_schema
    ADD CONSTRAINT res_schema_pkey PRIMARY KEY (ivoid, schema_index);


--
-- Name: res_table res_table_pkey; Type: CONSTRAINT; Schema: rr; Owner: -
--

ALTER TABLE ONLY rr.res_table
    ADD CONSTRAINT res_table_pkey PRIMARY KEY (ivoid, table_index);


--
-- Name: resource resource_pkey; Type: CONSTRAINT; Schema: rr; Owner: -
--

ALTER TABLE ONLY rr.resource
    ADD CONSTRAINT resource_pkey PRIMARY KEY (ivoid);


--
-- Name: tap_table tap_table_pkey; Type: CONSTRAINT; Schema: rr; Owner: -
--

ALTER TABLE ONLY rr.tap_table
    ADD CONSTRAINT tap_table_pkey PRIMARY KEY (svcid, table_name);


--
-- Name: authority authority_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.authority
    ADD CONSTRAINT authority_pkey PRIMARY KEY (authority);


--
-- Name: authority_score authority_score_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.authority_score
    ADD CONSTRAINT authority_score_pkey PRIMARY KEY (authority, scored_at);


--
-- Name: harvest_run harvest_run_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.harvest_run
    ADD CONSTRAINT harvest_run_pkey PRIMARY KEY (id);


--
-- Name: held_deletion held_deletion_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.held_deletion
    ADD CONSTRAINT held_deletion_pkey PRIMARY KEY (source_id, ivoid);


--
-- Name: identity identity_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.identity
    ADD CONSTRAINT identity_pkey PRIMARY KEY (only_row);


--
-- Name: job job_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (id);


--
-- Name: job_result job_result_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.job_result
    ADD CONSTRAINT job_result_pkey PRIMARY KEY (job_id, "position");


--
-- Name: job_upload job_upload_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.job_upload
    ADD CONSTRAINT job_upload_pkey PRIMARY KEY (job_id, part);


--
-- Name: kysely_migration_lock kysely_migration_lock_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.kysely_migration_lock
    ADD CONSTRAINT kysely_migration_lock_pkey PRIMARY KEY (id);


--
-- Name: kysely_migration kysely_migration_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.kysely_migration
    ADD CONSTRAINT kysely_migration_pkey PRIMARY KEY (name);


--
-- Name: lint_facts lint_facts_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.lint_facts
    ADD CONSTRAINT lint_facts_pkey PRIMARY KEY (ivoid);


--
-- Name: open_list open_list_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.open_list
    ADD CONSTRAINT open_list_pkey PRIMARY KEY (source_id);


--
-- Name: own_authority own_authority_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.own_authority
    ADD CONSTRAINT own_authority_pkey PRIMARY KEY (authority);


--
-- Name: own_authority own_authority_position_key; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.own_authority
    ADD CONSTRAINT own_authority_position_key UNIQUE ("position");


--
-- Name: record record_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.record
    ADD CONSTRAINT record_pkey PRIMARY KEY (ivoid);


--
-- Name: record_score record_score_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.record_score
    ADD CONSTRAINT record_score_pkey PRIMARY KEY (ivoid);


--
-- Name: record_version record_version_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.record_version
    ADD CONSTRAINT record_version_pkey PRIMARY KEY (ivoid, version);


--
-- Name: removed_source removed_source_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.removed_source
    ADD CONSTRAINT removed_source_pkey PRIMARY KEY (url);


--
-- Name: set_aside set_aside_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.set_aside
    ADD CONSTRAINT set_aside_pkey PRIMARY KEY (digest);


--
-- Name: source source_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.source
    ADD CONSTRAINT source_pkey PRIMARY KEY (id);


--
-- Name: source source_url_key; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.source
    ADD CONSTRAINT source_url_key UNIQUE (url);


--
-- Name: timetable timetable_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.timetable
    ADD CONSTRAINT timetable_pkey PRIMARY KEY (only_row);


--
-- Name: vocabulary_file vocabulary_file_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.vocabulary_file
    ADD CONSTRAINT vocabulary_file_pkey PRIMARY KEY (name);


--
-- Name: vocabulary_term vocabulary_term_pkey; Type: CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.vocabulary_term
    ADD CONSTRAINT vocabulary_term_pkey PRIMARY KEY (vocabulary, term);


--
-- Name: standard_interface standard_interface_pkey; Type: CONSTRAINT; Schema: stdreg; Owner: -
--

ALTER TABLE ONLY stdreg.standard_interface
    ADD CONSTRAINT standard_interface_pkey PRIMARY KEY (ivoid, intf_index);


--
-- Name: standard standard_pkey; Type: CONSTRAINT; Schema: stdreg; Owner: -
--

ALTER TABLE ONLY stdreg.standard
    ADD CONSTRAINT standard_pkey PRIMARY KEY (ivoid);


--
-- Name: finding_ivoid; Type: INDEX; Schema: lint; Owner: -
--

CREATE INDEX finding_ivoid ON lint.finding USING btree (ivoid);


--
-- Name: finding_rule_btree; Type: INDEX; Schema: lint; Owner: -
--

CREATE INDEX finding_rule_btree ON lint.finding USING btree (rule) WHERE (rule IS NOT NULL);


--
-- Name: problem_ivoid; Type: INDEX; Schema: lint; Owner: -
--

CREATE INDEX problem_ivoid ON lint.problem USING btree (ivoid);


--
-- Name: alt_identifier_alt_identifier_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX alt_identifier_alt_identifier_btree ON rr.alt_identifier USING btree (alt_identifier) WHERE (alt_identifier IS NOT NULL);


--
-- Name: alt_identifier_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX alt_identifier_ivoid ON rr.alt_identifier USING btree (ivoid);


--
-- Name: capability_cap_description_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX capability_cap_description_words ON rr.capability USING gin (spica.words(cap_description));


--
-- Name: capability_cap_type_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX capability_cap_type_btree ON rr.capability USING btree (cap_type) WHERE (cap_type IS NOT NULL);


--
-- Name: capability_standard_id_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX capability_standard_id_btree ON rr.capability USING btree (standard_id) WHERE (standard_id IS NOT NULL);


--
-- Name: interface_access_url_hash; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX interface_access_url_hash ON rr.interface USING hash (access_url);


--
-- Name: interface_intf_type_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX interface_intf_type_btree ON rr.interface USING btree (intf_type) WHERE (intf_type IS NOT NULL);


--
-- Name: intf_param_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX intf_param_ivoid ON rr.intf_param USING btree (ivoid);


--
-- Name: intf_param_name_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX intf_param_name_btree ON rr.intf_param USING btree (name) WHERE (name IS NOT NULL);


--
-- Name: intf_param_param_description_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX intf_param_param_description_words ON rr.intf_param USING gin (spica.words(param_description));


--
-- Name: intf_param_ucd_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX intf_param_ucd_btree ON rr.intf_param USING btree (ucd) WHERE (ucd IS NOT NULL);


--
-- Name: intf_param_utype_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX intf_param_utype_btree ON rr.intf_param USING btree (utype) WHERE (utype IS NOT NULL);


--
-- Name: relationship_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX relationship_ivoid ON rr.relationship USING btree (ivoid);


--
-- Name: relationship_related_id; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX relationship_related_id ON rr.relationship USING btree (related_id);


--
-- Name: res_date_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_date_ivoid ON rr.res_date USING btree (ivoid);


--
-- Name: res_detail_detail_value_trigrams; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_detail_detail_value_trigrams ON rr.res_detail USING gin (detail_value spica.gin_trgm_ops);


--
-- Name: res_detail_detail_xpath_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_detail_detail_xpath_btree ON rr.res_detail USING btree (detail_xpath) WHERE (detail_xpath IS NOT NULL);


--
-- Name: res_detail_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_detail_ivoid ON rr.res_detail USING btree (ivoid);


--
-- Name: res_role_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_role_ivoid ON rr.res_role USING btree (ivoid);


--
-- Name: res_role_role_name_trigrams; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_role_role_name_trigrams ON rr.res_role USING gin (role_name spica.gin_trgm_ops);


--
-- Name: res_role_role_name_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_role_role_name_words ON rr.res_role USING gin (role_name_words);


--
-- Name: res_schema_schema_description_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_schema_schema_description_words ON rr.res_schema USING gin (spica.words(schema_description));


--
-- Name: res_subject_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_subject_ivoid ON rr.res_subject USING btree (ivoid);


--
-- Name: res_subject_res_subject_hash; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_subject_res_subject_hash ON rr.res_subject USING hash (res_subject);


--
-- Name: res_subject_res_subject_trigrams; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_subject_res_subject_trigrams ON rr.res_subject USING gin (res_subject spica.gin_trgm_ops);


--
-- Name: res_subject_res_subject_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_subject_res_subject_words ON rr.res_subject USING gin (res_subject_words);


--
-- Name: res_table_table_description_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_table_table_description_words ON rr.res_table USING gin (table_description_words);


--
-- Name: res_table_table_name; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_table_table_name ON rr.res_table USING btree (table_name);


--
-- Name: res_table_table_name_trigrams; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_table_table_name_trigrams ON rr.res_table USING gin (table_name spica.gin_trgm_ops);


--
-- Name: res_table_table_title_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_table_table_title_words ON rr.res_table USING gin (spica.words(table_title));


--
-- Name: res_table_table_utype_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX res_table_table_utype_btree ON rr.res_table USING btree (table_utype) WHERE (table_utype IS NOT NULL);


--
-- Name: resource_content_level_hashlist; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_content_level_hashlist ON rr.resource USING gin (string_to_array(content_level, '#'::text));


--
-- Name: resource_content_type_hashlist; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_content_type_hashlist ON rr.resource USING gin (string_to_array(content_type, '#'::text));


--
-- Name: resource_creator_seq_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_creator_seq_words ON rr.resource USING gin (creator_seq_words);


--
-- Name: resource_res_description_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_res_description_words ON rr.resource USING gin (res_description_words);


--
-- Name: resource_res_title_trigrams; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_res_title_trigrams ON rr.resource USING gin (res_title spica.gin_trgm_ops);


--
-- Name: resource_res_title_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_res_title_words ON rr.resource USING gin (res_title_words);


--
-- Name: resource_res_type_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_res_type_btree ON rr.resource USING btree (res_type) WHERE (res_type IS NOT NULL);


--
-- Name: resource_short_name_trigrams; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_short_name_trigrams ON rr.resource USING gin (short_name spica.gin_trgm_ops);


--
-- Name: resource_source_value_hash; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_source_value_hash ON rr.resource USING hash (source_value);


--
-- Name: resource_waveband_hashlist; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX resource_waveband_hashlist ON rr.resource USING gin (string_to_array(waveband, '#'::text));


--
-- Name: stc_spatial_coverage_cells; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX stc_spatial_coverage_cells ON rr.stc_spatial USING gin (coverage_cells);


--
-- Name: stc_spatial_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX stc_spatial_ivoid ON rr.stc_spatial USING btree (ivoid);


--
-- Name: stc_spectral_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX stc_spectral_ivoid ON rr.stc_spectral USING btree (ivoid);


--
-- Name: stc_spectral_spectral_end_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX stc_spectral_spectral_end_btree ON rr.stc_spectral USING btree (spectral_end) WHERE (spectral_end IS NOT NULL);


--
-- Name: stc_spectral_spectral_start_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX stc_spectral_spectral_start_btree ON rr.stc_spectral USING btree (spectral_start) WHERE (spectral_start IS NOT NULL);


--
-- Name: stc_temporal_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX stc_temporal_ivoid ON rr.stc_temporal USING btree (ivoid);


--
-- Name: stc_temporal_time_end_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX stc_temporal_time_end_btree ON rr.stc_temporal USING btree (time_end) WHERE (time_end IS NOT NULL);


--
-- Name: stc_temporal_time_start_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX stc_temporal_time_start_btree ON rr.stc_temporal USING btree (time_start) WHERE (time_start IS NOT NULL);


--
-- Name: subject_uat_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX subject_uat_ivoid ON rr.subject_uat USING btree (ivoid);


--
-- Name: subject_uat_uat_concept_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX subject_uat_uat_concept_btree ON rr.subject_uat USING btree (uat_concept) WHERE (uat_concept IS NOT NULL);


--
-- Name: table_column_column_description_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX table_column_column_description_words ON rr.table_column USING gin (spica.words(column_description));


--
-- Name: table_column_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX table_column_ivoid ON rr.table_column USING btree (ivoid, table_index);


--
-- Name: table_column_name_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX table_column_name_btree ON rr.table_column USING btree (name) WHERE (name IS NOT NULL);


--
-- Name: table_column_ucd_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX table_column_ucd_btree ON rr.table_column USING btree (ucd) INCLUDE (ivoid, table_index) WHERE (ucd IS NOT NULL);


--
-- Name: table_column_utype_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX table_column_utype_btree ON rr.table_column USING btree (utype) WHERE (utype IS NOT NULL);


--
-- Name: tap_table_resid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX tap_table_resid ON rr.tap_table USING btree (resid);


--
-- Name: tap_table_table_description_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX tap_table_table_description_words ON rr.tap_table USING gin (table_description_words);


--
-- Name: tap_table_table_name_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX tap_table_table_name_btree ON rr.tap_table USING btree (table_name) WHERE (table_name IS NOT NULL);


--
-- Name: tap_table_table_name_trigrams; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX tap_table_table_name_trigrams ON rr.tap_table USING gin (table_name spica.gin_trgm_ops);


--
-- Name: tap_table_table_title_words; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX tap_table_table_title_words ON rr.tap_table USING gin (spica.words(table_title));


--
-- Name: tap_table_table_utype_btree; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX tap_table_table_utype_btree ON rr.tap_table USING btree (table_utype) WHERE (table_utype IS NOT NULL);


--
-- Name: validation_ivoid; Type: INDEX; Schema: rr; Owner: -
--

CREATE INDEX validation_ivoid ON rr.validation USING btree (ivoid);


--
-- Name: harvest_run_source; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX harvest_run_source ON spica.harvest_run USING btree (source_id, id);


--
-- Name: job_unfinished; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX job_unfinished ON spica.job USING btree (creation_time) WHERE (phase = ANY (ARRAY['QUEUED'::text, 'EXECUTING'::text]));


--
-- Name: job_visitor; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX job_visitor ON spica.job USING btree (visitor);


--
-- Name: lint_reference_ivoid; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX lint_reference_ivoid ON spica.lint_reference USING btree (ivoid);


--
-- Name: lint_reference_target; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX lint_reference_target ON spica.lint_reference USING btree (target);


--
-- Name: record_authority; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX record_authority ON spica.record USING btree (authority);


--
-- Name: record_datestamp; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX record_datestamp ON spica.record USING btree (datestamp, ivoid);


--
-- Name: record_published; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX record_published ON spica.record USING btree (datestamp, ivoid) WHERE (origin = 'published'::text);


--
-- Name: record_score_authority; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX record_score_authority ON spica.record_score USING btree (authority);


--
-- Name: record_source; Type: INDEX; Schema: spica; Owner: -
--

CREATE INDEX record_source ON spica.record USING btree (source_id);


--
-- Name: endorsed_version_ivoid; Type: INDEX; Schema: stdreg; Owner: -
--

CREATE INDEX endorsed_version_ivoid ON stdreg.endorsed_version USING btree (ivoid);


--
-- Name: standard_key_ivoid; Type: INDEX; Schema: stdreg; Owner: -
--

CREATE INDEX standard_key_ivoid ON stdreg.standard_key USING btree (ivoid);


--
-- Name: standard_key_key_uri_btree; Type: INDEX; Schema: stdreg; Owner: -
--

CREATE INDEX standard_key_key_uri_btree ON stdreg.standard_key USING btree (key_uri) WHERE (key_uri IS NOT NULL);


--
-- Name: standard_param_ivoid; Type: INDEX; Schema: stdreg; Owner: -
--

CREATE INDEX standard_param_ivoid ON stdreg.standard_param USING btree (ivoid);


--
-- Name: standard_param_name_btree; Type: INDEX; Schema: stdreg; Owner: -
--

CREATE INDEX standard_param_name_btree ON stdreg.standard_param USING btree (name) WHERE (name IS NOT NULL);


--
-- Name: standard_param_ucd_btree; Type: INDEX; Schema: stdreg; Owner: -
--

CREATE INDEX standard_param_ucd_btree ON stdreg.standard_param USING btree (ucd) WHERE (ucd IS NOT NULL);


--
-- Name: standard_param_utype_btree; Type: INDEX; Schema: stdreg; Owner: -
--

CREATE INDEX standard_param_utype_btree ON stdreg.standard_param USING btree (utype) WHERE (utype IS NOT NULL);


--
-- Name: standard_schema_ivoid; Type: INDEX; Schema: stdreg; Owner: -
--

CREATE INDEX standard_schema_ivoid ON stdreg.standard_schema USING btree (ivoid);


--
-- Name: authority authority_source_id_fkey; Type: FK CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.authority
    ADD CONSTRAINT authority_source_id_fkey FOREIGN KEY (source_id) REFERENCES spica.source(id) ON DELETE CASCADE;


--
-- Name: harvest_run harvest_run_source_id_fkey; Type: FK CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.harvest_run
    ADD CONSTRAINT harvest_run_source_id_fkey FOREIGN KEY (source_id) REFERENCES spica.source(id) ON DELETE CASCADE;


--
-- Name: held_deletion held_deletion_source_id_fkey; Type: FK CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.held_deletion
    ADD CONSTRAINT held_deletion_source_id_fkey FOREIGN KEY (source_id) REFERENCES spica.source(id) ON DELETE CASCADE;


--
-- Name: job_result job_result_job_id_fkey; Type: FK CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.job_result
    ADD CONSTRAINT job_result_job_id_fkey FOREIGN KEY (job_id) REFERENCES spica.job(id) ON DELETE CASCADE;


--
-- Name: job_upload job_upload_job_id_fkey; Type: FK CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.job_upload
    ADD CONSTRAINT job_upload_job_id_fkey FOREIGN KEY (job_id) REFERENCES spica.job(id) ON DELETE CASCADE;


--
-- Name: listed listed_source_id_fkey; Type: FK CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.listed
    ADD CONSTRAINT listed_source_id_fkey FOREIGN KEY (source_id) REFERENCES spica.open_list(source_id) ON DELETE CASCADE;


--
-- Name: open_list open_list_source_id_fkey; Type: FK CONSTRAINT; Schema: spica; Owner: -
--

ALTER TABLE ONLY spica.open_list
    ADD CONSTRAINT open_list_source_id_fkey FOREIGN KEY (source_id) REFERENCES spica.source(id) ON DELETE CASCADE;


--
-- PostgreSQL database dump complete
--


