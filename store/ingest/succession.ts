import type { Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { parseDate } from '../../voresource/dates.js';
import type { Admission, IngestResult } from './ingest.js';
import type { PreparedChange, PreparedEntry } from './ingestion.js';

/** A version whose attribute `updated` is not later than that of the one before it. */
export interface Setback {
  readonly kind: 'older' | 'same-date';
  readonly message: string;
}

/** Enough for the start tag of a record. */
const HEAD_LENGTH = 8000;

function updatedIn(head: string): string {
  return /^<[^\s>]+(?:\s+[^\s=]+="[^"]*")*?\s+updated="([^"]*)"/.exec(head)?.[1] ?? '';
}

function headOf({ xml }: PreparedChange): string {
  return xml?.toString('utf8', 0, HEAD_LENGTH) ?? '';
}

function compare(identifier: string, before: string, after: string): Setback | undefined {
  const [old, fresh] = [parseDate(before)?.getTime(), parseDate(after)?.getTime()];
  if (old === undefined || fresh === undefined || fresh > old) return undefined;
  return fresh < old
    ? {
        kind: 'older',
        message: `This copy of ${identifier} (updated ${after}) is older than the one that it replaces (updated ${before}).`,
      }
    : {
        kind: 'same-date',
        message: `The content of ${identifier} has changed, but its attribute updated is still ${before}.`,
      };
}

/** Watches an ingestion for versions that set a record back. It refuses none: going back may be just what is meant. */
export class Succession {
  private readonly setbacks = new WeakMap<PreparedEntry, Setback | undefined>();

  /** For the option `admit`. */
  readonly admit = async ({ db }: Transaction, changes: readonly PreparedChange[]): Promise<Admission> => {
    const rows = await db
      .selectFrom('spica.record as r')
      .innerJoin('spica.record_version as v', (join) =>
        join.onRef('v.ivoid', '=', 'r.ivoid').onRef('v.version', '=', 'r.version'),
      )
      .select((row) => [
        'r.ivoid',
        row.fn<string | null>('substr', ['v.xml', row.lit(1), row.lit(HEAD_LENGTH)]).as('head'),
      ])
      .where('r.ivoid', '=', anyOf(changes.map(({ ivoid }) => ivoid)))
      .where((row) => row.not(row('r.digest', '=', anyOf(changes.flatMap(({ digest }) => digest ?? [])))))
      .execute();
    const heads = new Map(rows.map(({ ivoid, head }) => [ivoid, head ?? '']));
    const byDigest = new Map(changes.map((change) => [change.digest, change]));
    return (change, held) => {
      if (held === undefined || held.digest === change.digest) return undefined;
      // What is held may be in this very batch.
      const twin = byDigest.get(held.digest);
      const before = updatedIn(twin === undefined ? (heads.get(change.ivoid) ?? '') : headOf(twin));
      this.setbacks.set(change, compare(change.identifier, before, updatedIn(headOf(change))));
      return undefined;
    };
  };

  setbackOf({ entry, outcome }: IngestResult): Setback | undefined {
    return outcome === 'refused' || outcome === 'unchanged' ? undefined : this.setbacks.get(entry);
  }
}
