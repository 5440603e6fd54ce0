import type { Vocabulary } from '../../vocab/vocabulary.js';
import { parseDate } from '../../voresource/dates.js';
import { parseDecimal } from '../../voresource/numbers.js';
import { prefixedName } from '../../xml/prefixes.js';
import { text, texts, type XmlElement } from '../../xml/tree.js';
import type { RowSet } from './row-set.js';

/** A B-tree entry must fit in a third of a page, so this bounds identifiers, names, UCDs and the like. */
export const MAX_KEY_BYTES = 2000;

const MAX_SMALLINT = 32_767;
const BOOLEANS = new Map([
  ['true', 1],
  ['1', 1],
  ['false', 0],
  ['0', 0],
]);

export function lower(value: string | undefined): string | undefined {
  return value?.toLowerCase();
}

/** The xsi:type with its canonical prefix, in lower case. */
export function typeName(element: XmlElement | undefined): string | undefined {
  return element?.type === undefined ? undefined : prefixedName(element.type).toLowerCase();
}

export function joined(elements: readonly XmlElement[], separator: string): string | undefined {
  return texts(elements).join(separator) || undefined;
}

/** A term in lower case; a deprecated one gives way to its replacement. */
export function term(value: string | undefined, vocabulary: Vocabulary): string | undefined {
  return value === undefined ? undefined : vocabulary.preferred(value).toLowerCase();
}

export function termList(elements: readonly XmlElement[], vocabulary: Vocabulary): string | undefined {
  return (
    texts(elements)
      .map((value) => term(value, vocabulary))
      .join('#') || undefined
  );
}

export function isTooLongForKey(value: string): boolean {
  return value.length * 3 > MAX_KEY_BYTES && Buffer.byteLength(value) > MAX_KEY_BYTES;
}

/** For a column with a B-tree index. */
export function key(rows: RowSet, element: XmlElement, path: string, value: string | undefined): string | undefined {
  if (value === undefined || !isTooLongForKey(value)) return value;
  return rows.reject(element, path, value, `longer than ${MAX_KEY_BYTES} bytes`);
}

export function timestamp(
  rows: RowSet,
  element: XmlElement,
  path: string,
  value: string | undefined,
): string | undefined {
  if (value === undefined) return undefined;
  return parseDate(value)?.toISOString().slice(0, 19) ?? rows.reject(element, path, value, 'not a date');
}

export function double(rows: RowSet, element: XmlElement, path: string, value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  return parseDecimal(value) ?? rows.reject(element, path, value, 'not a finite number');
}

export function real(rows: RowSet, element: XmlElement | undefined, path: string): number | undefined {
  if (element === undefined) return undefined;
  const number = double(rows, element, path, text(element));
  if (number === undefined || number === 0) return number;
  const fits = Number.isFinite(Math.fround(number)) && Math.fround(number) !== 0;
  return fits ? number : rows.reject(element, path, String(number), 'out of range');
}

export function smallint(rows: RowSet, element: XmlElement, path: string): number | undefined {
  const number = double(rows, element, path, text(element));
  if (number === undefined || (Number.isInteger(number) && Math.abs(number) <= MAX_SMALLINT)) return number;
  return rows.reject(element, path, String(number), 'not a small integer');
}

/** The std attribute as 1 or 0. */
export function stdFlag(
  rows: RowSet,
  element: XmlElement,
  path: string,
  value: string | undefined,
): number | undefined {
  if (value === undefined) return undefined;
  return BOOLEANS.get(value.toLowerCase()) ?? rows.reject(element, `${path}/@std`, value, 'neither true nor false');
}
