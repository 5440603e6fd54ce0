import { MEGABYTE } from '../../base/bytes.js';
import { MANAGED_SET } from '../protocol.js';
import { readRange } from './datestamp.js';
import { requestedFormat } from './formats.js';
import { headerElement, recordElements } from './items.js';
import { quoted, Refusal } from './refusal.js';
import type { Repository, Selection } from './repository.js';
import { readRequest, type OaiRequest } from './request.js';
import { decodeToken, encodeToken, type ListState } from './resumption-token.js';

export interface PageLimits {
  readonly maxRecords: number;
  /** Of stored XML. A larger record gets a page of its own. */
  readonly maxBytes: number;
}

export const PAGE_LIMITS: PageLimits = { maxRecords: 1000, maxBytes: 4 * MEGABYTE };

export function unknownToken(): Refusal {
  return new Refusal('badResumptionToken', 'The resumptionToken is damaged, or was not issued for this verb.');
}

/** The arguments that began the list, and how far it has come. */
function resume({ verb, given }: OaiRequest, repository: Repository): { begun: URLSearchParams; state?: ListState } {
  const token = given.get('resumptionToken');
  if (token === null) return { begun: given };
  const state = decodeToken(token);
  const begun = new URLSearchParams(state?.query);
  if (state === undefined || begun.get('verb') !== verb) throw unknownToken();
  try {
    requestedFormat(readRequest(begun).given, repository);
  } catch {
    throw unknownToken();
  }
  return { begun, state };
}

function readSelection(given: URLSearchParams): Selection {
  const set = given.get('set');
  if (set !== null && set !== MANAGED_SET) {
    throw new Refusal('noRecordsMatch', `There is no set ${quoted(set)}. The only set is ${MANAGED_SET}.`);
  }
  return { ...readRange(given), managedOnly: set !== null };
}

/** The content of a ListRecords or ListIdentifiers element. */
export async function listPage(request: OaiRequest, repository: Repository, limits: PageLimits): Promise<string> {
  const { begun, state } = resume(request, repository);
  const format = requestedFormat(begun, repository);
  const selection = readSelection(begun);
  const withMetadata = request.verb === 'ListRecords';
  const { items, more } = await repository.list(selection, {
    after: state?.after,
    maxRecords: limits.maxRecords,
    maxBytes: withMetadata ? limits.maxBytes : undefined,
  });
  const last = items.at(-1);
  if (last === undefined) throw new Refusal('noRecordsMatch', 'No record matches the request.');

  const content = (withMetadata ? await recordElements(items, format, repository) : items.map(headerElement)).join(
    '\n',
  );
  if (state === undefined && !more) return content;

  const cursor = state?.cursor ?? 0;
  const delivered = cursor + items.length;
  // The list is counted once. Records that change meanwhile come again, so the count can be overtaken.
  const counted = state?.completeListSize ?? (await repository.count(selection));
  const completeListSize = more ? Math.max(counted, delivered + 1) : delivered;
  const token = more ? encodeToken({ query: begun.toString(), after: last, cursor: delivered, completeListSize }) : '';
  return `${content}\n<resumptionToken completeListSize="${completeListSize}" cursor="${cursor}">${token}</resumptionToken>`;
}
