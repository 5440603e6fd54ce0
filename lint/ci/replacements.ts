import { readFileSync, statSync } from 'node:fs';
import { Source } from '../../xml/edit/source.js';
import { splicesOf } from '../../xml/edit/splices.js';
import { MAX_RECORD_BYTES } from '../../xml/limits.js';
import type { ReportedFinding } from '../report/report.js';

interface Opened {
  readonly source: Source;
  readonly lineStarts: readonly number[];
}

/** Undefined for what cannot be read again and edited as text: a pipe, a packed file. */
function open(file: string): Opened | undefined {
  try {
    const info = statSync(file);
    if (!info.isFile() || info.size > MAX_RECORD_BYTES) return undefined;
    const source = new Source(readFileSync(file));
    const ends = Array.from(source.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length);
    return { source, lineStarts: [0, ...ends] };
  } catch {
    return undefined;
  }
}

function positionOf(lineStarts: readonly number[], offset: number): [line: number, column: number] {
  let [low, high] = [0, lineStarts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle;
  }
  return [low + 1, offset - (lineStarts[low] ?? 0) + 1];
}

/** Turns the edits of findings into SARIF's replacements. It keeps the latest file, so they should come file by file. */
export function replacer(): (finding: ReportedFinding) => object[] {
  let latest: { readonly file: string; readonly opened: Opened | undefined } | undefined;
  return ({ file, places = [] }) => {
    const edits = places.flatMap((place) => place.edits);
    if (file === undefined || edits.length === 0) return [];
    if (latest?.file !== file) latest = { file, opened: open(file) };
    if (latest.opened === undefined) return [];
    const { source, lineStarts } = latest.opened;
    const parts = edits.map((edit) => splicesOf(source, edit));
    if (parts.includes(undefined)) return [];
    const splices = parts.flatMap((part) => part ?? []).sort((a, b) => a.start - b.start);
    return splices
      .filter(({ start }, index) => start >= (splices[index - 1]?.end ?? 0))
      .map(({ start, end, text }) => {
        const [[startLine, startColumn], [endLine, endColumn]] = [
          positionOf(lineStarts, start),
          positionOf(lineStarts, end),
        ];
        return {
          deletedRegion: { startLine, startColumn, endLine, endColumn, charOffset: start, charLength: end - start },
          insertedContent: { text: text.replace(/\r?\n/g, source.lineEnd) },
        };
      });
  };
}
