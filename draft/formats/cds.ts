/** Columns that are described byte by byte: in a CDS ReadMe, or at the top of an AAS machine-readable table. */
import { counted } from '../../base/text.js';
import { fortranType } from '../../votable/fits/ascii-column.js';
import { DraftError } from '../errors.js';
import { type Input, linesOf, tableNameFor } from '../input.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { type DeclaredColumn, DeclaredTable } from './declared-table.js';
import type { Format } from './format.js';

export const HEADING = /^Byte-(?:by|per)-byte description(?: of)?(?: files?)?:?(.*)/im;
const RULE = /^(-{10,}|={10,})\s*$/;
const COLUMN = /^ {0,9}(\d+)(?: *- *(\d+))? +(\d*)([AIFE])(\d+)(?:\.\d+)? +(\S+) +(\S+) *(.*)/i;

/** What precedes an explanation: the mark of a note, limits, the value for null, and the order. */
const MARKS = /^\*?(?:[[\]][^[\]]*[[\]](?=\?)|[[\]][-+\d.,/e ]*[[\]])?(?:\?(?:=(\S*))?)?(?:[-+]=?(?= ))?/;

interface Column extends DeclaredColumn {
  readonly bytes: readonly [number, number];
}

/** The columns between the rules that follow a heading. */
export function columnsAfter(lines: readonly string[], heading: number): Column[] {
  const entries: string[] = [];
  for (const line of lines.slice(heading + 1)) {
    if (entries.length > 0 && (RULE.test(line) || /^Note /.test(line))) break;
    if (COLUMN.test(line)) entries.push(line);
    else if (/^ {0,6}\d/.test(line))
      throw new DraftError(`This is no byte-by-byte description of a column: ${line.trim()}`);
    else if (entries.length > 0) entries.push(`${entries.pop()} ${line.trim()}`);
  }
  if (entries.length === 0) throw new DraftError('A byte-by-byte description has no columns.');
  return entries.map((entry): Column => {
    const [, first, last = first, repeat, letter = '', width, unit, name = '', text = ''] = COLUMN.exec(entry) ?? [];
    const datatype = repeat ? 'char' : fortranType(letter.toUpperCase(), Number(width));
    const description = text.replace(MARKS, '').replace(/\s+/g, ' ').trim() || undefined;
    const typed = { datatype, arraysize: datatype === 'char' ? '*' : undefined, nullValue: MARKS.exec(text)?.[1] };
    const column = { name, description, unit: unit === '---' ? undefined : unit, ...typed };
    return { ...column, bytes: [Number(first) - 1, Number(last)] };
  });
}

export interface Layout {
  readonly columns: readonly Column[];
  readonly description?: string;
  readonly rowCount?: number;
}

export async function readRows(input: Input, survey: Survey, layout: Layout, skipped = 0): Promise<Table[]> {
  const columns = layout.columns.filter(({ name }) => name !== '---');
  const table = new DeclaredTable(survey, { name: tableNameFor(input.path), ...layout, columns }, input.note);
  const isUndescribed = (at: number): boolean =>
    !layout.columns.some(({ bytes: [start, end] }) => start <= at && at < end);
  // Digits that run on into undescribed bytes would be cut off unseen.
  const borders = columns
    .filter(({ datatype }) => datatype !== 'char')
    .flatMap(({ name, bytes: [start, end] }) => [
      ...(start > 0 && isUndescribed(start - 1) ? [{ name, at: start }] : []),
      ...(isUndescribed(end) ? [{ name, at: end }] : []),
    ]);
  let number = 0;
  for await (const lines of linesOf(input)) {
    for (const line of lines) {
      if (++number <= skipped || line.trim() === '') continue;
      const crossed = borders.find(({ at }) => /^[\d.-][\d.]$/.test(line.slice(at - 1, at + 1)));
      if (crossed !== undefined)
        throw new DraftError(`In line ${number}, ${crossed.name} is wider than its description says.`);
      table.addText(columns.map(({ bytes }) => line.slice(...bytes)));
    }
  }
  const { rowCount, note } = table.scanner;
  if (layout.rowCount !== undefined && layout.rowCount !== rowCount)
    note(`it has ${counted(rowCount, 'row')}, but the ReadMe says ${layout.rowCount}`);
  return [table.finish()];
}

/** One with rows appended is read as a machine-readable table. */
export function isReadMe(text: string): boolean {
  return HEADING.test(text) && /^(File Summary|\(End\))/im.test(text) && !/^\(End\).*\s+-{10,}\s+\S/m.test(text);
}

/** The rows follow the last rule. */
export const machineReadable: Format = {
  extensions: ['mrt', 'txt', 'dat'],
  sniff: ({ sample }) => HEADING.test(sample),
  read(input, survey) {
    if (isReadMe(input.sample)) return 'It is a CDS ReadMe, which must be a file beside its data files.';
    const lines = input.sample.split(/\r\n?|\n/);
    const columns = columnsAfter(
      lines,
      lines.findIndex((line) => HEADING.test(line)),
    );
    const description =
      /^Table:(.*(?:\n +\S.*)*)/m.exec(lines.join('\n'))?.[1]?.replace(/\s+/g, ' ').trim() || undefined;
    return readRows(input, survey, { columns, description }, lines.findLastIndex((line) => RULE.test(line)) + 1);
  },
};
