import type { HttpClient } from '../../http/http-client.js';
import { OaiClient } from '../../oai/client/client.js';
import { OaiError } from '../../oai/client/errors.js';
import type { OaiRecord } from '../../oai/client/record.js';
import { MANAGED_SET } from '../../oai/protocol.js';
import { entryFromOai } from '../../voresource/read-entry.js';
import type { RecordEntry } from '../../voresource/record.js';
import { XmlError } from '../../xml/error.js';
import { attribute, child, rawText, type XmlElement } from '../../xml/tree.js';
import type { ListedRecord, ListedResource, Listing } from './survey.js';

/** The validator is less patient than a harvester, but a busy server may ask for a pause. */
const RETRIES = 1;
const LONGEST_PAUSE_MS = 60_000;

function describe(root: XmlElement, { bytes }: OaiRecord): ListedResource {
  const element = child(root, 'identifier');
  const written = element === undefined ? undefined : rawText(element);
  const isPadded = written !== undefined && written !== written.trim();
  const isAsInHeader = isPadded && Buffer.from(bytes).toString().split(`>${written}<`).length > 2;
  return {
    element: { uri: root.uri, local: root.local },
    type: root.type?.local,
    identifier: isAsInHeader ? written.trim() : written,
    deleted: attribute(root, 'status') === 'deleted',
    hasCuration: child(root, 'curation') !== undefined,
  };
}

/** Reads the set ivo_managed to its end, and hands each record to `onEntry`. */
export async function listManaged(
  http: HttpClient,
  url: string,
  onEntry: (entry: RecordEntry) => void,
): Promise<Listing> {
  const records: ListedRecord[] = [];
  const warnings: string[] = [];
  const client = new OaiClient(url, {
    http,
    retries: RETRIES,
    maxRetryAfterMs: LONGEST_PAUSE_MS,
    maxRestarts: 0,
    onWarning: ({ code, message }): void => void (code === 'retry' || warnings.push(message)),
  });
  try {
    for await (const record of client.listRecords({ set: MANAGED_SET })) {
      let resource: ListedResource | undefined;
      let { metadata } = record;
      try {
        const parsed = metadata?.read();
        resource = parsed && describe(parsed.root, record);
        // Spares a second parse.
        metadata = parsed && metadata && { ...metadata, read: (): typeof parsed => parsed };
      } catch (error) {
        if (!(error instanceof XmlError)) throw error;
      }
      const { identifier: headerIdentifier, deleted: headerDeleted } = record.header;
      records.push(structuredClone({ headerIdentifier, headerDeleted, resource }));
      onEntry(entryFromOai({ ...record, metadata }));
    }
  } catch (error) {
    if (error instanceof OaiError) return { records, warnings, failure: error.message };
    throw error;
  }
  return { records, warnings, failure: undefined };
}
