/** Columns that are described byte by byte: in a CDS ReadMe, or at the top of an AAS machine-readable table. */
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { counted } from '../../base/text.js';
import { fortranType } from '../../votable/fits/columns.js';
import { MEGABYTE } from '../../xml/limits.js';
import { DraftError } from '../errors.js';
import { about, type DataFile } from '../files.js';
import { type Input, linesOf, tableNameFor, wholeText, withInput } from '../input.js';
import type { Note, Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { type DeclaredColumn, DeclaredTable } from './declared-table.js';
import type { Format } from './format.js';

const HEADING = /^Byte-(?:by|per)-byte description(?: of)?(?: files?)?:?(.*)/im;
const RULE = /^(-{10,}|={10,})\s*$/;
const COLUMN = /^ {0,9}(\d+)(?: *- *(\d+))? +(\d*)([AIFE])(\d+)(?:\.\d+)? +(\S+) +(\S+) *(.*)/i;

/** What precedes an explanation: the mark of a note, limits, the value for null, and the order. */
const MARKS = /^\*?(?:[[\]][^[\]]*[[\]](?=\?)|[[\]][-+\d.,/e ]*[[\]])?(?:\?(?:=(\S*))?)?(?:[-+]=?(?= ))?/;

const MAX_README_MEGABYTES = 4;

interface Column extends DeclaredColumn {
  readonly bytes: readonly [number, number];
}

/** The columns between the rules that follow a heading. */
function columnsAfter(lines: readonly string[], heading: number): Column[] {
  const entries: string[] = [];
  for (const line of lines.slice(heading + 1)) {
    if (entries.length > 0 && (RULE.test(line) || /^Note /.test(line))) break;
    if (COLUMN.test(line)) entries.push(line);
    else if (/^ {0,6}\d/.test(line))
      throw new DraftError(`This is no byte-by-byte description of a column: ${line.trim()}`);
    else if (entries.length > 0) entries.push(`${entries.pop()} ${line.trim()}`);
  }
  if (entries.length === 0) throw new DraftError('A byte-by-byte description has no columns.');
  return entries.flatMap((entry) => {
    const [, first, last = first, repeat, letter = '', width, unit, name = '', text = ''] = COLUMN.exec(entry) ?? [];
    const datatype = repeat ? 'char' : fortranType(letter.toUpperCase(), Number(width));
    const description = text.replace(MARKS, '').replace(/\s+/g, ' ').trim() || undefined;
    const typed = { datatype, arraysize: datatype === 'char' ? '*' : undefined, nullValue: MARKS.exec(text)?.[1] };
    const column = { name, description, unit: unit === '---' ? undefined : unit, ...typed };
    return name === '---' ? [] : [{ ...column, bytes: [Number(first) - 1, Number(last)] }];
  });
}

interface Layout {
  readonly columns: readonly Column[];
  readonly description?: string;
  readonly rowCount?: number;
}

async function readRows(input: Input, survey: Survey, layout: Layout, skipped = 0): Promise<Table[]> {
  const table = new DeclaredTable(survey, { name: tableNameFor(input.path), ...layout }, input.note);
  let number = 0;
  for await (const lines of linesOf(input)) {
    for (const line of lines) {
      if (++number > skipped && line.trim() !== '')
        table.addText(layout.columns.map(({ bytes }) => line.slice(...bytes)));
    }
  }
  const { rowCount, note } = table.scanner;
  if (layout.rowCount !== undefined && layout.rowCount !== rowCount)
    note(`it has ${counted(rowCount, 'row')}, but the ReadMe says ${layout.rowCount}`);
  return [table.finish()];
}

/** One with rows appended is read as a machine-readable table. */
function isReadMe(text: string): boolean {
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

/** Large files come packed, and in numbered parts. */
function matches(pattern: string, file: string): boolean {
  const expression = pattern
    .replace(/[^\w*?]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  return new RegExp(`^${expression}(\\.\\d+)?(\\.gz)?$`).test(basename(file));
}

class ReadMe {
  private readonly lines: readonly string[];
  private readonly blocks: readonly { readonly at: number; readonly patterns: readonly string[] }[];

  constructor(text: string) {
    this.lines = text.split(/\r\n?|\n/);
    this.blocks = this.lines.flatMap((line, at) => {
      const patterns = HEADING.exec(line)?.[1]?.match(/[^\s,]+/g);
      return patterns ? [{ at, patterns }] : [];
    });
  }

  get patterns(): string[] {
    return this.blocks.flatMap(({ patterns }) => patterns);
  }

  describes(file: string): boolean {
    return this.patterns.some((pattern) => matches(pattern, file));
  }

  layoutOf(file: string): Layout {
    const block = this.blocks.find(({ patterns }) => patterns.some((pattern) => matches(pattern, file)));
    const name = basename(file).replace(/\.gz$/, '');
    const summary = Array.from(this.lines.join('\n').matchAll(/^ ?(\S+) +\d+ +(\d+) +\*?(.*(?:\n {20,}\S.*)*)/gm)).find(
      (entry) => entry[1] === name,
    );
    const description = summary?.[3]?.replace(/\s+/g, ' ').trim();
    return { columns: columnsAfter(this.lines, block?.at ?? 0), description, rowCount: summary && Number(summary[2]) };
  }
}

/** Data files whose bytes say nothing, and which a ReadMe describes. */
export class CdsCatalogues implements Format {
  readonly extensions = ['dat'];
  private readonly readMes = new Map<string, ReadMe | undefined>();
  private readonly described = new Map<string, ReadMe>();

  /** The files to read: a ReadMe stands for the data files beside it, unless some that it describes are named too. */
  async resolve(files: readonly DataFile[], note: Note): Promise<DataFile[]> {
    const resolved = new Map<string, DataFile>();
    for (const file of files) {
      const { path, isFound } = file;
      const isCalledSo = /^readme/i.test(basename(path));
      const own = isFound && !isCalledSo ? undefined : await this.readMeAt(path);
      const beside = own === undefined ? await this.readMeAt(join(dirname(path), 'ReadMe')) : undefined;
      if (beside?.describes(path) === true && !this.described.has(resolve(path)))
        this.described.set(resolve(path), beside);
      const data =
        own === undefined ? (isFound && isCalledSo ? [] : [file]) : await this.dataOf(own, file, files, note);
      for (const one of data) if (!resolved.has(resolve(one.path))) resolved.set(resolve(one.path), one);
    }
    return [...resolved.values()];
  }

  sniff({ path }: Pick<Input, 'path'>): boolean {
    return this.described.has(resolve(path));
  }

  read(input: Input, survey: Survey): Promise<Table[]> | string {
    const layout = this.described.get(resolve(input.path))?.layoutOf(input.path);
    return layout === undefined ? 'No ReadMe describes it.' : readRows(input, survey, layout);
  }

  private async dataOf(
    readMe: ReadMe,
    { path, isFound }: DataFile,
    files: readonly DataFile[],
    note: Note,
  ): Promise<DataFile[]> {
    const named = files.filter((file) => !file.isFound && readMe.describes(file.path));
    const beside = (await readdir(dirname(path))).filter((name) => readMe.describes(name)).sort();
    const once = beside.filter((name) => !beside.includes(name.replace(/\.gz$/, '')) || !name.endsWith('.gz'));
    const data = named.length > 0 ? named : once.map((name) => ({ path: join(dirname(path), name), isFound }));
    const absent = readMe.patterns.filter((pattern) => !data.some((file) => matches(pattern, file.path))).join(', ');
    if (data.length === 0 && !isFound)
      throw new DraftError(`${path}: It is a CDS ReadMe, but its data files are not beside it: ${absent}.`);
    if (absent !== '') note(`${path}: it also describes ${absent}, which the record will lack`);
    for (const file of data) this.described.set(resolve(file.path), readMe);
    return data;
  }

  private async readMeAt(path: string): Promise<ReadMe | undefined> {
    if (this.readMes.has(path)) return this.readMes.get(path);
    const file = await stat(path).catch(() => undefined);
    // A pipe can be read only once.
    const mayBe = file?.isFile() === true && file.size < MAX_README_MEGABYTES * MEGABYTE;
    const read = async (input: Input): Promise<ReadMe | undefined> => {
      const isOne = isReadMe(input.sample) || (HEADING.test(input.sample) && /^readme/i.test(basename(path)));
      return isOne ? new ReadMe(await wholeText(input, MAX_README_MEGABYTES)) : undefined;
    };
    this.readMes.set(path, mayBe ? await about(path, () => withInput(path, () => undefined, read)) : undefined);
    return this.readMes.get(path);
  }
}
