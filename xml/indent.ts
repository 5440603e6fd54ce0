import type { Range } from './edit/outline.js';

const LONG_LINE = 200;
const DEEPEST = 20;
const BETWEEN_TAGS = /(?<=>)[ \t]*(?=<)/g;
/** Canonical XML has no other `>` than those that end markup. */
const OPENS_OR_CLOSES = /<[^!?]|\/>/g;

/** A line of XML, or a piece of a long one. */
export interface Row extends Range {
  /** The line of the text that it is part of. */
  readonly line: number;
  /** By how many levels to indent it; 0 for a line that has its own layout. */
  readonly indent: number;
}

function changeOfDepth(text: string): number {
  let change = 0;
  for (const [mark] of text.matchAll(OPENS_OR_CLOSES)) change += mark.includes('/') ? -1 : 1;
  return change;
}

function* piecesOf(line: string): Generator<Range> {
  let start = 0;
  for (const { 0: gap, index } of line.length > LONG_LINE ? line.matchAll(BETWEEN_TAGS) : []) {
    yield { start, end: index };
    start = index + gap.length;
  }
  yield { start, end: line.length };
}

/** Canonical XML for a person to read: its lines, with the long ones broken between their tags. */
export function* rowsOf(xml: string): Generator<Row> {
  let depth = 0;
  for (let [offset, line] = [0, 1]; offset <= xml.length; line++) {
    const lineEnd = xml.indexOf('\n', offset);
    const text = xml.slice(offset, lineEnd < 0 ? undefined : lineEnd);
    for (const { start, end } of piecesOf(text)) {
      const piece = text.slice(start, end);
      const level = start === 0 ? 0 : depth - Number(piece.startsWith('</'));
      yield { start: offset + start, end: offset + end, line, indent: Math.max(0, Math.min(DEEPEST, level)) };
      depth += changeOfDepth(piece);
    }
    offset += text.length + 1;
  }
}
