import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { counted } from '../../../base/text.js';
import { DraftError, type Note } from '../../errors.js';
import { type Input, tableNameFor } from '../../input.js';
import { RowScanner } from '../../rows/scanner.js';
import type { Survey } from '../../survey.js';
import type { Column, Table } from '../../tables.js';
import { ColumnType } from '../../values/column-type.js';
import { standardUnit } from '../../values/declared.js';
import { scaleOf } from '../../values/times.js';
import type { Format } from '../format.js';
import { plainNumber } from './decimals.js';
import { cleanCell, findLayout, isFiller, type Layout, parserOptions } from './layout.js';

/** Why a record is no row of the table. */
function faultOf(cells: readonly string[], width: number): string | undefined {
  if (cells.length > width && cells.slice(width).some((cell) => cell !== ''))
    return 'for having more cells than the header';
  if (cells.length === 1 && width > 1) return 'for having no separator';
  return /^((grand |sub)?totals?|sum|average):?$/i.test(cells[0] ?? '') ? 'as a total' : undefined;
}

/** Types and coverage, from the records of a file. */
export class CsvTable {
  readonly scanner: RowScanner;
  private readonly types: readonly ColumnType[];
  private records = 0;

  constructor(
    private readonly name: string,
    private readonly layout: Omit<Layout, 'delimiter' | 'headerAt'>,
    survey: Survey,
    note: Note,
  ) {
    this.scanner = new RowScanner(survey, { name, columns: layout.columns }, note);
    this.types = layout.columns.map(() => new ColumnType());
  }

  add(record: readonly string[]): void {
    const { dataAt, header, decimalMark } = this.layout;
    this.records += 1;
    const cells = record.map(cleanCell);
    if (this.records <= dataAt || isFiller(cells) || header.every((name, index) => name === cells[index])) return;

    const fault = faultOf(cells, header.length);
    if (fault !== undefined) {
      this.scanner.unused.add(`left out ${fault}`, `after row ${this.scanner.rowCount}`, cells.join(' '));
      return;
    }
    const row = this.types.map((type, index) => {
      const cell = plainNumber(cells[index] ?? '', decimalMark);
      type.add(cell);
      return cell;
    });
    this.scanner.add(row);
  }

  finish(): Table {
    this.scanner.finish();
    return { name: this.name, columns: this.columns(), rowCount: this.scanner.rowCount };
  }

  private columns(): Column[] {
    return this.layout.columns.flatMap(({ name, unit }, index) => {
      const type = this.types[index];
      if (name === '' && type?.hasValues !== true) return [];
      const meaning = this.scanner.meanings.get(index);
      const declared = scaleOf(unit) === undefined ? standardUnit(unit) : undefined;
      const described = { name: name || `col${index + 1}`, unit: meaning?.unit ?? declared, ucd: meaning?.ucd };
      return [{ ...described, ...type?.describe(), isInferred: true, distribution: this.scanner.distributions[index] }];
    });
  }
}

async function read({ path, sample, text, note }: Input, survey: Survey): Promise<Table[]> {
  const layout = findLayout(sample, survey.options);
  const separator = layout.delimiter === '\t' ? 'tabs' : `"${layout.delimiter}"`;
  const skipped = layout.headerAt === 0 ? '' : `; ${counted(layout.headerAt, 'line')} above the header passed over`;
  note(`separated by ${separator}, with a decimal ${layout.decimalMark}${skipped}; types are inferred from the values`);

  const table = new CsvTable(tableNameFor(path), layout, survey, note);
  const sink = new Writable({
    objectMode: true,
    write(record: string[], _, done): void {
      try {
        table.add(record);
        done();
      } catch (error) {
        done(error instanceof Error ? error : new Error(String(error)));
      }
    },
  });
  try {
    await pipeline(Readable.from(text()), parse(parserOptions(layout.delimiter)), sink);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const rows = counted(table.scanner.rowCount, 'row');
    throw new DraftError(
      `It cannot be read beyond ${rows}; look for a stray quotation mark. ${error.message.slice(0, 200)}`,
    );
  }
  return [table.finish()];
}

/** CSV and TSV have no mark, so they take what no other format knows. */
export const csv: Format = { extensions: ['csv', 'tsv'], isInferred: true, sniff: () => true, read };
