/** FITS 4.0, section 7.2. */
import { fortranNumber } from '../../voresource/numbers.js';
import type { Datatype, Primitive } from '../types.js';
import { badForm, described, type FitsColumn, type Key, scaling } from './columns.js';
import { decodeText, type Header } from './header.js';

/** The datatype for a Fortran format such as I4 or F7.3. */
export function fortranType(letter: string, width: number): Datatype {
  if (letter === 'A') return 'char';
  if (letter !== 'I') return 'double';
  return width > 9 ? 'long' : 'int';
}

export function asciiColumn(header: Header, key: Key, number: number): FitsColumn {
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
