import { DEGREE } from '../../sky/sphere.js';
import { child, children, text, type XmlElement } from '../../xml/tree.js';
import { numberIn, quoted, StcError, unitOf } from './values.js';

const DEGREES: readonly (readonly [RegExp, number])[] = [
  [/^deg(rees?)?$/i, 1],
  [/^arcmin(utes?)?$/i, 1 / 60],
  [/^arcsec(onds?)?$/i, 1 / 3600],
  [/^mas$/, 1 / 3_600_000],
  [/^rad(ians?)?$/i, 1 / DEGREE],
  [/^h(ours?)?$/, 15],
];

/** In degrees. A right angle in radians is often rounded up. */
const POLE_SLACK = 0.01;

export type Pair = readonly [number, number];

/** Reads the numbers of one shape, in degrees. */
export class Angles {
  /** STC's default is the degree. But beside a part in another unit, a bare number may be in either. */
  private readonly fallback: string | undefined;

  /** `unit` is that of the shape or of a union around it. */
  constructor(
    private readonly shape: XmlElement,
    unit: string | undefined,
  ) {
    const isCircle = child(shape, 'Radius') !== undefined;
    // A radius in arcminutes casts no doubt on a centre in degrees.
    const positions = children(shape).filter(({ local }) => local !== (isCircle ? 'Radius' : 'Size'));
    const named = positions.flatMap((part) => unitOf(part, child(part, 'C1')) ?? []);
    this.fallback = unit ?? (named.every((name) => /^deg/i.test(name)) ? 'deg' : undefined);
  }

  length(local: string): number {
    const element = this.part(local);
    return this.checkedLength(element, this.degrees(element, text(element), unitOf(element), 0));
  }

  size(local: string): Pair {
    const element = this.part(local);
    const [width, height] = this.pair(element);
    return [this.checkedLength(element, width), this.checkedLength(element, height)];
  }

  position(element: XmlElement): Pair {
    const [longitude, latitude] = this.pair(element);
    if (Math.abs(latitude) > 90 + POLE_SLACK || Math.abs(longitude) > 720) {
      throw new StcError(element, `The ${element.local} ${longitude}, ${latitude} is no position in degrees.`);
    }
    return [longitude, Math.max(-90, Math.min(90, latitude))];
  }

  part(local: string): XmlElement {
    const element = child(this.shape, local);
    if (element === undefined) throw new StcError(this.shape, `The ${this.shape.local} has no ${local}.`);
    return element;
  }

  private pair(element: XmlElement): Pair {
    const [first, second] = [child(element, 'C1'), child(element, 'C2')];
    // Before STC 1.30, a vector was a list of numbers.
    const values = first === undefined ? (text(element) ?? '').split(/\s+/, 3) : [text(first), text(second)];
    if (values.length !== 2 || child(element, 'C3') !== undefined) {
      throw new StcError(element, `The ${element.local} does not have two coordinates.`);
    }
    return [
      this.degrees(first ?? element, values[0], unitOf(first, element), 0),
      this.degrees(second ?? element, values[1], unitOf(second, element), 1),
    ];
  }

  /** A unit such as "h deg" has a word for each coordinate. */
  private degrees(at: XmlElement, value: string | undefined, own: string | undefined, place: 0 | 1): number {
    const number = numberIn(at, value ?? '');
    const words = (own ?? this.fallback)?.split(/\s+/, 3);
    if (words === undefined) throw new StcError(at, `The ${at.local} of the ${this.shape.local} has no unit.`);
    const unit = words[place] ?? words[0] ?? '';
    const factor = DEGREES.find(([pattern]) => pattern.test(unit))?.[1];
    if (factor === undefined) throw new StcError(at, `The unit ${quoted(unit)} is not one of angles.`);
    if (unit.startsWith('h') && place === 1) throw new StcError(at, 'A latitude is said to be in hours.');
    return number * factor;
  }

  private checkedLength(at: XmlElement, degrees: number): number {
    if (degrees < 0) throw new StcError(at, `The ${at.local} of the ${this.shape.local} is negative.`);
    return Math.min(degrees, 360);
  }
}
