/** A polygon's edges, and a tree over them, so that a distance takes a look at few. Angles are in radians. */
import { type Vector, angleBetween, cross, dot, minus } from './sphere.js';

export interface Edge {
  readonly start: Vector;
  readonly end: Vector;
  readonly normal: Vector;
  /** The directions in which the edge leaves its start and its end. */
  readonly forward: Vector;
  readonly backward: Vector;
  readonly length: number;
}

/** Edges that follow each other, and a circle around them. */
export interface Stretch {
  readonly start: Vector;
  readonly end: Vector;
  readonly center: Vector;
  readonly radius: number;
  /** The signed area between the edges and the chord from `start` to `end`. */
  readonly bulge: number;
  /** It has either of these. */
  readonly halves: readonly Stretch[];
  readonly edges: readonly Edge[];
}

const EDGES_A_LEAF = 6;

/** A larger circle might not be convex, and then would not hold the edges between its vertices. */
const MAX_RADIUS = 1.5;

/** Keeps a point that is outside a stretch's circle clear of the chord, where `areaAwayFrom` jumps. */
const MARGIN = 1e-9;

/** Settles which side is the inside when a polygon halves the sky. */
const HEMISPHERE_BIAS = 1e-9;

/** The signed area of the triangle from a point's antipode to an arc. */
function areaAwayFrom(point: Vector, { start, end }: Pick<Edge, 'start' | 'end'>): number {
  const [a, b] = [minus(start, point), minus(end, point)];
  return 2 * Math.atan2(-dot(point, cross(a, b)), dot(a, b));
}

/** The edge's end is left to the next edge, whose start it is. */
function gapTo(point: Vector, { start, normal, forward, backward }: Edge): number {
  const isBeside = dot(point, forward) >= 0 && dot(point, backward) >= 0;
  return isBeside ? Math.asin(Math.min(1, Math.abs(dot(point, normal)))) : angleBetween(point, start);
}

export function stretchOf(edges: readonly Edge[]): Stretch {
  const middle = edges.length >> 1;
  const center = edges[middle]?.start ?? [1, 0, 0];
  const chord = { start: edges[0]?.start ?? center, end: edges.at(-1)?.end ?? center };
  const reach = edges.reduce((most, { end }) => Math.max(most, angleBetween(center, end)), 0);
  const radius = Math.max(reach, angleBetween(center, chord.start)) + MARGIN;
  const antipode = minus([0, 0, 0], center);
  const bulge = edges.reduce((sum, edge) => sum + areaAwayFrom(antipode, edge), -areaAwayFrom(antipode, chord));
  const parts =
    edges.length > EDGES_A_LEAF
      ? { halves: [edges.slice(0, middle), edges.slice(middle)].map(stretchOf), edges: [] }
      : { halves: [], edges };
  return { ...chord, center, radius: radius < MAX_RADIUS ? radius : Infinity, bulge, ...parts };
}

/** How far a point is from a polygon's rim: positive outside, negative inside. */
export function polygonDistance(rim: Stretch, point: Vector): number {
  let nearest = Math.PI;
  let area = 0;
  const gapOf = ({ center, radius }: Stretch): number => angleBetween(point, center) - radius;
  const visit = (stretch: Stretch, gap: number, isSummed: boolean): void => {
    // Seen from outside its circle, a stretch differs from its chord by a fixed area.
    if (gap > 0 && !isSummed) area += areaAwayFrom(point, stretch) + stretch.bulge;
    isSummed ||= gap > 0;
    if (gap > nearest) return;
    for (const edge of stretch.edges) {
      nearest = Math.min(nearest, gapTo(point, edge));
      if (!isSummed) area += areaAwayFrom(point, edge);
    }
    const [one, other] = stretch.halves;
    if (one === undefined || other === undefined) return;
    const [oneGap, otherGap] = [gapOf(one), gapOf(other)];
    // The nearer half first, after which the other is seldom near enough.
    if (oneGap <= otherGap) visit(one, oneGap, isSummed);
    visit(other, otherGap, isSummed);
    if (oneGap > otherGap) visit(one, oneGap, isSummed);
  };
  visit(rim, 0, false);
  // The triangles from the point's antipode to the edges add up to the side of the polygon that the point is not on.
  // So the point is on the smaller side, which is the inside, if they make more than a hemisphere.
  return Math.abs(area + HEMISPHERE_BIAS) > 2 * Math.PI ? -nearest : nearest;
}

/** About how many edges and stretches `polygonDistance` looks at, for a point near the rim. */
export function distanceCost(stretch: Stretch, size = Math.min(stretch.radius, MAX_RADIUS)): number {
  const chance = Math.min(1, (2 * stretch.radius) / size);
  const own = chance * (stretch.edges.length + stretch.halves.length);
  return stretch.halves.reduce((sum, half) => sum + distanceCost(half, size), own);
}
