import type { StructuredPatchHunk } from 'diff';

const CONTEXT_LINES = 3;

/** Lines that were all added, all removed, or else all kept. */
export interface Run<Line = string> {
  readonly value: readonly Line[];
  readonly added?: boolean;
  readonly removed?: boolean;
}

/** The hunks of a unified diff, from all the lines of both texts. */
export function hunksOf<Line>(
  runs: readonly Run<Line>[],
  textOf: (line: Line) => string = String,
): StructuredPatchHunk[] {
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
      extend(open, { value: context }, textOf);
    }
    const ends = !added && !removed && (value.length > 2 * CONTEXT_LINES || index === runs.length - 1);
    if (open !== undefined) extend(open, ends ? { value: value.slice(0, CONTEXT_LINES) } : run, textOf);
    if (ends) open = undefined;
    if (!added) oldLine += value.length;
    if (!removed) newLine += value.length;
  }
  return hunks;
}

function extend<Line>(hunk: StructuredPatchHunk, run: Run<Line>, textOf: (line: Line) => string): void {
  const { value, added = false, removed = false } = run;
  const mark = added ? '+' : removed ? '-' : ' ';
  for (const line of value) hunk.lines.push(mark + textOf(line));
  if (!added) hunk.oldLines += value.length;
  if (!removed) hunk.newLines += value.length;
}

export function formatHunks(hunks: readonly StructuredPatchHunk[]): string {
  const written = hunks.map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join('\n')}\n`,
  );
  return written.join('');
}
