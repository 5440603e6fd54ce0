import { structuredPatch, type StructuredPatchHunk } from 'diff';

/** Finding the smallest difference is quadratic, so beyond this many changed lines we do not try. */
const MAX_EDITS = 2000;

const CONTEXT_LINES = 3;

/** The difference between two versions' XML, as the hunks of a unified diff. A deletion has no XML. */
export function diffVersions(before: string | null, after: string | null): StructuredPatchHunk[] {
  const [oldText, newText] = [asLines(before), asLines(after)];
  const patch = structuredPatch('', '', oldText, newText, '', '', { context: CONTEXT_LINES, maxEditLength: MAX_EDITS });
  if (patch !== undefined) return patch.hunks;
  const removed = marked(oldText, '-');
  const added = marked(newText, '+');
  return [{ oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines: removed.concat(added) }];
}

/** Whether a version has more than so many lines in a difference. The lines are not made for it. */
export function hasMoreLines(xml: string | null, most: number): boolean {
  const lineEnd = /\n|>(?=<[^/])/g;
  let lines = 1;
  while (lines <= most && lineEnd.test(xml ?? '')) lines += 1;
  return lines > most;
}

/** Many registries send a record as one long line, which would make any difference unreadable. */
export function asLines(xml: string | null): string {
  return xml === null ? '' : `${xml.replace(/><(?!\/)/g, '>\n<')}\n`;
}

function marked(text: string, mark: string): string[] {
  return text
    .split('\n')
    .slice(0, -1)
    .map((line) => mark + line);
}
