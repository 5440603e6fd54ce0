import { isoToMjd } from '../../sky/time.js';
import type { Column } from '../tables.js';
import { isMissing, toNumber } from './numbers.js';

/** Each takes in those before it. */
const NUMBERS = ['int', 'long', 'double'];

/** The narrowest VOTable datatype that holds values of both. */
export function widerType(one: string | undefined, other: string | undefined): string | undefined {
  if (one === undefined || other === undefined || one === other) return one ?? other;
  if (NUMBERS.includes(one) && NUMBERS.includes(other))
    return NUMBERS.indexOf(one) > NUMBERS.indexOf(other) ? one : other;
  return one === 'unicodeChar' || other === 'unicodeChar' ? 'unicodeChar' : 'char';
}

function typeOf(text: string): string {
  if (/^[+-]?\d+$/.test(text)) {
    // Leading zeros and numbers too long for a long are identifiers.
    if (
      /^0\d/.test(text) ||
      (text.length > 18 && BigInt.asIntN(64, BigInt(text.slice(0, 30))) !== BigInt(text.slice(0, 30)))
    )
      return 'char';
    return Math.abs(Number(text)) < 2 ** 31 ? 'int' : 'long';
  }
  if (toNumber(text) !== undefined || /^[+-]?inf(inity)?$/i.test(text)) return 'double';
  if (/^(true|false)$/i.test(text)) return 'boolean';
  return /[^\x00-\x7f]/.test(text) ? 'unicodeChar' : 'char';
}

/** Works out a column's type from its values, written as text. */
export class ColumnType {
  private datatype: string | undefined;
  private isTimestamp = true;

  get hasValues(): boolean {
    return this.datatype !== undefined;
  }

  add(text: string): void {
    if (this.datatype === 'unicodeChar' || isMissing(text)) return;
    this.datatype = widerType(this.datatype, typeOf(text));
    this.isTimestamp &&= isoToMjd(text) !== undefined;
  }

  describe(): Pick<Column, 'datatype' | 'arraysize' | 'xtype'> {
    const { datatype } = this;
    const xtype = datatype === 'char' && this.isTimestamp ? 'timestamp' : undefined;
    return { datatype, arraysize: datatype === 'char' || datatype === 'unicodeChar' ? '*' : undefined, xtype };
  }
}
