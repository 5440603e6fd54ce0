import { beforeAll, expect, test } from 'vitest';
import { addSource } from '../../harvester/sources/add-source.js';
import { harvestSource } from '../../harvester/harvest.js';
import { OaiClient, parseRecord } from '../../index.js';
import { lintEndpoint } from '../../lint/lint-endpoint.js';
import { ingest } from '../../store/ingest/ingest.js';
import { prepareEntry } from '../../store/ingest/ingestion.js';
import { BUILT_IN_VOCABULARIES } from '../../vocab/vocabularies.js';
import { CLIENT } from '../harvester/support.js';
import { createTestDatabase, tablesOfRecords, sqlRows, storeRecords } from '../support/database.js';
import { listen } from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { startInitialisedServer, startTestServer, type TestServer } from '../support/server.js';

let server: TestServer;
beforeAll(async () => {
  server = await startInitialisedServer();
});

async function identifiers(options: Parameters<OaiClient['listIdentifiers']>[0]) {
  const found = [];
  for await (const { identifier } of new OaiClient(`${server.url}/oai`).listIdentifiers(options))
    found.push(identifier);
  return found;
}

test("the endpoint passes the rules of the IVOA's registry validator", async () => {
  const { findings, records } = await lintEndpoint(`${server.url}/oai`);
  expect(records).toBe(4);
  expect(findings.filter(({ rule, severity }) => rule.startsWith('registry/') || severity === 'error')).toEqual([]);
});

test('ivo_managed has our own records, and no set has all', async () => {
  expect(await identifiers({ set: 'ivo_managed' })).toHaveLength(4);
  expect(await identifiers({})).toHaveLength(45);
});

test('a token works by POST on another process', async () => {
  const first = await (await fetch(`${server.url}/oai?verb=ListRecords&metadataPrefix=oai_dc`)).text();
  const resumptionToken = /<resumptionToken[^>]*>([^<]+)/.exec(first)![1]!;
  const other = await startTestServer(server.database, { oaiLimits: { maxRecords: 10 } });
  const response = await fetch(`${other.url}/oai`, {
    method: 'POST',
    body: new URLSearchParams({ verb: 'ListRecords', resumptionToken }),
  });
  expect(response.headers.get('content-encoding')).toBe('gzip');
  expect(await response.text()).toMatch(/<oai_dc:dc[^]*completeListSize="45" cursor="10"/);
});

test('a browser is sent to the page that explains the endpoint', async () => {
  const response = await fetch(`${server.url}/oai`, {
    redirect: 'manual',
    headers: { accept: 'text/html,application/xhtml+xml' },
  });
  expect(response.headers.get('location')).toBe(`${server.url}/about`);
});

test('a harvest from an earlier responseDate gets what a long write committed later', async () => {
  const record = parseRecord(recordXml('ivo://late.example/a'));
  const entry = prepareEntry(
    { entry: { kind: 'record', record }, provenance: { origin: 'import', location: 'test' } },
    BUILT_IN_VOCABULARIES,
  );
  let responseDate: Date | undefined;
  await ingest(server.database, [entry], {
    async beforeCommit() {
      // Into the next second, which is as fine as datestamps are.
      const second = async () => (await sqlRows(server.database, 'SELECT floor(extract(epoch FROM now()))')).join();
      const began = await second();
      await expect.poll(second, { timeout: 60_000 }).not.toBe(began);
      ({ responseDate } = await new OaiClient(`${server.url}/oai`).identify());
    },
  });
  expect(await identifiers({ from: responseDate })).toEqual(['ivo://late.example/a']);
});

test('a second Spica mirrors the first, although records change and go during its harvest', async () => {
  let pages = 0;
  const proxy = await listen(async (request, response) => {
    if (request.url!.includes('resumptionToken') && ++pages === 2) {
      await storeRecords(server.database, [
        recordXml('ivo://attic.example/org', { title: 'Changed after it was sent' }),
        recordXml('ivo://aurora.example/asteroids', { status: 'deleted' }),
        recordXml('ivo://standards.example/org', { status: 'deleted' }),
        recordXml('ivo://new.example/a'),
      ]);
    }
    response.end(await (await fetch(server.url + request.url)).text());
  });
  const mirror = await createTestDatabase();
  const { source } = await addSource(mirror, `${proxy.origin}/oai`, { kind: 'mirror', client: CLIENT });
  expect(await harvestSource(mirror, source, { client: CLIENT })).toMatchObject({ error: undefined });
  expect(pages).toBeGreaterThan(2);
  expect((await mirror.pool.query('SELECT DISTINCT harvested_from FROM rr.resource')).rows).toEqual([
    { harvested_from: 'ivo://own.example/registry' },
  ]);
  expect(await tablesOfRecords(mirror, ['rr'])).toEqual(await tablesOfRecords(server.database, ['rr']));

  await storeRecords(server.database, [recordXml('ivo://new.example/a', { status: 'deleted' })]);
  expect(await harvestSource(mirror, source, { client: CLIENT })).toMatchObject({
    full: false,
    counts: { deleted: 1 },
  });
  expect(await tablesOfRecords(mirror, ['rr'])).toEqual(await tablesOfRecords(server.database, ['rr']));
});
