/** The shapes of STC 1.30's schema, as regions in their own frames. */
import { ordered } from '../../sky/interval.js';
import { rangeRegion } from '../../sky/regions.js';
import { boxShape, crossesItself, type Region, regionOf, signedArea } from '../../sky/shape.js';
import { wrapLongitude } from '../../sky/sphere.js';
import { child, children, text, type XmlElement } from '../../xml/tree.js';
import type { Angles, Pair } from './angles.js';
import { StcError } from './values.js';

const MAX_VERTICES = 1000;

/** A tenth of the sky, in steradians. */
const LARGE_AREA = 0.4 * Math.PI;

/** In steradians: below what rounding leaves of a square arcsecond. */
const NO_AREA = 1e-13;

function circle(_: XmlElement, angles: Angles): Region[] {
  return [regionOf([...angles.position(angles.part('Center')), angles.length('Radius')])];
}

/** STC bounds a box by great circles, between which a long strip narrows. Publishers often mean a range, so both count. */
function box(_: XmlElement, angles: Angles): Region[] {
  const [[longitude, latitude], [width, height]] = [angles.position(angles.part('Center')), angles.size('Size')];
  const strip = rangeRegion(longitude - width / 2, width, [latitude - height / 2, latitude + height / 2]);
  return width < 180 && height < 180 ? [regionOf(boxShape(longitude, latitude, width, height)), strip] : [strip];
}

/** The range of which these are the four corners, if they are. `isWide` if it spans half the longitudes or more. */
function rectangleOf(corners: readonly Pair[]): { region: Region; isWide: boolean } | undefined {
  const values = (axis: 0 | 1): number[] => [...new Set(corners.map((one) => one[axis]))].sort((a, b) => a - b);
  const [longitudes, latitudes] = [values(0), values(1)];
  if (longitudes.length !== 2 || latitudes.length !== 2 || new Set(corners.map(String)).size !== 4) return undefined;
  const [[west = 0, east = 0], [south = 0, north = 0]] = [longitudes, latitudes];
  const span = east - west;
  if (span < 180) return { region: rangeRegion(west, span, [south, north]), isWide: false };
  // From 350° to 10° is the short way across zero. From 0° to 359.9°, or from 60° to 300°, either way may be meant.
  const isAcrossZero = span > 270 && span < 360 && !(west === 0 && east >= 359);
  return { region: rangeRegion(east, isAcrossZero ? 360 - span : 360, [south, north]), isWide: !isAcrossZero };
}

function polygon(element: XmlElement, angles: Angles): Region[] {
  const refuse = (fault: string): StcError => new StcError(element, `The Polygon ${fault}.`);
  const vertices = children(element, 'Vertex');
  if (vertices.length < 3 || vertices.length > MAX_VERTICES) throw refuse(`needs 3 to ${MAX_VERTICES} vertices`);
  if (vertices.some((vertex) => child(vertex, 'SmallCircle'))) throw refuse('has a side that is a small circle');
  const corners = vertices.map((vertex) => angles.position(child(vertex, 'Position') ?? vertex));
  const [shape, rectangle] = [corners.flat(), rectangleOf(corners)];
  if (rectangle?.isWide === true) return [rectangle.region];
  if (crossesItself(shape)) throw refuse('crosses itself');
  const area = signedArea(shape);
  if (Math.abs(area) < NO_AREA) throw refuse('encloses no area');
  // Records mind the sense of a polygon so little that a small one means its smaller side, whichever way it runs.
  if (area < -LARGE_AREA) throw refuse('is large and runs clockwise, so either side may be meant');
  return rectangle === undefined ? [regionOf(shape)] : [regionOf(shape), rectangle.region];
}

function range(element: XmlElement, angles: Angles): Region[] {
  const corner = (local: string): Pair | undefined => {
    const limit = child(element, local);
    return limit === undefined || text(limit) === undefined ? undefined : angles.position(limit);
  };
  const [lo, hi] = [corner('LoLimit2Vec'), corner('HiLimit2Vec')];
  if ((lo ?? hi) === undefined) throw new StcError(element, 'The Position2VecInterval has no limit.');
  const [first, south] = lo ?? [(hi?.[0] ?? 0) < 0 ? -180 : 0, -90];
  const [second, north] = hi ?? [360, 90];
  const [fallsInLongitude, fallsInLatitude] = [first > second, south > north];
  const [west, east] = fallsInLongitude && fallsInLatitude ? [second, first] : [first, second];
  const width = Math.abs(east - west) >= 360 ? 360 : wrapLongitude(east - west);
  // From 350° to 10° is the short way across zero. But from 20° to 10° may be the long way or a swap, so both count.
  const isDoubtful = (fallsInLongitude || fallsInLatitude) && width > 180;
  return [rangeRegion(west, isDoubtful ? 360 : width, ordered([south, north]))];
}

/** Each gives all that its element may mean. */
export const SHAPES: ReadonlyMap<string, (element: XmlElement, angles: Angles) => Region[]> = new Map(
  Object.entries({ Circle: circle, Box: box, Polygon: polygon, Position2VecInterval: range }),
);
