import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { runProgram, runPython } from '../support/programs.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer, type TestServer } from '../support/server.js';

const QUERY = `SELECT ivoid, res_title, cap_index, 1.5 AS x, POINT(1, 2) AS p, POLYGON(1, 2, 3, 4, 5, 1) AS shape
  FROM rr.resource NATURAL LEFT JOIN rr.capability ORDER BY ivoid`;

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer(await createTestDatabase());
  await storeRecords(server.database, [
    recordXml('ivo://f.example/a', {
      title: 'Étoiles &lt;b&gt;',
      body: '<capability standardID="ivo://f.example/s"/>',
    }),
    recordXml('ivo://f.example/b', { title: 'Plain' }),
  ]);
});

const ask = (query: string, format: string) =>
  fetch(`${server.url}/tap/sync?${new URLSearchParams({ LANG: 'ADQL', FORMAT: format, QUERY: query }).toString()}`);

async function download(format: string) {
  const path = join(scratchFolder(), `result.${format}`);
  writeFileSync(path, Buffer.from(await (await ask(QUERY, format)).arrayBuffer()));
  return path;
}

test('astropy reads FITS, and a job gives the same bytes', async () => {
  const script = `import json, sys, pyvo, requests
from astropy.io import fits
from astropy.table import Table
fits.open(sys.argv[1]).verify('exception')
t = Table.read(sys.argv[1])
job = pyvo.dal.TAPService(sys.argv[2]).submit_job(sys.argv[3], RESPONSEFORMAT='fits').run().wait()
same = requests.get(job.result_uri).content == open(sys.argv[1], 'rb').read()
print(json.dumps([list(t['res_title']), t['cap_index'].tolist(), t['p'].tolist(), t['shape'][1].tolist(), same]))`;
  expect(await runPython(script, await download('fits'), `${server.url}/tap`, QUERY)).toEqual([
    ['Étoiles <b>', 'Plain'],
    [1, null],
    [
      [1, 2],
      [1, 2],
    ],
    [1, 2, 3, 4, 5, 1],
    true,
  ]);
});

test('STILTS reads FITS', async () => {
  const csv = await runProgram('stilts', [
    'tpipe',
    `in=${await download('fits')}`,
    'cmd=delcols res_title',
    'ofmt=csv-noheader',
  ]);
  const rest = '1.5,"(1.0, 2.0)","(1.0, 2.0, 3.0, 4.0, 5.0, 1.0)"';
  expect(csv).toBe(`ivo://f.example/a,1,${rest}\nivo://f.example/b,,${rest}\n`);
});

test('a query that fails while its rows are gathered for FITS is an error document', async () => {
  const response = await ask('SELECT 1 / (n - n) FROM (SELECT COUNT(*) AS n FROM rr.resource) AS q', 'fits');
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('division by zero')]);
  const wide = await ask(`SELECT ${Array(1000).fill('ivoid').join()} FROM rr.resource`, 'fits');
  expect([wide.status, await wide.text()]).toEqual([400, expect.stringContaining('columns')]);
});
