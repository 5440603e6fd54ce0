import type { ColumnType, Generated } from 'kysely';
import type { RecordStatus } from '../../voresource/record.js';
import type { Repair } from '../../xml/tree.js';

export type Origin = 'harvest' | 'mirror' | 'import' | 'published';

export type Outcome = 'new' | 'changed' | 'unchanged' | 'deleted' | 'setAside' | 'refused';

export type OutcomeCounts = Record<Outcome, number>;

/** The current state of each identifier that we have ever held. */
export interface RecordTable {
  ivoid: string;
  identifier: string;
  authority: string;
  status: RecordStatus;
  origin: Origin;
  source_id: number | null;
  /** The current row of spica.record_version. */
  version: number;
  /** Of the stored XML; null if there is none. */
  digest: string | null;
  raw_digest: string | null;
  /** The stored XML's length in bytes. */
  size: number;
  /** When the last change became visible here. */
  datestamp: Date;
}

export interface RecordVersionTable {
  ivoid: string;
  version: number;
  status: RecordStatus;
  /** Null for a deletion that came without a record. */
  xml: string | null;
  repairs: ColumnType<Repair[], string, string>;
  header_identifier: string | null;
  origin: Origin;
  location: string;
  stored_at: Generated<Date>;
}

export interface SetAsideTable {
  digest: string;
  ivoid: string | null;
  code: string;
  reason: string;
  line: number | null;
  bytes: Buffer;
  source_id: number | null;
  location: string;
  seen_at: Generated<Date>;
}

/** A record as its source sent it last, with its provenance. */
export interface WithheldCopy {
  origin: Origin;
  sourceId?: number;
  location: string;
  xml: string;
  repairs: Repair[];
  headerIdentifier: string | null;
}

/** In spica.record, a withheld record is a deletion without a history. */
interface WithheldTable {
  ivoid: string;
  since: Generated<Date>;
  is_purged: boolean;
  /** Null if it is purged, or deleted at its source. */
  latest: ColumnType<WithheldCopy | null, string | null, string | null>;
}

export interface RecordTables {
  'spica.record': RecordTable;
  /** A view, from which triggers fill rr.resource.harvested_from. */
  'spica.record_registry': Pick<RecordTable, 'ivoid' | 'source_id' | 'origin'> & { registry: string | null };
  'spica.record_version': RecordVersionTable;
  'spica.set_aside': SetAsideTable;
  'spica.withheld': WithheldTable;
  /** `stored` is the row that spica.record_version had. */
  'spica.withheld_version': { ivoid: string; version: number; stored: unknown };
}
