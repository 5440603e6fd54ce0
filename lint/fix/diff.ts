import type { StructuredPatchHunk } from 'diff';
import { decodeBytes, unpacked } from '../../xml/decode.js';
import { sniffEncoding } from '../../xml/encoding.js';

const CONTEXT_LINES = 3;

/** Lines from `oldStart` to `oldEnd` became those from `newStart` to `newEnd`. */
interface Block {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** Goes on from a difference to the nearest two lines that are the same again. */
function blockAt(old: readonly string[], fresh: readonly string[], oldStart: number, newStart: number): Block {
  const [inOld, inNew] = [new Map<string | undefined, number>(), new Map<string | undefined, number>()];
  for (let [i, j] = [oldStart, newStart]; ; i++, j++) {
    // The two ends count as the same line.
    if (!inOld.has(old[i])) inOld.set(old[i], i);
    if (!inNew.has(fresh[j])) inNew.set(fresh[j], j);
    const [oldEnd, newEnd] = [inOld.get(fresh[j]), inNew.get(old[i])];
    if (oldEnd !== undefined) return { oldStart, oldEnd, newStart, newEnd: inNew.get(fresh[j]) ?? j };
    if (newEnd !== undefined) return { oldStart, oldEnd: inOld.get(old[i]) ?? i, newStart, newEnd };
  }
}

/**
 * The hunks of a unified diff. A search for the smallest one is quadratic in the number of changes, and a tableset
 * can have thousands. They are all local, so following the two texts side by side does as well in linear time.
 */
export function diffLines(before: string, after: string): StructuredPatchHunk[] {
  const [old, fresh] = [before.match(/[^\n]*\n|[^\n]+/g) ?? [], after.match(/[^\n]*\n|[^\n]+/g) ?? []];
  const hunks: StructuredPatchHunk[] = [];
  /** How many of the old lines have been dealt with. */
  let shown = 0;
  const add = (mark: ' ' | '-' | '+', lines: readonly string[]): void => {
    const hunk = hunks.at(-1);
    if (hunk === undefined) return;
    for (const line of lines) {
      hunk.lines.push(mark + line.replace(/\n$/, ''));
      if (!line.endsWith('\n')) hunk.lines.push('\\ No newline at end of file');
    }
    if (mark !== '+') hunk.oldLines += lines.length;
    if (mark !== '-') hunk.newLines += lines.length;
  };
  for (let [i, j] = [0, 0]; i < old.length || j < fresh.length; i++, j++) {
    if (old[i] === fresh[j]) continue;
    if (hunks.length === 0 || i - shown > 2 * CONTEXT_LINES) {
      add(' ', old.slice(shown, shown + CONTEXT_LINES));
      shown = Math.max(0, i - CONTEXT_LINES);
      hunks.push({ oldStart: shown + 1, oldLines: 0, newStart: j - (i - shown) + 1, newLines: 0, lines: [] });
    }
    const { oldEnd, newEnd } = blockAt(old, fresh, i, j);
    add(' ', old.slice(shown, i));
    add('-', old.slice(i, oldEnd));
    add('+', fresh.slice(j, newEnd));
    [i, j, shown] = [oldEnd, newEnd, oldEnd];
  }
  add(' ', old.slice(shown, shown + CONTEXT_LINES));
  return hunks;
}

/** One character a byte, so that the patch applies to the file whatever its encoding. No patch applies to UTF-16. */
function asBytes(document: Buffer): string {
  const bytes = unpacked(document);
  const isUtf16 = sniffEncoding(bytes).name.startsWith('utf-16');
  return (isUtf16 ? Buffer.from(decodeBytes(bytes).text) : bytes).toString('latin1');
}

export function formatHunks(hunks: readonly StructuredPatchHunk[]): string {
  const written = hunks.map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join('\n')}\n`,
  );
  return written.join('');
}

/** The change to a file, for `patch -p0`. */
export function formatPatch(file: string, before: Buffer, after: Buffer): Buffer {
  const name = /[\s"\\]/.test(file) ? JSON.stringify(file) : file;
  const body = formatHunks(diffLines(asBytes(before), asBytes(after)));
  return Buffer.concat([Buffer.from(`--- ${name}\n+++ ${name}\n`), Buffer.from(body, 'latin1')]);
}
