import { branch, leaf } from '../../xml/markup.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { child, text } from '../../xml/tree.js';
import { parseDecimal } from '../numbers.js';
import type { Field } from './field.js';
import type { Statistics } from './model.js';

/** The children of VODataService 1.3's `stats`, in the schema's order. */
const MEASURES = ['min', 'percentile03', 'median', 'percentile97', 'max', 'fillFactor'] as const;

/**
 * From `stats`, or else from the attributes that DaCHS puts on a column. What is no finite number is left out:
 * publishers give NaN for empty columns, and dates for timestamps.
 */
export function readStatistics({ element, statsElement }: Field): Statistics | undefined {
  if (statsElement === undefined && element.attributes.length === 0) return undefined;
  const attributes = element.attributes.filter(({ uri }) => uri === NAMESPACES['g-colstat']);
  if (statsElement === undefined && attributes.length === 0) return undefined;
  const entries = MEASURES.flatMap((measure) => {
    const attribute = attributes.find(({ local }) => local === measure || local === `${measure}-value`);
    const number =
      parseDecimal(text(child(statsElement, measure)) ?? '') ?? parseDecimal(attribute?.value.trim() ?? '');
    return number === undefined ? [] : [[measure, number] as const];
  });
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}

export function statisticsElement(statistics: Statistics = {}): string {
  const known = MEASURES.filter((measure) => Number.isFinite(statistics[measure]));
  const content = known.map((measure) => leaf(measure, statistics[measure]));
  return content.length === 0 ? '' : branch('stats', {}, content);
}
