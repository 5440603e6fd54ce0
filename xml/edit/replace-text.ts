import { decodeXML } from 'entities/decode';
import { escapeText } from '../escape.js';
import { type Range, SECTION, type Span } from './outline.js';
import type { Source, Splice } from './source.js';

/** A stretch of an element's content without markup. */
interface Run extends Range {
  readonly isCdata: boolean;
}

const SECTIONS = new RegExp(SECTION, 'g');
const WORDS = /[^ \t\r\n]+/g;
const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';

function runsOf(text: string, { contentStart, contentEnd }: Span): Run[] {
  const runs: Run[] = [];
  let start = contentStart;
  for (const { 0: section, index } of text.slice(contentStart, contentEnd).matchAll(SECTIONS)) {
    const from = contentStart + index;
    runs.push({ start, end: from, isCdata: false });
    start = from + section.length;
    if (section.startsWith(CDATA_START)) {
      runs.push({ start: from + CDATA_START.length, end: start - CDATA_END.length, isCdata: true });
    }
  }
  return [...runs, { start, end: contentEnd, isCdata: false }];
}

function wordsOf(text: string, { start, end, isCdata }: Run): Run[] {
  return Array.from(text.slice(start, end).matchAll(WORDS), ({ 0: word, index }) => {
    return { start: start + index, end: start + index + word.length, isCdata };
  });
}

function meaningOf(text: string, { start, end, isCdata }: Run): string {
  return isCdata ? text.slice(start, end) : decodeXML(text.slice(start, end));
}

function written(source: Source, { start, end, isCdata }: Run, value: string): Splice {
  if (!isCdata) return { start, end, text: escapeText(value) };
  const fits = !value.includes(']') && source.canHold(value);
  return { start, end, text: fits ? value : `${CDATA_END}${escapeText(value)}${CDATA_START}` };
}

/** Gives an element without children a new text. Comments, CDATA sections and the blanks around the text stay. */
export function replaceText(source: Source, span: Span, value: string): Splice[] {
  const { text } = source;
  if (span.contentEnd === span.end) {
    return [
      { start: span.end - '/>'.length, end: span.end, text: `>${escapeText(value)}</${span.prefix}${span.name}>` },
    ];
  }
  const runs = runsOf(text, span);
  const wordsByRun = runs.map((run) => wordsOf(text, run));
  const old = wordsByRun.flat();
  const fresh = value.match(WORDS) ?? [];
  const whole = runs.map((run) => meaningOf(text, run)).join('');
  const isBlankFree = (word: Run): boolean => !/[ \t\r\n]/.test(meaningOf(text, word));
  // Word by word, the others keep their references, and the text its lines.
  if (old.length === fresh.length && old.length === whole.match(WORDS)?.length && old.every(isBlankFree)) {
    return old.flatMap((word, index) => {
      const wanted = fresh[index] ?? '';
      return meaningOf(text, word) === wanted ? [] : written(source, word, wanted);
    });
  }
  const filled = wordsByRun.flatMap(([first, ...rest]) => (first ? { ...first, end: (rest.at(-1) ?? first).end } : []));
  if (filled.length === 0) filled.push({ start: span.contentStart, end: span.contentStart, isCdata: false });
  return filled.map((run, index) => written(source, run, index === 0 ? value : ''));
}
