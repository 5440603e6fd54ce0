import type { Range } from './edit/outline.js';

/** A tag with its slash and its local name, or markup that only looks as if it held tags. */
const TAG = /<!--[^]*?-->|<\?[^]*?\?>|<(\/?)(?:[^\s/>:]+:)?([^\s/>]+)[^>]*>/g;

/**
 * Where the element at a path such as `/curation/creator[2]/@ivo-id` stands in canonical XML, whose root is `/`.
 * No tree is built, so that it also serves the largest records.
 */
export function findElement(xml: string, path: string): Range | undefined {
  const steps = path.split('/').filter((step) => step !== '' && !step.startsWith('@'));
  let [depth, matched, seen, start] = [-1, 0, 0, 0];
  for (const { 0: tag, 1: slash, 2: local, index } of xml.matchAll(TAG)) {
    if (local === undefined) continue;
    if (slash === '') depth += 1;
    if (slash === '' && depth === matched + 1) {
      const [name, position = '1'] = steps[matched]?.split(/[[\]]/) ?? [];
      if (local === name && ++seen === Number(position)) [matched, seen, start] = [depth, 0, index];
    }
    if (slash === '' && !tag.endsWith('/>')) continue;
    if (depth === matched) return matched === steps.length ? { start, end: index + tag.length } : undefined;
    depth -= 1;
  }
  return undefined;
}
