import { remember } from '../../base/remember.js';
import { LONGEST_UNIT, parseUnit, type Unit, UnitError } from './parse.js';
import { rewriteUnit } from './repair.js';
import { DEPRECATED_SYMBOLS, KNOWN_FUNCTIONS, resolveSymbol } from './symbols.js';

export type UnitVerdict =
  | { readonly kind: 'valid' }
  | { readonly kind: 'syntax'; readonly cause: string; readonly fix: string | undefined }
  | { readonly kind: 'unknown'; readonly symbol: string; readonly fix: string | undefined }
  | { readonly kind: 'deprecated'; readonly symbol: string; readonly equivalent: string };

function* symbolsOf(unit: Unit): Generator<string> {
  for (const factor of unit.factors) {
    if (factor.kind === 'function') {
      if (!KNOWN_FUNCTIONS.has(factor.name)) yield `${factor.name}()`;
      yield* symbolsOf(factor.operand);
    } else if (!factor.symbol.endsWith("'")) {
      // Quotes say that a unit is unknown on purpose.
      yield factor.symbol;
    }
  }
}

function judge(text: string, repair: (text: string) => string | undefined): UnitVerdict {
  if (text === 'unknown' || text === 'UNKNOWN') return { kind: 'valid' };
  let symbols: string[];
  try {
    symbols = [...symbolsOf(parseUnit(text))];
  } catch (error) {
    if (error instanceof UnitError) return { kind: 'syntax', cause: error.message, fix: repair(text) };
    throw error;
  }
  const unknown = symbols.find((symbol) => resolveSymbol(symbol) === undefined);
  if (unknown !== undefined) return { kind: 'unknown', symbol: unknown, fix: repair(text) };
  for (const symbol of symbols.flatMap((written) => resolveSymbol(written)?.base ?? [])) {
    const equivalent = DEPRECATED_SYMBOLS.get(symbol);
    if (equivalent !== undefined) return { kind: 'deprecated', symbol, equivalent };
  }
  return { kind: 'valid' };
}

function isUsable(text: string | undefined): boolean {
  return text !== undefined && ['valid', 'deprecated'].includes(judge(text, () => undefined).kind);
}

/** The same unit in VOUnits; undefined unless the meaning is certain. */
export function repairUnit(text: string): string | undefined {
  if (text.length > LONGEST_UNIT) return undefined;
  const withoutBlank = text.replace(/^([\d.e*+-]+) +(?=[a-z])/i, '$1');
  return [withoutBlank, rewriteUnit(text)].find(isUsable);
}

/** Judges a unit string by VOUnits 1.1. */
export const checkUnit = remember((text: string): UnitVerdict => judge(text, repairUnit));
