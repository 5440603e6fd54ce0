import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { decodeStream } from '../../xml/decode.js';
import type { Place } from '../finding.js';
import { excerpt, LONGEST_QUOTED, quoteElement } from './quotes.js';
import type { ReportedFinding } from './report.js';

const CROWDED_LINE = 200;
/** Of a file that is one long line, no more is kept and searched. */
const LONGEST_LINE = 200_000;

/** A line that holds much of a record says nothing about the place, so the element stands for it. */
function isCrowded(line: string): boolean {
  return line.length > CROWDED_LINE && />\s*</.test(line);
}

/** Adds to each finding's text the part of its first element that lies in this piece. */
function gather(elements: Map<Place, string>, piece: string, offset: number): void {
  for (const [place, text] of elements) {
    const [start, end] = [(place.start ?? 0) - offset, (place.end ?? 0) - offset];
    if (end <= 0 || start >= piece.length || text.length >= LONGEST_QUOTED) continue;
    elements.set(place, text + piece.slice(Math.max(0, start), end));
  }
}

/** Adds to each finding its line of this text, which may come in pieces. */
export async function withSourceLines(
  findings: readonly ReportedFinding[],
  text: AsyncIterable<string> | Iterable<string>,
): Promise<ReportedFinding[]> {
  const lines = new Map(findings.map(({ line }) => [line, '']));
  const last = findings.reduce((most, { line }) => Math.max(most, line ?? 0), 0);
  const firstPlaces = findings.flatMap(({ path, places = [] }) => (path === '/' ? [] : places.slice(0, 1)));
  const elements = new Map(firstPlaces.map((place) => [place, '']));
  let [number, offset] = [1, 0];
  let endedInReturn = false;
  for await (const piece of last === 0 ? [] : text) {
    gather(elements, piece, offset);
    offset += piece.length;
    // A piece may end between the CR and the LF of one line end.
    const parts = (endedInReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    endedInReturn = piece.endsWith('\r');
    for (const [index, part] of parts.entries()) {
      const start = lines.get(number + index);
      if (start !== undefined && start.length < LONGEST_LINE)
        lines.set(number + index, start + part.slice(0, LONGEST_LINE));
    }
    number += parts.length - 1;
    if (number > last) break;
  }
  return findings.map((finding) => {
    const [line, place] = [lines.get(finding.line) ?? '', finding.places?.[0]];
    const element = place !== undefined && isCrowded(line) ? elements.get(place) : undefined;
    const shown = element ? quoteElement(element, finding.value) : excerpt(line, finding.value);
    return { ...finding, sourceLine: shown || undefined };
  });
}

/** Reads the file again for its lines. A pipe cannot be read twice, and a broken file may not decode. */
export async function withFileLines(
  findings: readonly ReportedFinding[],
  file: string,
): Promise<readonly ReportedFinding[]> {
  if (findings.every(({ line }) => line === null)) return findings;
  try {
    return (await stat(file)).isFile()
      ? await withSourceLines(findings, decodeStream(createReadStream(file)))
      : findings;
  } catch {
    return findings;
  }
}
