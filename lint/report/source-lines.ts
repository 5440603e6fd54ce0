import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { decodeStream } from '../../xml/decode.js';
import type { ReportedFinding } from './report.js';

const WIDTH = 140;
/** Of a file that is one long line, no more is kept and searched. */
const LONGEST_LINE = 200_000;

function excerpt(line: string, value: string | null): string {
  const trimmed = line.trim();
  if (trimmed.length <= WIDTH) return trimmed;
  const found = value === null ? -1 : trimmed.indexOf(value.slice(0, WIDTH / 4));
  const start = Math.max(0, found - WIDTH / 4);
  const part = trimmed.slice(start, start + WIDTH).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
  return `${start > 0 ? '…' : ''}${part}${start + WIDTH < trimmed.length ? '…' : ''}`;
}

/** Adds to each finding its line of this text, which may come in pieces. */
export async function withSourceLines(
  findings: readonly ReportedFinding[],
  text: AsyncIterable<string> | Iterable<string>,
): Promise<ReportedFinding[]> {
  const lines = new Map(findings.map(({ line }) => [line, '']));
  const last = findings.reduce((most, { line }) => Math.max(most, line ?? 0), 0);
  let number = 1;
  let endedInReturn = false;
  for await (const piece of last === 0 ? [] : text) {
    // A piece may end between the CR and the LF of one line end.
    const parts = (endedInReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    endedInReturn = piece.endsWith('\r');
    for (const [offset, part] of parts.entries()) {
      const start = lines.get(number + offset);
      if (start !== undefined && start.length < LONGEST_LINE)
        lines.set(number + offset, start + part.slice(0, LONGEST_LINE));
    }
    number += parts.length - 1;
    if (number > last) break;
  }
  return findings.map((finding) => ({
    ...finding,
    sourceLine: excerpt(lines.get(finding.line) ?? '', finding.value) || undefined,
  }));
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
