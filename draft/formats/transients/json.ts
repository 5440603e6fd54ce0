/** JSON whose shape nobody has checked. */
import { isObject, type JsonObject } from '../../../base/json.js';
import { DraftError } from '../../errors.js';
import { isMissing } from '../../values/numbers.js';

/** Both schemas allow a single value where there may be several. */
export function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null ? [] : [value];
}

export function objectsOf(value: unknown): JsonObject[] {
  return listOf(value).filter(isObject);
}

/** A string, number or truth value as trimmed text; undefined if it is missing or is anything else. */
export function textOf(value: unknown): string | undefined {
  const isScalar = typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  return isScalar && !isMissing(value) ? String(value).trim() : undefined;
}

/** Python writes NaN and Infinity, which JSON lacks; OTTER's schema even asks for NaN. */
function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    let isInString = false;
    const mended = text.replace(/\\.|"|-?\b(?:NaN|Infinity)\b/g, (token) => {
      if (token === '"') isInString = !isInString;
      return isInString || /^["\\]/.test(token) ? token : 'null';
    });
    return JSON.parse(mended);
  }
}

/** The values in a JSON document, or in a file with one on each line. */
export function parseDocuments(text: string): unknown[] {
  try {
    const lines = text.trim().split(/[\r\n]+/);
    const isJsonLines = lines.length > 1 && lines.every((line) => line.startsWith('{') && line.trimEnd().endsWith('}'));
    return isJsonLines ? lines.map(parseLeniently) : [parseLeniently(text)];
  } catch (error) {
    if (error instanceof SyntaxError) throw new DraftError(`It is not valid JSON: ${error.message}.`);
    throw error;
  }
}
