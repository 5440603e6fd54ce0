import { setImmediate as nextTurn } from 'node:timers/promises';
import { errorMessage } from '../../base/errors.js';
import type { Database, Transaction } from '../../db/database.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { loadVocabularies } from '../vocabularies/stored.js';
import { BulkLoad } from './bulk-load.js';
import { isDataFault } from './data-fault.js';
import { ingest, type IngestOptions, type IngestResult } from './ingest.js';
import { type IngestItem, noOutcomes, type PreparedEntry, prepareEntry, weightOf } from './ingestion.js';

const BATCH_BYTES = 16_000_000;
const BATCH_ENTRIES = 1000;
const BATCH_CHECKPOINTS = 8;

export type Checkpoint = (transaction: Transaction) => Promise<void>;

export interface WriterOptions extends Pick<IngestOptions, 'admit'> {
  /** Called for each entry once it is committed. */
  readonly onResult?: (result: IngestResult) => void;
}

/**
 * Ingests a stream of entries in batches, in flat memory. PostgreSQL writes one batch while the next is prepared.
 * Always call `finish`, also after an error: it keeps what was added and completes the indexes.
 */
export class RecordWriter {
  /** Of the entries that are committed. */
  readonly counts = noOutcomes();
  private readonly load: BulkLoad;
  private readonly batch: PreparedEntry[] = [];
  private batchBytes = 0;
  private readonly checkpoints: Checkpoint[] = [];
  private writing: Promise<void> = Promise.resolve();
  /** While a batch waits for the one before it: settles when its turn comes. */
  private turn: Promise<unknown> | undefined;
  private hasFailed = false;

  private constructor(
    private readonly database: Database,
    private readonly vocabularies: Vocabularies,
    private readonly options: WriterOptions,
  ) {
    this.load = new BulkLoad(database);
  }

  static async open(database: Database, options: WriterOptions = {}): Promise<RecordWriter> {
    return new RecordWriter(database, await loadVocabularies(database.db), options);
  }

  async add(item: IngestItem): Promise<void> {
    const prepared = prepareEntry(item, this.vocabularies);
    this.batch.push(prepared);
    this.batchBytes += weightOf(prepared);
    if (this.isFull()) await this.send();
    // Both the batch in flight and a server in this process need the event loop.
    else await nextTurn();
  }

  /** Has `checkpoint` committed together with, or after, all that was added so far. */
  checkpoint(checkpoint: Checkpoint): void {
    this.checkpoints.push(checkpoint);
  }

  /**
   * Has what was added written as soon as the batch before it is committed. Until then the batch goes on growing, so
   * that neither side waits for the other; only a full one holds up the caller.
   */
  async send(): Promise<void> {
    if (this.turn === undefined) {
      const turn = this.writing.then(() => this.takeBatch());
      this.turn = turn;
      this.writing = turn.then(([batch, checkpoints]) =>
        batch.length + checkpoints.length > 0 ? this.write(batch, checkpoints) : undefined,
      );
      // The next call reports the failure.
      this.writing.catch(() => (this.hasFailed = true));
    }
    if (this.hasFailed || this.isFull()) await this.turn;
  }

  /** Returns when all that was added is committed. */
  async flush(): Promise<void> {
    await this.send();
    await this.writing;
  }

  async finish(): Promise<void> {
    try {
      await this.flush();
    } finally {
      await this.load.finish();
    }
  }

  private isFull(): boolean {
    const { batch, batchBytes, checkpoints } = this;
    return batchBytes >= BATCH_BYTES || batch.length >= BATCH_ENTRIES || checkpoints.length >= BATCH_CHECKPOINTS;
  }

  private takeBatch(): [PreparedEntry[], Checkpoint[]] {
    this.turn = undefined;
    this.batchBytes = 0;
    return [this.batch.splice(0), this.checkpoints.splice(0)];
  }

  private async write(batch: readonly PreparedEntry[], checkpoints: readonly Checkpoint[]): Promise<void> {
    let results: IngestResult[];
    try {
      results = await ingest(this.database, batch, {
        admit: this.options.admit,
        beforeCommit: async (transaction) => {
          for (const checkpoint of checkpoints) await checkpoint(transaction);
        },
      });
    } catch (error) {
      return this.isolateFault(error, batch, checkpoints);
    }
    let changed = 0;
    let newBytes = 0;
    for (const result of results) {
      this.counts[result.outcome] += 1;
      this.options.onResult?.(result);
      if (['new', 'changed', 'deleted'].includes(result.outcome)) changed += 1;
      if (result.outcome === 'new' && result.entry.kind === 'change') newBytes += result.entry.xml?.length ?? 0;
    }
    await this.load.noteWritten(changed, newBytes);
  }

  /** Halves a batch that PostgreSQL refused until the record to blame stands alone, and sets that one aside. */
  private async isolateFault(
    error: unknown,
    batch: readonly PreparedEntry[],
    checkpoints: readonly Checkpoint[],
  ): Promise<void> {
    const [first] = batch;
    if (first === undefined || !isDataFault(error)) throw error;
    if (batch.length > 1) {
      const middle = Math.floor(batch.length / 2);
      await this.write(batch.slice(0, middle), []);
      return this.write(batch.slice(middle), checkpoints);
    }
    if (first.kind === 'unusable') throw error;
    const reason = `The database refused this record: ${errorMessage(error)}`;
    const bytes = first.xml ?? Buffer.from(first.identifier);
    const entry = {
      kind: 'unusable',
      identifier: first.identifier,
      code: 'not-stored',
      reason,
      line: undefined,
      bytes,
    } as const;
    return this.write([{ kind: 'unusable', provenance: first.provenance, entry }], checkpoints);
  }
}
