/** What the columns of ASCII tables and binary tables share, in VOTable's terms. */
import type { Cell, Datatype, Field, OnUnreadable, Primitive } from '../types.js';
import { FitsError } from './bytes.js';
import type { Header } from './header.js';

export interface Piece {
  readonly bytes: Buffer;
  readonly view: DataView;
  readonly onUnreadable: OnUnreadable;
}

export interface FitsColumn {
  readonly field: Field;
  /** How many numbers or truth values a cell holds. */
  readonly values: number;
  /** Where in a row it ends. */
  readonly end: number;
  read(piece: Piece, rowStart: number): Cell;
  /** For a column of single binary numbers: its values in all rows of a piece, with NaN for null. */
  numbers?(piece: Piece, rowLength: number): Float64Array;
}

/** The keyword of this column that starts with a root such as TFORM. */
export type Key = (root: string) => string;

export const TFORM_CODES: Readonly<Record<Datatype, string>> = {
  ...{ boolean: 'L', bit: 'X', unsignedByte: 'B', short: 'I', int: 'J', long: 'K', char: 'A', unicodeChar: 'A' },
  ...{ float: 'E', double: 'D', floatComplex: 'C', doubleComplex: 'M' },
};

/** The offsets that give integers the other signedness (table 19), and the types that then hold them. */
export const OFFSET_TYPES: Readonly<Partial<Record<Datatype, readonly [number, Datatype]>>> = {
  unsignedByte: [-128, 'short'],
  short: [2 ** 15, 'int'],
  int: [2 ** 31, 'long'],
  long: [2 ** 63, 'long'],
};

type Scale = (value: Primitive) => Primitive;

/** What TSCAL and TZERO make of a stored value. */
export function scaling(header: Header, key: Key, stored: Datatype): { datatype: Datatype; scale?: Scale } {
  const [factor, zero] = [header.number(key('TSCAL')) ?? 1, header.number(key('TZERO')) ?? 0];
  if ((factor === 1 && zero === 0) || /^(char|bit|boolean)$|Complex/.test(stored)) return { datatype: stored };
  const [offset, wider = 'double'] = OFFSET_TYPES[stored] ?? [];
  const datatype = factor === 1 && zero === offset ? wider : 'double';
  if (datatype === 'long')
    return { datatype, scale: (value) => (value === null ? null : BigInt(value) + BigInt(zero)) };
  return { datatype, scale: (value) => (value === null ? null : Number(value) * factor + zero) };
}

export function described(header: Header, key: Key, number: number): Omit<Field, 'datatype'> {
  // Without TCOMM, the card's comment may describe the column, unless a library has filled it with a phrase.
  const comment = header
    .comment(key('TTYPE'))
    ?.replace(/^((label|name|title) (for|of) (field|col).*|(field|column) (name|label).*)$/i, '');
  return {
    name: header.text(key('TTYPE')) ?? `col${number}`,
    unit: header.text(key('TUNIT')),
    ucd: header.text(key('TUCD')) ?? header.text(key('TBUCD')),
    utype: header.text(key('TUTYP')),
    description: header.text(key('TCOMM')) ?? header.text(key('TDOC')) ?? (comment || undefined),
  };
}

export function badForm(header: Header, key: Key): FitsError {
  return new FitsError(`The FITS header is damaged: ${key('TFORM')} is ${header.text(key('TFORM')) ?? 'missing'}.`);
}
