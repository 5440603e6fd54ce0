import { boundRegion, type Budget, coverRegion } from '../../sky/cover.js';
import { ARCSECOND, ICRS } from '../../sky/frames.js';
import { type CellRange, type Moc, mocFromRanges, SKY_END } from '../../sky/moc.js';
import { regionInIcrs } from '../../sky/regions.js';
import { ShapeError } from '../../sky/shape.js';
import { children, type XmlElement } from '../../xml/tree.js';
import { Angles } from './angles.js';
import { checkCelestial, type NamedFrame, rotationOf, type Systems } from './frames.js';
import { SHAPES } from './shapes.js';
import { StcError, unitOf } from './values.js';

/** pyvo asks whether the order-6 cell of a position lies wholly in the coverage, so a finer MOC would be missed. */
const STC_ORDER = 6;

/** More than the rotations are off by. */
export const FRAME_MARGIN = 3 * ARCSECOND;

/** For one record, about a second in all. A rough cover takes far fewer steps, and may add a cell along the rim. */
const STEPS = { tight: 3_000_000, rough: 6_000_000 };

type Budgets = Record<keyof typeof STEPS, Budget>;

const WHOLE_SKY: Moc = { order: 0, ranges: [[0n, SKY_END]] };

/** A shape, with what it takes from the elements around it. */
export interface Placed {
  readonly element: XmlElement;
  readonly frame: NamedFrame | undefined;
  readonly unit: string | undefined;
}

/** The children of an area or a region that say nothing about positions. */
const NOT_SPATIAL = /^(TimeInterval|SpectralInterval|RedshiftInterval|Velocity.*|Coord\w+Interval|Area|Name)$/;

/** The shapes in an area, with its unions taken apart. */
export function shapesIn(parent: XmlElement, systems: Systems, outer?: Placed): Placed[] {
  const around = outer ?? { element: parent, frame: systems.frameOf(parent), unit: unitOf(parent) };
  return children(parent).flatMap((element) => {
    if (NOT_SPATIAL.test(element.local)) return [];
    const placed = { element, frame: systems.frameOf(element, around.frame), unit: unitOf(element) ?? around.unit };
    return ['Union', 'Region'].includes(kindOf(element)) ? shapesIn(element, systems, placed) : [placed];
  });
}

/** An abstract element may name its shape as a type, such as circleType. */
export function kindOf({ local, type }: XmlElement): string {
  if (type === undefined || !['Region', 'PositionInterval'].includes(local)) return local;
  const name = type.local.replace(/Type$/, '').replace(/^pos2/, 'position2');
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function cover({ element, frame, unit }: Placed, { tight, rough }: Budgets): readonly CellRange[] {
  const read = SHAPES.get(kindOf(element));
  if (read === undefined) throw new StcError(element, `A region of the kind ${kindOf(element)} is not converted.`);
  const rotation = rotationOf(element, frame);
  try {
    const margin = rotation === ICRS ? 0 : FRAME_MARGIN;
    return read(element, new Angles(element, unit)).flatMap((own) => {
      const region = regionInIcrs(own, rotation, margin);
      // Reading a polygon has compared each side with each.
      rough.left -= (region.sides ?? 0) ** 2;
      const moc =
        rough.left > 0
          ? (coverRegion(region, STC_ORDER, tight) ?? boundRegion(region, STC_ORDER, rough)?.outer)
          : undefined;
      if (moc === undefined) throw new StcError(element, 'The shapes are too many or too intricate to be converted.');
      return moc.ranges;
    });
  } catch (error) {
    throw error instanceof ShapeError ? new StcError(element, error.message) : error;
  }
}

/** The cells that any of the shapes touches. Beside the whole sky, nothing else needs to be readable. */
export function readSky(shapes: readonly Placed[]): Moc {
  for (const { element, frame } of shapes) checkCelestial(element, frame);
  if (shapes.some(({ element }) => kindOf(element) === 'AllSky')) return WHOLE_SKY;
  const budgets = { tight: { left: STEPS.tight }, rough: { left: STEPS.rough } };
  return mocFromRanges(
    STC_ORDER,
    shapes.flatMap((shape) => cover(shape, budgets)),
  );
}
