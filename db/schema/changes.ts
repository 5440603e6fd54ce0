import type { Generated } from 'kysely';

/**
 * - `new`, `changed`, `deleted`: a version of the record was stored. One that follows a deletion is new.
 * - `derived`: the same version gave other rows, as under a newer mapping or vocabulary.
 * - `findings`: the record breaks other rules than before, or in more or fewer places.
 */
export type ChangeKind = 'new' | 'changed' | 'deleted' | 'derived' | 'findings';

/** For each rule that a record breaks, in how many places. */
export type FindingCounts = Readonly<Record<string, number>>;

/** Rows are only ever added, and in the order of their commits. */
interface ChangeTable {
  /** A bigint, which the driver gives as text. */
  sequence: string;
  /** Tells this entry from one that got the same number after the database was put back to an earlier state. */
  nonce: Generated<number>;
  kind: ChangeKind;
  ivoid: string;
  version: number;
  changed_at: Date;
  /** Of the rows that were derived; null in an entry about findings, and where it is not known. */
  rows_digest: string | null;
  /** Only in an entry about findings. */
  findings: FindingCounts | null;
}

export interface ChangeTables {
  'spica.change': ChangeTable;
}
