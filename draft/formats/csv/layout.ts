/** Works out from the start of a file how its table is laid out. */
import type { Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { MEGABYTE } from '../../../base/bytes.js';
import { parseSexagesimal } from '../../../sky/coordinates.js';
import { checkUnit } from '../../../vocab/units/check.js';
import { spectralUnit } from '../../../vocab/units/spectral.js';
import { DraftError } from '../../errors.js';
import type { DataOptions } from '../../options.js';
import { isUsualName } from '../../rows/roles.js';
import type { Column } from '../../tables.js';
import { standardUnit } from '../../values/declared.js';
import { angleUnit } from '../../values/positions.js';
import { scaleOf } from '../../values/times.js';
import { type DecimalMark, findDecimalMark, looksNumeric, withoutFullWidth } from './decimals.js';

export interface Layout {
  readonly delimiter: string;
  readonly decimalMark: DecimalMark;
  /** A column without a heading has an empty name. */
  readonly columns: readonly Column[];
  readonly header: readonly string[];
  /** How many records come before the header, and before the first row of data. */
  readonly headerAt: number;
  readonly dataAt: number;
}

/** If two fit equally well, the earlier is the less likely to be part of a value. */
const DELIMITERS = ['\t', ';', '|', ','];

const MAX_ROW_BYTES = 4 * MEGABYTE;

export function parserOptions(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    ltrim: delimiter !== '\t',
    max_record_size: MAX_ROW_BYTES,
  };
}

/** Spreadsheets write ="007" to keep text from becoming a number. */
export function cleanCell(cell: string): string {
  return cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell.trim();
}

/** Blank rows, comments, and rules drawn with dashes. */
export function isFiller(cells: readonly string[]): boolean {
  return /^#(?!N\/A|\d)/.test(cells[0] ?? '') || cells.every((cell) => /^([-=:+ ]{3,}|-*|\x1a)$/.test(cell));
}

export function isValue(cell: string): boolean {
  return looksNumeric(cell) || parseSexagesimal(cell) !== undefined || /^\d{1,4}[-/.]\d\d?[-/.]\d/.test(cell);
}

export function isUnit(text: string): boolean {
  if (text === '' || looksNumeric(text)) return false;
  const isKnown = ['valid', 'deprecated'].includes(checkUnit(standardUnit(text) ?? '?').kind);
  return isKnown || (angleUnit(text) ?? spectralUnit(text) ?? scaleOf(text)) !== undefined;
}

/** Takes the unit out of a heading such as "flux [mJy]" or "RA (deg)". */
export function toColumn(heading: string): Column {
  const text = withoutFullWidth(heading).replace(/^#\s*/, '').replace(/\s+/g, ' ');
  const [, name = '', unit = ''] = /^(.{1,200}?) ?[([]([^()[\]]{1,40})[)\]]$/.exec(text) ?? [];
  // A capital in parentheses is more often a band, as in "mag (V)", than volts.
  return isUnit(unit.trim()) && !/\([B-Z]\)$/.test(text) ? { name, unit: unit.trim() } : { name: text };
}

interface Candidate {
  readonly delimiter: string;
  readonly records: readonly string[][];
  readonly headerAt: number;
  /** How many rows have the header's width. */
  readonly score: number;
}

function filled(cells: readonly string[]): number {
  return cells.filter((cell) => cell !== '').length;
}

/** The header is a row of names above the first values, and is about as wide as they are. A title is narrower. */
function findHeader(records: readonly string[][]): number {
  const hasValues = (cells: readonly string[]): boolean =>
    cells.filter(isValue).length * 4 > filled(cells) - 4 && cells.some(isValue);
  const body = records.filter((cells) => !isFiller(cells));
  const width = body.map(filled).sort((a, b) => a - b)[Math.floor(body.length * 0.75)] ?? 0;
  const isWide = (cells: readonly string[]): boolean => cells.length >= width && filled(cells) * 2 > width;
  const usualNames = (cells: readonly string[]): number =>
    cells.filter((cell) => isUsualName(toColumn(cell).name)).length;

  const firstData = records.findIndex(
    (cells) => !isFiller(cells) && isWide(cells) && hasValues(cells) && usualNames(cells) < 2,
  );
  const above = records.slice(0, firstData < 0 ? undefined : firstData);
  const wide = above.flatMap((cells, at) =>
    isWide(cells) && cells.some((cell) => /\p{L}/u.test(cell)) ? [{ cells, at }] : [],
  );
  const plain = wide.filter(({ cells }) => !isFiller(cells)).slice(0, 20);
  const best = plain.toSorted(
    (a, b) => usualNames(b.cells) - usualNames(a.cells) || filled(b.cells) - filled(a.cells),
  )[0];
  // A header may be written as the last comment.
  return (best ?? wide.at(-1))?.at ?? -1;
}

function tryDelimiter(sample: string, delimiter: string): Candidate {
  const parsed: string[][] = parse(sample, { ...parserOptions(delimiter), skip_records_with_error: true, to: 2000 });
  const records = parsed.map((cells) => cells.map(cleanCell));
  const headerAt = findHeader(records);
  const header = records[headerAt] ?? [];
  const fits = (cells: readonly string[]): boolean =>
    cells.length >= filled(header) && filled(cells.slice(header.length)) === 0;
  const score = filled(header) < 2 ? 0 : records.slice(headerAt).filter(fits).length;
  return { delimiter, records, headerAt, score };
}

function chooseDelimiter(sample: string, given: string | undefined): Candidate {
  const candidates = (given === undefined ? DELIMITERS : [given]).map((delimiter) => tryDelimiter(sample, delimiter));
  const best = candidates.reduce((one, other) => (other.score > one.score ? other : one));
  const isOneColumn = /^[^\s,;|]+$/.test(best.records[best.headerAt]?.join(' ').trim() ?? '');
  const rows = best.records.slice(best.headerAt).filter((cells) => !isFiller(cells));
  // In prose and in other formats, only some lines happen to fit. Aligned columns have been tried already.
  const width = best.records[best.headerAt]?.length ?? 0;
  const parted = rows.filter((cells) => cells.length > 1 && filled(cells.slice(width)) === 0);
  const full = parted.filter((cells) => filled(cells) > 1).length;
  const isTable = best.score > 0 && (10 * parted.length >= 9 * rows.length || 2 * full > rows.length);
  if ((isTable || isOneColumn) && !(given === ' ' && /\S {2}/.test(sample))) return best;
  throw new DraftError(
    'No header was found: a table needs a row of column names above its values, aligned with blanks or separated ' +
      'by commas, semicolons, tabs or bars, and rows that fit them. For another separator, give --delimiter. ' +
      'A data file from CDS needs its ReadMe.',
  );
}

export function findLayout(sample: string, options: Pick<DataOptions, 'delimiter' | 'decimal'>): Layout {
  const { delimiter, records, headerAt } = chooseDelimiter(sample, options.delimiter);
  const header = records[headerAt] ?? [];
  const [first = [], second = []] = records.slice(headerAt + 1).filter((cells) => !isFiller(cells));
  const units = first.map((cell) => cell.replace(/^[([](.*)[)\]]$/, '$1'));
  const hasUnitRow = !units.some(isValue) && units.some((cell, index) => isUnit(cell) && isValue(second[index] ?? ''));
  // An RDB table gives the types, N or S, in its second line.
  const hasTypeRow = delimiter === '\t' && first.every((cell) => /^\d*[NS]$/.test(cell)) && second.some(isValue);
  const dataAt = (hasUnitRow || hasTypeRow ? records.indexOf(first) : headerAt) + 1;
  return {
    delimiter,
    decimalMark: options.decimal ?? findDecimalMark(records.slice(dataAt).flat(), delimiter),
    columns: header
      .map(toColumn)
      .map((column, index) => (hasUnitRow && units[index] ? { ...column, unit: units[index] } : column)),
    header,
    headerAt,
    dataAt,
  };
}
