import { sql } from 'kysely';
import { runSideBySide } from '../../base/side-by-side.js';
import type { Database } from '../../db/database.js';
import { rowCount } from '../../db/expressions.js';
import type { SessionLock } from '../../db/locks.js';
import { buildIndexes, dropIndexes, lockDeferral, mergePendingEntries } from '../derived/indexes.js';
import { announceLoad } from '../derived/late-indexes.js';
import { refreshReports } from '../findings/refresh-reports.js';
import { tablesLiving } from '../lives.js';

/** Below this much new XML, growing the indexes costs less than rebuilding them. */
const DEFERRAL_BYTES = 8_000_000;

/** Each attempt that finds a table busy holds up its queries for a moment. */
const DEFERRAL_ATTEMPTS = 30;

/** The share of the registry that must change before the planner needs new statistics. */
const ANALYSE_SHARE = 0.05;

/** Within both of these, any plan is quick. Tidying takes some seventy statements, and so longer than the load. */
const TINY_REGISTRY = { records: 50, bytes: 1_000_000 };

const LOADED_TABLES = [
  // The reports are being written at that time.
  ...tablesLiving('derived').filter((name) => !['spica.record_score', 'spica.lint_pending'].includes(name)),
  'spica.record',
];

/** Looks after indexes, statistics and reports while many records are written. */
export class BulkLoad {
  private heldBytes: number | undefined;
  private newBytes = 0;
  private changedRecords = 0;
  private deferral: SessionLock | undefined;
  private announcement: SessionLock | undefined;
  private attemptsLeft = DEFERRAL_ATTEMPTS;

  constructor(private readonly database: Database) {}

  /** Once a load has more than doubled the registry, it goes on without the search indexes. */
  async noteWritten(changedRecords: number, newBytes: number): Promise<void> {
    this.changedRecords += changedRecords;
    this.newBytes += newBytes;
    if (this.newBytes < DEFERRAL_BYTES) return;
    this.announcement ??= await announceLoad(this.database);
    if (this.attemptsLeft === 0) return;
    this.heldBytes ??= (await this.totals()).bytes - this.newBytes;
    if (this.newBytes < this.heldBytes) return;
    this.attemptsLeft -= 1;
    this.deferral ??= await lockDeferral(this.database);
    if (this.deferral !== undefined && (await dropIndexes(this.database))) this.attemptsLeft = 0;
  }

  /** Leaves the tables indexed, analysed and linted. */
  async finish(): Promise<void> {
    try {
      await this.endDeferral();
      await Promise.all([refreshReports(this.database), this.changedRecords > 0 ? this.tidy() : undefined]);
    } finally {
      await this.announcement?.release();
      this.announcement = undefined;
    }
  }

  private async endDeferral(): Promise<void> {
    try {
      if (this.deferral !== undefined) await buildIndexes(this.database);
    } finally {
      await this.deferral?.release();
      this.deferral = undefined;
    }
  }

  private async tidy(): Promise<void> {
    const { records, bytes } = await this.totals();
    if (records < TINY_REGISTRY.records && bytes < TINY_REGISTRY.bytes) return;
    await mergePendingEntries(this.database);
    if (this.changedRecords < ANALYSE_SHARE * records) return;
    // VACUUM lets queries answer from an index alone.
    const statements = LOADED_TABLES.map((table) => `VACUUM (ANALYZE, SKIP_LOCKED, TRUNCATE false) ${table}`);
    await runSideBySide(this.database.pool, statements);
  }

  private totals(): Promise<{ records: number; bytes: number }> {
    return this.database.db
      .selectFrom('spica.record')
      .select([rowCount.as('records'), sql<number>`coalesce(sum(size), 0)::float8`.as('bytes')])
      .executeTakeFirstOrThrow();
  }
}
