import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseConfig } from '../../lint/ci/config.js';
import { type PublishOptions, publishFiles } from '../../publisher/publish.js';
import { listPublished } from '../../store/records/published-files.js';
import { writeFiles } from '../lint/support.js';
import { runSpica } from '../support/cli.js';
import { createTestDatabase } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';

const database = await createTestDatabase();
const spica = (...args: string[]) => runSpica(args, { database });
await spica(
  'init',
  '--authority=own.example',
  '--title=Own',
  '--email=a@example.org',
  '--base-url=https://example.org',
);

const record = (name: string, title?: string, year = 2021) =>
  recordXml(`ivo://own.example/${name}`, { title }).replace('updated="2021', `updated="${year}`);
const folderOf = (...names: string[]) =>
  writeFiles(scratchFolder(), Object.fromEntries(names.map((name) => [`${name}.xml`, record(name)])));

async function publish(folder: string, options: Partial<PublishOptions> = {}) {
  const remarks: string[] = [];
  const outcome = await publishFiles(database, [folder], {
    ...options,
    onRemark: ({ message }) => remarks.push(message),
  });
  return { ...outcome, remarks: remarks.join('\n') };
}
const names = (records: readonly { ivoid: string }[]) => records.map(({ ivoid }) => ivoid.split('/')[3]).join(' ');

test('only what has left this very folder is missed, and withdrawn on request', async () => {
  const [first, second] = [folderOf('p1', 'p2', 'p3'), folderOf('p4')];
  for (const folder of [first, second]) await publish(folder);
  renameSync(join(first, 'p2.xml'), join(second, 'p2.xml'));
  rmSync(join(first, 'p3.xml'));
  expect(names((await publish(second, { prune: true })).untraced)).toBe('p3');
  const left = async () => names((await listPublished(database.db)).filter(({ ivoid }) => /p\d$/.test(ivoid)));
  for (const options of [{}, { prune: true, dryRun: true }]) {
    expect([names((await publish(first, options)).gone), await left()]).toEqual(['p3', 'p1 p2 p3 p4']);
  }
  await publish(first, { prune: true });
  expect(await left()).toBe('p1 p2 p4');
  rmSync(join(first, 'p1.xml'));
  await expect(publish(first, { prune: true })).rejects.toThrow('Nothing was published');
});

test('a change without a later date gets a warning', async () => {
  const folder = folderOf('d');
  const remarks = async (title: string, year: number) =>
    (await publish(writeFiles(folder, { 'd.xml': record('d', title, year) }))).remarks;
  expect(await remarks('One', 2022)).not.toContain('updated');
  expect(await remarks('One', 2022)).not.toContain('updated');
  expect(await remarks('Two', 2022)).toContain('updated is still 2022');
  expect(await remarks('Two', 2021)).toMatch(/updated 2021.*is older .*updated 2022/);
});

test('import warns of an older copy, be the newer one stored or in the same run', async () => {
  const older = (year: number) => record('i', undefined, year);
  await spica('import', writeFiles(scratchFolder(), { 'a.xml': older(2023) }));
  const files = { 'b.xml': older(2022), 'c.xml': older(2024), 'd.xml': older(2021) };
  const { code, stderr } = await spica('import', writeFiles(scratchFolder(), files));
  expect([code, stderr.match(/\w\.xml: warning/g)]).toEqual([0, ['b.xml: warning', 'd.xml: warning']]);
});

test('a config can let an error pass, or demand full validation', async () => {
  const folder = writeFiles(scratchFolder(), { 'c.xml': record('c').replace('<title>', '<shortName/><title>') });
  const under = (config: string) => publish(folder, { policy: parseConfig(config, folder) });
  await expect(under('')).rejects.toThrow('this error');
  await expect(under('{strict: true, waivers: [{files: c.xml}]}')).rejects.toThrow('full validation was skipped');
  expect((await under('waivers: [{files: c.xml}]')).results).toMatchObject([{ outcome: 'new' }]);
});

test('the command shows the fix in a refusal, what it skipped, and the diff of a dry run', async () => {
  const folder = folderOf('s');
  await publish(folder);
  writeFiles(folder, { 's.xml': record('s', 'Renamed').replace('2020-01-01T00:00:00Z', '2020-01-01') });
  const refused = await spica('publish', folder);
  expect(refused).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('fix: Write 2020-01-01T00:00:00Z instead.'),
  });
  const { code, stdout, stderr } = await spica('publish', '--dry-run', '--off', 'date', folder);
  expect([code, stdout]).toEqual([0, expect.stringMatching(/^- +<title>A fictional.*\n\+.*[^]*^\+ +<title>Renamed/m)]);
  expect(stderr).toContain('Full validation was skipped');
});
