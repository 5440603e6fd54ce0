import { gzipSync } from 'node:zlib';
import type { StructuredPatchHunk } from 'diff';
import { collect } from '../../base/streams.js';
import { readRecordBytes } from '../../voresource/read-document.js';
import type { RecordEntry } from '../../voresource/record.js';
import { decodeBytes, isGzip, unpacked } from '../../xml/decode.js';
import { applyChanges } from '../../xml/edit/apply.js';
import { XmlError } from '../../xml/error.js';
import { diffLines } from './diff.js';
import { type FixOptions, fixesOf } from './fixes.js';

/** One fix can bring the next to light, but no value is known to need more than a few. */
const MOST_ROUNDS = 20;

export interface Outcome {
  /** The very bytes that were given, if nothing changed. */
  readonly bytes: Buffer;
  /** For each fix that was applied, its rule. */
  readonly applied: readonly string[];
  /** Why the document was left as it is although it has fixes. */
  readonly refusal?: string;
}

/** Applies fixes to the records of a document until none is left. Also gives the records as they then are. */
export async function applyFixes(original: Buffer, options: FixOptions): Promise<Outcome & { entries: RecordEntry[] }> {
  let entries = await collect(readRecordBytes(original));
  const kinds = entries.map(({ kind }) => kind).join();
  const refuse = async (refusal: string): ReturnType<typeof applyFixes> => {
    return { bytes: original, applied: [], refusal, entries: await collect(readRecordBytes(original)) };
  };
  let bytes = original;
  let applied: string[] = [];
  for (let round = 0; ; round++) {
    const fixes = entries.flatMap((entry) =>
      entry.kind === 'record' && entry.record.status !== 'deleted' ? fixesOf(entry.record, options) : [],
    );
    if (fixes.length === 0) break;
    if (round === MOST_ROUNDS) return refuse('Its fixes keep undoing each other.');
    let result;
    try {
      result = applyChanges(unpacked(bytes), fixes);
    } catch (error) {
      if (error instanceof XmlError) return refuse(error.message);
      throw error;
    }
    if (result.made.length === 0) return refuse('Its faults cannot be found again in its text; it may mix encodings.');
    bytes = result.bytes;
    applied = applied.concat(result.made.map(({ rule }) => rule));
    entries = await collect(readRecordBytes(bytes));
    if (entries.map(({ kind }) => kind).join() !== kinds) return refuse('Its records could not be read after fixing.');
  }
  return { bytes: bytes !== original && isGzip(original) ? gzipSync(bytes) : bytes, applied, entries };
}

export interface MendedRecord extends Outcome {
  /** The mended document, decoded. */
  readonly text: string;
  /** Empty if nothing changed. Where a line is very long, both sides are broken before each start tag. */
  readonly hunks: StructuredPatchHunk[];
}

const LONG_LINE = 1000;

function readableLines(before: string, after: string): [string, string] {
  const hasLongLine = before.split(/[\r\n]/).some((line) => line.length > LONG_LINE && line.includes('><'));
  const laidOut = (text: string): string =>
    `${(hasLongLine ? text.replace(/>[ \t]*<(?!\/)/g, '>\n<') : text).replace(/\r\n?/g, '\n').trimEnd()}\n`;
  return [laidOut(before), laidOut(after)];
}

/** A record, or a document with several, with its fixes applied, and the difference for a person to read. */
export async function mendRecord(input: string | Uint8Array, options: FixOptions = {}): Promise<MendedRecord> {
  const original = Buffer.from(input);
  const { bytes, applied, refusal } = await applyFixes(original, options);
  const { text } = decodeBytes(bytes);
  const hunks = bytes === original ? [] : diffLines(...readableLines(decodeBytes(original).text, text));
  return { bytes, applied, refusal, text, hunks };
}
