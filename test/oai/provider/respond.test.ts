import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { PageLimits } from '../../../oai/provider/lists.js';
import { MemoryRepository } from '../../../oai/provider/memory-repository.js';
import { respond } from '../../../oai/provider/respond.js';
import { decodeToken, encodeToken } from '../../../oai/provider/resumption-token.js';
import { NAMESPACES } from '../../../xml/prefixes.js';
import { attribute, child, children, select, text } from '../../../xml/tree.js';
import { allPages, readResponse, repositoryOf, smallRecord } from './support.js';

const baseUrl = 'https://example.org/oai';
const RECORDS = 'verb=ListRecords&metadataPrefix=ivo_vor';
const HEADERS = 'verb=ListIdentifiers&metadataPrefix=ivo_vor';

function asker(repository: MemoryRepository, limits?: Partial<PageLimits>) {
  return async (query: string) =>
    readResponse(await respond(new URLSearchParams(query), { repository, baseUrl, limits }));
}

function holding(identifier: string, xml = smallRecord(identifier)) {
  const repository = new MemoryRepository({ name: 'Stars & <more>', registryIdentifier: identifier });
  repository.put({ identifier, xml, datestamp: new Date('2024-05-01T12:00:00.500Z') });
  return repository;
}

describe('Identify, ListMetadataFormats and ListSets', () => {
  const ask = asker(holding('ivo://one.example/registry'));

  it('describes the repository', async () => {
    const { content } = await ask('verb=Identify');
    expect(children(content).map((element) => [element.local, text(element)])).toEqual([
      ['repositoryName', 'Stars & <more>'],
      ['baseURL', baseUrl],
      ['protocolVersion', '2.0'],
      ['adminEmail', 'registry@example.org'],
      ['earliestDatestamp', '2024-05-01T12:00:00Z'],
      ['deletedRecord', 'persistent'],
      ['granularity', 'YYYY-MM-DDThh:mm:ssZ'],
      ['compression', 'gzip'],
      ['description', expect.stringContaining('ivo://one.example/registry')],
    ]);
  });

  it.each(['', '&identifier=ivo://one.example/registry'])('lists both formats (%s)', async (identifier) => {
    const { content } = await ask(`verb=ListMetadataFormats${identifier}`);
    expect(select(content, 'metadataFormat', 'metadataPrefix').map(text)).toEqual(['ivo_vor', 'oai_dc']);
  });

  it('lists the set ivo_managed', async () => {
    expect(select((await ask('verb=ListSets')).content, 'set', 'setSpec').map(text)).toEqual(['ivo_managed']);
  });
});

describe('GetRecord', () => {
  const get = (repository: MemoryRepository, prefix = 'ivo_vor') =>
    asker(repository)(`verb=GetRecord&metadataPrefix=${prefix}&identifier=IVO://ONE.example/stars`);

  it('ignores case in looking up, and gives the identifier as the record spells it', async () => {
    const { headers } = await get(holding('ivo://One.example/Stars'));
    expect(headers).toEqual([
      {
        identifier: 'ivo://One.example/Stars',
        datestamp: '2024-05-01T12:00:00Z',
        sets: ['ivo_managed'],
        deleted: false,
      },
    ]);
  });

  it("keeps the envelope's namespace out of the record", async () => {
    const identifier = 'ivo://one.example/stars';
    const file = `<?xml version="1.0"?>\n<!-- a > b -->\n${smallRecord(identifier)}\n`;
    const { metadata } = await get(holding(identifier, file));
    expect(child(metadata[0], 'title')?.uri).toBe('');
  });

  it.each([
    ['no namespace', '<resource><title>T</title></resource>'],
    ['another namespace', `<vr:Resource xmlns:vr="${NAMESPACES.vr}"><title>T</title></vr:Resource>`],
    ['ri declared for a child', `<resource xmlns:ri="${NAMESPACES.ri}"><title>T</title><ri:x/></resource>`],
    [
      'an older ri',
      '<ri:Resource xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v0.1"><title>T</title></ri:Resource>',
    ],
  ])('sends a root element with %s as ri:Resource', async (_, xml) => {
    const { metadata } = await get(holding('ivo://one.example/stars', xml));
    expect(metadata).toMatchObject([{ uri: NAMESPACES.ri, local: 'Resource' }]);
    expect(text(child(metadata[0], 'title'))).toBe('T');
  });

  it('writes Dublin Core', async () => {
    const { metadata } = await get(holding('ivo://one.example/stars'), 'oai_dc');
    expect(metadata[0]).toMatchObject({ uri: NAMESPACES.oai_dc, local: 'dc' });
    expect(children(metadata[0]).map((element) => [element.local, text(element)])).toEqual([
      ['title', 'Stars & more'],
      ['identifier', 'ivo://one.example/stars'],
      ['publisher', 'Example Observatory'],
      ['subject', 'astrometry'],
      ['description', 'A fictional service.'],
    ]);
  });

  it('gives the header alone for a deleted record', async () => {
    const repository = holding('ivo://one.example/stars');
    repository.delete('ivo://one.example/stars');
    expect(await get(repository)).toMatchObject({ headers: [{ deleted: true }], metadata: [] });
  });
});

describe('selection', () => {
  const repository = new MemoryRepository();
  const stamps = {
    a: '2024-04-30T23:59:59.999Z',
    b: '2024-05-01T00:00:00.000Z',
    c: '2024-05-01T23:59:59.999Z',
    d: '2024-05-02T00:00:00.000Z',
  };
  for (const [identifier, stamp] of Object.entries(stamps)) {
    repository.put({
      identifier,
      xml: smallRecord(identifier),
      datestamp: new Date(stamp),
      managed: identifier !== 'c',
    });
  }

  it.each([
    ['', 'abcd'],
    ['&set=ivo_managed', 'abd'],
    ['&from=2024-05-01', 'bcd'],
    ['&until=2024-05-01', 'abc'],
    ['&from=2024-05-01&until=2024-05-01', 'bc'],
    ['&from=2024-05-01T23:59:59Z', 'cd'],
    ['&until=2024-04-30T23:59:59Z', 'a'],
    ['&from=2024-05-01T00:00:00Z&until=2024-05-01T00:00:00Z', 'b'],
    ['&from=0001-01-01&until=9999-12-31', 'abcd'],
    ['&from=2024-05-01&set=ivo_managed', 'bd'],
  ])('%s gives %s, on one page or on several', async (selection, expected) => {
    for (const maxRecords of [1, 10]) {
      const pages = await allPages(asker(repository, { maxRecords }), HEADERS + selection);
      expect(pages.flatMap((page) => page.headers.map((header) => header.identifier)).join('')).toBe(expected);
    }
  });
});

describe('paging', () => {
  it('counts, and ends with an empty token', async () => {
    const pages = await allPages(asker(repositoryOf(9), { maxRecords: 3 }), RECORDS);
    expect(pages.map(({ token }) => token)).toEqual([
      { value: expect.stringMatching(/^[\w-]+$/), cursor: 0, completeListSize: 9 },
      { value: expect.stringMatching(/^[\w-]+$/), cursor: 3, completeListSize: 9 },
      { value: undefined, cursor: 6, completeListSize: 9 },
    ]);
  });

  it('sends no token with a list that fits one page', async () => {
    expect((await asker(repositoryOf(3), { maxRecords: 3 })(RECORDS)).token).toBeUndefined();
  });

  it('bounds records in bytes, gives a large one its own page, and does not so bound headers', async () => {
    const repository = repositoryOf(5);
    const large = 'ivo://list.example/2';
    const datestamp = new Date('2024-05-01T12:00:00.500Z');
    repository.put({ identifier: large, xml: smallRecord(large, 'é'.repeat(5000)), datestamp });
    const ask = asker(repository, { maxBytes: 2000 });
    expect((await allPages(ask, RECORDS)).map((page) => page.headers.length)).toEqual([2, 1, 2]);
    expect((await allPages(ask, HEADERS)).map((page) => page.headers.length)).toEqual([5]);
  });

  it('ends a list with the present state of every record, whatever changes meanwhile', async () => {
    const edits = fc.array(fc.record({ record: fc.nat(14), isDeletion: fc.boolean() }), { maxLength: 8 });
    const property = fc.asyncProperty(edits, async (pending) => {
      const repository = repositoryOf(10);
      const pages = await allPages(asker(repository, { maxRecords: 3 }), HEADERS, (pagesSoFar) => {
        const edit = pending[pagesSoFar - 1];
        if (edit === undefined) return;
        const identifier = `ivo://list.example/${edit.record}`;
        const datestamp = new Date(Date.UTC(2025, 0, pagesSoFar));
        if (edit.isDeletion) repository.delete(identifier, datestamp);
        else repository.put({ identifier, xml: smallRecord(identifier), datestamp });
      });
      const seen = pages.flatMap((page) => page.headers);
      const present = (await asker(repository)(HEADERS)).headers;
      expect(new Map(seen.map((header) => [header.identifier, header]))).toEqual(
        new Map(present.map((header) => [header.identifier, header])),
      );
      expect(pages.at(-1)?.token?.completeListSize).toBe(seen.length);
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('reads back any token, and no damaged one', () => {
    const states = fc.record({
      query: fc.string({ unit: 'binary' }),
      after: fc.record({ datestamp: fc.nat().map((time) => new Date(time)), key: fc.string({ unit: 'grapheme' }) }),
      cursor: fc.nat(),
      completeListSize: fc.nat(),
    });
    const property = fc.property(states, fc.nat(), (state, place) => {
      const token = encodeToken(state);
      expect(decodeToken(token)).toEqual(state);
      const index = place % token.length;
      expect(decodeToken(token.slice(0, index) + token.slice(index + 1))).toBeUndefined();
    });
    fc.assert(property, { seed: 1 });
  });

  it('refuses a token of another verb, and one whose request is illegal', async () => {
    const ask = asker(repositoryOf(3), { maxRecords: 1 });
    const { token } = await ask(HEADERS);
    const after = { datestamp: new Date(0), key: '' };
    const forged = encodeToken({ query: `${RECORDS}&from=never`, after, cursor: 0, completeListSize: 1 });
    for (const value of [token?.value, forged]) {
      expect((await ask(`verb=ListRecords&resumptionToken=${value}`)).error).toBe('badResumptionToken');
    }
  });
});

describe('errors', () => {
  const ask = asker(repositoryOf(2));

  it.each([
    ['', 'badVerb'],
    ['verb=identify', 'badVerb'],
    ['verb=constructor', 'badVerb'],
    ['verb=Identify&verb=Identify', 'badVerb'],
    ['verb=Identify&metadataPrefix=ivo_vor', 'badArgument'],
    ['verb=Identify&resumptionToken=x', 'badArgument'],
    ['verb=GetRecord&metadataPrefix=ivo_vor', 'badArgument'],
    ['verb=GetRecord&metadataPrefix=ivo_vor&identifier=', 'badArgument'],
    ['verb=ListRecords', 'badArgument'],
    ['verb=ListRecords&metadataPrefix=a+b', 'badArgument'],
    [`${RECORDS}&metadataPrefix=ivo_vor`, 'badArgument'],
    [`${RECORDS}&resumptionToken=x`, 'badArgument'],
    [`${RECORDS}&set=a::b`, 'badArgument'],
    [`${RECORDS}&from=2024`, 'badArgument'],
    [`${RECORDS}&from=0000-01-01`, 'badArgument'],
    [`${RECORDS}&from=2023-02-29`, 'badArgument'],
    [`${RECORDS}&from=2024-05-01T24:00:00Z`, 'badArgument'],
    [`${RECORDS}&from=2024-05-01T12:00:00`, 'badArgument'],
    [`${RECORDS}&from=2024-05-01T12:00:00.5Z`, 'badArgument'],
    [`${RECORDS}&from=2024-05-01&until=2024-05-02T00:00:00Z`, 'badArgument'],
    [`${RECORDS}&from=2024-05-02&until=2024-05-01`, 'badArgument'],
    ['verb=ListRecords&resumptionToken=x', 'badResumptionToken'],
    ['verb=ListRecords&resumptionToken=', 'badResumptionToken'],
    ['verb=ListSets&resumptionToken=x', 'badResumptionToken'],
    ['verb=ListRecords&metadataPrefix=marc', 'cannotDisseminateFormat'],
    ['verb=GetRecord&metadataPrefix=marc&identifier=ivo://list.example/1', 'cannotDisseminateFormat'],
    ['verb=GetRecord&metadataPrefix=ivo_vor&identifier=ivo://list.example/9', 'idDoesNotExist'],
    ['verb=ListMetadataFormats&identifier=nothing', 'idDoesNotExist'],
    [`${RECORDS}&until=2000-01-01`, 'noRecordsMatch'],
    [`${HEADERS}&set=other:set`, 'noRecordsMatch'],
  ])('?%s is %s', async (query, code) => {
    const { error, request } = await ask(query);
    expect(error).toBe(code);
    const repeated = code === 'badVerb' || code === 'badArgument' ? [] : [...new URLSearchParams(query)];
    expect(request?.attributes.map(({ local, value }) => [local, value])).toEqual(repeated);
  });

  it('repeats markup in an argument as text', async () => {
    const identifier = '"><script>&amp;';
    const { request } = await ask(`verb=ListMetadataFormats&identifier=${encodeURIComponent(identifier)}`);
    expect(attribute(request, 'identifier')).toBe(identifier);
  });
});
