/** A CSV in which people describe columns. */
import { parse } from 'csv-parse/sync';
import { groupBy } from '../base/group-by.js';
import { SPREADSHEET_CSV } from '../votable/write/delimited.js';
import { DraftError, type Note } from './errors.js';
import { about } from './files.js';
import { cleanCell, isFiller, parserOptions } from './formats/csv/layout.js';
import { wholeText, withInput } from './input.js';
import type { Column, Table } from './tables.js';
import { standardUnit } from './values/declared.js';

const MAX_MEGABYTES = 32;
const HEADINGS = ['table', 'name', 'description', 'unit', 'ucd'];

type Meaning = Pick<Column, 'description' | 'unit' | 'ucd'>;

interface Entry {
  /** Empty for any table. */
  readonly table: string;
  readonly name: string;
  /** Without the keys of blank cells. */
  readonly meaning: Meaning;
}

export function writeSheet(tables: readonly Table[]): string {
  const rows = tables.flatMap((table) =>
    table.columns.map(({ name, description, unit, ucd }) => [
      table.name,
      name,
      description ?? null,
      unit ?? null,
      ucd ?? null,
    ]),
  );
  const writer = SPREADSHEET_CSV.open(
    HEADINGS.map((name) => ({ name, datatype: 'unicodeChar' })),
    rows,
  );
  return writer.head + writer.rows(rows);
}

function entriesOf(text: string, delimiter: string): Entry[] | undefined {
  const records: string[][] = parse(text, parserOptions(delimiter));
  const headings = records.map((cells) =>
    cells.map((cell) =>
      cleanCell(cell)
        .toLowerCase()
        .replace(/^column([ _]?name)?$/, 'name')
        .replace(/^(unit|ucd)s$/, '$1')
        .replace(/[ _]name$/, ''),
    ),
  );
  const headerAt = headings.findIndex(
    (cells) => cells.includes('name') && HEADINGS.slice(2).some((name) => cells.includes(name)),
  );
  const places = HEADINGS.map((name) => headings[headerAt]?.indexOf(name) ?? -1);
  if (headerAt < 0) return undefined;
  return records.slice(headerAt + 1).flatMap((record) => {
    const cells = record.map(cleanCell);
    // The apostrophe that keeps a spreadsheet from running a formula is no part of the text.
    const [table = '', name = '', description, unit, ucd] = places.map((place) =>
      cells[place]?.replace(/(?<=^|[;\t\r\n])'(?=[ "]*[=+\-@])/g, ''),
    );
    if (name === '' || isFiller(cells)) return [];
    if (cells.slice(headings[headerAt]?.length).some((cell) => cell !== '')) {
      throw new DraftError(
        `The row for ${name} has more cells than the header; put text with "${delimiter}" in quotation marks.`,
      );
    }
    const given = Object.entries({ description, unit: standardUnit(unit), ucd }).filter(([, value]) => value);
    return [{ table, name, meaning: Object.fromEntries(given) }];
  });
}

export class Sheet {
  private readonly byName: ReadonlyMap<string, Entry[]>;

  private constructor(
    private readonly path: string,
    private readonly entries: readonly Entry[],
  ) {
    this.byName = groupBy(entries, ({ name }) => name.toLowerCase());
  }

  static read(path: string, note: Note): Promise<Sheet> {
    return about(path, async () => {
      const text = await withInput(path, note, (input) => wholeText(input, MAX_MEGABYTES));
      const header =
        /^.*(?:name|column).*(?:description|unit|ucd).*|^.*(?:description|unit|ucd).*(?:name|column).*/im.exec(
          text.slice(0, 5000),
        )?.[0];
      const entries = entriesOf(text, /[\t;|,]/.exec(header ?? '')?.[0] ?? ',');
      if (entries !== undefined) return new Sheet(path, entries);
      throw new DraftError(
        'A sheet needs the heading name, and one of description, unit and ucd. --write-columns makes one.',
      );
    });
  }

  /** What helps to read a column. Its table may yet turn out to be a part of another. */
  reading(table: string, column: string): Meaning {
    const named = this.named(column);
    return (this.find(table, column) ?? (named.length === 1 ? named[0] : undefined))?.meaning ?? {};
  }

  /** A blank cell leaves what the column has. */
  applyTo(tables: readonly Table[], note: Note): Table[] {
    const unused = new Set(this.entries);
    const described = tables.map((table) => {
      const columns = table.columns.map((column) => {
        const entry =
          this.find(table.name, column.name) ?? (tables.length === 1 ? this.named(column.name)[0] : undefined);
        if (entry !== undefined) unused.delete(entry);
        return { ...column, ...entry?.meaning };
      });
      return { ...table, columns };
    });
    const names = [...unused].map(({ name }) => name).join(', ');
    if (unused.size === this.entries.length)
      throw new DraftError(`${this.path}: It names no column that the data has.`);
    if (unused.size > 0)
      note(`${this.path}: not used, since the data lacks these columns or they are listed twice: ${names}`);
    return described;
  }

  private find(table: string, column: string): Entry | undefined {
    const named = this.named(column);
    return (
      named.find((entry) => entry.table.toLowerCase() === table.toLowerCase()) ??
      named.find((entry) => entry.table === '')
    );
  }

  /** Case counts where the sheet makes it: CDS has both e_Vmag and E_Vmag. */
  private named(column: string): Entry[] {
    const all = this.byName.get(column.toLowerCase()) ?? [];
    const exact = all.filter(({ name }) => name === column);
    return exact.length > 0 ? exact : all;
  }
}
