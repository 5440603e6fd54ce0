import { DECIMAL_PREFIXES } from './symbols.js';

/** A unit string that breaks the VOUnits grammar, or that cannot be converted as asked. */
export class UnitError extends Error {
  override readonly name = 'UnitError';
}

export type UnitFactor =
  /** `symbol` is as written, with its prefix and, if it has them, its quotes. */
  | { readonly kind: 'symbol'; readonly symbol: string; readonly power: number }
  | { readonly kind: 'function'; readonly name: string; readonly operand: Unit; readonly power: number };

/** A scale factor times a product of powers. */
export interface Unit {
  readonly scale: number;
  readonly factors: readonly UnitFactor[];
}

export const LONGEST_UNIT = 200;

const TEN_TO_THE = /10\*\*/y;
const VOUFLOAT = /(?:0\.\d+|[1-9]\d*(?:\.\d+)?)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /[a-zA-Z]*'[a-zA-Z]+'|[a-zA-Z]+|%/y;
const INTEGER = /[+-]?\d+/y;
const PARENTHESISED_NUMBER = /\([+-]?\d+(?:\.\d+|\/\d+)?\)/y;

/** Recursive descent over the grammar of VOUnits 1.1, appendix C.4; the methods bear its productions' names. */
class Parser {
  private position = 0;

  constructor(private readonly text: string) {}

  input(): Unit {
    if (this.text === '1') return { scale: 1, factors: [] };
    const unit = this.scaledExpression();
    if (this.position < this.text.length) this.fail('"." or the end');
    return unit;
  }

  private scaledExpression(): Unit {
    const scale = this.scalefactor();
    if (scale === 0) throw new UnitError('the scale factor is zero');
    return { scale, factors: this.completeExpression() };
  }

  private scalefactor(): number {
    if (this.match(TEN_TO_THE) === undefined) return Number(this.match(VOUFLOAT) ?? 1);
    const power = this.numericPower();
    return Number.isInteger(power) ? Number(`1e${power}`) : 10 ** power;
  }

  private completeExpression(): UnitFactor[] {
    const factors = this.unitExpression();
    while (this.accept('.')) factors.push(...this.unitExpression());
    if (!this.accept('/')) return factors;
    const divisor = this.unitExpression().map((factor) => ({ ...factor, power: -factor.power }));
    const next = this.text[this.position];
    if (next === '/') throw new UnitError('only one "/" is allowed outside parentheses');
    if (next === '.') throw new UnitError('a product after "/" needs parentheses');
    return [...factors, ...divisor];
  }

  private unitExpression(): UnitFactor[] {
    if (this.accept('(')) return this.closed(this.completeExpression());
    const symbol = this.match(SYMBOL) ?? this.fail('a unit symbol');
    const prefix = symbol.slice(0, Math.max(0, symbol.indexOf("'")));
    if (prefix !== '' && !DECIMAL_PREFIXES.has(prefix)) throw new UnitError(`"${prefix}" is not a prefix`);
    if (symbol !== '%' && this.accept('(')) {
      return [{ kind: 'function', name: symbol, operand: this.closed(this.scaledExpression()), power: 1 }];
    }
    return [{ kind: 'symbol', symbol, power: this.accept('**') ? this.numericPower() : 1 }];
  }

  private numericPower(): number {
    const written = this.match(INTEGER) ?? this.match(PARENTHESISED_NUMBER)?.slice(1, -1) ?? this.fail('a power');
    const [numerator, denominator = '1'] = written.split('/');
    if (Number(denominator) === 0) throw new UnitError('a power divides by zero');
    return Number(numerator) / Number(denominator);
  }

  private closed<Inner>(inner: Inner): Inner {
    if (!this.accept(')')) this.fail('")"');
    return inner;
  }

  private accept(token: string): boolean {
    if (!this.text.startsWith(token, this.position)) return false;
    this.position += token.length;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private fail(expected: string): never {
    const next = this.text.codePointAt(this.position);
    if (next === undefined) throw new UnitError(`${expected} is missing at the end`);
    const found = JSON.stringify(String.fromCodePoint(next));
    throw new UnitError(`found ${found} at character ${this.position + 1}, where ${expected} should be`);
  }
}

/** Parses by the VOUnits grammar alone, so unknown symbols pass. Throws a UnitError that names the fault. */
export function parseUnit(text: string): Unit {
  if (text.length > LONGEST_UNIT) throw new UnitError(`it is longer than ${LONGEST_UNIT} characters`);
  return new Parser(text).input();
}
