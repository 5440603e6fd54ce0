import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { beforeAll, describe, expect, it } from 'vitest';
import * as library from '../../index.js';
import { packagePath } from '../../package-info.js';
import { everyCommand } from '../support/cli.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { loadSnapshot } from './support.js';
import RELEASED from './surface.json' with { type: 'json' };

const missing = (released: readonly string[], today: readonly string[]) =>
  released.filter((item) => !today.includes(item));

it.each(Object.entries(RELEASED.migrations))('leaves the migration %s as it was', (file, checksum) => {
  const text = readFileSync(packagePath('migrations', file), 'utf8').replaceAll('\r\n', '\n');
  expect(createHash('sha256').update(text).digest('hex')).toBe(checksum);
});

it('has the released exports', () => {
  expect(missing(RELEASED.exports, Object.keys(library))).toEqual([]);
  const lists = readFileSync(packagePath('index.ts'), 'utf8').match(/(?<=^export (type )?\{)[^}]*/gm)!;
  expect(missing(RELEASED.types, lists.join().match(/\w+/g)!)).toEqual([]);
});

it('has the released commands, arguments, flags and variables', async () => {
  const accepted = ({ registeredArguments, options }: Command) => [
    ...registeredArguments.map(({ variadic }, index) => `argument ${index + 1}${variadic ? '...' : ''}`),
    ...options.flatMap(({ short, long, required, optional, envVar }) => [
      short ?? '',
      `${long}${required || optional ? '=' : ''}`,
      envVar ?? '',
    ]),
  ];
  const commands = await everyCommand();
  expect(missing(Object.keys(RELEASED.commands), [...commands.keys()])).toEqual([]);
  for (const [name, released] of Object.entries(RELEASED.commands))
    expect(missing(released, accepted(commands.get(name)!)), name).toEqual([]);
});

describe('the server', () => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startTestServer(await (await loadSnapshot()).open());
  });

  function jsonFields(value: unknown, path = ''): string[] {
    if (Array.isArray(value)) return value.flatMap((item) => jsonFields(item, `${path}[]`));
    if (typeof value !== 'object' || value === null) return [];
    return Object.entries(value).flatMap(([key, item]) => [`${path}.${key}`, ...jsonFields(item, `${path}.${key}`)]);
  }

  it.each(Object.entries(RELEASED.routes))('answers %s', async (path, released) => {
    const response = await fetch(server.url + path, { redirect: 'manual' });
    const type = response.headers.get('content-type')?.split(';')[0] ?? null;
    expect([response.status, type]).toEqual([released.status, released.type]);
    const text = await response.text();
    const fields =
      type === 'application/json' ? jsonFields(JSON.parse(text)) : (text.match(/(?<=^# TYPE )\S+/gm) ?? []);
    if ('fields' in released) expect(missing(released.fields, fields)).toEqual([]);
  });

  it('has the routes of a job', async () => {
    const body = new URLSearchParams({ LANG: 'ADQL', QUERY: 'SELECT ivoid FROM rr.resource' });
    const { url } = await fetch(`${server.url}/tap/async`, { method: 'POST', body });
    const status = async (path: string, init?: RequestInit) => (await fetch(url + path, init)).status;
    const post = (path: string, fields: Record<string, string>) =>
      status(path, { method: 'POST', body: new URLSearchParams(fields) });
    for (const path of ['phase', 'executionduration', 'destruction', 'quote', 'owner', 'parameters', 'results'])
      expect(await status(`/${path}`), path).toBe(200);
    expect(await post('/parameters', { MAXREC: '5' })).toBe(200);
    expect(await post('/executionduration', { EXECUTIONDURATION: '50' })).toBe(200);
    expect(await post('/phase', { PHASE: 'RUN' })).toBe(200);
    await expect.poll(() => status('/results/result'), { timeout: 60_000 }).toBe(200);
    expect(await status('', { method: 'DELETE' })).toBe(200);
  });

  async function publishedTables() {
    const tables: Record<string, string[]> = {};
    const rows = await server.rows(
      'SELECT table_name, column_name, datatype FROM tap_schema.columns ORDER BY column_index',
    );
    for (const [table, column, type] of rows) (tables[`${table}`] ??= []).push(`${column} ${type}`);
    return tables;
  }

  it('has the released columns, in their places', async () => {
    const tables = await publishedTables();
    for (const [name, columns] of Object.entries(RELEASED.tables))
      expect(tables[name]?.slice(0, columns.length), name).toEqual(columns);
  });

  it('joins any two released tables naturally on the same columns', async () => {
    const names = Object.keys(RELEASED.tables);
    const joins = (tables: Record<string, string[]>) => {
      const columnsOf = (table: string) => tables[table]!.map((column) => column.split(' ')[0]);
      return names.flatMap((left, index) =>
        names.slice(0, index).map((right) => {
          return `${left} ${right}: ${columnsOf(left).filter((column) => columnsOf(right).includes(column))}`;
        }),
      );
    };
    expect(missing(joins(await publishedTables()), joins(RELEASED.tables))).toEqual([]);
  });
});
