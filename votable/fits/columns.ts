/** The columns of ASCII tables and binary tables (FITS 4.0, sections 7.2 and 7.3), in VOTable's terms. */
import { WIDTHS } from '../shape.js';
import type { Cell, Datatype, Field, OnUnreadable, Primitive } from '../types.js';
import { FitsError } from './bytes.js';
import { decodeText, fortranNumber, type Header } from './header.js';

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
}

/** The keyword of this column that starts with a root such as TFORM. */
type Key = (root: string) => string;

type Read = (view: DataView, at: number) => Primitive;

export const TFORM_CODES: Readonly<Record<Datatype, string>> = {
  ...{ boolean: 'L', bit: 'X', unsignedByte: 'B', short: 'I', int: 'J', long: 'K', char: 'A', unicodeChar: 'A' },
  ...{ float: 'E', double: 'D', floatComplex: 'C', doubleComplex: 'M' },
};

const readFloat: Read = (view, at) => view.getFloat32(at);
const readDouble: Read = (view, at) => view.getFloat64(at);
const readByte: Read = (view, at) => view.getUint8(at);

const BINARY_TYPES: ReadonlyMap<string, readonly [Datatype, Read]> = new Map<string, [Datatype, Read]>([
  ['L', ['boolean', (view, at): Primitive => (view.getUint8(at) === 0 ? null : view.getUint8(at) === 0x54)]],
  ['X', ['bit', (view, at): Primitive => (view.getUint8(Math.floor(at)) & (0x80 >> ((at % 1) * 8))) !== 0]],
  ['B', ['unsignedByte', readByte]],
  ['I', ['short', (view, at): Primitive => view.getInt16(at)]],
  ['J', ['int', (view, at): Primitive => view.getInt32(at)]],
  ['K', ['long', (view, at): Primitive => view.getBigInt64(at)]],
  ['A', ['char', readByte]],
  ['E', ['float', readFloat]],
  ['D', ['double', readDouble]],
  ['C', ['floatComplex', readFloat]],
  ['M', ['doubleComplex', readDouble]],
]);

/** The offsets that give integers the other signedness (table 19), and the types that then hold them. */
const OFFSET_TYPES: Readonly<Partial<Record<Datatype, readonly [number, Datatype]>>> = {
  unsignedByte: [-128, 'short'],
  short: [2 ** 15, 'int'],
  int: [2 ** 31, 'long'],
  long: [2 ** 63, 'long'],
};

type Scale = (value: Primitive) => Primitive;

/** What TSCAL and TZERO make of a stored value. */
function scaling(header: Header, key: Key, stored: Datatype): { datatype: Datatype; scale?: Scale } {
  const [factor, zero] = [header.number(key('TSCAL')) ?? 1, header.number(key('TZERO')) ?? 0];
  if ((factor === 1 && zero === 0) || /^(char|bit|boolean)$|Complex/.test(stored)) return { datatype: stored };
  const [offset, wider = 'double'] = OFFSET_TYPES[stored] ?? [];
  const datatype = factor === 1 && zero === offset ? wider : 'double';
  if (datatype === 'long')
    return { datatype, scale: (value) => (value === null ? null : BigInt(value) + BigInt(zero)) };
  return { datatype, scale: (value) => (value === null ? null : Number(value) * factor + zero) };
}

function described(header: Header, key: Key, number: number): Omit<Field, 'datatype'> {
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

function badForm(header: Header, key: Key): FitsError {
  return new FitsError(`The FITS header is damaged: ${key('TFORM')} is ${header.text(key('TFORM')) ?? 'missing'}.`);
}

function binaryColumn(header: Header, key: Key, number: number, start: number): FitsColumn {
  const [, digits, pointer, code = ''] =
    /^(\d*)([PQ]?)([A-Z])/.exec(header.text(key('TFORM'))?.toUpperCase() ?? '') ?? [];
  const [stored, readStored] = BINARY_TYPES.get(code) ?? [];
  if (stored === undefined || readStored === undefined) throw badForm(header, key);
  const repeat = Number(digits || 1);
  const { datatype, scale } = scaling(header, key, stored);
  const dimensions = /^\((\d+(,\d+)*)\)$/.exec(header.text(key('TDIM'))?.replaceAll(' ', '') ?? '')?.[1];
  const arraysize = pointer ? '*' : (dimensions?.replaceAll(',', 'x') ?? String(repeat));
  const field = { ...described(header, key, number), datatype, arraysize: arraysize === '1' ? undefined : arraysize };
  if (pointer) return { field, values: 0, end: start + repeat * (pointer === 'P' ? 8 : 16), read: () => null };

  const values = stored.endsWith('Complex') ? 2 * repeat : repeat;
  const width = WIDTHS[stored];
  const end = start + Math.ceil(values * width);
  if (stored === 'char') {
    const rest = dimensions?.includes(',') ? /\0/g : /\0.*/s;
    const read: FitsColumn['read'] = ({ bytes }, row) =>
      decodeText(bytes.subarray(row + start, row + end))
        .replace(rest, ' ')
        .trimEnd() || null;
    return { field, values: 0, end, read };
  }

  const declared = stored in OFFSET_TYPES ? /^[+-]?\d+$/.exec(header.text(key('TNULL')) ?? '')?.[0] : undefined;
  const marker = declared === undefined ? undefined : stored === 'long' ? BigInt(declared) : Number(declared);
  const readValue: Read = (view, at) => {
    const value = readStored(view, at);
    return value === marker ? null : scale === undefined ? value : scale(value);
  };
  const readOne: FitsColumn['read'] = ({ view }, row) => {
    const value = readValue(view, row + start);
    return Number.isNaN(value) ? null : value;
  };
  const readAll: FitsColumn['read'] = ({ view }, row) =>
    values === 0 ? null : Array.from({ length: values }, (_, index) => readValue(view, row + start + index * width));
  return { field, values, end, read: values === 1 ? readOne : readAll };
}

/** The datatype for a Fortran format such as I4 or F7.3. */
export function fortranType(letter: string, width: number): Datatype {
  if (letter === 'A') return 'char';
  if (letter !== 'I') return 'double';
  return width > 9 ? 'long' : 'int';
}

function asciiColumn(header: Header, key: Key, number: number): FitsColumn {
  const [, letter, width, decimals = 0] =
    /^([AIFED])(\d+)(?:\.(\d+))?/.exec(header.text(key('TFORM'))?.toUpperCase() ?? '') ?? [];
  const start = header.count(key('TBCOL')) - 1;
  if (letter === undefined || start < 0) throw badForm(header, key);
  const end = start + Number(width);
  const stored = fortranType(letter, end - start);
  const { datatype, scale = (value: Primitive): Primitive => value } = scaling(header, key, stored);
  const field = { ...described(header, key, number), datatype, arraysize: stored === 'char' ? width : undefined };
  const marker = header.text(key('TNULL'));
  const parse = (text: string): Primitive | undefined => {
    if (letter === 'I')
      return /^[+-]?\d{1,40}$/.test(text) ? (stored === 'long' ? BigInt(text) : Number(text)) : undefined;
    const value = fortranNumber(text);
    // Without a decimal point, the format says where it is (section 7.2.5).
    return value === undefined || text.includes('.') ? value : value / 10 ** Number(decimals);
  };
  const read: FitsColumn['read'] = ({ bytes, onUnreadable }, row) => {
    const text = decodeText(bytes.subarray(row + start, row + end)).trim();
    if (text === '' || text === marker) return null;
    if (stored === 'char') return text;
    const value = parse(text);
    if (value === undefined && !/^nan$/i.test(text)) onUnreadable(field, text);
    return scale(value ?? null);
  };
  return { field, values: 0, end, read };
}

export function columnsOf(header: Header, isBinary: boolean): FitsColumn[] {
  // STIL keeps the columns beyond 998 inside the last one, and describes them with HIERARCH XT keywords.
  const container = header.count('XT_ICOL', Number.MAX_SAFE_INTEGER);
  const count = header.count(header.text('XT_ICOL') === undefined ? 'TFIELDS' : 'XT_NCOL');
  const columns: FitsColumn[] = [];
  for (let number = 1; number <= count; number++) {
    const key: Key = (root) => `${number < container ? '' : 'XT '}${root}${number}`;
    const column = isBinary
      ? binaryColumn(header, key, number, columns.at(-1)?.end ?? 0)
      : asciiColumn(header, key, number);
    if (column.end > header.count('NAXIS1')) {
      throw new FitsError(`The FITS header is damaged: the column ${column.field.name} ends beyond its row.`);
    }
    columns.push(column);
  }
  return columns;
}
