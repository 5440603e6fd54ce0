import { counted } from '../../base/text.js';
import type { DumpSummary } from '../../store/dump/format.js';

export function describeDump({ records, versions, sources }: DumpSummary): string {
  return `${counted(records, 'record')}, ${counted(versions, 'version')} and ${counted(sources, 'source')}`;
}
