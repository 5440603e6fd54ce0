import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import type { Database } from '../../db/database.js';
import { type ChangeSelection, latestCursor, readChanges, START } from '../../store/changes/read.js';
import { restoreDump } from '../../store/dump/restore.js';
import { writeDump } from '../../store/dump/write.js';
import { ingest } from '../../store/ingest/ingest.js';
import { prepareEntry } from '../../store/ingest/ingestion.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { pruneHistory } from '../../store/records/records.js';
import { storeVocabularies } from '../../store/vocabularies/update.js';
import { BUILT_IN_VOCABULARIES } from '../../vocab/vocabularies.js';
import { parseRecord } from '../../voresource/read-record.js';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { type RecordParts, recordXml } from '../support/records.js';

const database = await createTestDatabase();

const VERSIONS = ['new', 'changed', 'deleted'] as const;
const ROWS = [...VERSIONS, 'derived'] as const;
const record = (key: string, parts?: RecordParts) => recordXml(`ivo://log.example/${key}`, parts);
const prepared = (xml: string) =>
  prepareEntry(
    { entry: { kind: 'record', record: parseRecord(xml) }, provenance: { origin: 'import', location: 'test' } },
    BUILT_IN_VOCABULARIES,
  );

/** A reader that starts now. Each call gives what has come since the last, read two entries at a time. */
async function follow(selection: Partial<ChangeSelection>, from: Database = database) {
  let after = selection.after ?? (await latestCursor(from.db));
  return async () => {
    const changes = [];
    for (let hasMore = true; hasMore;) {
      const page = (await readChanges(from, { ...selection, after, limit: 2 }))!;
      changes.push(
        ...page.changes.map((it) => ({ ...it, line: `${it.kind} ${it.ivoid.split('/')[3]} ${it.version}` })),
      );
      ({ cursor: after, hasMore } = page);
    }
    return Object.assign(changes, { lines: changes.map(({ line }) => line) });
  };
}

it('has every version once, also of one batch, and nothing for what is unchanged or rolled back', async () => {
  const next = await follow({ kinds: ROWS });
  await storeRecords(database, [record('a'), record('b'), record('a', { title: 'Second' })]);
  expect((await next()).lines).toEqual(['new a 1', 'changed a 2', 'new b 1']);
  await storeRecords(database, [record('b')]);
  const beforeCommit = () => Promise.reject(new Error('No'));
  await expect(ingest(database, [prepared(record('c'))], { beforeCommit })).rejects.toThrow('No');
  expect((await next()).lines).toEqual([]);
  await storeRecords(database, [record('a', { status: 'inactive' }), record('b', { status: 'deleted' })]);
  await pruneHistory(database.db, 0);
  await storeRecords(database, [record('b')]);
  expect((await next()).lines).toEqual(['changed a 3', 'deleted b 2', 'new b 3']);
});

it('keeps an entry that is not yet committed ahead of the cursor', async () => {
  const next = await follow({ kinds: VERSIONS });
  let later: Promise<unknown> | undefined;
  await ingest(database, [prepared(record('slow'))], {
    async beforeCommit() {
      later = ingest(database, [prepared(record('quick'))]);
      expect((await next()).lines).toEqual([]);
    },
  });
  await later;
  expect((await next()).lines).toEqual(['new slow 1', 'new quick 1']);
});

it("tells of an authority's findings, also those that another record causes", async () => {
  const target = 'ivo://other.example/service';
  const content = `<relationship><relationshipType>IsServedBy</relationshipType><relatedResource ivo-id="${target}">S</relatedResource></relationship>`;
  await storeRecords(database, [recordXml(target), record('served', { content })]);
  const next = await follow({ kinds: ['findings'], authority: 'log.example' });
  await storeRecords(database, [recordXml(target, { status: 'deleted' })]);
  const changes = await next();
  expect(changes.lines).toEqual(['findings served 1']);
  const { findings, findingsBefore } = changes[0]!;
  expect(Object.keys(findings!).filter((rule) => !(rule in findingsBefore!))).toHaveLength(1);
  await storeRecords(database, [record('served', { status: 'deleted' })]);
  expect([...(await next())]).toMatchObject([{ findings: {}, findingsBefore: findings }]);
});

it('has a reindex only where it gives other rows', async () => {
  await storeRecords(database, [record('quasars', { content: '<subject>quasars</subject>' })]);
  const next = await follow({});
  await reindex(database);
  expect((await next()).lines).toEqual([]);
  const uat = { uri: 'http://www.ivoa.net/rdf/uat', terms: { quasars: { label: 'Quasars' } } };
  await storeVocabularies(database, new Map([['uat.desise', JSON.stringify(uat)]]));
  await reindex(database);
  expect((await next()).lines).toContain('derived quasars 1');
});

it('goes on after a restore, but refuses a cursor from the time that the restore undid', async () => {
  const output = new PassThrough();
  const [dump] = await Promise.all([buffer(output), writeDump(database, output)]);
  const next = await follow({ kinds: ROWS });
  await storeRecords(database, [record('lost')]);
  const undone = await latestCursor(database.db);
  await restoreDump(database, Readable.from([dump]), true);
  await storeRecords(database, [record('x'), record('y')]);
  expect((await next()).lines).toEqual(['new x 1', 'new y 1']);
  for (const after of [undone, '', 'x', '99999999999999999999-1']) {
    expect(await readChanges(database, { after, limit: 1 })).toBeUndefined();
  }
  expect((await (await follow({ after: START }))()).lines).not.toContain('new lost 1');
});
