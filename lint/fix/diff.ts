import type { StructuredPatchHunk } from 'diff';
import { formatHunks, hunksOf, type Run } from '../../base/hunks.js';
import { decodeBytes, unpacked } from '../../xml/decode.js';
import { sniffEncoding } from '../../xml/encoding.js';

/** Goes on from a difference to the nearest two lines that are the same again, and gives their indexes. */
function nextMatch(
  old: readonly string[],
  fresh: readonly string[],
  oldStart: number,
  newStart: number,
): [number, number] {
  const [inOld, inNew] = [new Map<string | undefined, number>(), new Map<string | undefined, number>()];
  for (let [i, j] = [oldStart, newStart]; ; i++, j++) {
    // The two ends count as the same line.
    if (!inOld.has(old[i])) inOld.set(old[i], i);
    if (!inNew.has(fresh[j])) inNew.set(fresh[j], j);
    const [oldEnd, newEnd] = [inOld.get(fresh[j]), inNew.get(old[i])];
    if (oldEnd !== undefined) return [oldEnd, inNew.get(fresh[j]) ?? j];
    if (newEnd !== undefined) return [inOld.get(old[i]) ?? i, newEnd];
  }
}

function withoutLineEnd(line: string): string[] {
  return line.endsWith('\n') ? [line.slice(0, -1)] : [line, '\\ No newline at end of file'];
}

/**
 * The hunks of a unified diff. A search for the smallest one is quadratic in the number of changes, and a tableset
 * can have thousands. They are all local, so following the two texts side by side does as well in linear time.
 */
export function diffLines(before: string, after: string): StructuredPatchHunk[] {
  const [old, fresh] = [before.match(/[^\n]*\n|[^\n]+/g) ?? [], after.match(/[^\n]*\n|[^\n]+/g) ?? []];
  const runs: Run[] = [];
  let kept = 0;
  for (let [i, j] = [0, 0]; i < old.length || j < fresh.length; i++, j++) {
    if (old[i] === fresh[j]) continue;
    const [oldEnd, newEnd] = nextMatch(old, fresh, i, j);
    runs.push({ value: old.slice(kept, i) });
    runs.push({ value: old.slice(i, oldEnd), removed: true }, { value: fresh.slice(j, newEnd), added: true });
    [i, j, kept] = [oldEnd, newEnd, oldEnd];
  }
  runs.push({ value: old.slice(kept) });
  return hunksOf(runs).map((hunk) => ({ ...hunk, lines: hunk.lines.flatMap(withoutLineEnd) }));
}

/** One character a byte, so that the patch applies to the file whatever its encoding. No patch applies to UTF-16. */
function asBytes(document: Buffer): string {
  const bytes = unpacked(document);
  const isUtf16 = sniffEncoding(bytes).name.startsWith('utf-16');
  return (isUtf16 ? Buffer.from(decodeBytes(bytes).text) : bytes).toString('latin1');
}

/** The change to a file, for `patch -p0`. */
export function formatPatch(file: string, before: Buffer, after: Buffer): Buffer {
  const name = /[\s"\\]/.test(file) ? JSON.stringify(file) : file;
  const body = formatHunks(diffLines(asBytes(before), asBytes(after)));
  return Buffer.concat([Buffer.from(`--- ${name}\n+++ ${name}\n`), Buffer.from(body, 'latin1')]);
}
