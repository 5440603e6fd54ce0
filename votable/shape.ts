import { VotableError, type Datatype, type Field } from './types.js';

/** How many primitives a cell holds. */
export interface Shape {
  /** The whole count or, if `variable`, the count for each step of the last dimension. */
  readonly count: number;
  readonly variable: boolean;
  /** Whether a cell is one number or one truth value. */
  readonly scalar: boolean;
  /** Whether there are two or more dimensions. */
  readonly nested: boolean;
}

export function isText(datatype: Datatype): boolean {
  return datatype === 'char' || datatype === 'unicodeChar';
}

export function shapeOf(field: Pick<Field, 'name' | 'datatype' | 'arraysize'>): Shape {
  const arraysize = field.arraysize ?? '1';
  if (!/^(\d{1,9}x){0,16}(\d{1,9}\*?|\*)$/.test(arraysize)) {
    throw new VotableError(`the field ${field.name} has the arraysize "${arraysize}", which is not like 8, * or 2x*`);
  }
  const dimensions = arraysize.split('x');
  const variable = arraysize.endsWith('*');
  const fixed = variable ? dimensions.slice(0, -1) : dimensions;
  const parts = field.datatype.endsWith('Complex') ? 2 : 1;
  const count = fixed.reduce((product, size) => product * Number(size), parts);
  return {
    count,
    variable,
    scalar: count === 1 && !variable && !isText(field.datatype),
    nested: dimensions.length > 1,
  };
}

/** Bytes for each primitive in BINARY and BINARY2; for a complex number, for each of its parts. */
export const WIDTHS: Readonly<Record<Datatype, number>> = {
  boolean: 1,
  bit: 1 / 8,
  unsignedByte: 1,
  short: 2,
  int: 4,
  long: 8,
  char: 1,
  unicodeChar: 2,
  float: 4,
  double: 8,
  floatComplex: 4,
  doubleComplex: 8,
};

/** A variable array's length counts elements, and a complex element is two numbers. */
export function lengthUnit(datatype: Datatype): number {
  return datatype.endsWith('Complex') ? 2 : 1;
}
