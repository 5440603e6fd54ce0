import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { dataPath } from '../support/conformance-data.js';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { runPython } from '../support/programs.js';
import { recordXml } from '../support/records.js';
import { startTestServer, type TestServer } from '../support/server.js';

const id = (name: string) => `ivo://big.example/${name}`;
const capability = (standard: string, url: string, more = '') =>
  `<capability standardID="ivo://ivoa.net/std/${standard}"><interface xsi:type="vs:ParamHTTP" role="std"><accessURL>https://big.example/${url}</accessURL></interface>${more}</capability>`;
const table = (name: string, description: string, ...ucds: string[]) =>
  `<tableset><schema><name>s</name><table><name>${name}</name><description>${description}</description>${ucds
    .map(
      (ucd, n) =>
        `<column><name>c${n}</name><description>${n === 0 ? 'Metallicities' : 'Other'}</description><ucd>${ucd}</ucd></column>`,
    )
    .join('')}</table></schema></tableset>`;

const RECORDS = [
  recordXml(id('cat/17'), {
    title: 'Distant quasars',
    curation: '<creator><name>The Fictional Team</name></creator>',
    content: `<relationship><relationshipType>IsServedBy</relationshipType><relatedResource ivo-id="${id('tap')}"/></relationship>`,
    body: `${capability('ConeSearch', 'cone')}${capability('TAP#aux', 'tap')}
      <coverage><spatial>0/0-11 6/</spatial><temporal>54000 56000</temporal><spectral>1e-20 1e-15</spectral><waveband>X-ray</waveband></coverage>
      ${table('s.far', 'One quasar a row', 'src.redshift', 'pos.parallax', 'phot.mag;em.opt.V')}`,
  }),
  recordXml(id('cat/18'), {
    content: '<subject>radio-quasars</subject><subject>solar-system-planets</subject>',
    body: `${capability('ConeSearch', 'cone18')}<coverage><spatial>0/11</spatial><temporal>54000 56000</temporal></coverage>`,
  }),
  recordXml(id('images'), {
    description: 'Images of spirals.',
    body: `${capability('SIA', 'sia')}${capability('SSA', 'ssa', '<dataSource>theory</dataSource>')}<coverage><waveband>Infrared</waveband></coverage>`,
  }),
  recordXml(id('tap'), {
    body:
      capability('TAP', 'tap', '<dataModel ivo-id="ivo://ivoa.net/std/RegTAP#1.2">Registry</dataModel>') +
      table('s.near', 'Stars', 'pos.parallax'),
  }).replace('<publisher>Fictional', `<publisher ivo-id="${id('org')}">Big`),
  recordXml(id('registry'), { type: 'vg:Registry', body: '<managedAuthority>Big.example</managedAuthority>' }),
  recordXml('ivo://small.example/a'),
];

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer(await createTestDatabase());
  await storeRecords(server.database, RECORDS);
});

/** The first column's values, without what all identifiers and URLs here start with. */
async function found(query: string) {
  const values = (await server.rows(query)).map(([first]) => String(first).replace(/^\w+:\/\/big.example\//, ''));
  return [...new Set(values)].sort().join(' ');
}

describe('what pyvo and TOPCAT send', () => {
  const queries = JSON.parse(readFileSync(dataPath('../peer/client-queries.json'), 'utf8'));
  const EXPECTED: Record<string, string> = {
    trivial: '2',
    'pyvo keyword': 'cat/17 cat/18',
    'pyvo keyword and UCD': 'cat/17',
    'pyvo author and waveband': 'cat/17',
    'pyvo point': 'cat/17',
    'pyvo circle, time and energy': 'cat/17',
    'pyvo columns of a resource': 'c0 c1 c2',
    'topcat keyword': 'cat/17 cat/18',
    'topcat TAP services': 'tap',
    'topcat tables': 'tap',
    'two UCDs in one table': 'cat/17',
    'column words': 'cat/17 tap',
  };
  test.each(Object.keys(queries))('%s', async (name) => expect(await found(queries[name])).toBe(EXPECTED[name]));
});

describe('the common queries of RegTAP 1.2, section 10, asked of our records', () => {
  const services = (standard: string, where: string, ...tables: string[]) =>
    `SELECT access_url FROM ${['capability', 'interface', ...tables].map((name) => `rr.${name}`).join(' NATURAL JOIN ')}
     WHERE standard_id LIKE 'ivo://ivoa.net/std/${standard}%' AND intf_role = 'std' AND ${where}`;
  const covering = (moc: string, times: string, energy: string) =>
    `SELECT ivoid FROM rr.stc_spatial NATURAL JOIN rr.stc_spectral NATURAL JOIN rr.stc_temporal
     WHERE 1 = CONTAINS(${moc}, coverage) AND 1 = ivo_interval_overlaps(time_start, time_end, ${times}) AND ${energy} BETWEEN spectral_start AND spectral_end`;
  test.each([
    [services('tap', 'authenticated_only = 0'), 'tap'],
    [
      services(
        'sia',
        "(res_subject ILIKE '%spiral%' OR 1 = ivo_hasword(res_description, 'spiral') OR 1 = ivo_hasword(res_title, 'spiral'))",
        'resource',
        'res_subject',
      ),
      'sia',
    ],
    [services('sia', "1 = ivo_hashlist_has(waveband, 'infrared')", 'resource'), 'sia'],
    [services('conesearch', "ucd = 'src.redshift'", 'table_column'), 'cone'],
    ["SELECT ivoid FROM rr.resource WHERE ivoid LIKE 'ivo://small.example%'", 'ivo://small.example/a'],
    ["SELECT ivoid FROM rr.res_role WHERE 1 = ivo_nocasematch(role_name, '%big%') AND base_role = 'publisher'", 'tap'],
    [`SELECT ivoid FROM rr.res_role WHERE role_ivoid = '${id('org')}' AND base_role = 'publisher'`, 'tap'],
    [
      `SELECT ivoid FROM rr.resource RIGHT OUTER JOIN (SELECT 'ivo://' || detail_value || '%' AS pat FROM rr.res_detail
       WHERE detail_xpath = '/managedAuthority' AND ivoid = '${id('registry')}') AS managed ON 1 = ivo_nocasematch(resource.ivoid, managed.pat)`,
      'cat/17 cat/18 images registry tap',
    ],
    [
      services(
        'tap',
        "detail_xpath = '/capability/dataModel/@ivo-id' AND 1 = ivo_nocasematch(detail_value, 'ivo://ivoa.net/std/regtap#1.%')",
        'res_detail',
      ),
      'tap',
    ],
    [
      services(
        'tap',
        "1 = ivo_hasword(table_description, 'quasar') AND ucd = 'phot.mag;em.opt.v'",
        'table_column',
        'res_table',
      ),
      'tap',
    ],
    [services('ssa', "detail_xpath = '/capability/dataSource' AND detail_value = 'theory'", 'res_detail'), 'ssa'],
    [
      "SELECT DISTINCT base_role, role_name, email FROM rr.res_role NATURAL JOIN rr.interface WHERE access_url = 'https://big.example/cone'",
      'contact creator publisher',
    ],
    [
      `SELECT * FROM rr.relationship AS a JOIN rr.capability AS b ON (a.related_id = b.ivoid) WHERE relationship_type = 'isservedby' AND a.ivoid = '${id('cat/17')}'`,
      'cat/17',
    ],
    [covering('MOC(8, CIRCLE(210.80, 54.35, 0.3))', '55409, 55440', '3.97e-20'), 'cat/17'],
    [
      covering(
        "MOC('8/182947 182950 8/')",
        "gavo_to_mjd('2010-08-01'), gavo_to_mjd('2010-08-31')",
        "gavo_specconv(5e-6, 'm', 'J')",
      ),
      'cat/17',
    ],
    [
      `WITH chosen AS (SELECT ivoid FROM rr.res_subject WHERE res_subject = 'solar-system-planets')
       SELECT ivo_string_agg(COALESCE(access_url, ''), '<sep>'), ivoid FROM rr.capability NATURAL JOIN rr.interface NATURAL JOIN chosen GROUP BY ivoid`,
      'cone18',
    ],
  ])('number %#', async (query, expected) => expect(await found(query)).toBe(expected));
});

test("Debian's pyvo searches the registry, runs a job and uploads a table", async () => {
  const script = `
import json, os, sys
os.environ["IVOA_REGISTRY"] = sys.argv[1]
import pyvo
from astropy.table import Table

def search(**constraints):
    return sorted({record.ivoid for record in pyvo.registry.search(**constraints)})

service = pyvo.dal.TAPService(sys.argv[1])
targets = Table({"name": ["Größe", "b"], "ra": [83.6, 315.0], "de": [22.0, -42.0]})
matches = service.run_sync(
    "SELECT name, ivoid FROM TAP_UPLOAD.t JOIN rr.stc_spatial ON 1=CONTAINS(POINT(ra, de), coverage) ORDER BY 1, 2",
    uploads={"t": targets})
print(json.dumps({
    "keyword": search(keywords=["quasar"]),
    "service": search(servicetype="sia", waveband="infrared"),
    "model": search(datamodel="regtap"),
    "job": int(service.run_async("SELECT COUNT(*) AS n FROM rr.resource")["n"][0]),
    "upload": [[row["name"], row["ivoid"]] for row in matches],
    "limit": service.maxrec,
    "columns": len(service.tables["rr.resource"].columns),
}))`;
  expect(await runPython(script, `${server.url}/tap`)).toEqual({
    keyword: [id('cat/17'), id('cat/18')],
    service: [id('images')],
    model: [id('tap')],
    job: 6,
    upload: [
      ['Größe', id('cat/17')],
      ['b', id('cat/17')],
      ['b', id('cat/18')],
    ],
    limit: 200_000,
    columns: 19,
  });
});
