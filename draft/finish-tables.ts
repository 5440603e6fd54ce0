import { BUILT_IN_UCDS } from '../vocab/ucd/word-list.js';
import { ucdChecker } from '../vocab/ucd/check.js';
import { ucdOfName } from '../vocab/ucd/plain-names.js';
import type { Note } from './errors.js';
import type { Sheet } from './sheet.js';
import type { Column, Table } from './tables.js';
import { isNumeric } from './values/distribution.js';

/** What lint would offer as a safe fix. */
function certainUcd({ name, unit, ucd }: Column): string | undefined {
  if (ucd === undefined) {
    const plain = ucdOfName(name, unit);
    return plain?.isCertain === true ? plain.ucd : undefined;
  }
  const verdict = ucdChecker(BUILT_IN_UCDS)(ucd);
  return (verdict.kind === 'ucd1' && verdict.isWider ? undefined : verdict.fix) ?? ucd;
}

/** The tables as they go into the record. The sheet counts for most, and our own guesses for least. */
export function finishTables(tables: readonly Table[], sheet: Sheet | undefined, note: Note): Table[] {
  return (sheet?.applyTo(tables, note) ?? tables).map((table) => {
    const { rowCount = 0 } = table;
    const columns = table.columns.map((column): Column => {
      const { guess, distribution, datatype } = column;
      const guessed = { ...column, unit: column.unit ?? guess?.unit, ucd: column.ucd ?? guess?.ucd };
      const ucd = certainUcd(guessed);
      if (guessed.ucd !== undefined && ucd !== guessed.ucd)
        note(`the UCD ${guessed.ucd} of ${column.name} becomes ${ucd}`);
      const isMeasured = distribution !== undefined && rowCount > 0;
      const measured = isMeasured && isNumeric(column) ? distribution.statistics(rowCount, datatype) : undefined;
      return { ...guessed, ucd, statistics: isMeasured ? measured : column.statistics };
    });
    if (columns.some((column) => isNumeric(column) && column.distribution?.isSampled === true)) {
      note(
        `table ${table.name}: the percentiles are estimated from a sample of the rows; the other statistics are exact`,
      );
    }
    return { ...table, columns };
  });
}
