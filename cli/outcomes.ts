import type { OutcomeCounts } from '../store/ingestion.js';

/** The summary of an import or a harvest. */
export function describeOutcomes(counts: OutcomeCounts): string {
  const usual = `${counts.new} new, ${counts.changed} changed, ${counts.unchanged} unchanged, ${counts.deleted} deleted, ${counts.setAside} set aside`;
  return counts.refused === 0 ? usual : `${usual}, ${counts.refused} refused`;
}
