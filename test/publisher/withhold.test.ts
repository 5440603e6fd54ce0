import { expect, it } from 'vitest';
import { release, withhold } from '../../publisher/withhold.js';
import { listVersions } from '../../store/records/records.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { useHarvester } from '../harvester/support.js';
import { runSpica } from '../support/cli.js';
import { storeRecords } from '../support/database.js';
import { DAY, rewriteLists } from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { startTestServer } from '../support/server.js';

const spica = useHarvester();
const ID = 'ivo://a.example/r0';

/** The tables in which any row has the word, as text or as bytes. */
async function tablesWith(word: string) {
  const tables = await spica.rows(`SELECT table_schema || '.' || table_name FROM information_schema.tables
    WHERE table_schema !~ '^pg_|^information_schema'`);
  const found = tables.map(([table]) => `SELECT '${table}' FROM ${table} AS t WHERE t::text ~* $1`).join(' UNION ');
  return (await spica.rows(`${found} ORDER BY 1`, [`${word}|${Buffer.from(word).toString('hex')}`])).flat();
}

/** A source whose r0 has two versions, a broken copy and an observation, all of which name a person. */
async function harvested() {
  const registry = await spica.registry('a.example', 2);
  for (const title of ['Zyxwv one', 'Zyxwv two', 'Zyxwv broken']) {
    registry.put('r0', { title, content: '<type>Zyxwv</type>' });
    registry.misbehave = rewriteLists((xml) => xml.replace('Zyxwv broken', '<Zyxwv><b></Zyxwv>'));
    await spica.harvest(registry);
    registry.advance(DAY);
  }
  await spica.rows(`INSERT INTO spica.live_table (ivoid, table_name) VALUES ($1, 'Zyxwv')`, [ID]);
  expect(await tablesWith('Zyxwv')).toEqual(expect.arrayContaining(['rr.resource', 'spica.set_aside']));
  return registry;
}

it('keeps a record out of tables, pages and /oai, and brings back the latest with its history', async () => {
  const registry = await harvested();
  await withhold(spica.database, [ID.toUpperCase()]);
  registry.put('r0', { title: 'Zyxwv three' });
  expect((await spica.harvest(registry, { full: true })).counts).toMatchObject({ new: 0, changed: 0, refused: 0 });
  await reindex(spica.database);
  expect(await storeRecords(spica.database, [recordXml(ID)])).toMatchObject({ refused: 1 });
  expect(await tablesWith('Zyxwv')).toEqual(['spica.withheld', 'spica.withheld_version']);

  const { url } = await startTestServer(spica.database);
  const get = async (path: string) => (await fetch(url + path)).text();
  expect(await get(`/oai?verb=GetRecord&metadataPrefix=ivo_vor&identifier=${ID}`)).toContain('status="deleted"');
  expect(await get(`/resource?id=${ID}`)).toContain('is withheld');
  for (const view of ['', '/history', '/xml'])
    expect(await get(`/resource${view}?id=${ID}&version=1`)).not.toContain('Zyxwv');

  expect(await release(spica.database, [ID])).toEqual([{ ivoid: ID, isBack: true }]);
  expect((await spica.titles())[ID]).toBe('Zyxwv three');
  const versions = await listVersions(spica.database.db, ID);
  expect(versions.map(({ status }) => status)).toEqual(['active', 'active', 'deleted', 'active']);
});

it('purges every copy, and keeps none that comes later', async () => {
  const registry = await harvested();
  const { code, stderr } = await runSpica(['withhold', '--purge', ID], spica);
  expect([code, stderr]).toEqual([0, expect.stringContaining('Earlier dumps')]);
  expect(await tablesWith('Zyxwv')).toEqual([]);
  await spica.harvest(registry, { full: true });
  registry.put('r0', { title: 'Zyxwv again' });
  await spica.harvest(registry);
  expect(await tablesWith('Zyxwv')).toEqual([]);

  expect(await release(spica.database, [ID])).toEqual([{ ivoid: ID, isBack: false }]);
  registry.advance(30 * DAY);
  await spica.harvest(registry);
  expect((await spica.titles())[ID]).toBe('Zyxwv again');
});

it('does not bring back what the source has deleted meanwhile', async () => {
  const registry = await spica.registry('a.example', 2);
  await spica.harvest(registry);
  await withhold(spica.database, [ID]);
  registry.delete('r0');
  await spica.harvest(registry);
  await release(spica.database, [ID]);
  expect(await spica.ivoids()).toEqual([registry.id('r1')]);
});

it('does all or nothing, and leaves our own records to unpublish', async () => {
  await storeRecords(spica.database, [recordXml(ID)]);
  await storeRecords(spica.database, [recordXml('ivo://own.example/x')], { origin: 'published', location: 'x.xml' });
  await expect(withhold(spica.database, [ID, 'ivo://a.example/typo'])).rejects.toThrow(/no record .*typo/);
  await expect(withhold(spica.database, [ID, 'ivo://own.example/x'])).rejects.toThrow(/spica unpublish/);
  await expect(release(spica.database, [ID])).rejects.toThrow(/is not withheld/);
  expect(await spica.ivoids()).toContain(ID);
});
