import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Database } from '../../db/database.js';
import { SERVICE_RULES } from '../../lint/rules/service/index.js';
import { lintOnline } from '../../monitor/lint-online.js';
import { document, htmlPage, redirect, tapService, votable } from '../../monitor/mock/answers.js';
import { monitor } from '../../monitor/monitor.js';
import { restoreDump } from '../../store/dump/restore.js';
import { writeDump } from '../../store/dump/write.js';
import { lintStoredRecord } from '../../store/findings/lint-records.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { documentOf, writeFiles } from '../lint/support.js';
import { runSpica } from '../support/cli.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';
import { capability, cone, daysAgo, MANNERS, mockHost, service } from './support.js';

const STARS = { name: 'dr2.stars', columns: [{ name: 'ra' }, { name: '"dec"' }] };
const GALAXIES = { name: 'dr2.galaxies', description: '<b>Far</b>', columns: [{ name: 'z', ucd: 'src.redshift' }] };

let host: Awaited<ReturnType<typeof mockHost>>;

beforeAll(async () => {
  host = await mockHost({
    '/scs': votable(),
    '/tap/scs': votable(),
    '/info': htmlPage('About'),
    '/moc': document('3/1'),
  });
  host.answers.set('/tap', tapService([STARS, GALAXIES])).set('/old', redirect('/old', `${host.url}/scs`));
});

const tableset = (name: string, ...columns: string[]) =>
  `<tableset><schema><name>dr2</name><table><name>${name}</name>
   ${columns.map((column) => `<column><name>${column}</name></column>`).join('')}</table></schema></tableset>`;

describe('lint --online', () => {
  const fileOf = (xml: string) => join(writeFiles(scratchFolder(), { 'a.xml': xml }), 'a.xml');
  const lint = (part: string, manners = MANNERS) =>
    lintOnline([fileOf(documentOf(part).replaceAll('https://aurora.example.org', host.url))], manners);

  it.each(SERVICE_RULES)('runs $name on its examples', async ({ name, good, bad }) => {
    expect((await lint(bad)).findings.map(({ rule }) => rule)).toContain(name);
    const { findings, skipped } = await lint(good);
    expect([...findings, ...skipped].map(({ rule }) => rule)).not.toContain(name);
  });

  it.each([
    [tableset('STARS', 'RA', 'dec'), []],
    [tableset('tap_schema.keys'), []],
    [tableset('dr1.stars'), ['The service has no table "dr1.stars".']],
    [
      tableset('stars', 'ra', 'de'),
      ['In "stars", the service lacks 1 column, "de"; the record lacks 1 column, ""dec"".'],
    ],
  ])('compares names without case, quotes and schema: %#', async (tables, messages) => {
    const { findings } = await lint(capability('TAP', `${host.url}/tap/`) + tables);
    expect(findings.filter(({ severity }) => severity !== 'info').map(({ message }) => message)).toEqual(messages);
  });

  it('says what it could not ask, and asks the same thing once', async () => {
    const twice = cone(`${host.url}/scs`).repeat(2);
    host.asked();
    const { skipped } = await lint(twice, { ...MANNERS, allowPrivate: false });
    expect(skipped).toEqual([{ rule: 'service/dead', reason: expect.stringContaining('--allow-private') }]);
    await lint(twice);
    expect(host.asked()).toHaveLength(1);
  });

  it('adds its findings to the others on the command line', async () => {
    const file = fileOf(service('ivo://example.org/a', cone(`${host.url}/gone?`)));
    const { code, stdout } = await runSpica(['lint', '--online', '--allow-private', file], { env: { no_proxy: '*' } });
    expect(stdout).toMatch(/a\.xml:\d+: error service\/dead: The service failed just now.*404[^]* in 1 record\.\n$/);
    expect(code).toBe(1);
  });
});

describe('a stored record', () => {
  const IVOID = 'ivo://example.org/survey';
  const survey = (tables: string) =>
    service(
      IVOID,
      capability('TAP', `${host.url}/tap`) + cone(`${host.url}/old?`) + cone(`${host.url}/ill?`) + tables,
      `${host.url}/gone`,
    );
  let database: Database;
  const run = (days: number) => monitor(database, { manners: MANNERS, now: daysAgo(days) });
  const findings = (on = database) =>
    sqlRows(on, `SELECT substr(rule, 9), message, line, fix FROM lint.finding WHERE rule LIKE 'service/%' ORDER BY 1`);
  const rules = async () => (await findings()).map(([rule]) => rule);
  const score = async () => (await sqlRows(database, 'SELECT score FROM spica.record_score'))[0]![0];

  beforeAll(async () => {
    database = await createTestDatabase();
    await storeRecords(database, [survey(tableset('dr2.stars', 'ra', 'dec'))]);
  });

  it('is called dead only after failures on three days', async () => {
    for (const days of [5, 5, 4]) await run(days);
    expect(await rules()).toEqual(['moved', 'unlisted-tables']);
    const before = await score();
    await run(2);
    expect(await rules()).toEqual(['dead', 'dead-reference-url', 'moved', 'unlisted-tables']);
    expect(await score()).toBe(before - 14);
    const checked = (await lintStoredRecord(database, IVOID))!.findings;
    expect(checked.find(({ rule }) => rule === 'service/moved')).toMatchObject({ fix: `${host.url}/scs?` });
  });

  it('keeps these findings through a reindex and a dump', async () => {
    const before = await findings();
    await reindex(database);
    expect(await findings()).toEqual(before);
    const [stream, copy] = [new PassThrough(), await createTestDatabase()];
    const [dump] = await Promise.all([buffer(stream), writeDump(database, stream)]);
    await restoreDump(copy, Readable.from([dump]));
    expect(await findings(copy)).toEqual(before);
  });

  it('shows on its pages, in the status and in the metrics', async () => {
    const { url } = await startTestServer(database);
    const page = async (path: string) => (await fetch(url + path)).text();
    expect(await page(`/resource?id=${IVOID}`)).toMatch(
      /up on 3 days[^]*redirects for good[^]*down on 3 days[^]*VOSI tables/,
    );
    const found = await page(`/resource/tables?id=${IVOID}&q=REDSHIFT&page=9`);
    expect([found.includes('dr2.galaxies'), found.includes('dr2.stars'), found.includes('<b>Far')]).toEqual([
      true,
      false,
      false,
    ]);
    expect(await page(`/resource/tables?id=${IVOID}&table=dr2.galaxies`)).toContain('src.redshift');
    expect((await fetch(`${url}/resource/tables?id=${IVOID}&table=none`)).status).toBe(404);
    expect(await page('/status')).toContain('1 interface failing for three days');
    expect(await page('/metrics')).toMatch(/monitor_interfaces\{state="up"\} 2\n[^]*monitor_dead_interfaces 1\n/);
  });

  it('is cleared when the service recovers, and has the tables fetched again when it runs ahead of our copy', async () => {
    host.answers.set('/ill', votable()).set('/tap', tapService([{ name: 'dr3.stars', columns: STARS.columns }]));
    await storeRecords(database, [survey(tableset('dr3.stars'))]);
    expect(await rules()).toEqual(['dead', 'dead-reference-url', 'moved', 'tableset-differs', 'unlisted-tables']);
    await run(0);
    expect(await rules()).toEqual(['dead-reference-url', 'moved']);
  });
});
