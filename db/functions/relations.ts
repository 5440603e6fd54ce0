/** Measures of shapes, and relations between two. A rim belongs to its shape, give or take 1e-13 radians. */
export const RELATION_FUNCTIONS = `
-- Vincenty's formula, which is precise at every distance.
CREATE OR REPLACE FUNCTION spica.distance(a float8[], b float8[]) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 20 AS $$
BEGIN
  RETURN atan2d(
    sqrt((cosd(b[2]) * sind(b[1] - a[1])) ^ 2
      + (sind(b[2] - a[2]) + 2 * sind(a[2]) * cosd(b[2]) * sind((b[1] - a[1]) / 2) ^ 2) ^ 2),
    sind(a[2]) * sind(b[2]) + cosd(a[2]) * cosd(b[2]) * cosd(b[1] - a[1]));
END $$;

-- In steradians, and positive if the polygon runs anticlockwise as seen from outside the sphere.
CREATE OR REPLACE FUNCTION spica.signed_area(rim float8[]) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  -- Triangles from a point on the first edge keep small polygons precise. It must not lie opposite a vertex.
  along float8 := 0.3819660113 * rim[13];
  area float8 := spica.area_away_from(rim, spica.blend(-cos(along), rim, -sin(along), rim[7:9]));
BEGIN
  RETURN area - 4 * pi() * round((area + 1e-9) / (4 * pi()));
END $$;

-- In square degrees.
CREATE OR REPLACE FUNCTION spica.shape_area(shape float8[]) RETURNS float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  rim float8[] := spica.rim(shape);
BEGIN
  IF cardinality(rim) = 4 THEN
    RETURN degrees(degrees(4 * pi() * sin(rim[4] / 2) ^ 2));
  END IF;
  RETURN degrees(degrees(abs(spica.signed_area(rim))));
END $$;

-- The direction of the mean of all points inside. By Stokes' theorem that is a sum over the edges' normals.
CREATE OR REPLACE FUNCTION spica.centroid(shape float8[]) RETURNS float8[]
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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

-- The distances from polygon b of enough points on the rim of polygon a to show whether it is ever in or out of b.
-- Each edge is cut where it meets b's rim; a piece between two cuts is on one side, for which its middle stands.
CREATE OR REPLACE FUNCTION spica.rim_samples(a float8[], b float8[]) RETURNS SETOF float8
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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

CREATE OR REPLACE FUNCTION spica.shapes_intersect(one float8[], other float8[]) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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

CREATE OR REPLACE FUNCTION spica.shape_within(part float8[], whole float8[]) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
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
`;
