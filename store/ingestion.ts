import type { RecordEntry } from '../regtap/record.js';

/** How a record came to us. Only `published` records are our own. */
export type Origin = 'harvest' | 'mirror' | 'import' | 'published';

export interface Provenance {
  readonly origin: Origin;
  /** The source's id, for `harvest` and `mirror`. */
  readonly sourceId?: number;
  /** The source's URL or the file's name, for people to read. */
  readonly location: string;
}

export interface IngestItem {
  readonly entry: RecordEntry;
  /** A digest of the record as it was sent, by which a later harvest knows it without parsing. */
  readonly rawDigest?: string;
}

export type Outcome = 'new' | 'changed' | 'unchanged' | 'deleted' | 'setAside' | 'refused';

export type OutcomeCounts = Record<Outcome, number>;
