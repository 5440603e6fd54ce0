import { editDistance } from '../nearest.js';

/** Of an atom that is cut short or spelt out, this much must be there to tell what it stands for. */
const SHORTEST_STEM = 3;

/** Typing errors count for less than any stem. Short atoms get none: em.opt.J does not misspell em.opt.U. */
function atomDistance(written: string, known: string): number {
  const limit = Math.min(2, written.length >> 2);
  const distance = editDistance(written, known, limit);
  if (distance <= limit) return distance;
  const [short, long] = written.length < known.length ? [written, known] : [known, written];
  return short.length >= SHORTEST_STEM && long.startsWith(short) ? 2 + long.length - short.length : Infinity;
}

/**
 * The known word that differs from this one in a single atom, which is mistyped, cut short or spelt out, as in
 * phys.abundance.Fe for phys.abund.Fe. Undefined if two are equally near.
 */
export function meantWord(word: string, known: Iterable<string>): string | undefined {
  const atoms = word.toLowerCase().split('.');
  let best: { word: string | undefined; distance: number } = { word: undefined, distance: Infinity };
  for (const candidate of known) {
    const others = candidate.toLowerCase().split('.');
    if (others.length !== atoms.length) continue;
    const [index = 0, further] = atoms.flatMap((atom, at) => (atom === others[at] ? [] : at));
    const distance = further === undefined ? atomDistance(atoms[index] ?? '', others[index] ?? '') : Infinity;
    if (distance <= best.distance) best = { word: distance < best.distance ? candidate : undefined, distance };
  }
  return best.word;
}
