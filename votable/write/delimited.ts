import { slices } from '../../base/slices.js';
import { isText } from '../shape.js';
import type { ResultColumn, Row, TextFormat, Writer } from './format.js';

type Spell = (value: string, isWords: boolean) => string;

interface Dialect {
  readonly separator: string;
  readonly lineEnd: string;
  readonly spell: Spell;
  readonly header: boolean;
  /** A row of one NULL, which readers would skip as a blank line. */
  readonly blankRow: string;
  readonly start?: string;
  /** Whether `spell` puts some values in quotation marks. */
  readonly quotes?: boolean;
}

/** A value of several slices is quoted whether or not it needs to be. */
function* spellLong({ spell, quotes = false }: Dialect, value: string, isWords: boolean): Generator<string> {
  const parts = [...slices(value)];
  if (parts.length <= 1) {
    yield spell(value, isWords);
    return;
  }
  if (quotes) yield '"';
  for (const part of parts) {
    const spelt = spell(part, isWords);
    yield quotes && spelt.startsWith('"') ? spelt.slice(1, -1) : spelt;
  }
  if (quotes) yield '"';
}

function openDelimited(columns: readonly ResultColumn[], dialect: Dialect): Writer {
  const { separator, lineEnd, spell, blankRow } = dialect;
  const words = columns.map((column) => isText(column.datatype));
  const names = columns.map((column) => spell(column.name, true)).join(separator) + lineEnd;
  const line = (row: Row): string => {
    let text = '';
    for (let index = 0; index < row.length; index++) {
      if (index > 0) text += separator;
      const value = row[index];
      if (typeof value === 'string') text += spell(value, words[index] === true);
    }
    return (text || blankRow) + lineEnd;
  };
  return {
    head: (dialect.start ?? '') + (dialect.header ? names : ''),
    rows: (rows) => rows.map(line).join(''),
    *longRow(row): Generator<string> {
      for (const [index, value] of row.entries()) {
        if (index > 0) yield separator;
        if (value !== null) yield* spellLong(dialect, value, words[index] === true);
      }
      yield lineEnd;
    },
    tail: ({ error }) => (error === undefined ? '' : spell(`ERROR: ${error}`, true) + lineEnd),
  };
}

/** An empty string is quoted, which tells it from NULL. */
function spellCsv(value: string): string {
  return value === '' || /[",\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}

export function csvFormat(options: Partial<Pick<Dialect, 'header' | 'lineEnd' | 'spell' | 'start'>> = {}): TextFormat {
  const dialect = {
    separator: ',',
    lineEnd: '\r\n',
    spell: spellCsv,
    header: true,
    blankRow: '""',
    quotes: true,
    ...options,
  };
  return {
    mediaType: `text/csv;header=${dialect.header ? 'present' : 'absent'};charset=utf-8`,
    extension: 'csv',
    reportsErrors: false,
    open: (columns) => openDelimited(columns, dialect),
  };
}

/**
 * An apostrophe keeps text from being run as a formula. Spreadsheets in many locales split at semicolons or tabs
 * whatever the quotes say, so text after those gets one too.
 */
function spellForSpreadsheet(value: string, isWords: boolean): string {
  if (!isWords) return spellCsv(Number.isFinite(Number(value)) ? value : value.replace(/^[+-]/, "'$&"));
  return spellCsv(value.replace(/^(?=[\t\r])|(?<=^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g, "'"));
}

/** CSV for people: the byte order mark makes Excel read it as UTF-8. */
export const SPREADSHEET_CSV = csvFormat({ spell: spellForSpreadsheet, start: '\ufeff' });

const TSV_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

function spellTsv(value: string, isWords: boolean): string {
  return isWords ? value.replace(/[\t\n\r\\]/g, (character) => TSV_ESCAPES[character] ?? character) : value;
}

export const TSV: TextFormat = {
  mediaType: 'text/tab-separated-values;charset=utf-8',
  extension: 'tsv',
  reportsErrors: false,
  open: (columns) =>
    openDelimited(columns, { separator: '\t', lineEnd: '\n', spell: spellTsv, header: true, blankRow: '' }),
};
