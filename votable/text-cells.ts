import { isText, shapeOf } from './shape.js';
import {
  MAX_ROW_VALUES,
  refuseCell,
  tooManyValues,
  VotableError,
  type Cell,
  type Datatype,
  type Field,
  type OnUnreadable,
  type Primitive,
} from './types.js';

type Parse = (word: string) => Primitive | undefined;

const TRUTH = new Map<string, boolean | null>([
  ['t', true],
  ['true', true],
  ['1', true],
  ['f', false],
  ['false', false],
  ['0', false],
  ['?', null],
]);

export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function parseReal(word: string): number | undefined {
  if (DECIMAL.test(word)) return Number(word);
  if (/^[+-]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(word) ? NaN : undefined;
}

function integerParser(bits: number, signed: boolean): Parse {
  const narrow = (value: bigint): bigint => (signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));
  return (word) => {
    const hexadecimal = /^0x[\da-f]+$/i.test(word) && word.length <= 2 + bits / 4;
    if (!hexadecimal && !/^[+-]?\d{1,40}$/.test(word)) return undefined;
    const value = BigInt(word);
    // A hexadecimal number is a bit pattern, so 0xffff is the short -1.
    if (!hexadecimal && narrow(value) !== value) return undefined;
    return bits === 64 ? narrow(value) : Number(narrow(value));
  };
}

const PARSERS: Readonly<Record<Datatype, Parse | undefined>> = {
  boolean: (word) => TRUTH.get(word.toLowerCase()),
  bit: (word) => (word === '0' || word === '1' ? word === '1' : undefined),
  unsignedByte: integerParser(8, false),
  short: integerParser(16, true),
  int: integerParser(32, true),
  long: integerParser(64, true),
  char: undefined,
  unicodeChar: undefined,
  float: parseReal,
  double: parseReal,
  floatComplex: parseReal,
  doubleComplex: parseReal,
};

/** The value that VALUES declares to mean NULL, as a cell of the field would hold it. */
export function nullMarker(field: Field): Cell | undefined {
  if (field.nullValue === undefined || isText(field.datatype)) return field.nullValue;
  return PARSERS[field.datatype]?.(field.nullValue);
}

/** The primitives in the TABLEDATA form of a number, a truth value or an array of them. */
function parsePrimitives(field: Pick<Field, 'name' | 'datatype'>, text: string): Primitive[] {
  const values: Primitive[] = [];
  for (const [word] of text.matchAll(field.datatype === 'bit' ? /[^\s,]/gu : /[^\s,]+/g)) {
    if (values.push(parseWord(field, word)) > MAX_ROW_VALUES) throw tooManyValues();
  }
  return values;
}

function parseWord(field: Pick<Field, 'name' | 'datatype'>, word: string): Primitive {
  const value = PARSERS[field.datatype]?.(word);
  return value === undefined ? refuseCell(field, word) : value;
}

/** Reads the content of a field's TD elements. */
export function textCellReader(field: Field, onUnreadable: OnUnreadable = refuseCell): (text: string) => Cell {
  if (isText(field.datatype)) return (text) => (text === '' || text === field.nullValue ? null : text);

  const shape = shapeOf(field);
  const marker = nullMarker(field);
  return (text) => {
    const trimmed = text.trim();
    if (trimmed === '') return null;
    if (shape.scalar) {
      // Several writers put NaN for a missing integer too, and IRSA writes "null" without declaring it.
      if (trimmed === field.nullValue || trimmed === 'NaN' || trimmed === 'null') return null;
      const value = PARSERS[field.datatype]?.(trimmed);
      if (value === undefined) onUnreadable(field, trimmed);
      return value === undefined || value === marker || Number.isNaN(value) ? null : value;
    }
    if (/^-+$/.test(trimmed)) {
      onUnreadable(field, trimmed);
      return null;
    }
    const values = parsePrimitives(field, trimmed);
    if (shape.variable ? values.length % shape.count === 0 : values.length === shape.count) return values;
    const wanted = shape.variable ? `a multiple of ${shape.count}` : shape.count;
    throw new VotableError(`a cell of the column ${field.name} has ${values.length} values instead of ${wanted}`);
  };
}

function formatPrimitive(value: Primitive): string {
  if (value === null) return '?';
  if (value === Infinity) return '+Inf';
  return value === -Infinity ? '-Inf' : String(value);
}

/** A cell as TABLEDATA spells it. */
export function formatCell(datatype: Datatype, cell: Cell): string | null {
  if (cell === null || typeof cell === 'string') return cell;
  if (datatype === 'bit') return [cell].flat().map(Number).join(' ');
  return Array.isArray(cell) ? cell.map(formatPrimitive).join(' ') : formatPrimitive(cell);
}
