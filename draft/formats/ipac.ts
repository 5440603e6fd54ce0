/** IRSA's IPAC tables: keywords behind backslashes, up to four lines of headings between bars, and aligned rows. */
import { DraftError } from '../errors.js';
import { type Input, linesOf, type Sample, tableNameFor } from '../input.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { type DeclaredColumn, DeclaredTable } from './declared-table.js';
import type { Format } from './format.js';

/** A type may be cut short, down to its first letter. */
const TYPES = Object.entries({
  integer: 'int',
  long: 'long',
  double: 'double',
  float: 'double',
  real: 'double',
  char: 'char',
  date: 'char',
});

function typeOf(heading: string): string | undefined {
  return heading === '' ? undefined : TYPES.find(([name]) => name.startsWith(heading.toLowerCase()))?.[1];
}

function headings(line = ''): string[] {
  return line
    .trimEnd()
    .split('|')
    .slice(1, -1)
    .map((heading) => heading.trim());
}

function withoutDashes(heading = ''): string {
  return heading.replace(/^[-\s]+|[-\s]+$/g, '');
}

/** A table with bars between all its cells is a CSV. */
function sniff({ sample }: Sample): boolean {
  const lines = sample.split(/[\r\n]+/).filter((line) => !/^(\\|\s*$)/.test(line));
  const dataAt = lines.findIndex((line) => !line.startsWith('|'));
  if (!/^\|.*\|\s*$/.test(lines[0] ?? '')) return false;
  const types = headings(lines[1]).map(withoutDashes);
  return (
    (types.length > 0 && types.every(typeOf) && dataAt <= 4 && (dataAt > 0 || lines.length <= 4)) ||
    (dataAt === 1 && !/^\+|\|/.test(lines[1] ?? ''))
  );
}

function columnsOf(header: readonly string[], remarks: string): DeclaredColumn[] {
  const [names = [], types = [], units = [], nulls = []] = header.map(headings);
  // IRSA describes a column by its name on one line, and by words behind ___ on the next.
  const described = new Map(
    Array.from(remarks.matchAll(/^\\ +(\S+).*\n\\ +___ *(.*)/gm), ([, name, text]) => [name, text?.trim()]),
  );
  const equinox = /^\\equinox *= *['"]?([BJ]?\d{4})/im.exec(remarks)?.[1];
  return names.map(withoutDashes).map((name, index) => {
    const datatype = typeOf(withoutDashes(types[index]));
    return {
      ...{ name: name || `col${index + 1}`, description: described.get(name), unit: units[index] || undefined },
      ...{ datatype, arraysize: datatype === 'char' ? '*' : undefined, nullValue: nulls[index] || 'null' },
      coordinateSystem: /\d{4}/.test(name) ? undefined : { equinox },
    };
  });
}

/** Nothing should stand under a bar. What does is taken as part of the value that it touches, such as its sign. */
function cut(line: string, bars: readonly number[], number: number): string[] {
  const isFilled = (at: number): boolean => line.charAt(at).trim() !== '';
  const cuts = bars.map((bar) => {
    if (isFilled(bar - 1) && isFilled(bar) && isFilled(bar + 1)) {
      throw new DraftError(
        `Line ${number} does not keep to the columns of its IPAC header: a value runs across position ${bar + 1}.`,
      );
    }
    return isFilled(bar - 1) ? bar + 1 : bar;
  });
  return cuts.slice(1).map((end, index) => line.slice(cuts[index], end));
}

async function read(input: Input, survey: Survey): Promise<Table[]> {
  const header: string[] = [];
  let [remarks, number] = ['', 0];
  let bars: number[] = [];
  let table: DeclaredTable | undefined;
  const start = (): DeclaredTable => {
    bars = Array.from((header[0] ?? '').matchAll(/\|/g), ({ index }) => index);
    return new DeclaredTable(
      survey,
      { name: tableNameFor(input.path), columns: columnsOf(header, remarks) },
      input.note,
    );
  };
  for await (const lines of linesOf(input)) {
    for (const line of lines) {
      number += 1;
      if (line.startsWith('\\')) remarks += `${line}\n`;
      else if (table === undefined && line.startsWith('|')) header.push(line);
      else if (line.trim() !== '') (table ??= start()).addText(cut(line, bars, number));
    }
  }
  return [(table ?? start()).finish()];
}

export const ipac: Format = { extensions: ['tbl', 'ipac', 'txt', 'dat'], sniff, read };
