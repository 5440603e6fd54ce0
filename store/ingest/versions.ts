import type { Copy } from '../../db/copy.js';
import { Tuples } from '../../db/tuples.js';
import type { PreparedChange } from './ingestion.js';

export interface NewVersion {
  readonly change: PreparedChange;
  readonly version: number;
}

const COLUMNS = [
  'ivoid',
  'version',
  'status',
  'origin',
  'location',
  'stored_at',
  'repairs',
  'header_identifier',
  'xml',
];

/** The rows of spica.record_version. */
export function encodeVersions(versions: readonly NewVersion[]): Copy {
  const tuples = new Tuples();
  const parts: Uint8Array[] = [];
  for (const { change, version } of versions) {
    const { provenance, headerIdentifier, xml } = change;
    tuples.row(COLUMNS.length);
    tuples.text(change.ivoid);
    tuples.integer(version);
    for (const value of [change.status, provenance.origin, provenance.location]) tuples.text(value);
    tuples.timestamp(change.storedAt.getTime());
    tuples.jsonb(change.repairs);
    if (headerIdentifier === null) tuples.null();
    else tuples.text(headerIdentifier);
    if (xml === null) tuples.null();
    else tuples.length(xml.length);
    parts.push(tuples.take());
    if (xml !== null) parts.push(xml);
  }
  return { table: 'spica.record_version', columns: COLUMNS, tuples: parts };
}
