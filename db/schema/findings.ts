import type { Reference } from '../../lint/references.js';

/** An active record as the last refresh of the reports saw it. */
interface RecordScoreTable {
  ivoid: string;
  authority: string;
  /** A bigint, which the driver gives as text. */
  facts_digest: string;
  errors: number;
  warnings: number;
  score: number;
  error_findings: number;
  warning_findings: number;
  validation: 'none' | 'partial' | 'full';
}

/** What validating a version of a record gave. */
export interface ValidationTable {
  ivoid: string;
  version: number;
  /** Names the schemas and the rules. */
  stamp: string;
  /** Why all or a part of it could not be validated. */
  gap: string | null;
  /** Rows of lint.finding; null if the validator failed. */
  findings: readonly object[] | null;
}

/** One row for each time that an authority's figures changed. */
interface AuthorityScoreTable {
  authority: string;
  scored_at: Date;
  records: number;
  errors: number;
  warnings: number;
  score: number | null;
  /** Records were waiting to be validated, so the row is replaced when they have been. */
  provisional: boolean;
}

/** What stands behind the published lint.finding. */
export interface FindingTables {
  'spica.lint_reference': Omit<Reference, 'element'> & { ivoid: string; ordinal: number };
  /** The facts are JSON. */
  'spica.lint_facts': { ivoid: string; facts: string };
  /** The records that have changed since the reports were refreshed. One may be listed twice. */
  'spica.lint_pending': { ivoid: string };
  'spica.record_score': RecordScoreTable;
  'spica.validation': ValidationTable;
  'spica.authority_score': AuthorityScoreTable;
}
