import type { Database } from '../db/database.js';
import { loadVocabularies } from '../store/vocabularies/stored.js';
import { IS_DECLARED } from './coverage.js';
import { FacetTable } from './facet-table.js';
import { FACETS } from './facets.js';

const CHUNK_RECORDS = 1000;

const DECLARED = Object.entries(IS_DECLARED).map(
  ([table, condition]) => `(SELECT '${table}' FROM rr.${table} WHERE ivoid = resource.ivoid AND ${condition} LIMIT 1)`,
);

const STORED_VALUES = `
  SELECT ivoid, json_build_array(${FACETS.map(({ stored }) => `ARRAY(${stored})`).join(', ')}) AS stored,
    to_json(array_remove(ARRAY[${DECLARED.join(', ')}], NULL)) AS coverage
  FROM rr.resource WHERE ivoid = ANY($1)`;

// Writers take turns, so every change either brings a later datestamp or raises the sum for the latest one.
const LATEST_CHANGE = `
  SELECT datestamp::text, sum(version)::text AS versions FROM spica.record
  WHERE datestamp = (SELECT max(datestamp) FROM spica.record) GROUP BY datestamp`;

const CHANGED_RECORDS = `
  SELECT datestamp::text AS stamp, ivoid FROM spica.record WHERE (datestamp, ivoid) > ($1, $2) AND datestamp <= $3
  ORDER BY datestamp, ivoid LIMIT ${CHUNK_RECORDS}`;

interface Change {
  readonly datestamp: string;
  readonly versions: string;
}

const NO_CHANGE: Change = { datestamp: '-infinity', versions: '0' };

/**
 * Keeps a FacetTable in step with the database, by reading again only the records that have changed. Counting the UCDs
 * of a million columns in SQL would take several times as long as a search may.
 */
export class FacetCache {
  private table: FacetTable | undefined;
  private seen = NO_CHANGE;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly closing: AbortSignal,
  ) {}

  current(): Promise<FacetTable> {
    return this.inTurn(async () => {
      const { db, pool } = this.database;
      const [vocabularies, { rows }] = await Promise.all([loadVocabularies(db), pool.query<Change>(LATEST_CHANGE)]);
      const [latest = NO_CHANGE] = rows;
      if (this.table?.vocabularies !== vocabularies)
        [this.table, this.seen] = [new FacetTable(vocabularies), NO_CHANGE];
      if (latest.datestamp !== this.seen.datestamp || latest.versions !== this.seen.versions) {
        await this.loadChanges(this.table, this.seen, latest);
        this.seen = latest;
      }
      return this.table;
    });
  }

  /** A search may find records that came in a moment ago, or that were restored with their old datestamps. */
  async complete(table: FacetTable, resources: readonly number[]): Promise<void> {
    const missing = resources.filter((resource) => !table.has(resource));
    for (let start = 0; start < missing.length && !this.closing.aborted; start += CHUNK_RECORDS) {
      const ivoids = missing.slice(start, start + CHUNK_RECORDS).map((resource) => table.ivoidOf(resource));
      await this.inTurn(() => this.load(table, ivoids));
    }
  }

  private async loadChanges(table: FacetTable, from: Change, until: Change): Promise<void> {
    type Row = { stamp: string; ivoid: string };
    let last: Row | undefined = { stamp: from.datestamp, ivoid: '' };
    while (last !== undefined && !this.closing.aborted) {
      const values: string[] = [last.stamp, last.ivoid, until.datestamp];
      const { rows } = await this.database.pool.query<Row>(CHANGED_RECORDS, values);
      await this.load(
        table,
        rows.map(({ ivoid }) => ivoid),
      );
      last = rows[CHUNK_RECORDS - 1];
    }
  }

  private async load(table: FacetTable, ivoids: readonly string[]): Promise<void> {
    type Row = { ivoid: string; stored: (string | null)[][]; coverage: string[] };
    const { rows } = await this.database.pool.query<Row>(STORED_VALUES, [ivoids]);
    for (const ivoid of ivoids) table.delete(ivoid);
    for (const { ivoid, stored, coverage } of rows) table.set(ivoid, stored, coverage);
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }
}
