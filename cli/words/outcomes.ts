import type { IngestResult } from '../../store/ingest/ingest.js';
import { noOutcomes, type OutcomeCounts } from '../../store/ingest/ingestion.js';
import { print, safeLine } from '../terminal.js';

/** The summary of an import or a harvest. */
export function describeOutcomes(counts: OutcomeCounts): string {
  const usual = `${counts.new} new, ${counts.changed} changed, ${counts.unchanged} unchanged, ${counts.deleted} deleted, ${counts.setAside} set aside`;
  return counts.refused === 0 ? usual : `${usual}, ${counts.refused} refused`;
}

/** Prints each record that changed, then the summary. */
export function printResults(results: readonly IngestResult[], prefix = ''): void {
  const counts = noOutcomes();
  for (const { entry, outcome } of results) {
    counts[outcome] += 1;
    if (entry.kind === 'change' && outcome !== 'unchanged') print(`${outcome}: ${safeLine(entry.identifier)}`);
  }
  print(prefix + describeOutcomes(counts));
}
