import { diffArrays, type StructuredPatchHunk } from 'diff';
import { hunksOf } from '../../base/hunks.js';

/** Finding the smallest difference is quadratic, so beyond this many changed lines we do not try. */
const MAX_EDITS = 2000;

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
