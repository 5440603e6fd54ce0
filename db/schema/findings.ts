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
}

/** One row for each time that an authority's figures changed. */
interface AuthorityScoreTable {
  authority: string;
  scored_at: Date;
  records: number;
  errors: number;
  warnings: number;
  score: number | null;
}

/** What stands behind the published lint.finding. */
export interface FindingTables {
  'spica.lint_reference': Omit<Reference, 'element'> & { ivoid: string; ordinal: number };
  /** The facts are JSON. */
  'spica.lint_facts': { ivoid: string; facts: string };
  /** The records that have changed since the reports were refreshed. One may be listed twice. */
  'spica.lint_pending': { ivoid: string };
  'spica.record_score': RecordScoreTable;
  'spica.authority_score': AuthorityScoreTable;
}
