import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findPublishers } from '../../harvester/sources/discovery.js';
import { OaiClient } from '../../oai/client/client.js';
import { CLIENT, useHarvester } from '../harvester/support.js';
import { runSpica } from '../support/cli.js';
import { dataPath } from '../support/conformance-data.js';
import { envelope, FakeRegistry, oaiRecord, recordPage } from '../support/fake-registry.js';
import { afterFile, scratchFolder } from '../support/scratch.js';

const spica = useHarvester();
const saved = (name: string) => readFileSync(dataPath('records', name));
const bare = (name: string) => String(saved(name)).replace(/^<\?xml[^>]*>/, '');

/** A registry whose list is one saved page. */
async function serving(page: Buffer | string) {
  const registry = await FakeRegistry.start('saved.example');
  registry.misbehave = ({ query }) => {
    if (query.get('verb') === 'Identify') return undefined;
    return query.has('resumptionToken') ? recordPage([]) : page;
  };
  return registry;
}

const COUNTS = `SELECT (SELECT count(*)::int FROM rr.resource), (SELECT count(*)::int FROM rr.capability),
  (SELECT count(*)::int FROM rr.table_column)`;

it.each([
  { file: 'euro-vo-2026-listrecords.xml', active: 71, inactive: 13, deleted: 16, capabilities: 46, columns: 0 },
  { file: 'gavo-2015-listrecords.xml', active: 23, inactive: 0, deleted: 1, capabilities: 67, columns: 3795 },
  { file: 'rofr-listrecords.xml', active: 13, inactive: 0, deleted: 0, capabilities: 1, columns: 0 },
])('harvests $file', async ({ file, capabilities, columns, ...records }) => {
  const registry = await serving(saved(file));
  await spica.add(registry);
  const { active, inactive, deleted } = records;
  const counts = { new: active + inactive, deleted, setAside: 0, refused: 0 };
  expect(await spica.harvest(registry)).toMatchObject({ error: undefined, counts });
  expect((await spica.status(registry)).records).toEqual(records);
  expect(await spica.rows(COUNTS)).toEqual([[active, capabilities, columns]]);
  expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({
    unchanged: active + inactive + deleted,
    deleted: 0,
  });
});

it('harvests tables without a tableset, and sets VOResource 0.10 aside', async () => {
  const files = ['ukidss-tables-without-tableset.xml', 'casu-voresource-0.10.xml'];
  const registry = await serving(recordPage(files.map((file) => oaiRecord(`oai:saved:${file}`, bare(file)))));
  await spica.add(registry);
  expect((await spica.harvest(registry)).counts).toMatchObject({ new: 1, setAside: 1 });
  expect(await spica.rows(COUNTS)).toEqual([[1, expect.any(Number), 3452]]);
  expect((await spica.status(registry)).setAsideRecords[0]!.reason).toContain('VOResource 0.10');
});

it("reads a registry's claims from its Identify", async () => {
  const registry = await FakeRegistry.start('saved.example');
  registry.misbehave = () => saved('cadc-identify.xml');
  expect((await spica.add(registry)).source).toMatchObject({
    ivoid: 'ivo://cadc.nrc.ca/registry',
    claims: ['cadc.nrc.ca'],
  });
});

it('finds the OAI-PMH endpoint in real vg:Registry records', async () => {
  const resources = String(saved('rofr-publishers-2013.xml')).match(/<Resource [^]*?<\/Resource>/g)!;
  const registry = await serving(recordPage(resources.map((xml, index) => oaiRecord(`oai:saved:${index}`, xml))));
  // Only read: these registries become no sources, so none of them is asked.
  const { found } = await findPublishers(new OaiClient(registry.url, CLIENT), (_, message) => expect.fail(message));
  expect(found.size).toBe(resources.length);
  expect(found.get('ivo://cadc.nrc.ca/registry')?.url).toMatch(/\/reg\/OAIHandlerv1_0$/);
  expect(found.get('ivo://esavo/registry')?.claims).toEqual(expect.arrayContaining(['svo.ifca', 'leden']));
});

it('verifies TLS', async () => {
  const [key, cert] = ['key', 'cert'].map((name) => join(scratchFolder(), name)) as [string, string];
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=loopback -addext subjectAltName=IP:127.0.0.1'.split(' ');
  execFileSync('openssl', [...request, '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (_, response) =>
    response.end(envelope('<Identify></Identify>')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterFile(() => server.close());
  const url = `https://127.0.0.1:${(server.address() as AddressInfo).port}/oai`;
  await expect(spica.add({ url })).rejects.toThrow(/cannot be trusted: self.signed/);
  expect(
    (await runSpica(['sources', 'add', url], { database: spica.database, env: { NODE_EXTRA_CA_CERTS: cert } })).code,
  ).toBe(0);
});
