import pLimit from 'p-limit';
import type { Database } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { latestCursor, readChanges, START } from '../../store/changes/read.js';
import { loadVocabularies } from '../../store/vocabularies/stored.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { FacetTable, type Resource } from './facet-table.js';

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
  private readonly loadings = new WeakMap<FacetTable, Promise<void>>();
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly database: Database,
    private readonly closing: AbortSignal,
    private readonly chunkRecords = CHUNK_RECORDS,
  ) {}

  /** Up to date, but perhaps without some resources. */
  async current(): Promise<FacetTable> {
    const { db } = this.database;
    const readState = (): Promise<[Vocabularies, string]> => Promise.all([loadVocabularies(db), latestCursor(db)]);
    const [vocabulariesNow, latestNow] = await readState();
    // Unless there is something to catch up with, a search need not wait for a load's turn to end.
    if (this.table?.vocabularies === vocabulariesNow && latestNow === this.cursor) return this.table;
    return this.inTurn(async () => {
      const [vocabularies, latest] = await readState();
      const { table } = this;
      if (table?.vocabularies === vocabularies && (latest === this.cursor || (await this.follow(table)))) return table;
      this.table = new FacetTable(vocabularies);
      this.cursor = latest;
      return this.table;
    });
  }

  /** The table with all resources. */
  async whole(): Promise<FacetTable> {
    const table = await this.current();
    const loading = this.loadings.get(table) ?? this.loadAll(table);
    this.loadings.set(table, loading);
    await loading.catch((error: unknown) => {
      this.loadings.delete(table);
      throw error;
    });
    return table;
  }

  /** These resources, in order. Those that the table lacks are loaded, so a search need not wait for all. */
  async resources(table: FacetTable, ivoids: readonly string[]): Promise<Resource[]> {
    const found = ivoids.map((ivoid) => table.get(ivoid));
    if (found.every((resource) => resource !== undefined)) return found;
    const missing = (some: readonly string[]): string[] => some.filter((ivoid) => table.get(ivoid) === undefined);
    const wanted = missing(ivoids);
    for (let start = 0; start < wanted.length && !this.closing.aborted; start += this.chunkRecords) {
      // The whole load may have come to them by their turn.
      await this.inTurn(() => this.load(table, missing(wanted.slice(start, start + this.chunkRecords))));
    }
    return ivoids.map((ivoid, index) => found[index] ?? table.get(ivoid)).filter((it) => it !== undefined);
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

  /** Each chunk waits for its turn, so that searches get theirs in between. */
  private async loadAll(table: FacetTable): Promise<void> {
    const chunk = this.database.db
      .selectFrom('spica.filter_values')
      .selectAll()
      .orderBy('ivoid')
      .limit(this.chunkRecords);
    const loadAfter = async (last: string): Promise<string | undefined> => {
      const rows = await chunk.where('ivoid', '>', last).execute();
      for (const { ivoid, stated } of rows) if (table.get(ivoid) === undefined) table.set(ivoid, stated);
      return rows.at(-1)?.ivoid;
    };
    let last: string | undefined = '';
    while (last !== undefined && !this.closing.aborted) last = await this.inTurn(loadAfter, last);
  }

  private async load(table: FacetTable, ivoids: readonly string[]): Promise<void> {
    const values = this.database.db.selectFrom('spica.filter_values').selectAll();
    const rows = await values.where('ivoid', '=', anyOf(ivoids)).execute();
    for (const ivoid of ivoids) table.delete(ivoid);
    for (const { ivoid, stated } of rows) table.set(ivoid, stated);
  }
}
