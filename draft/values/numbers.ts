import { DECIMAL } from '../../votable/text-cells.js';

/** How tables say that there is no value. */
const MISSING = /^(|-+|[–—?]|\.+|\*+|indef|nan|null|none|n\/?a|#n\/a|\\n|masked)$/i;

export function isMissing(value: unknown): boolean {
  if (typeof value === 'string') return value.length < 40 && MISSING.test(value.trim());
  return value === null || value === undefined || Number.isNaN(value);
}

/** A finite number, also from text; undefined for anything else. */
export function toNumber(value: unknown): number | undefined {
  const isNumeric =
    typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value.trim()));
  const number = isNumeric ? Number(value) : NaN;
  return Number.isFinite(number) ? number : undefined;
}
