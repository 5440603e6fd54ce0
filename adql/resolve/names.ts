import { nearest } from '../../vocab/nearest.js';
import type { Name } from '../parse/syntax.js';

/** Longer names are no misspelling of anything, and comparing them would take long. */
const LONGEST_SUGGESTION = 100;

export function matches(name: Name, declared: string): boolean {
  return name.delimited ? name.text === declared : name.text.toLowerCase() === declared.toLowerCase();
}

export function spell(names: readonly Name[]): string {
  return names.map((name) => name.text).join('.');
}

export function didYouMean(written: string, candidates: readonly string[]): string | undefined {
  if (written.length > LONGEST_SUGGESTION) return undefined;
  const lower = written.toLowerCase();
  // "title" for res_title and "hasword" for ivo_hasword are commoner than typing errors.
  const endingIn = (end: string | undefined): string | undefined =>
    end === undefined ? undefined : candidates.find((name) => name.toLowerCase().endsWith(`_${end}`));
  const endings = candidates.map((name) => name.slice(name.indexOf('_') + 1).toLowerCase());
  const found =
    nearest(written, candidates) ?? endingIn(lower) ?? endingIn(nearest(lower, endings, lower.length > 3 ? 1 : 0));
  return found === undefined ? undefined : `Did you mean ${found.replace(/\p{Cc}/gu, '\uFFFD')}?`;
}

/** Finds things by name without a scan. An uploaded table may have columns that differ only in case. */
export class NameIndex<T extends { readonly name: string }> {
  private byName: Map<string, T[]> | undefined;

  constructor(readonly all: readonly T[]) {}

  find(name: Name): T[] {
    const found = (this.byName ??= this.index()).get(name.text.toLowerCase()) ?? [];
    const exact = found.filter((item) => item.name === name.text);
    return name.delimited || (exact.length > 0 && found.length > 1) ? exact : found;
  }

  private index(): Map<string, T[]> {
    const byName = new Map<string, T[]>();
    for (const item of this.all) {
      const key = item.name.toLowerCase();
      if (byName.get(key)?.push(item) === undefined) byName.set(key, [item]);
    }
    return byName;
  }
}
