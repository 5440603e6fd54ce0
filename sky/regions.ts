/** Regions beside the shapes of ADQL. */
import { inverse, rotate, type Rotation } from './frames.js';
import type { Interval } from './interval.js';
import type { Region } from './shape.js';
import { DEGREE, toPosition, wrapLongitude } from './sphere.js';

/**
 * From a longitude eastwards over `width`, between two latitudes; all in degrees. Beyond a corner its distance is too
 * small, which makes a cover slower but never wrong.
 */
export function rangeRegion(west: number, width: number, [south, north]: Interval): Region {
  const middle = west + width / 2;
  return {
    distance(point): number {
      const { ra, dec } = toPosition(point);
      // A pole is no rim.
      const vertical = DEGREE * Math.max(south <= -90 ? -180 : south - dec, north >= 90 ? -180 : dec - north);
      if (width >= 360) return vertical;
      const beyond = Math.abs(wrapLongitude(ra - middle + 180) - 180) - width / 2;
      // From a quarter turn on, the nearest point of a meridian is a pole.
      const sine = Math.cos(dec * DEGREE) * Math.sin(Math.max(-90, Math.min(90, beyond)) * DEGREE);
      return Math.max(vertical, Math.asin(sine));
    },
    perimeter: 2 * DEGREE * (Math.min(width, 360) + north - south),
    cost: 2,
  };
}

/** A region of another frame as it lies in the ICRS, grown by `margin` radians. */
export function regionInIcrs(region: Region, frame: Rotation, margin: number): Region {
  const back = inverse(frame);
  return { ...region, distance: (point) => region.distance(rotate(back, point)) - margin };
}
