/** Insertions, deletions, substitutions and swaps of neighbours; anything above `limit` comes back as `limit + 1`. */
export function editDistance(a: string, b: string, limit: number): number {
  const tooFar = limit + 1;
  if (Math.abs(a.length - b.length) > limit) return tooFar;
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const substitution = (previous[j - 1] ?? tooFar) + (a[i - 1] === b[j - 1] ? 0 : 1);
      let cost = Math.min(substitution, (previous[j] ?? tooFar) + 1, (row[j - 1] ?? tooFar) + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        cost = Math.min(cost, (twoBack[j - 2] ?? tooFar) + 1);
      }
      row.push(cost);
      least = Math.min(least, cost);
    }
    if (least > limit) return tooFar;
    twoBack = previous;
    previous = row;
  }
  return Math.min(previous[b.length] ?? tooFar, tooFar);
}

/** The candidate that `word` most likely misspells, ignoring case; undefined if none is close. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  limit = Math.min(3, Math.ceil(word.length / 4)),
): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let allowed = limit;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const distance = editDistance(lower, candidate.toLowerCase(), allowed);
    if (distance === 0) return candidate;
    if (distance > allowed) continue;
    best = candidate;
    allowed = distance - 1;
  }
  return best;
}
