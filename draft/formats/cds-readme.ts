/** Finds which ReadMe describes which data files. */
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { MEGABYTE } from '../../base/bytes.js';
import { DraftError, type Note } from '../errors.js';
import { about, type DataFile } from '../files.js';
import { type Input, wholeText, withInput } from '../input.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { columnsAfter, HEADING, isReadMe, type Layout, readRows } from './cds.js';
import type { Format } from './format.js';

const MAX_README_MEGABYTES = 4;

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
      const isCalledSo = /^readme(\.txt)?$/i.test(basename(path));
      const own = isFound && !isCalledSo ? undefined : await this.readMeAt(path);
      const beside =
        own === undefined ? await this.readMeAt(join(dirname(path), 'ReadMe')).catch(() => undefined) : undefined;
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
