import { isoSecond } from '../../base/time.js';
import { escapeAttribute, escapeText } from '../../xml/escape.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { MANAGED_SET } from '../protocol.js';
import { isAnyUri } from './any-uri.js';
import { asRiResource, formatsOf, requestedFormat } from './formats.js';
import { recordElements } from './items.js';
import { listPage, PAGE_LIMITS, unknownToken, type PageLimits } from './lists.js';
import { quoted, Refusal } from './refusal.js';
import type { Item, MetadataFormat, Repository } from './repository.js';
import { readRequest, type OaiRequest } from './request.js';

export interface Endpoint {
  readonly repository: Repository;
  readonly baseUrl: string;
  readonly limits?: Partial<PageLimits>;
}

const PROLOGUE = `<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="${NAMESPACES.oai}" xmlns:xsi="${NAMESPACES.xsi}" xsi:schemaLocation="${NAMESPACES.oai} ${NAMESPACES.oai}OAI-PMH.xsd">`;

async function identify({ repository, baseUrl }: Endpoint, now: Date): Promise<string> {
  const { name, adminEmail, registryXml } = await repository.describe();
  const earliest = (await repository.earliestDatestamp()) ?? now;
  const description = registryXml === undefined ? '' : `\n<description>${asRiResource(registryXml)}</description>`;
  return `<repositoryName>${escapeText(name)}</repositoryName>
<baseURL>${escapeText(baseUrl)}</baseURL>
<protocolVersion>2.0</protocolVersion>
<adminEmail>${escapeText(adminEmail)}</adminEmail>
<earliestDatestamp>${isoSecond(earliest)}</earliestDatestamp>
<deletedRecord>persistent</deletedRecord>
<granularity>YYYY-MM-DDThh:mm:ssZ</granularity>
<compression>gzip</compression>${description}`;
}

function formatElement({ prefix, schema, namespace }: MetadataFormat): string {
  return (
    `<metadataFormat><metadataPrefix>${prefix}</metadataPrefix><schema>${schema}</schema>` +
    `<metadataNamespace>${namespace}</metadataNamespace></metadataFormat>`
  );
}

async function requestedItem(given: URLSearchParams, repository: Repository): Promise<Item> {
  const identifier = given.get('identifier') ?? '';
  // No identifier holds a NUL, and a database would refuse to look for one.
  const item = identifier.includes('\0') ? undefined : await repository.get(identifier.trim().toLowerCase());
  if (item === undefined) throw new Refusal('idDoesNotExist', `There is no record ${quoted(identifier)}.`);
  return item;
}

async function verbContent(request: OaiRequest, endpoint: Endpoint, now: Date): Promise<string> {
  const { verb, given } = request;
  const { repository, limits } = endpoint;
  switch (verb) {
    case 'Identify':
      return identify(endpoint, now);
    case 'ListMetadataFormats':
      if (given.has('identifier')) await requestedItem(given, repository);
      return formatsOf(repository).map(formatElement).join('\n');
    case 'ListSets':
      if (given.has('resumptionToken')) throw unknownToken();
      return `<set><setSpec>${MANAGED_SET}</setSpec><setName>Records that this registry publishes itself</setName></set>`;
    case 'GetRecord': {
      const format = requestedFormat(given, repository);
      return (await recordElements([await requestedItem(given, repository)], format, repository)).join('');
    }
    case 'ListIdentifiers':
    case 'ListRecords':
      return listPage(request, repository, {
        maxRecords: limits?.maxRecords ?? PAGE_LIMITS.maxRecords,
        maxBytes: limits?.maxBytes ?? PAGE_LIMITS.maxBytes,
      });
  }
}

function requestAttributes(given: URLSearchParams): string {
  return [...given]
    .filter(([name, value]) => name !== 'identifier' || isAnyUri(value))
    .map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`)
    .join('');
}

/** Answers an OAI-PMH request. Every fault of the request is an answer too; only the repository can make this throw. */
export async function respond(given: URLSearchParams, endpoint: Endpoint): Promise<string> {
  // Taken before anything is read, so that whatever the response lacks is stamped no earlier than its responseDate.
  const now = await endpoint.repository.now();
  // Stays empty after badVerb and badArgument, as OAI-PMH 3.2 demands.
  let attributes = '';
  let body: string;
  try {
    const request = readRequest(given);
    attributes = requestAttributes(given);
    body = `<${request.verb}>\n${await verbContent(request, endpoint, now)}\n</${request.verb}>`;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    body = `<error code="${error.code}">${escapeText(error.message)}</error>`;
  }
  return `${PROLOGUE}
<responseDate>${isoSecond(now)}</responseDate>
<request${attributes}>${escapeText(endpoint.baseUrl)}</request>
${body}
</OAI-PMH>
`;
}
