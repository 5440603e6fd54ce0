import { beforeAll, expect, it, vi } from 'vitest';
import type { Database } from '../../db/database.js';
import { errorVotable, votable } from '../../monitor/mock/answers.js';
import { runSpica, serveSpica } from '../support/cli.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { cone, mockHost, service } from './support.js';

const LOOPBACK = ['--allow-private', '--monitor-pause', '0'];
const env = { no_proxy: '*' };

let database: Database;
let host: Awaited<ReturnType<typeof mockHost>>;

beforeAll(async () => {
  database = await createTestDatabase();
  host = await mockHost({ '/good': votable(), '/bad': errorVotable('No \u009b2J table') });
  const records = ['good', 'bad'].map((name) => service(`ivo://example.org/${name}`, cone(`${host.url}/${name}`)));
  await storeRecords(database, records);
});

it('asks the records that are named, and refuses a name that it does not hold', async () => {
  const [named, unknown] = await Promise.all([
    runSpica(['monitor', 'ivo://Example.org/BAD', ...LOOPBACK], { database, env }),
    runSpica(['monitor', '--authority', 'ivo://other.example', ...LOOPBACK], { database, env }),
  ]);
  expect(named).toMatchObject({ code: 0, stderr: expect.stringContaining('--contact') });
  expect(named.stdout).toMatch(/^invalid +scs +\S+\/bad - .*error: No [ -~]+ table\nServices: 1 invalid\n$/);
  expect(unknown).toMatchObject({ code: 1, stderr: expect.stringContaining('no active record for "other.example"') });
  expect(host.asked()).toHaveLength(1);
});

it('asks what is due with serve --monitor', async () => {
  const server = await serveSpica(['--no-harvest', '--monitor', ...LOOPBACK], { database, env });
  const states = async () =>
    (await sqlRows(database, 'SELECT service_state FROM monitor.service ORDER BY ivoid')).flat();
  await vi.waitFor(async () => expect(await states()).toEqual(['invalid', 'up']), 30_000);
  server.child.kill();
  expect((await server.done).code).toBe(0);
  expect(host.asked()).toEqual(['/good?RA=0&DEC=0&SR=0.001']);
});
