/** Stands for a response that is no error. */
export const SUCCESS = 'success';

export interface Request {
  readonly query: string;
  /** The error codes that are right, or `SUCCESS`. */
  readonly expected: readonly string[];
}

export const IDENTIFY = 'verb=Identify';
export const LIST_METADATA_FORMATS = 'verb=ListMetadataFormats';
export const LIST_SETS = 'verb=ListSets';
export const LIST_MANAGED_RECORDS = 'verb=ListRecords&metadataPrefix=ivo_vor&set=ivo_managed';

export function getRecord(identifier: string): string {
  return `verb=GetRecord&metadataPrefix=ivo_vor&identifier=${encodeURIComponent(identifier)}`;
}

function expect(query: string, ...expected: string[]): Request {
  return { query, expected };
}

function listRequests(verb: string): Request[] {
  const list = `verb=${verb}&metadataPrefix=oai_dc`;
  return [
    expect(list, SUCCESS),
    expect(`verb=${verb}`, 'badArgument'),
    expect(`verb=${verb}&resumptionToken=not-a-token`, 'badResumptionToken', 'badArgument'),
    expect(`${list}&from=2000-01-01&until=2000-01-01`, SUCCESS, 'noRecordsMatch', 'badArgument'),
    expect(`${list}&from=2001-01-01&until=2002-01-01T00:00:00Z`, 'badArgument', 'noRecordsMatch'),
    expect(`${list}&set=no_such_set&from=yesterday&until=tomorrow`, 'badArgument', 'noSetHierarchy'),
  ];
}

const HEADERS = 'verb=ListIdentifiers&metadataPrefix=oai_dc';

/** The cases that the IVOA's validator tries, with the answers that it accepts; the best answer comes first. */
export const PROTOCOL_REQUESTS: readonly Request[] = [
  expect(IDENTIFY, SUCCESS),
  expect(LIST_METADATA_FORMATS, SUCCESS),
  expect(LIST_SETS, SUCCESS),
  expect('verb=NoSuchVerb', 'badVerb'),
  expect(`${IDENTIFY}&surplus=1`, 'badArgument'),
  expect(`${LIST_METADATA_FORMATS}&identifier=no_such_record`, 'idDoesNotExist', 'badArgument'),
  expect('verb=GetRecord&metadataPrefix=oai_dc', 'badArgument'),
  expect('verb=GetRecord&metadataPrefix=oai_dc&identifier=no_such_record', 'idDoesNotExist', 'badArgument'),
  expect('verb=GetRecord&metadataPrefix=oai_dc&identifier=odd%5C%22record', 'idDoesNotExist', 'badArgument'),
  ...listRequests('ListIdentifiers'),
  expect(`${HEADERS}&set=ivo_managed`, SUCCESS),
  expect(`${HEADERS}&from=2001-01-01`, SUCCESS),
  expect(`${HEADERS}&from=2001-01-01T00:00:00Z`, SUCCESS, 'badArgument'),
  expect(`${HEADERS}&from=2001`, 'badArgument'),
  expect(`${HEADERS}&from=2000-01-01&until=1999-01-01`, 'badArgument', 'noRecordsMatch'),
  expect(`${HEADERS}&metadataPrefix=oai_dc`, 'badArgument'),
  expect('verb=ListIdentifiers&metadataPrefix=no_such_format', 'cannotDisseminateFormat', 'badArgument'),
  ...listRequests('ListRecords'),
  expect('verb=ListRecords&metadataPrefix=oai_dc&until=1969-01-01T00:00:00Z', 'noRecordsMatch', 'badArgument'),
];
