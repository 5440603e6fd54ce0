import { anyOf } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { Finding, LintResult } from '../../lint/finding.js';
import { lintLive } from '../../lint/live/lint-live.js';
import type { SeenProbe } from '../../lint/live/subject.js';
import { matchTables } from '../../lint/live/tables.js';
import { SERVICE_RULES } from '../../lint/rules/service/index.js';
import { FINDING_DAYS } from '../../voresource/probes/observation.js';
import { type Probe, probesOf } from '../../voresource/probes/probes.js';
import type { ResourceRecord } from '../../voresource/record.js';
import { readLiveCapabilities, readLiveDocument } from '../observations/documents.js';
import { readLiveColumnNames, readLiveTableNames } from '../observations/live-tables.js';
import { readObservations } from '../observations/states.js';
import { readRecord } from '../records/records.js';
import { reviveRecord } from '../records/stored-record.js';
import { insertFindings } from './lint-references.js';

type Contents = Pick<SeenProbe, 'tables' | 'capabilities' | 'fetchedAt'>;

async function contentsOf(db: Db, { ivoid, root }: ResourceRecord, { protocol, url }: Probe): Promise<Contents> {
  if (protocol !== 'tables' && protocol !== 'capabilities') return {};
  const document = await readLiveDocument(db, ivoid, protocol);
  // What came from the record's earlier URL says nothing about the present one.
  if (document?.url !== url) return {};
  const fetchedAt = document.fetched_at;
  if (protocol === 'capabilities') return { fetchedAt, capabilities: await readLiveCapabilities(db, ivoid) };
  const names = await readLiveTableNames(db, ivoid);
  const described = [...matchTables(root, names).values()].filter((name) => name !== undefined);
  const columns = await readLiveColumnNames(db, ivoid, described);
  return { fetchedAt, tables: new Map(names.map((name) => [name, columns.get(name) ?? []])) };
}

/** Compares a stored record with what the monitor has seen of its services. */
export async function lintObserved(db: Db, record: ResourceRecord): Promise<LintResult> {
  const observations = (await readObservations(db, [record.ivoid])).get(record.ivoid) ?? [];
  const byKey = new Map(observations.map((one) => [`${one.protocol} ${one.url}`, one]));
  const probes: SeenProbe[] = [];
  for (const probe of probesOf(record.root)) {
    const seen = byKey.get(`${probe.protocol} ${probe.url}`);
    if (seen !== undefined)
      probes.push({ ...probe, outcome: seen, history: seen, ...(await contentsOf(db, record, probe)) });
  }
  return lintLive(record, probes, 'canonical');
}

/** Those of the records that the monitor has asked about, and whether what it saw could make a finding. */
async function observedAmong(db: Db, ivoids: readonly string[]): Promise<Map<string, boolean>> {
  const observations = await db
    .selectFrom('spica.observation')
    .select(['ivoid', 'failed_days', 'moved_to'])
    .where('ivoid', '=', anyOf(ivoids))
    .execute();
  const documents = db.selectFrom('spica.live_document').select('ivoid').where('ivoid', '=', anyOf(ivoids));
  const observed = new Map<string, boolean>();
  for (const { ivoid, failed_days, moved_to } of observations) {
    observed.set(ivoid, observed.get(ivoid) === true || failed_days >= FINDING_DAYS || moved_to !== null);
  }
  for (const { ivoid } of await documents.where('kind', '<>', 'footprint').execute()) observed.set(ivoid, true);
  return observed;
}

/** Replaces those findings on these records that depend on observations. Only a suspect's XML is read. */
export async function recheckObserved(db: Db, ivoids: readonly string[]): Promise<void> {
  const observed = await observedAmong(db, ivoids);
  if (observed.size === 0) return;
  const findings: Finding[] = [];
  for (const [ivoid, isSuspect] of observed) {
    const stored = isSuspect ? await readRecord(db, ivoid) : undefined;
    if (stored?.status !== 'active' || stored.xml === null) continue;
    // A record that this version cannot read keeps its old rows, and must not stop the scoring of all others.
    let record: ResourceRecord;
    try {
      record = reviveRecord(stored.xml, stored);
    } catch {
      continue;
    }
    // Copies, since a slice would keep the whole record in memory.
    for (const found of (await lintObserved(db, record)).findings)
      findings.push(structuredClone({ ...found, places: [] }));
  }
  const rules = SERVICE_RULES.map(({ name }) => name);
  await db
    .deleteFrom('lint.finding')
    .where('ivoid', '=', anyOf([...observed.keys()]))
    .where('rule', 'in', rules)
    .execute();
  await insertFindings(db, findings);
}
