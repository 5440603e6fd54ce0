import type { Database } from '../../db/database.js';
import type { OaiRecord } from '../../oai/client/record.js';
import type { IngestResult } from '../../store/ingest/ingest.js';
import type { OutcomeCounts, Provenance } from '../../store/ingest/ingestion.js';
import { type Checkpoint, RecordWriter } from '../../store/ingest/record-writer.js';
import { entryFromOai } from '../../voresource/read-entry.js';
import { admit } from '../authorities/admission.js';
import { checkListIsOurs, noteListed } from './open-list.js';
import type { OpenList, Source } from '../../db/schema/sources.js';
import { storable, type Warn } from '../warnings.js';

/** Records wait in groups of at most this size, so that one query tells which of them we hold already. */
const GROUP_RECORDS = 500;
const GROUP_BYTES = 4_000_000;
const MAX_UNSAVED_IDENTIFIERS = 5000;

export function provenanceOf({ id, kind, url }: Source): Provenance {
  return { origin: kind === 'mirror' ? 'mirror' : 'harvest', sourceId: id, location: url };
}

function keyOf(identifier: string): string {
  return storable(identifier.trim().toLowerCase());
}

/** Takes the records of one list to the writer, but for those that come exactly as they did last time. */
export class Intake {
  private readonly provenance: Provenance;
  private group: OaiRecord[] = [];
  private groupBytes = 0;
  private listed: string[] = [];
  private skipped = 0;

  private constructor(
    private readonly database: Database,
    source: Source,
    private readonly list: OpenList,
    private readonly writer: RecordWriter,
    /** What the writer has but has not committed. For these, the stored digest is out of date. */
    private readonly unwritten: Map<string, number>,
  ) {
    this.provenance = provenanceOf(source);
  }

  static async open(database: Database, source: Source, list: OpenList, warn: Warn): Promise<Intake> {
    const unwritten = new Map<string, number>();
    const writer = await RecordWriter.open(database, {
      admit: async (transaction, changes) => {
        await checkListIsOurs(transaction, list);
        return admit(transaction, changes, source, list.uses_set);
      },
      onResult: (result) => {
        const { entry } = result;
        tally(unwritten, keyOf(entry.kind === 'change' ? entry.ivoid : (entry.entry.identifier ?? '')), -1);
        // A list without a set is expected to hold the records of others.
        if (result.outcome !== 'refused' || list.uses_set) report(result, warn);
      },
    });
    return new Intake(database, source, list, writer, unwritten);
  }

  get counts(): OutcomeCounts {
    return { ...this.writer.counts, unchanged: this.writer.counts.unchanged + this.skipped };
  }

  async add(record: OaiRecord): Promise<void> {
    this.group.push(record);
    this.groupBytes += record.bytes.length;
    if (this.group.length < GROUP_RECORDS && this.groupBytes < GROUP_BYTES) return;
    await this.passGroup();
    if (this.listed.length >= MAX_UNSAVED_IDENTIFIERS) await this.commit();
  }

  async delete(identifier: string): Promise<void> {
    await this.writer.add({ entry: { kind: 'deletion', identifier }, provenance: this.provenance });
  }

  /** Starts committing all that was added, together with the checkpoint that `then` makes of it. */
  async commit(then?: () => Checkpoint): Promise<void> {
    await this.passGroup();
    const [list, listed] = [{ ...this.list }, this.listed];
    this.listed = [];
    if (listed.length > 0) this.writer.checkpoint((transaction) => noteListed(transaction, list, listed));
    if (then !== undefined) this.writer.checkpoint(then());
    await this.writer.send();
  }

  /** Returns when all that was added is committed. */
  async flush(): Promise<void> {
    await this.commit();
    await this.writer.flush();
  }

  /** Always to be called, also after an error: it keeps what has come. */
  async finish(): Promise<void> {
    try {
      await this.commit();
    } finally {
      await this.writer.finish();
    }
  }

  private async passGroup(): Promise<void> {
    const group = this.group.map((record) => ({ record, key: keyOf(record.header.identifier) }));
    this.group = [];
    this.groupBytes = 0;
    const digests = await this.storedDigests(group.map(({ key }) => key).filter((key) => !this.unwritten.has(key)));
    for (const { record, key } of group) {
      if (digests.get(key) === record.rawDigest) {
        this.skipped += 1;
        this.listed.push(key);
        continue;
      }
      digests.delete(key);
      const ivoid = await this.write(record);
      if (ivoid === '') this.list.nameless += 1;
      else this.listed.push(ivoid);
    }
  }

  /** The only place where a harvested record is parsed. Returns its identifier, or '' if it shows none. */
  private async write(record: OaiRecord): Promise<string> {
    const entry = entryFromOai(record);
    const ivoid = keyOf((entry.kind === 'record' ? entry.record.ivoid : entry.identifier) ?? '');
    tally(this.unwritten, ivoid, 1);
    await this.writer.add({ entry, provenance: this.provenance, rawDigest: record.rawDigest });
    return ivoid;
  }

  /** A record that was set aside since must go through the writer again, which clears that. */
  private async storedDigests(ivoids: readonly string[]): Promise<Map<string, string>> {
    if (ivoids.length === 0) return new Map();
    const { rows } = await this.database.pool.query<[string, string]>({
      text: `SELECT ivoid, raw_digest FROM spica.record
             WHERE ivoid = ANY($1) AND (source_id, origin) IS NOT DISTINCT FROM ($2, $3)
               AND ivoid NOT IN (SELECT ivoid FROM spica.set_aside WHERE source_id = $2 AND ivoid IS NOT NULL)`,
      values: [ivoids, this.provenance.sourceId, this.provenance.origin],
      rowMode: 'array',
    });
    return new Map(rows);
  }
}

function tally(counts: Map<string, number>, key: string, step: number): void {
  const count = (counts.get(key) ?? 0) + step;
  if (count > 0) counts.set(key, count);
  else counts.delete(key);
}

function report({ entry, outcome, reason }: IngestResult, warn: Warn): void {
  if (entry.kind === 'unusable') {
    warn('set-aside', `Set aside ${entry.entry.identifier ?? 'a record without an identifier'}: ${reason}`);
  } else if (outcome === 'refused') {
    warn('refused', `Refused ${entry.identifier}: ${reason}`);
  } else if (outcome !== 'unchanged' && entry.repairs !== '[]') {
    warn('repair', `Repaired the XML of ${entry.identifier}; "spica lint" with this identifier says how.`);
  }
}
