import type { Database } from '../../db/database.js';
import type { Basis, Source } from '../../db/schema/sources.js';
import { inWritersTurn } from '../../store/write-lock.js';
import { authorityOf } from '../../vocab/ivoid.js';
import { askForClaims } from '../authorities/claims.js';
import { connect, type Contact } from '../connect.js';
import { forgetHeaders } from '../run/listed.js';
import { isActive, listSources, provenanceOf, requestFullRuns } from '../sources/sources.js';
import { Heirs, listersOf } from './heirs.js';
import type { HeldDeletion } from './holds.js';
import { Inquiry } from './inquiry.js';

/** About a week of backing off. A source that has failed for longer is not waited for as an heir. */
const MAX_HEIR_FAILURES = 14;

interface Manager {
  readonly source_id: number;
  readonly basis: Basis;
}

/**
 * A registry that hands an authority over often announces its records as deleted, and may well keep its claim. So
 * before one run deletes a record, the others that claim its authority are asked for it.
 */
export class Claimants {
  /** Those whose copies were refused so far, and may stand in for what this source has deleted. */
  readonly toRelist = new Set<number>();
  private others: Source[] | undefined;
  private silent: Source[] | undefined;
  private readonly inquiries = new Map<number, Inquiry>();
  private readonly heirs: Heirs;

  constructor(
    private readonly database: Database,
    private readonly source: Source,
    private readonly contact: Contact & { readonly acceptDeletions?: boolean },
  ) {
    this.heirs = new Heirs(database.db, source, (asked) => this.inquiryOf(asked));
  }

  /**
   * A claimant that has the record becomes its supplier, and the deletion is then refused like any stranger's. Returns
   * a hold if a claimant cannot be asked, or if the record has moved to a registry without a claim.
   */
  async check(ivoid: string): Promise<HeldDeletion | undefined> {
    this.others ??= await this.listOthers();
    if (this.others.length === 0) return undefined;
    const authority = authorityOf(ivoid) ?? '';
    const records = this.database.db.selectFrom('spica.record').select(['status', 'origin', 'source_id']);
    const record = await records.where('ivoid', '=', ivoid).executeTakeFirst();
    if (record === undefined) await this.noteUnknown(authority);
    if (record === undefined || record.status === 'deleted' || record.origin === 'published') return undefined;

    if (!this.decides(authority, await this.managerOf(authority), record.source_id)) return undefined;
    const silent = (await this.refreshClaims()).filter(({ failures }) => failures <= MAX_HEIR_FAILURES);
    const manager = await this.managerOf(authority);
    if (!this.decides(authority, manager, record.source_id)) return undefined;

    const heir = manager?.basis === 'unclaimed' && this.source.describes_itself ? silent[0] : undefined;
    let detail = heir && `Nobody is known to claim ${authority}, and ${heir.url} did not answer Identify.`;
    const strangers = silent.filter(({ claims }) => !claims.includes(authority));
    const [lister] = await listersOf(this.database.db, ivoid, strangers);
    if (lister !== undefined) detail = `${lister.url} lists it as its own, and did not answer Identify.`;
    for (const rival of this.rivals(authority)) {
      const answer = rival.paused ? undefined : await this.inquiryOf(rival).about(ivoid);
      if (answer?.kind === 'live') return this.handOver(ivoid, rival);
      // Should it have the record after all, its next comparison then fetches it.
      if (answer?.kind === 'gone') await forgetHeaders(this.database.db, rival.id, [ivoid]);
      else detail = `${rival.url} claims ${authority} too. ${answer?.detail ?? 'It is paused.'}`;
    }
    return detail === undefined ? this.holdForHeir(ivoid, authority) : { ivoid, reason: 'contested', detail };
  }

  /** Whether this source's deletion would apply. The operator's assignment leaves no room for claimants. */
  private decides(authority: string, manager: Manager | undefined, supplier: number | null): boolean {
    const { id, claims, kind } = this.source;
    if (manager?.basis === 'assigned' || this.rivals(authority).some((rival) => rival.id === supplier)) return false;
    return manager?.source_id === id || (supplier === id && (kind === 'mirror' || claims.includes(authority)));
  }

  private async noteUnknown(authority: string): Promise<void> {
    const rivals = this.rivals(authority);
    const manager = rivals.length === 0 ? undefined : await this.managerOf(authority);
    if (manager?.source_id !== this.source.id || manager.basis === 'assigned') return;
    for (const { id } of rivals) this.toRelist.add(id);
  }

  /** Once a run: the heir may not have been harvested since it made its claim. Returns those that did not answer. */
  private async refreshClaims(): Promise<Source[]> {
    if (this.silent === undefined) {
      this.silent = await askForClaims(this.database, await this.listOthers(), this.contact);
      this.others = await this.listOthers();
    }
    return this.silent;
  }

  private async holdForHeir(ivoid: string, authority: string): Promise<HeldDeletion | undefined> {
    if (this.contact.acceptDeletions === true) return undefined;
    const answering = this.others?.filter(
      (other) => isActive(other) && !this.silent?.some(({ id }) => id === other.id),
    );
    const heir = await this.heirs.of(ivoid, answering?.filter(({ claims }) => !claims.includes(authority)) ?? []);
    return (
      heir && { ivoid, reason: 'unclaimed-move', detail: `${heir.url} has ${ivoid}, but no claim to ${authority}.` }
    );
  }

  private async listOthers(): Promise<Source[]> {
    return (await listSources(this.database)).filter(({ id }) => id !== this.source.id);
  }

  private rivals(authority: string): Source[] {
    return this.others?.filter(({ claims }) => claims.includes(authority)) ?? [];
  }

  private managerOf(authority: string): Promise<Manager | undefined> {
    const managers = this.database.db.selectFrom('spica.authority').select(['source_id', 'basis']);
    return managers.where('authority', '=', authority).executeTakeFirst();
  }

  private inquiryOf(rival: Source): Inquiry {
    // Its failures are reported by its own runs.
    const { client, signal } = this.contact;
    const contact = { client: { ...client, retries: 1 }, signal };
    const inquiry =
      this.inquiries.get(rival.id) ?? new Inquiry(this.database.db, rival.id, connect(rival, contact), 'last run');
    this.inquiries.set(rival.id, inquiry);
    return inquiry;
  }

  private async handOver(ivoid: string, rival: Source): Promise<undefined> {
    await inWritersTurn(this.database, async (transaction) => {
      await transaction.db
        .updateTable('spica.record')
        .set({ source_id: rival.id, origin: provenanceOf(rival).origin, raw_digest: null })
        .where('ivoid', '=', ivoid)
        .where('origin', '<>', 'published')
        .execute();
      await requestFullRuns(transaction, [rival.id]);
    });
    return undefined;
  }
}
