import { HttpClient } from '../http/http-client.js';
import { parseRecord } from '../voresource/read-record.js';
import type { RecordEntry } from '../voresource/record.js';
import { LintBatch } from './lint-batch.js';
import type { LintOptions } from './lint-record.js';
import type { SchemaValidator } from './record/subject.js';
import { exchange } from './registry/exchange.js';
import { listManaged } from './registry/listing.js';
import { getRecord, IDENTIFY, PROTOCOL_REQUESTS, SUCCESS } from './registry/requests.js';
import { type Exchange, registryIdentifier, type Survey } from './registry/survey.js';
import { toFindings } from './report/fold.js';
import { mergeReports, type Report } from './report/report.js';
import { REGISTRY_RULES } from './rules/registry/index.js';
import { runRules } from './run-rules.js';

/** For the single requests. A list of records gets the harvester's patience. */
const SILENCE_MS = 120_000;

async function probe(
  url: string,
  schemas: SchemaValidator | undefined,
  onEntry: (entry: RecordEntry) => void,
): Promise<Survey> {
  const http = new HttpClient({ trustedUrl: url, idleTimeoutMs: SILENCE_MS });
  const exchanges = new Map<string, Exchange>();
  for (const request of PROTOCOL_REQUESTS) {
    const answer = await exchange(http, url, request, schemas);
    exchanges.set(request.query, answer);
    // What cannot answer Identify is most likely the wrong address, and gets no further requests.
    if (request.query === IDENTIFY && answer.failure !== undefined) return { url, exchanges, listing: undefined };
  }
  const identifier = registryIdentifier({ exchanges });
  if (identifier !== undefined) {
    const query = getRecord(identifier);
    exchanges.set(query, await exchange(http, url, { query, expected: [SUCCESS] }, schemas));
  }
  return { url, exchanges, listing: await listManaged(new HttpClient({ trustedUrl: url }), url, onEntry) };
}

/** Offsets in a page of the list would be of no use, so they count in the same text as the lines. */
function asCanonical(entry: RecordEntry): RecordEntry {
  if (entry.kind !== 'record') return entry;
  return { ...entry, record: { ...entry.record, root: parseRecord(entry.record.xml).root } };
}

/** Checks a publishing registry as the IVOA's validator does, and lints the records of its set ivo_managed. */
export async function lintEndpoint(address: string, options: LintOptions = {}): Promise<Report> {
  // A URL is often copied from a browser, with a request in it.
  const url = address.replace(/#.*|[?&]verb=.*/, '');
  const batch = new LintBatch({ ...options, lines: 'canonical' });
  const survey = await probe(url, options.schemas, (entry) => batch.add(asCanonical(entry), { url }));
  const { faults, skipped } = runRules(REGISTRY_RULES, survey);
  const found = toFindings(faults, null, ({ query }) => ({ path: `?${query}`, line: null }));
  const findings = found.map((finding) => ({ ...finding, url }));
  return mergeReports([{ findings, skipped, records: 0 }, batch.finish()]);
}
