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

function circle(_: XmlElement, angles: Angles): Region {
  return regionOf([...angles.position(angles.part('Center')), angles.length('Radius')]);
}

function box(_: XmlElement, angles: Angles): Region {
  const [[longitude, latitude], [width, height]] = [angles.position(angles.part('Center')), angles.size('Size')];
  if (width < 180 && height < 180) return regionOf(boxShape(longitude, latitude, width, height));
  // Great circles cannot bound it, so it is a strip such as the galactic plane.
  return rangeRegion(longitude - width / 2, width, [latitude - height / 2, latitude + height / 2]);
}

function polygon(element: XmlElement, angles: Angles): Region {
  const refuse = (fault: string): StcError => new StcError(element, `The Polygon ${fault}.`);
  const vertices = children(element, 'Vertex');
  if (vertices.length < 3 || vertices.length > MAX_VERTICES) throw refuse(`needs 3 to ${MAX_VERTICES} vertices`);
  if (vertices.some((vertex) => child(vertex, 'SmallCircle'))) throw refuse('has a side that is a small circle');
  const shape = vertices.flatMap((vertex) => angles.position(child(vertex, 'Position') ?? vertex));
  if (crossesItself(shape)) throw refuse('crosses itself');
  // Records mind the sense of a polygon so little that a small one means its smaller side, whichever way it runs.
  if (signedArea(shape) < -LARGE_AREA) throw refuse('is large and runs clockwise, so either side may be meant');
  return regionOf(shape);
}

function range(element: XmlElement, angles: Angles): Region {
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
  return rangeRegion(west, isDoubtful ? 360 : width, ordered([south, north]));
}

export const SHAPES: ReadonlyMap<string, (element: XmlElement, angles: Angles) => Region> = new Map(
  Object.entries({ Circle: circle, Box: box, Polygon: polygon, Position2VecInterval: range }),
);
