import { groupBy } from '../../base/group-by.js';
import type { Database } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import type { Finding } from '../../lint/finding.js';
import { lintAlone } from '../../lint/lint-record.js';
import { lintAmong } from '../../lint/lint-references.js';
import { referencesOf } from '../../lint/references.js';
import { MOST_PLACES, withQuotes } from '../../lint/report/quotes.js';
import type { ReportedFinding } from '../../lint/report/report.js';
import { readRecord, type StoredRecord } from '../records/records.js';
import { reviveRecord } from '../records/stored-record.js';
import { loadVocabularies } from '../vocabularies/stored.js';
import { lintObserved } from './lint-observed.js';
import { readNeighbours } from './lint-references.js';

/** Searching the XML for more elements than these takes longer than linting it. */
const MOST_SEARCHES = 5;

/** The size of the current XML of each record that these findings are on, and its version. */
export async function measureRecords(
  { db }: Database,
  findings: readonly Finding[],
): Promise<Map<string | null, { size: number; version: number }>> {
  const ivoids = [...new Set(findings.flatMap(({ ivoid }) => ivoid ?? []))];
  const records = db.selectFrom('spica.record').select(['ivoid', 'size', 'version']);
  return new Map((await records.where('ivoid', '=', anyOf(ivoids)).execute()).map((row) => [row.ivoid, row]));
}

/** Whether there is more to say about a finding than the database keeps: further places, or what its fix does. */
function lacksPlaces({ places, count, fix }: Finding): boolean {
  return places === undefined && (count > 1 || fix !== null);
}

const keyOf = ({ rule, message }: Finding): string => `${rule} ${message}`;

async function lintAfresh({ db }: Database, stored: StoredRecord, xml: string): Promise<Finding[]> {
  const record = reviveRecord(xml, stored);
  const references = referencesOf(record, 'canonical');
  const options = { vocabularies: await loadVocabularies(db), lines: 'canonical', now: stored.storedAt } as const;
  const { findings } = lintAmong(record.ivoid, references, await readNeighbours(db, references));
  return [...lintAlone(record, options).findings, ...findings, ...(await lintObserved(db, record)).findings];
}

async function ofOneRecord(database: Database, ivoid: string, findings: Finding[]): Promise<ReportedFinding[]> {
  const stored = await readRecord(database.db, ivoid);
  if (stored === undefined || stored.xml === null) return findings;
  const afresh =
    findings.length > MOST_SEARCHES || findings.some(lacksPlaces) ? await lintAfresh(database, stored, stored.xml) : [];
  const places = new Map(afresh.map((found) => [keyOf(found), found.places?.slice(0, MOST_PLACES)]));
  // Copies, since a slice would keep the whole record in memory.
  const placed = findings.map((found) => ({ places: structuredClone(places.get(keyOf(found))), ...found }));
  return withQuotes(placed, stored.xml);
}

/**
 * Gives stored findings their record's version, their places and quotes from its XML. Records that would take the XML
 * that is read past `mostBytes` get only their version; the smallest go first.
 */
export async function withPlaces(
  database: Database,
  findings: readonly Finding[],
  mostBytes = Infinity,
): Promise<ReportedFinding[]> {
  const records = await measureRecords(database, findings);
  const byRecord = groupBy(findings, ({ ivoid }) => ivoid ?? '');
  const shown = new Map<Finding, ReportedFinding | undefined>();
  let left = mostBytes;
  for (const [ivoid, { size }] of [...records].sort(([, a], [, b]) => a.size - b.size)) {
    left -= size;
    if (left < 0 || ivoid === null) break;
    const own = byRecord.get(ivoid) ?? [];
    const placed = await ofOneRecord(database, ivoid, own);
    for (const [index, finding] of own.entries()) shown.set(finding, placed[index]);
  }
  return findings.map((found) => ({ ...(shown.get(found) ?? found), version: records.get(found.ivoid)?.version }));
}
