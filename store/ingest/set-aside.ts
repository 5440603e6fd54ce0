import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import { withoutNul } from '../../base/text.js';
import type { Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import type { PreparedUnusable } from './ingestion.js';

const MAX_IVOID_LENGTH = 500;

/** Keeps the bytes of a record that could not be used. Meeting the same bytes again only notes the time. */
export async function setAside({ db }: Transaction, { entry, provenance }: PreparedUnusable): Promise<void> {
  const digest = createHash('sha256').update(`${provenance.location} ${entry.identifier} `).update(entry.bytes);
  await db
    .insertInto('spica.set_aside')
    .values({
      digest: digest.digest('base64url'),
      ivoid:
        entry.identifier === undefined ? null : withoutNul(entry.identifier.toLowerCase().slice(0, MAX_IVOID_LENGTH)),
      code: entry.code,
      reason: withoutNul(entry.reason),
      line: entry.line ?? null,
      bytes: Buffer.from(entry.bytes),
      source_id: provenance.sourceId ?? null,
      location: provenance.location,
    })
    .onConflict((conflict) => conflict.column('digest').doUpdateSet({ seen_at: sql`now()` }))
    .execute();
}

/** A usable record or a deletion supersedes what was set aside under its identifier. */
export async function clearSetAside({ db }: Transaction, ivoids: readonly string[]): Promise<void> {
  if (ivoids.length > 0) await db.deleteFrom('spica.set_aside').where('ivoid', '=', anyOf(ivoids)).execute();
}
