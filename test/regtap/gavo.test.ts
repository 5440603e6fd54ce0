import { beforeAll, describe, expect, it } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { assignAuthority } from '../../harvester/authorities/authorities.js';
import { removeSource } from '../../harvester/sources/remove-source.js';
import { adoptIdentity } from '../../publisher/identity.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { Harvester } from '../harvester/support.js';
import { loadSnapshot } from '../released/support.js';
import { sqlRows, storeRecords } from '../support/database.js';
import type { FakeRegistry } from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { startTestServer, type TestServer } from '../support/server.js';

const ID = 'ivo://files.example/stars';
const STARS = recordXml(ID, {
  curation: `<creator><name altIdentifier="https://orcid.org/0000-0000-0000-000X">New, A.</name></creator>
    <creator><name>Old, B.</name><altIdentifier>orcid:0000-0000-0000-001X</altIdentifier></creator>
    <contributor altIdentifier="https://ror.org/000000000">A Fictional Institute</contributor><date>2020-01-02</date>`,
  content: `<relationship><relationshipType>Cites</relationshipType>
    <relatedResource altIdentifier="doi:10.5072/Paper">A paper</relatedResource></relationship>`,
  body: `<capability standardID="ivo://ivoa.net/std/TAP#aux"><interface xsi:type="vs:ParamHTTP"><accessURL>https://example.org/tap</accessURL></interface>
      <languageCode>de</languageCode><locTitle>Sterne</locTitle></capability>
    <format>FITS</format><instrument altIdentifier="hdl:20.500/x">A camera</instrument>
    <coverage><footprint>https://example.org/moc</footprint></coverage>
    <tableset xmlns:s="http://dc.g-vo.org/ColStats-1"><schema><name>s</name>
      <table><name>s.main</name><nrows>5000000000</nrows>
        <column s:min-value="1.3e-05" s:max-value="360" s:fillFactor="0.99999"><name>RA</name><ucd>pos.eq.ra</ucd></column>
        <column><name>mag</name><stats><min>-1.5</min><median>12</median><max>1e300</max></stats></column>
        <column s:max-value="77"><name>B</name></column><column><name>b</name></column>
      </table>
      <table><name>s.other</name><nrows>many</nrows><column><name>mag</name></column></table>
    </schema></tableset>`,
});

let spica: Harvester;
let server: TestServer;
let a: FakeRegistry;

beforeAll(async () => {
  spica = await Harvester.create();
  server = await startTestServer(spica.database);
  await storeRecords(spica.database, [STARS]);
  a = await spica.registry('a.example');
  a.put('ivo://shared.example/x');
  a.put('registry');
  await spica.harvest(a);
});

it.each([
  [
    'SELECT table_name, nrows FROM rr.res_table',
    [
      ['s.main', 5e9],
      ['s.other', null],
    ],
  ],
  ['SELECT path, found_value FROM lint.problem', [['/tableset/schema/table/nrows', 'many']]],
  [
    "SELECT name, ucd, min_value, median, max_value, fill_factor FROM rr.g_num_stat NATURAL JOIN rr.table_column WHERE name <> 'b'",
    [
      ['mag', null, -1.5, 12, 1e300, null],
      ['ra', 'pos.eq.ra', 1.3e-5, null, 360, 0.99999],
    ],
  ],
  ['SELECT related_alt_identifier FROM rr.relationship', [['doi:10.5072/Paper']]],
  [
    'SELECT role_alt_identifier FROM rr.res_role WHERE role_alt_identifier IS NOT NULL',
    [['https://orcid.org/0000-0000-0000-000X'], ['https://ror.org/000000000'], ['orcid:0000-0000-0000-001X']],
  ],
  ['SELECT value_role FROM rr.res_date', [['collected']]],
  [
    `SELECT detail_xpath, detail_value, cap_index FROM rr.res_detail WHERE ivoid = '${ID}' AND (cap_index = 1 OR detail_xpath LIKE '%@%')`,
    [
      ['/capability/languageCode', 'de', 1],
      ['/capability/locTitle', 'Sterne', 1],
      ['/format/@isMIMEType', 'false', null],
      ['/instrument/@altIdentifier', 'hdl:20.500/x', null],
    ],
  ],
  // Aladin names columns with their schema and table, also those that a join has merged.
  [
    `SELECT rr.resource.ivoid, security_method_id FROM rr.resource NATURAL JOIN rr.interface NATURAL JOIN rr.capability
     WHERE rr.resource.ivoid NOT LIKE 'ivo://a.%' AND standard_id LIKE '%tap%aux'`,
    [[ID, null]],
  ],
  [
    "SELECT std FROM tap_schema.columns WHERE table_name = 'rr.res_table' AND column_name IN ('nrows', 'table_type')",
    [[0], [1]],
  ],
])('%s', async (query, rows) => {
  expect(await server.rows(`${query} ORDER BY 1`)).toEqual(rows);
});

it('shows row counts and ranges on the pages, but no range that may be a namesake’s', async () => {
  for (const path of ['resource', 'resource/columns']) {
    const page = await (await fetch(`${server.url}/${path}?id=${ID}`)).text();
    for (const text of ['5,000,000,000 rows', '0.000013 to 360', '99.9% filled', 'median 12'])
      expect(page).toContain(text);
    expect(page.match(/−1\.5 to/g)).toHaveLength(1);
    expect(page).not.toContain('up to 77');
  }
});

describe('the name ivoid in rr.registries and rr.authorities', () => {
  const REGISTRY = 'ivo://a.example/registry';

  it.each([
    'SELECT ivoid FROM rr.registries WHERE accessurl = registry_url AND title = registry_title AND last_inc_harvest >= last_full_harvest',
    "SELECT ivoid FROM rr.authorities WHERE managed_authority = 'a.example' GROUP BY ivoid",
    'SELECT DISTINCT ivoid FROM rr.registries NATURAL JOIN rr.authorities',
    'SELECT DISTINCT ivoid FROM rr.registries JOIN rr.authorities USING (ivoid)',
    'SELECT ivoid FROM rr.resource JOIN rr.registries USING (ivoid)',
    'SELECT DISTINCT r.ivoid FROM rr.resource JOIN rr.registries AS r ON harvested_from = r.ivoid',
    'SELECT ivoid FROM rr.resource JOIN rr.registries ON ivoid = registry_ivoid',
    'SELECT ivoid FROM rr.resource WHERE EXISTS (SELECT 1 FROM rr.registries WHERE registry_ivoid = ivoid)',
  ])('works in %s', async (query) => {
    expect(await server.rows(query)).toEqual([[REGISTRY]]);
  });

  it('is no part of * or of a NATURAL JOIN, and may be ambiguous', async () => {
    expect(compileAdql('SELECT * FROM rr.registries').columns.map(({ name }) => name)).not.toContain('ivoid');
    expect(await server.rows('SELECT COUNT(*) FROM rr.resource NATURAL JOIN rr.registries')).toEqual(
      await server.rows('SELECT COUNT(*) FROM rr.resource'),
    );
    expect(() => compileAdql('SELECT ivoid FROM rr.registries, rr.authorities')).toThrow('more than one column');
  });
});

describe('harvested_from', () => {
  const from = async (ivoid: string) =>
    (await server.rows(`SELECT harvested_from FROM rr.resource WHERE ivoid = '${ivoid}'`))[0]![0];

  it('follows a record whose source changes while its text does not', async () => {
    const shared = 'ivo://shared.example/x';
    expect([await from(shared), await from(ID)]).toEqual([a.id('registry'), null]);
    const b = await spica.registry('b.example');
    b.put(shared);
    await assignAuthority(spica.database, 'shared.example', await spica.source(b));
    await spica.harvest(b);
    expect(await spica.rows('SELECT version FROM spica.record WHERE ivoid = $1', [shared])).toEqual([[1]]);
    expect(await from(shared)).toBe(b.id('registry'));
    await spica.rows("UPDATE spica.source SET ivoid = 'ivo://b.example/renamed' WHERE url = $1", [b.url]);
    expect(await from(shared)).toBe('ivo://b.example/renamed');
    await reindex(spica.database);
    expect(await from(shared)).toBe('ivo://b.example/renamed');
    await removeSource(spica.database, await spica.source(b), true);
    expect(await from(shared)).toBeNull();
  });

  it('is our own registry for what we publish', async () => {
    const identity = { title: 'Fictional', email: 'a@example.org', baseUrl: server.url, organisation: undefined };
    await adoptIdentity(spica.database, { ...identity, fullRegistry: true, authorities: ['Own.example'] });
    expect(await from('ivo://own.example/regtap')).toBe('ivo://own.example/registry');
  });

  it("and TableReg's way to find RegTAP services then finds ours", async () => {
    const query = `SELECT DISTINCT schema_name, access_url
      FROM rr.resource NATURAL JOIN rr.res_schema NATURAL JOIN rr.capability NATURAL JOIN rr.interface
      WHERE res_type = 'vg:registry' AND schema_utype LIKE 'ivo://ivoa.net/std/regtap#1.%'
        AND standard_id LIKE 'ivo://ivoa.net/std/tap%' AND intf_role = 'std'`;
    expect(await server.rows(query)).toEqual([['rr', `${server.url}/tap`]]);
  });

  it('is filled, like the row counts, when a released database is opened', async () => {
    const database = await (await loadSnapshot()).open();
    const counts = `SELECT count(*)::int, count(harvested_from)::int FROM rr.resource JOIN spica.record USING (ivoid)
      WHERE origin <> 'import'`;
    const [[all, filled]] = (await sqlRows(database, counts)) as [[number, number]];
    expect([filled, all > 4]).toEqual([all, true]);
    const rows = "SELECT nrows::int FROM rr.res_table WHERE table_name = 'patrol.flares'";
    expect((await sqlRows(database, rows))[0]).toEqual([780]);
  });
});
