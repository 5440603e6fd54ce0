import { diffArrays, type StructuredPatchHunk } from 'diff';
import { hunksOf } from '../../base/hunks.js';

/** Finding the smallest difference is quadratic, so beyond this many changed lines we do not try. */
const MAX_EDITS = 2000;

/** Many registries send a record as one long line, which would make any difference unreadable. */
const LINE_END = /\n|>(?=<(?!\/))/g;

/** Lines by their numbers, since the strings of them all would take several times the text's memory. */
class Lines {
  readonly numbers: number[];
  private readonly starts = [0];

  constructor(
    private readonly xml: string | null,
    private readonly first = 0,
  ) {
    for (const { index } of xml?.matchAll(LINE_END) ?? []) this.starts.push(index + 1);
    this.numbers = xml === null ? [] : this.starts.map((_, index) => first + index);
  }

  text(number: number): string {
    const index = number - this.first;
    const line = this.xml?.slice(this.starts[index], this.starts[index + 1]) ?? '';
    return line.endsWith('\n') ? line.slice(0, -1) : line;
  }
}

/** As `diffVersions`, but undefined where that would give up and show more than so many lines as changed. */
export function diffWithin(
  before: string | null,
  after: string | null,
  most: number,
): StructuredPatchHunk[] | undefined {
  const oldLines = new Lines(before);
  const oldCount = oldLines.numbers.length;
  const newLines = new Lines(after, oldCount);
  const textOf = (number: number): string => (number < oldCount ? oldLines : newLines).text(number);
  const comparator = (a: number, b: number): boolean => textOf(a) === textOf(b);
  const runs = diffArrays(oldLines.numbers, newLines.numbers, { comparator, maxEditLength: MAX_EDITS });
  if (runs === undefined && oldCount + newLines.numbers.length > most) return undefined;
  const everything = [
    { value: oldLines.numbers, removed: true },
    { value: newLines.numbers, added: true },
  ];
  return hunksOf(runs ?? everything, textOf);
}

/** The difference between two versions' XML, as the hunks of a unified diff. A deletion has no XML. */
export function diffVersions(before: string | null, after: string | null): StructuredPatchHunk[] {
  return diffWithin(before, after, Infinity) ?? [];
}

/** Whether a version has more than so many lines in a difference. The lines are not made for it. */
export function hasMoreLines(xml: string | null, most: number): boolean {
  const lineEnd = new RegExp(LINE_END);
  let lines = 1;
  while (lines <= most && lineEnd.test(xml ?? '')) lines += 1;
  return lines > most;
}
