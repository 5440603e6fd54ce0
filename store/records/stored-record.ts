import { parseRecord } from '../../voresource/read-record.js';
import type { ResourceRecord } from '../../voresource/record.js';
import type { StoredVersion } from './records.js';

/** The record as it was when it came in, with what its XML no longer shows. */
export function reviveRecord(
  xml: string,
  { repairs, headerIdentifier }: Pick<StoredVersion, 'repairs' | 'headerIdentifier'>,
): ResourceRecord {
  return { ...parseRecord(xml), repairs, headerIdentifier: headerIdentifier ?? undefined };
}
