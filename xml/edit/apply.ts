import type { Edit } from './edit.js';
import { Source, type Splice } from './source.js';
import { splicesOf } from './splices.js';

/** Edits that are made together or not at all. */
export interface Change {
  readonly edits: readonly Edit[];
}

/** Two edits of one text or attribute both start from the old value, so they clash even if they touch different words. */
function slotOf(edit: Edit): string {
  return `${edit.target.start} ${edit.kind === 'set-attribute' ? edit.name : ''}`;
}

/**
 * Makes those changes that do not clash with one before them in the document, and leaves every other byte alone.
 * The others can be worked out again on the result. Throws an `XmlError` if the bytes cannot be edited.
 */
export function applyChanges<Made extends Change>(
  bytes: Buffer,
  changes: readonly Made[],
): { bytes: Buffer; made: Made[] } {
  const source = new Source(bytes);
  const planned = changes.flatMap((change) => {
    const parts = change.edits.map((edit) => splicesOf(source, edit));
    const splices = parts.flatMap((part) => part ?? []).sort((a, b) => a.start - b.start);
    const [first, last] = [splices[0], splices.at(-1)];
    if (parts.includes(undefined) || first === undefined || last === undefined) return [];
    return { change, splices, start: first.start, end: last.end };
  });
  const taken = new Set<string>();
  const made: Made[] = [];
  const accepted: Splice[][] = [];
  let reached = 0;
  for (const { change, splices, start, end } of planned.sort((a, b) => a.start - b.start)) {
    const slots = change.edits.map(slotOf);
    if (start < reached || slots.some((slot) => taken.has(slot))) continue;
    for (const slot of slots) taken.add(slot);
    reached = end;
    made.push(change);
    accepted.push(splices);
  }
  return { bytes: source.spliced(accepted.flat()), made };
}
