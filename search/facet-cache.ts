import pLimit from 'p-limit';
import type { Database } from '../db/database.js';
import { anyOf } from '../db/expressions.js';
import { latestCursor, readChanges, START } from '../store/changes/read.js';
import { loadVocabularies } from '../store/vocabularies/stored.js';
import type { Vocabularies } from '../vocab/vocabularies.js';
import { FacetTable } from './facet-table.js';

const CHUNK_RECORDS = 2000;
const ROW_CHANGES = ['new', 'changed', 'deleted', 'derived'] as const;

/**
 * Keeps a FacetTable in step with the database by following the change log. Counting the UCDs of a million columns in
 * SQL would take several times as long as a search may.
 */
export class FacetCache {
  private table: FacetTable | undefined;
  /** The table has all changes up to here, and perhaps some later ones. */
  private cursor = START;
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly database: Database,
    private readonly closing: AbortSignal,
    private readonly chunkRecords = CHUNK_RECORDS,
  ) {}

  current(): Promise<FacetTable> {
    return this.inTurn(async () => {
      const { db } = this.database;
      const [vocabularies, latest] = await Promise.all([loadVocabularies(db), latestCursor(db)]);
      const { table } = this;
      if (table?.vocabularies === vocabularies && (latest === this.cursor || (await this.follow(table)))) return table;
      this.table = await this.loadAll(vocabularies);
      this.cursor = latest;
      return this.table;
    });
  }

  /** A search may find records that came in a moment ago. */
  async complete(table: FacetTable, ivoids: readonly string[]): Promise<void> {
    const missing = ivoids.filter((ivoid) => table.get(ivoid) === undefined);
    if (missing.length > 0) await this.inTurn(() => this.load(table, missing));
  }

  /** False if the log does not go on from our cursor. */
  private async follow(table: FacetTable): Promise<boolean> {
    for (let hasMore = true; hasMore && !this.closing.aborted;) {
      const page = await readChanges(this.database, {
        after: this.cursor,
        limit: this.chunkRecords,
        kinds: ROW_CHANGES,
      });
      if (page === undefined) return false;
      const ivoids = page.changes.map(({ ivoid }) => ivoid);
      await this.load(table, ivoids);
      ({ cursor: this.cursor, hasMore } = page);
    }
    return true;
  }

  private async loadAll(vocabularies: Vocabularies): Promise<FacetTable> {
    const table = new FacetTable(vocabularies);
    const chunk = this.database.db
      .selectFrom('spica.filter_values')
      .selectAll()
      .orderBy('ivoid')
      .limit(this.chunkRecords);
    let rows = await chunk.execute();
    for (let last = rows.at(-1); last !== undefined && !this.closing.aborted; last = rows.at(-1)) {
      for (const { ivoid, stated } of rows) table.set(ivoid, stated);
      rows = await chunk.where('ivoid', '>', last.ivoid).execute();
    }
    return table;
  }

  private async load(table: FacetTable, ivoids: readonly string[]): Promise<void> {
    const values = this.database.db.selectFrom('spica.filter_values').selectAll();
    const rows = await values.where('ivoid', '=', anyOf(ivoids)).execute();
    for (const ivoid of ivoids) table.delete(ivoid);
    for (const { ivoid, stated } of rows) table.set(ivoid, stated);
  }
}
