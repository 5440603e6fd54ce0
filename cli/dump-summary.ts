import type { DumpSummary } from '../store/dump/format.js';
import { count } from './terminal.js';

export function describeDump({ records, versions, sources }: DumpSummary): string {
  return `${count(records, 'record')}, ${count(versions, 'version')} and ${count(sources, 'source')}`;
}
