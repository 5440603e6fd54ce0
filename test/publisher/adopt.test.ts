import { beforeAll, describe, expect, it } from 'vitest';
import { OaiClient } from '../../index.js';
import { listAuthorities } from '../../harvester/authorities/authorities.js';
import { listSources } from '../../harvester/sources/sources.js';
import { type AdoptOptions, adoptRegistry } from '../../publisher/adopt/adopt.js';
import { adoptIdentity, refreshOwnRecords } from '../../publisher/identity.js';
import { unpublish } from '../../publisher/publish.js';
import { yieldAuthorities } from '../../publisher/side-by-side.js';
import { readIdentity } from '../../store/identity.js';
import { CLIENT, useHarvester } from '../harvester/support.js';
import { runSpica } from '../support/cli.js';
import { storeRecords } from '../support/database.js';
import { DAY, FakeRegistry, httpStatus, onPage, registryXml, rewriteLists } from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { startTestServer, type TestServer } from '../support/server.js';

const spica = useHarvester();
let server: TestServer;
beforeAll(async () => void (server = await startTestServer(spica.database)));

const adopt = ({ url }: FakeRegistry, options: Partial<AdoptOptions> = {}) =>
  adoptRegistry(spica.database, url, { baseUrl: 'https://vo.example.org', client: CLIENT, ...options });

async function centre(records = 2) {
  const registry = await FakeRegistry.start('a.example', records);
  registry.put('registry', registryXml(registry.id('registry'), ['a.example'], registry.url));
  registry.put('ivo://a.example', { type: 'vg:Authority', title: 'Theirs', body: '<managingOrg>Us</managingOrg>' });
  return registry;
}

/** The set ivo_managed by resource key, with a minus before a deletion. */
async function managed(from?: Date) {
  const keys = [];
  const client = new OaiClient(`${server.url}/oai.xml`, CLIENT);
  for await (const { identifier, deleted } of client.listIdentifiers({ set: 'ivo_managed', from })) {
    keys.push((deleted ? '-' : '') + identifier.replace('ivo://a.example', ''));
  }
  return keys.sort();
}

const identify = async () => (await fetch(`${server.url}/oai?verb=Identify`)).text();
const holdings = () => spica.rows('SELECT ivoid FROM spica.record UNION ALL SELECT title FROM spica.identity');

describe('adopt', () => {
  it('takes the identity, flawed records and deletions, and says what is left to do', async () => {
    const registry = await centre();
    registry.put('flawed', { title: '' });
    registry.put('regtap', { title: 'Their own service' });
    registry.put('org', { type: 'vr:Organisation', title: 'The Centre' });
    registry.put('ivo://other.example/harvested', {}, false);
    registry.delete('r1');
    const before = new Date(Date.now() - 1000);
    const { code, stdout, stderr } = await runSpica(
      ['adopt', registry.url, '--base-url', 'https://vo.example.org'],
      spica,
    );
    expect(code, stderr).toBe(0);
    expect(stderr).toContain('ivo://a.example/flawed: error:');
    expect(stdout).toContain(`redirect ${registry.url} to https://vo.example.org/oai`);
    expect(stdout).toContain('Registry of Registries');
    expect(await managed(before)).toEqual([
      '',
      '-/r1',
      '/flawed',
      '/org',
      '/r0',
      '/registry',
      '/regtap',
      '/spica/regtap',
    ]);
    expect(await spica.titles()).toMatchObject({
      'ivo://a.example': 'Theirs',
      [registry.id('regtap')]: 'Their own service',
    });
    expect(await identify()).toMatch(
      /A fictional registry[^]*help@example.org[^]*created="2020[^]*a.example\/org">The Centre[^]*Help Desk[^]*vo.example.org\/oai<[^]*managedAuthority>a.example/,
    );
  });

  it('changes nothing in a dry run, after a failed page, or with a broken record', async () => {
    const registry = await centre(4);
    expect((await adopt(registry, { dryRun: true })).results).toHaveLength(8);
    registry.misbehave = onPage(2, httpStatus(500));
    await expect(adopt(registry)).rejects.toThrow(/nothing was changed.*500/);
    registry.put('r2', { title: 'Broken' });
    registry.misbehave = rewriteLists((xml) => xml.replace('Broken', '<b><i></b>'));
    await expect(adopt(registry)).rejects.toThrow(/--skip-broken[^]*r2 cannot be read/);
    expect(await holdings()).toEqual([]);
    await adopt(registry, { skipBroken: true });
    expect(await spica.rows('SELECT ivoid FROM spica.set_aside')).toEqual([[registry.id('r2')]]);
  });

  it('fetches what the list has left out', async () => {
    const registry = await centre();
    registry.misbehave = rewriteLists((xml) => xml.replace(/<record>[^]*?<\/record>/, ''));
    await adopt(registry);
    expect(await managed()).toEqual(['', '/organisation', '/r0', '/r1', '/registry', '/regtap']);
  });

  it('again brings what has changed there, but not over what was done here', async () => {
    const registry = await centre(3);
    await adopt(registry);
    await unpublish(spica.database, [registry.id('r2')]);
    registry.put('r0', { title: 'Changed' });
    registry.forget('r1');
    const { results, remarks } = await adopt(registry);
    expect(results.map(({ outcome }) => outcome).filter((outcome) => outcome !== 'unchanged')).toEqual([
      'changed',
      'deleted',
    ]);
    expect(remarks).toEqual([expect.stringContaining('r2 was published or withdrawn here')]);
    await expect(adopt(await FakeRegistry.start('b.example', 1))).rejects.toThrow(/a.example\/registry already/);
  });

  it('leaves nothing for a harvester to miss, if the old clock is ahead or it went there after the adoption', async () => {
    const registry = await centre(1);
    registry.now = new Date(Date.now() + DAY);
    await adopt(registry);
    expect(await managed(registry.now)).toContain('/r0');
    await spica.rows("UPDATE spica.record SET datestamp = now() - interval '1 day'");
    await refreshOwnRecords(spica.database);
    expect(await managed(new Date(Date.now() - 1000))).toEqual(['/organisation', '/registry', '/regtap']);
  });

  it('refuses an authority that a third registry manages', async () => {
    const rival = await spica.registry('b.example', 1);
    const registry = await centre();
    registry.claims = ['a.example', 'b.example'];
    await expect(adopt(registry)).rejects.toThrow(`also claimed by ${rival.url}`);
  });
});

describe('side by side', () => {
  const init = () =>
    adoptIdentity(spica.database, {
      title: 'Searchable',
      email: 'help@example.org',
      baseUrl: 'https://vo.example.org',
      organisation: undefined,
      fullRegistry: undefined,
      authorities: ['a.example'],
    });
  const add = async (registry: FakeRegistry) => yieldAuthorities(spica.database, (await spica.add(registry)).source);

  it.for(['init', 'harvest'])('has one manager, with %s first', async (first) => {
    const registry = await centre();
    if (first === 'init') await init();
    await add(registry);
    expect((await spica.harvest(registry)).counts).toMatchObject({ new: 4, refused: 0 });
    await init();
    await refreshOwnRecords(spica.database);
    expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({ unchanged: 4, deleted: 0 });
    expect(await spica.ivoids()).toEqual([
      'ivo://a.example',
      ...['r0', 'r1', 'registry', 'regtap', 'spica/registry'].map((key) => registry.id(key)),
    ]);
    expect(await listAuthorities(spica.database)).toMatchObject([{ source: registry.url, basis: 'claimed' }]);
    expect(await identify()).toContain('a.example/spica/registry');
    expect(await identify()).not.toContain('managedAuthority');
    expect(await managed()).toEqual([]);
  });

  it("gives way to the manager's record of our service, and can end in an adoption", async () => {
    const registry = await centre();
    await init();
    await add(registry);
    registry.put('regtap', { title: 'Registered there' });
    await spica.harvest(registry);
    await refreshOwnRecords(spica.database);
    expect(await spica.titles()).toMatchObject({ [registry.id('regtap')]: 'Registered there' });
    registry.forget('r1');
    await adopt(registry);
    expect(await managed()).toEqual(['', '-/r1', '-/spica/registry', '/organisation', '/r0', '/registry', '/regtap']);
    expect(await listSources(spica.database)).toEqual([]);
    expect(await listAuthorities(spica.database)).toMatchObject([{ basis: 'own' }]);
  });

  it('is not for a harvest to decide, nor for an authority that we publish under', async () => {
    const registry = await centre();
    await init();
    await spica.add(registry);
    expect((await spica.harvest(registry)).counts.refused).toBe(4);
    await storeRecords(spica.database, [recordXml(registry.id('ours'))], { origin: 'published', location: 'a.xml' });
    expect(await add(registry)).toEqual([{ authority: 'a.example', published: 1 }]);
    expect((await readIdentity(spica.database))?.shared).toEqual([]);
  });
});
