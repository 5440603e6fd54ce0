import { sql } from 'kysely';
import pLimit from 'p-limit';
import type { Database } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { latestCursor, readChanges, START } from '../../store/changes/read.js';
import { loadVocabularies } from '../../store/vocabularies/stored.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { FacetTable, type Resource } from './facet-table.js';

const CHUNK_RECORDS = 2000;
const ROW_CHANGES = ['new', 'changed', 'deleted', 'derived'] as const;

const ignore = (): void => undefined;

interface State {
  readonly vocabularies: Vocabularies;
  readonly cursor: string;
  /** The table, unless it is of no more use. */
  readonly table: FacetTable | undefined;
}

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
  private urgent: Promise<unknown> | undefined;

  constructor(
    private readonly database: Database,
    private readonly closing: AbortSignal,
    private readonly chunkRecords = CHUNK_RECORDS,
  ) {}

  /** With all resources, but perhaps without the values of some. */
  async current(): Promise<FacetTable> {
    const now = await this.readState();
    // Unless there is something to catch up with, a search need not wait for a load's turn to end.
    if (now.table !== undefined && now.table === this.table && now.cursor === this.cursor) return now.table;
    return this.inTurn(async () => {
      const { vocabularies, cursor, table } = await this.readState();
      if (table !== undefined && (cursor === this.cursor || (await this.follow(table)))) return table;
      this.table = await this.list(new FacetTable(vocabularies));
      this.cursor = cursor;
      return this.table;
    });
  }

  /** The table with all values. */
  async whole(): Promise<FacetTable> {
    const table = await this.current();
    const loading = this.loadings.get(table) ?? this.complete(table, table.resources);
    this.loadings.set(table, loading);
    await loading.catch((error: unknown) => {
      this.loadings.delete(table);
      throw error;
    });
    return table;
  }

  /** Reads the values that these lack. Each chunk waits for its turn, so that a search need not wait for all. */
  async complete(table: FacetTable, resources: readonly Resource[]): Promise<void> {
    const wanted = table.unread(resources);
    for (let start = 0; start < wanted.length && !this.closing.aborted; start += this.chunkRecords) {
      const chunk = wanted.slice(start, start + this.chunkRecords);
      await this.urgent;
      // Another may have come to them by their turn.
      await this.inTurn(() => this.readValues(table, table.ivoidsOf(table.unread(chunk))));
    }
  }

  /** Reading values would take half of the cores from this work. One chunk goes on after each, so it never starves. */
  giveWayTo<T>(work: Promise<T>): Promise<T> {
    this.urgent = work.then(ignore, ignore);
    return work;
  }

  private async readState(): Promise<State> {
    const { table, database } = this;
    const sample = table?.sample;
    const numbered = database.db.selectFrom('spica.resource_words').select('number');
    const [vocabularies, cursor, stored] = await Promise.all([
      loadVocabularies(database.db),
      latestCursor(database.db),
      sample && numbered.where('ivoid', '=', sample.ivoid).executeTakeFirst(),
    ]);
    const fits = table?.vocabularies === vocabularies && stored?.number === sample?.resource;
    return { vocabularies, cursor, table: fits ? table : undefined };
  }

  /** Adds these resources, or all. Two arrays come several times faster than rows. */
  private async list(table: FacetTable, only?: readonly string[]): Promise<FacetTable> {
    const { ivoids, numbers } = await this.database.db
      .selectFrom('spica.resource_words')
      .select(sql<string[] | null>`array_to_json(array_agg(ivoid))`.as('ivoids'))
      .select(sql<number[] | null>`array_to_json(array_agg(number))`.as('numbers'))
      .$if(only !== undefined, (query) => query.where('ivoid', '=', anyOf(only ?? [])))
      .executeTakeFirstOrThrow();
    for (const ivoid of only ?? []) table.delete(ivoid);
    ivoids?.forEach((ivoid, place) => table.add(ivoid, numbers?.[place] ?? 0));
    return table;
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
      await this.list(table, ivoids);
      await this.readValues(table, ivoids);
      ({ cursor: this.cursor, hasMore } = page);
    }
    return true;
  }

  private async readValues(table: FacetTable, ivoids: readonly string[]): Promise<void> {
    if (ivoids.length === 0) return;
    const values = this.database.db.selectFrom('spica.filter_values').selectAll();
    const rows = await values.where('ivoid', '=', anyOf(ivoids)).execute();
    const stated = new Map(rows.map((row) => [row.ivoid, row.stated]));
    for (const ivoid of ivoids) table.setValues(ivoid, stated.get(ivoid));
  }
}
