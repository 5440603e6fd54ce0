import type { Database } from '../../db/database.js';
import type { OpenList, Source } from '../../db/schema/sources.js';
import type { OaiHeader, OaiRecord } from '../../oai/client/record.js';
import type { IngestResult } from '../../store/ingest/ingest.js';
import type { IngestItem, OutcomeCounts, Provenance } from '../../store/ingest/ingestion.js';
import { type Checkpoint, RecordWriter } from '../../store/ingest/record-writer.js';
import { entryFromOai } from '../../voresource/read-entry.js';
import { admit } from '../authorities/admission.js';
import type { Claimants } from '../deletions/claimants.js';
import { type HeldDeletion, saveHolds } from '../deletions/holds.js';
import type { Inquiry } from '../deletions/inquiry.js';
import { doubtfulTombstones } from '../deletions/tombstones.js';
import { provenanceOf, requestFullRuns } from '../sources/sources.js';
import type { Warn } from '../warnings.js';
import { storedDigests } from './digests.js';
import { forgetHeaders, keyOf, type Listed, saveListed } from './listed.js';
import { checkListIsOurs } from './open-list.js';

/** Records wait in groups of at most this size, so that one query tells which of them we hold already. */
const GROUP_RECORDS = 500;
const GROUP_BYTES = 4_000_000;
const MAX_UNSAVED_IDENTIFIERS = 5000;

/** Who is asked before a record is deleted. */
interface Witnesses {
  readonly inquiry: Inquiry;
  readonly claimants: Claimants;
}

/** Takes the records of one list to the writer, but for those that come exactly as they did last time. */
export class Intake {
  private readonly provenance: Provenance;
  private group: OaiRecord[] = [];
  private groupBytes = 0;
  private listed: Listed = new Map();
  /** By ivoid. They wait for the end of their page, since no host is asked while a response is open. */
  private readonly deletions = new Map<string, { item: IngestItem; header: OaiHeader }>();
  /** The announced deletions that wait for another claimant's answer. */
  readonly held: HeldDeletion[] = [];
  private skipped = 0;

  private constructor(
    private readonly database: Database,
    private readonly source: Source,
    private readonly list: OpenList,
    private readonly witnesses: Witnesses,
    private readonly writer: RecordWriter,
    /** What the writer has but has not committed. For these, the stored digest is out of date. */
    private readonly unwritten: Map<string, number>,
  ) {
    this.provenance = provenanceOf(source);
  }

  static async open(
    database: Database,
    source: Source,
    list: OpenList,
    witnesses: Witnesses,
    warn: Warn,
  ): Promise<Intake> {
    const unwritten = new Map<string, number>();
    const writer = await RecordWriter.open(database, {
      admit: async (transaction, changes) => {
        await checkListIsOurs(transaction, list);
        return admit(transaction, changes, source, list.uses_set);
      },
      onResult: (result) => {
        const { entry } = result;
        tally(unwritten, keyOf(entry.kind === 'change' ? entry.ivoid : (entry.entry.identifier ?? '')), -1);
        // A list without a set, and a Registry of Registries, are expected to hold the records of others.
        if (result.outcome !== 'refused' || (list.uses_set && source.kind !== 'rofr')) report(result, warn);
      },
    });
    return new Intake(database, source, list, witnesses, writer, unwritten);
  }

  get counts(): OutcomeCounts {
    return { ...this.writer.counts, unchanged: this.writer.counts.unchanged + this.skipped };
  }

  async add(record: OaiRecord): Promise<void> {
    this.group.push(record);
    this.groupBytes += record.bytes.length;
    if (this.group.length < GROUP_RECORDS && this.groupBytes < GROUP_BYTES) return;
    await this.passGroup();
    if (this.listed.size >= MAX_UNSAVED_IDENTIFIERS) await this.commit();
  }

  /** The caller has made sure that the record is gone. */
  async delete(identifier: string): Promise<void> {
    await this.write(identifier, { entry: { kind: 'deletion', identifier }, provenance: this.provenance });
  }

  /** Notes that the source still has a record which did not come. */
  noteListed(ivoid: string): void {
    this.listed.set(ivoid, this.listed.get(ivoid));
  }

  /** Starts committing all that was added, together with the checkpoint that `then` makes of it. */
  async endPage(then?: () => Checkpoint): Promise<void> {
    await this.passGroup();
    await this.passDeletions();
    await this.commit(then);
  }

  /** Returns when all that was added is committed. */
  async flush(): Promise<void> {
    await this.endPage();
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

  private async commit(then?: () => Checkpoint): Promise<void> {
    await this.passGroup();
    const { list, listed } = this;
    this.listed = new Map();
    if (listed.size > 0) this.writer.checkpoint((transaction) => saveListed(transaction, list, listed));
    if (then !== undefined) this.writer.checkpoint(then());
    await this.writer.send();
  }

  private async passGroup(): Promise<void> {
    const group = this.group.map((record) => ({ record, key: keyOf(record.header.identifier) }));
    this.group = [];
    this.groupBytes = 0;
    const written = group.map(({ key }) => key).filter((key) => !this.unwritten.has(key));
    const digests = await storedDigests(this.database.db, this.source, written);
    for (const { record, key } of group) {
      if (digests.get(key) === record.rawDigest) {
        this.skipped += 1;
        this.deletions.delete(key);
        this.listed.set(key, record.header);
      } else {
        digests.delete(key);
        await this.parse(record);
      }
    }
  }

  private async parse(record: OaiRecord): Promise<void> {
    const entry = entryFromOai(record);
    const ivoid = keyOf((entry.kind === 'record' ? entry.record.ivoid : entry.identifier) ?? '');
    const item = { entry, provenance: this.provenance, rawDigest: record.rawDigest };
    if (entry.kind === 'deletion' || (entry.kind === 'record' && entry.record.status === 'deleted')) {
      this.deletions.set(ivoid, { item, header: record.header });
      return;
    }
    this.deletions.delete(ivoid);
    await this.write(ivoid, item);
    if (ivoid === '') this.list.nameless += 1;
    else this.listed.set(ivoid, record.header);
  }

  private async passDeletions(): Promise<void> {
    const { inquiry, claimants } = this.witnesses;
    const deletions = new Map(this.deletions);
    this.deletions.clear();
    if ([...deletions.keys()].some((ivoid) => this.unwritten.has(ivoid))) await this.writer.flush();
    for (const ivoid of await doubtfulTombstones(this.database.db, this.source.id, deletions, this.listed)) {
      if ((await inquiry.about(ivoid)).kind !== 'live') continue;
      deletions.delete(ivoid);
      this.noteListed(ivoid);
    }
    const held: HeldDeletion[] = [];
    for (const [ivoid, { item, header }] of deletions) {
      const hold = await claimants.check(ivoid);
      if (hold === undefined) {
        await this.write(ivoid, item);
        this.listed.set(ivoid, header);
      } else {
        held.push(hold);
        this.held.push(hold);
        this.listed.delete(ivoid);
      }
    }
    const rivals = [...claimants.toRelist];
    claimants.toRelist.clear();
    if (held.length + rivals.length === 0) return;
    const { source_id: id } = this.list;
    this.writer.checkpoint(async (transaction) => {
      await saveHolds(transaction.db, id, held);
      await forgetHeaders(
        transaction.db,
        id,
        held.map(({ ivoid }) => ivoid),
      );
      await requestFullRuns(transaction, rivals);
    });
  }

  private async write(ivoid: string, item: IngestItem): Promise<void> {
    tally(this.unwritten, ivoid, 1);
    await this.writer.add(item);
  }
}

function tally(counts: Map<string, number>, key: string, step: number): void {
  const count = (counts.get(key) ?? 0) + step;
  if (count > 0) counts.set(key, count);
  else counts.delete(key);
}

function report({ entry, outcome, reason }: IngestResult, warn: Warn): void {
  if (outcome === 'unchanged') return;
  if (entry.kind === 'unusable') {
    warn('set-aside', `Set aside ${entry.entry.identifier ?? 'a record without an identifier'}: ${reason}`);
  } else if (outcome === 'refused') {
    warn('refused', `Refused ${entry.identifier}: ${reason}`);
  } else if (entry.repairs !== '[]') {
    warn('repair', `Repaired the XML of ${entry.identifier}; "spica lint" with this identifier says how.`);
  }
}
