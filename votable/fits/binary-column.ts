/** FITS 4.0, section 7.3. */
import { WIDTHS } from '../shape.js';
import type { Datatype, Primitive } from '../types.js';
import { badForm, described, type FitsColumn, type Key, OFFSET_TYPES, scaling } from './columns.js';
import { decodeText, type Header } from './header.js';

type Read = (view: DataView, at: number) => Primitive;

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

/** Without a call or a bigint for each cell, which makes it several times faster than `Read`. */
function storedNumbers(view: DataView, start: number, rowLength: number, code: string): Float64Array {
  const numbers = new Float64Array(view.byteLength / rowLength);
  for (let row = 0, at = start; row < numbers.length; row++, at += rowLength) {
    if (code === 'D') numbers[row] = view.getFloat64(at);
    else if (code === 'E') numbers[row] = view.getFloat32(at);
    else if (code === 'K') numbers[row] = view.getInt32(at) * 2 ** 32 + view.getUint32(at + 4);
    else if (code === 'J') numbers[row] = view.getInt32(at);
    else numbers[row] = code === 'I' ? view.getInt16(at) : view.getUint8(at);
  }
  return numbers;
}

export function binaryColumn(header: Header, key: Key, number: number, start: number): FitsColumn {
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
  if (values !== 1) return { field, values, end, read: readAll };
  const numbers: FitsColumn['numbers'] = ({ view }, rowLength) => {
    const all = storedNumbers(view, start, rowLength, code);
    if (marker === undefined && scale === undefined) return all;
    const rough = Number(marker);
    // A double cannot tell all longs apart.
    return all.map((value, row) =>
      value === rough || scale !== undefined ? Number(readValue(view, start + row * rowLength) ?? NaN) : value,
    );
  };
  return { field, values, end, read: readOne, numbers: 'BIJKED'.includes(code) ? numbers : undefined };
}
