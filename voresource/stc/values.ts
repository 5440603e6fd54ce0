import { attribute, text, type XmlElement } from '../../xml/tree.js';
import { parseDecimal } from '../numbers.js';

/** A part of a profile that cannot be read for certain. The message is fit for the publisher. */
export class StcError extends Error {
  override readonly name = 'StcError';

  constructor(
    readonly at: XmlElement,
    message: string,
  ) {
    super(message);
  }
}

const QUOTED_LENGTH = 40;

export function quoted(value: string): string {
  return JSON.stringify(value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}…` : value);
}

export function numberIn(element: XmlElement, value = text(element) ?? ''): number {
  const number = parseDecimal(value);
  if (number === undefined) throw new StcError(element, `The ${element.local} ${quoted(value)} is not a number.`);
  return number;
}

const UNIT_ATTRIBUTES = ['pos_unit', 'spectral_unit', 'time_unit', 'unit', 'gen_unit'];

/** That of the first element which names one, so a part goes before its whole. */
export function unitOf(...elements: readonly (XmlElement | undefined)[]): string | undefined {
  return elements.flatMap((element) => UNIT_ATTRIBUTES.flatMap((name) => attribute(element, name) ?? []))[0];
}

/** The xlink:href, in whatever namespace. */
export function linkOf(element: XmlElement | undefined): string | undefined {
  return element?.attributes.find(({ local }) => local === 'href')?.value.trim() || undefined;
}

/** Forms for publishers leave the shapes and intervals that were not filled in standing in the record. */
export function isUnfilled(element: XmlElement): boolean {
  const pointsElsewhere = (attribute(element, 'idref') ?? linkOf(element)) !== undefined;
  return !pointsElsewhere && text(element) === undefined;
}
