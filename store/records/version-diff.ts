import { diffArrays, type StructuredPatchHunk } from 'diff';

/** Finding the smallest difference is quadratic, so beyond this many changed lines we do not try. */
const MAX_EDITS = 2000;

const CONTEXT_LINES = 3;

interface Run {
  readonly value: readonly string[];
  readonly added?: boolean;
  readonly removed?: boolean;
}

/** The difference between two versions' XML, as the hunks of a unified diff. A deletion has no XML. */
export function diffVersions(before: string | null, after: string | null): StructuredPatchHunk[] {
  // The library's own way of cutting a text into lines takes three times the memory.
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const everything = [
    { value: oldLines, removed: true },
    { value: newLines, added: true },
  ];
  return hunksOf(diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) ?? everything);
}

function hunksOf(runs: readonly Run[]): StructuredPatchHunk[] {
  const hunks: StructuredPatchHunk[] = [];
  let open: StructuredPatchHunk | undefined;
  let [oldLine, newLine] = [1, 1];
  for (const [index, run] of runs.entries()) {
    const { value, added = false, removed = false } = run;
    if (open === undefined && (added || removed)) {
      const context = runs[index - 1]?.value.slice(-CONTEXT_LINES) ?? [];
      const { length } = context;
      open = { oldStart: oldLine - length, oldLines: 0, newStart: newLine - length, newLines: 0, lines: [] };
      hunks.push(open);
      extend(open, { value: context });
    }
    const ends = !added && !removed && (value.length > 2 * CONTEXT_LINES || index === runs.length - 1);
    if (open !== undefined) extend(open, ends ? { value: value.slice(0, CONTEXT_LINES) } : run);
    if (ends) open = undefined;
    if (!added) oldLine += value.length;
    if (!removed) newLine += value.length;
  }
  return hunks;
}

function extend(hunk: StructuredPatchHunk, { value, added = false, removed = false }: Run): void {
  const mark = added ? '+' : removed ? '-' : ' ';
  for (const line of value) hunk.lines.push(mark + line);
  if (!added) hunk.oldLines += value.length;
  if (!removed) hunk.newLines += value.length;
}

/** Whether a version has more than so many lines in a difference. The lines are not made for it. */
export function hasMoreLines(xml: string | null, most: number): boolean {
  const lineEnd = /\n|>(?=<[^/])/g;
  let lines = 1;
  while (lines <= most && lineEnd.test(xml ?? '')) lines += 1;
  return lines > most;
}

/** Many registries send a record as one long line, which would make any difference unreadable. */
function linesOf(xml: string | null): string[] {
  // The lines are slices of the text, and no copies.
  return xml?.split(/\n|(?<=>)(?=<(?!\/))/) ?? [];
}

export function asLines(xml: string | null): string {
  return xml === null ? '' : `${linesOf(xml).join('\n')}\n`;
}
