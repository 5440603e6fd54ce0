/** The records of an adopted registry, and what they do to those that we hold. */
import type { Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { type Identity, managedAuthorities } from '../../store/identity.js';
import {
  type PreparedChange,
  type PreparedEntry,
  prepareEntry,
  type PreparedUnusable,
  type Provenance,
} from '../../store/ingest/ingestion.js';
import { currentVersions } from '../../store/records/records.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import type { RecordEntry } from '../../voresource/record.js';
import { child } from '../../xml/tree.js';
import { GENERATED } from '../generated.js';
import { ownRecords } from '../own-records.js';
import type { Predecessor } from './predecessor.js';
import { oneLine } from './succession.js';

/** Starts the location of an adopted record. */
const ADOPTED = 'spica adopt ';

export class Estate {
  /** By ivoid. */
  readonly changes = new Map<string, PreparedChange>();
  readonly organisations = new Map<string, { identifier: string; title: string | undefined }>();
  private readonly unusable = new Map<string | symbol, PreparedUnusable>();
  private readonly provenance: Provenance;

  constructor(
    url: string,
    private readonly vocabularies: Vocabularies,
  ) {
    this.provenance = { origin: 'published', location: ADOPTED + url };
  }

  /** The records that cannot be read at all. */
  get broken(): PreparedUnusable[] {
    return [...this.unusable.values()];
  }

  add(entry: RecordEntry): void {
    const prepared = this.prepare(entry);
    if (prepared.kind === 'unusable') {
      this.unusable.set(prepared.entry.identifier?.toLowerCase() ?? Symbol(), prepared);
      return;
    }
    const { ivoid, identifier, status } = prepared;
    this.changes.set(ivoid, prepared);
    this.unusable.delete(ivoid);
    if (entry.kind === 'record' && status === 'active' && entry.record.root.type?.local === 'Organisation') {
      this.organisations.set(ivoid, { identifier, title: oneLine(child(entry.record.root, 'title')) });
    } else this.organisations.delete(ivoid);
  }

  /** The entries to store: the registry's own, and the deletions of what we hold of it and it has forgotten. */
  async settle(
    transaction: Transaction,
    { authorities }: Predecessor,
    identity: Identity,
    remark: (message: string) => void,
  ): Promise<PreparedEntry[]> {
    const held = await this.heldRecords(transaction, authorities);
    const managers = await transaction.db.selectFrom('spica.authority').select('authority').execute();
    const others = new Set([...managers.map(({ authority }) => authority), ...(identity.shared ?? [])]);
    const ours = new Set(managedAuthorities(identity).map((name) => name.toLowerCase()));
    const generated = new Map(ownRecords(identity, false).map((record) => [record.identifier.toLowerCase(), record]));
    const isOperators = ({ origin, location }: Held): boolean =>
      origin === 'published' && location !== GENERATED && !location.startsWith(ADOPTED);

    const entries: PreparedEntry[] = [...this.broken];
    for (const change of this.changes.values()) {
      const { ivoid, identifier, authority, status } = change;
      const [own, known] = [generated.get(ivoid), held.get(ivoid)];
      const isStray = !ours.has(authority);
      if (own !== undefined && (!own.replaceable || status === 'deleted')) continue;
      if (isStray && others.has(authority)) {
        remark(`${identifier} is left out: another registry manages its authority.`);
      } else if (known !== undefined && isOperators(known)) {
        if (known.digest !== change.digest) remark(`${identifier} was published or withdrawn here, and stays so.`);
      } else {
        if (isStray && status !== 'deleted') {
          remark(`${identifier} lies outside the registry's authorities, so other registries may refuse it.`);
        }
        entries.push(change);
      }
    }
    for (const known of held.values()) {
      const { ivoid, identifier, origin, location } = known;
      if (this.changes.has(ivoid) || this.unusable.has(ivoid) || generated.has(ivoid)) continue;
      if (origin === 'import' || location === GENERATED || isOperators(known)) continue;
      entries.push(this.prepare({ kind: 'deletion', identifier }));
    }
    return entries;
  }

  private prepare(entry: RecordEntry): PreparedEntry {
    return prepareEntry({ entry, provenance: this.provenance }, this.vocabularies);
  }

  private async heldRecords({ db }: Transaction, authorities: readonly string[]): Promise<Map<string, Held>> {
    const rows = await currentVersions(db)
      .select(['r.ivoid', 'identifier', 'r.origin', 'digest', 'location'])
      .where((row) => row('authority', '=', anyOf(authorities)).or('r.origin', '=', 'published'))
      .execute();
    return new Map(rows.map((row) => [row.ivoid, row]));
  }
}

interface Held
  extends Pick<PreparedChange, 'ivoid' | 'identifier' | 'digest'>, Pick<Provenance, 'origin' | 'location'> {}
