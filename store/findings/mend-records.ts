import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import { type MendedRecord, mendRecord } from '../../lint/fix/mend.js';
import { type Reference, referencesOf } from '../../lint/references.js';
import type { Report } from '../../lint/report/report.js';
import { readRecordBytes } from '../../voresource/read-document.js';
import { loadVocabularies } from '../vocabularies/stored.js';
import { readNeighbours } from './lint-references.js';

/** Each takes memory, and a page cannot show so many anyway. */
export const MAX_FIXES = 10_000;

/** A document with the safe fixes, and that with the unsafe ones on top. Undefined where there are none. */
export interface Mending {
  readonly safe?: MendedRecord | undefined;
  readonly unsafe?: MendedRecord | undefined;
}

async function referencesIn(bytes: Uint8Array): Promise<Reference[]> {
  const references: Reference[][] = [];
  for await (const entry of readRecordBytes(bytes)) {
    if (entry.kind === 'record') references.push(referencesOf(entry.record, 'source'));
  }
  return references.flat();
}

/** Mends the document that a report is on, with what the registry knows. Nothing is stored. */
export async function mendReported(database: Database, bytes: Uint8Array, { findings }: Report): Promise<Mending> {
  const fixes = findings.flatMap(({ places = [] }) => places.flatMap(({ fixKind }) => fixKind ?? []));
  const kinds = new Set(fixes);
  if (kinds.size === 0) return {};
  if (fixes.length > MAX_FIXES) {
    const refusal = `This page applies up to ${counted(MAX_FIXES, 'fix', 'fixes')}; "spica lint --fix" has no such limit.`;
    const refused = { bytes: Buffer.from(bytes), applied: [], refusal, text: '', hunks: [] };
    return kinds.has('safe') ? { safe: refused } : { unsafe: refused };
  }
  const options = {
    vocabularies: await loadVocabularies(database.db),

    neighbours: await readNeighbours(database.db, await referencesIn(bytes)),
  };
  const safe = kinds.has('safe') ? await mendRecord(bytes, options) : undefined;
  const unsafe = kinds.has('unsafe') ? await mendRecord(safe?.bytes ?? bytes, { ...options, unsafe: true }) : undefined;
  return { safe, unsafe };
}
