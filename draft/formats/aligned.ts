/** Columns that blanks separate, under a line of names that may stand behind #. Every line must fit, or none is trusted. */
import { DraftError } from '../errors.js';
import { type Input, linesOf, tableNameFor } from '../input.js';
import { isUsualName } from '../rows/roles.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { isMissing } from '../values/numbers.js';
import { findDecimalMark } from './csv/decimals.js';
import { CsvTable } from './csv/index.js';
import { isUnit, isValue, toColumn } from './csv/layout.js';
import { cutAt, gutters, HEADING, starts, unquoted } from './csv/gutters.js';
import { splitCells } from './ecsv.js';
import type { Format } from './format.js';

const COMMENT = /^\s*#/;
const RULE = /^[\s#]*[-=]{2}[-=+\s]*$/;

const MAX_LINES_ABOVE = 500;
const SAMPLED_ROWS = 2000;

interface Alignment {
  readonly headerAt: number;
  readonly dataAt: number;
  readonly names: readonly string[];
  readonly units: readonly string[];
  readonly split: (line: string) => string[] | undefined;
  readonly rows: readonly string[][];
}

function isRow(line: string): boolean {
  return line.trim() !== '' && !COMMENT.test(line) && !RULE.test(line);
}

function uncommented(line: string): string {
  return line.replace(/^\s*#+/, (mark) => ' '.repeat(mark.length));
}

function hasValue(line = ''): boolean {
  return line.trim().split(/\s+/).some(isValue);
}

/** Whether one of the lines is the header of a CSV or a TSV with these rows. Tabs that differ in number only align. */
function isDelimited(above: readonly string[], rows: readonly string[]): boolean {
  return [',', ';', '|', '\t'].some((mark) => {
    const count = (line: string): number => line.replace(/"[^"]*"/g, '').split(mark).length;
    return above.some((header) => count(header) > 1 && rows.every((row) => count(row) === count(header)));
  });
}

/** By places, since a name with a blank and a missing value leave the count of words as it is. Else by words. */
function splitter(width: number, cuts: readonly number[] | undefined, rows: readonly string[]): Alignment['split'] {
  const byWords: Alignment['split'] = (line) => {
    const cells = splitCells(line, ' ');
    return cells?.length === width ? cells : undefined;
  };
  const byPlaces: Alignment['split'] = (line) =>
    cuts === undefined || line.includes('\t') ? undefined : cutAt(line, cuts);
  const placed = rows.map(byPlaces);
  const isAligned = placed.every(Boolean) && placed.some((cells) => cells?.every((cell) => cell !== ''));
  return !isAligned && rows.every(byWords) ? (line): string[] | undefined => byWords(line) ?? byPlaces(line) : byPlaces;
}

/** Some column must hold numbers, and no row may have words in all of those, as the header of another table has. */
function isOneTable(names: readonly string[], rows: readonly string[][]): boolean {
  const isWord = (cell = ''): boolean => !isValue(cell) && !isMissing(cell);
  const body = rows.filter((row) => row.join() !== names.join());
  const numeric = [...names.keys()].filter(
    (place) =>
      body.some((row) => isValue(row[place] ?? '')) &&
      5 * body.filter((row) => isWord(row[place])).length <= body.length,
  );
  return (
    numeric.length > 0 && (numeric.length === 1 || !body.some((row) => numeric.every((place) => isWord(row[place]))))
  );
}

function unitsIn(cells: readonly string[] = []): string[] | undefined {
  const units = cells.map((unit) => unit.replace(/^[([](.*)[)\]]$/, '$1'));
  const known = units.filter(isUnit).length;
  return known > 0 && 2 * known >= units.filter((unit) => !isMissing(unit)).length ? units : undefined;
}

function alignUnder(lines: readonly string[], headerAt: number): Alignment | undefined {
  const header = uncommented(lines[headerAt] ?? '');
  const below = lines.slice(headerAt + 1, headerAt + MAX_LINES_ABOVE + SAMPLED_ROWS);
  const body = below.filter(isRow);
  const rule = below.slice(0, 2).find((line) => RULE.test(line) && /[-=] +[-=]/.test(line));
  const ruled = rule === undefined ? undefined : starts(rule, /[-=]+/g);
  const names = (ruled && cutAt(header, ruled)) ?? header.match(HEADING)?.map(unquoted) ?? [];
  const unitLine = hasValue(body[0]) ? undefined : body[0];
  const values = unitLine === undefined ? body : body.slice(1);
  if (names.length < 2 || names.some(isValue) || /[,;|]/.test(header.replace(/"[^"]*"/g, '')) || !hasValue(values[0]))
    return undefined;

  const dataAt = lines.indexOf(values[0] ?? '', headerAt + 1);
  if (isDelimited(lines.slice(Math.max(0, headerAt - 6), dataAt), values)) return undefined;

  const split = splitter(names.length, ruled ?? gutters(header, values), values);
  const units = unitsIn(split(unitLine ?? (COMMENT.test(below[0] ?? '') ? uncommented(below[0] ?? '') : '')));
  const rows = values.map(split).filter((cells) => cells !== undefined);
  if (rows.length < values.length || (unitLine !== undefined && units === undefined) || !isOneTable(names, rows))
    return undefined;
  return { headerAt, dataAt, names, units: units ?? [], split, rows };
}

/** Of several lines that would do, the header has the most usual names, is neither units nor a sentence, and is the last. */
function align(sample: string): Alignment | undefined {
  const lines = sample.split(/\r\n?|\n/);
  const isData = (line: string): boolean => isRow(line) && hasValue(line);
  // The header stands just above a row: before the first one, or under a title that has a number in it.
  const firstRows = lines
    .slice(0, MAX_LINES_ABOVE)
    .flatMap((line, at) => (isData(line) ? [at] : []))
    .slice(0, 4);
  const candidates = new Set(
    firstRows.flatMap((row) =>
      [...lines.slice(0, row).keys()].filter((at) => lines[at]?.trim() && !RULE.test(lines[at] ?? '')).slice(-6),
    ),
  );
  const merit = ({ names }: Alignment): number =>
    2 * names.filter((name) => isUsualName(toColumn(name).name)).length -
    Number(names.every((name) => isMissing(name) || isUnit(name.replace(/[[\]()]/g, '')))) -
    Number(/^[A-Z][a-z]*( [a-z]+){2,}\.?$/.test(names.join(' ')));
  const found = [...candidates].flatMap((at) => alignUnder(lines, at) ?? []);
  const earliest = Math.min(...found.map(({ dataAt }) => dataAt));
  return found
    .filter(({ dataAt }) => dataAt === earliest)
    .sort((a, b) => merit(b) - merit(a) || b.headerAt - a.headerAt)[0];
}

async function read(input: Input, survey: Survey): Promise<Table[] | string> {
  const alignment = align(input.sample);
  if (alignment === undefined) return 'Its columns are not aligned.';
  const { headerAt, dataAt, names, units, split, rows } = alignment;
  const decimalMark = survey.options.decimal ?? findDecimalMark(rows.flat(), ' ');
  input.note(
    `separated by blanks, with the names in line ${headerAt + 1} and a decimal ${decimalMark}; types are inferred from the values`,
  );
  const columns = names
    .map(toColumn)
    .map((column, place) => (isMissing(units[place]) ? column : { ...column, unit: units[place] }));
  const table = new CsvTable(
    tableNameFor(input.path),
    { decimalMark, columns, header: names, dataAt: 0 },
    survey,
    input.note,
  );
  let number = 0;
  for await (const lines of linesOf(input)) {
    for (const line of lines) {
      if (number++ < dataAt || !isRow(line)) continue;
      const cells = split(line);
      if (cells === undefined)
        throw new DraftError(
          `Line ${number} does not fit the ${names.length} columns that line ${headerAt + 1} names.`,
        );
      table.add(cells);
    }
  }
  return [table.finish()];
}

export function aligned({ options: { delimiter = ' ' } }: Survey): Format {
  return {
    extensions: [],
    isInferred: true,
    sniff: ({ sample }) => delimiter === ' ' && align(sample) !== undefined,
    read,
  };
}
