import { counted } from '../../base/text.js';
import { fortranNumber } from '../../voresource/numbers.js';
import type { Cell, Field } from '../../votable/types.js';
import { DraftError, type Note } from '../errors.js';
import type { DataColumn } from '../rows/roles.js';
import { RowScanner } from '../rows/scanner.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { Tally } from '../tally.js';
import { ColumnType } from '../values/column-type.js';
import { standardColumn } from '../values/declared.js';
import { isNumeric } from '../values/distribution.js';
import { isMissing } from '../values/numbers.js';

export interface DeclaredColumn extends DataColumn {
  /** The text that stands for a missing value. */
  readonly nullValue?: string;
}

export interface Declaration {
  readonly name: string;
  readonly description?: string;
  readonly utype?: string;
  readonly facility?: string;
  /** The constants come last. */
  readonly columns: readonly DeclaredColumn[];
}

/** A table whose file says what its columns are, while its rows are read. */
export class DeclaredTable {
  readonly scanner: RowScanner;
  private readonly unreadable = new Tally('cell');
  private readonly faults = new Map<string, { count: number; first: string }>();
  private readonly readers: readonly ((text: string) => Cell)[];
  /** For the columns that declare none. */
  private readonly types = new Map<DeclaredColumn, ColumnType>();

  constructor(
    private readonly survey: Survey,
    private readonly declaration: Declaration,
    note: Note,
  ) {
    this.scanner = new RowScanner(survey, declaration, (message) => note(`table ${declaration.name}: ${message}`));
    this.readers = declaration.columns.map((column) => this.textReader(column));
  }

  readonly onUnreadable = ({ name }: Pick<Field, 'name'>, text: string): void => {
    this.unreadable.add(`taken as null in ${name}, for not being of its type`, `"${text.slice(0, 40)}"`);
    if (isMissing(text)) return;
    const known = this.faults.get(name);
    this.faults.set(name, { count: (known?.count ?? 0) + 1, first: known?.first ?? text.slice(0, 40) });
  };

  /** A row of a format that writes its cells as text. */
  addText(cells: readonly string[]): void {
    this.scanner.add(this.readers.map((read, index) => read(cells[index]?.trim() ?? '')));
  }

  finish(): Table {
    const { scanner, declaration } = this;
    for (const [name, { count, first }] of this.faults) {
      if (2 * count <= scanner.rowCount) continue;
      throw new DraftError(
        `The data does not fit its description: the column ${name} has ${counted(count, 'cell')} of another type, such as "${first}".`,
      );
    }
    scanner.finish();
    this.unreadable.report(scanner.note);
    this.survey.description ??= declaration.description;
    const columns = declaration.columns.flatMap((column, index) => {
      if (column.isConstant === true) return [];
      const found = { guess: scanner.meanings.get(index), distribution: scanner.distributions[index] };
      return [{ ...standardColumn(column, scanner.note), ...this.types.get(column)?.describe(), ...found }];
    });
    const { name, description, utype } = declaration;
    return { name, description, utype, rowCount: scanner.rowCount, columns };
  }

  private textReader(column: DeclaredColumn): (text: string) => Cell {
    const { datatype, nullValue } = column;
    const marker = fortranNumber(nullValue ?? '');
    const type = datatype === undefined ? new ColumnType() : undefined;
    if (type !== undefined) this.types.set(column, type);
    const isNumber = isNumeric(column);
    const isList = !isNumber && isNumeric({ datatype });
    return (text) => {
      if (text === '' || text === nullValue) return null;
      type?.add(text);
      if (isList) return Array.from(text.matchAll(/[^\s,[\]]+/g), ([word]) => fortranNumber(word) ?? null);
      if (!isNumber) return text;
      const number = fortranNumber(text) ?? (/^[+-]?inf(inity)?$/i.test(text) ? Infinity : undefined);
      if (number === undefined && !/^(nan|null)$/i.test(text)) this.onUnreadable(column, text);
      return number === undefined || number === marker ? null : number;
    };
  }
}
