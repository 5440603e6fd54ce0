import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { storeVocabularies } from '../../store/vocabularies/update.js';
import { readVocabularyCache } from '../../vocab/cache.js';
import { DOWNLOADS } from '../../vocab/update/download.js';
import { VOCABULARY_NAMES } from '../../vocab/update/files.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';
import { buildVocabularies } from '../../vocab/vocabularies.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { desise, loaded, SMALL_FILES, SMALL_SCHEMAS, SMALL_UAT, writeFiles } from '../lint/support.js';
import { runSpica } from '../support/cli.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { afterFile, scratchFolder } from '../support/scratch.js';

const RECORD = recordXml('ivo://aurora.example/a', { type: 'vr:Resource', content: '<subject>Quasar</subject>' });

describe('spica vocab update --from', async () => {
  const database = await createTestDatabase();
  await storeRecords(database, [RECORD]);
  const update = (files: Record<string, string>) =>
    runSpica(['vocab', 'update', '--from', writeFiles(scratchFolder(), files)], { database });
  const state = async () => [
    await sqlRows(database, 'SELECT name, digest FROM spica.vocabulary_file ORDER BY 1'),
    await readVocabularyCache(database.settings.dataDir),
  ];

  test('refreshes what depends on the vocabularies, and changes no datestamp', async () => {
    const datestamps = await sqlRows(database, 'SELECT datestamp FROM spica.record');
    const messengers = () =>
      sqlRows(database, "SELECT * FROM spica.vocabulary_term WHERE vocabulary = 'messenger' ORDER BY term");
    const builtIn = await messengers();
    expect(await update(SMALL_FILES)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('uat.desise, 3 XML schemas'),
    });
    expect(await sqlRows(database, 'SELECT uat_concept FROM rr.subject_uat ORDER BY 1')).toEqual([
      ['quasars'],
      ['surveys'],
    ]);
    expect(await sqlRows(database, 'SELECT rule, fix FROM lint.finding')).toEqual([['subject/not-uat', 'quasars']]);
    expect(
      await sqlRows(database, "SELECT narrower FROM spica.vocabulary_term WHERE term = 'active-galaxies'"),
    ).toEqual([[['active-galactic-nuclei', 'quasars']]]);
    expect(await messengers()).toEqual(builtIn);
    expect(await sqlRows(database, 'SELECT datestamp FROM spica.record')).toEqual(datestamps);
  });

  test('lets lint use them on files, without the database', async () => {
    const folder = writeFiles(scratchFolder(), { 'a.xml': RECORD.replace('<title>', '<shortName/><title>') });
    const { stdout } = await runSpica(['lint', folder, '--format', 'json', '--data', database.settings.dataDir]);
    expect(JSON.parse(stdout)).toMatchObject({
      findings: [{ rule: 'schema/invalid' }, { rule: 'subject/not-uat' }],
      skipped: [],
    });
  });

  test('keeps all the old files if one new one is broken', async () => {
    const before = await state();
    const { code, stderr } = await update({
      'messenger.desise': desise('messenger', { Sound: {} }),
      'uat.desise': SMALL_UAT.slice(0, 99),
    });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/uat.desise cannot be used.*stay as they were/)]);
    const unfit = loaded({ 'a.xsd': SMALL_SCHEMAS['resource.xsd'].replace('name="Resource"', 'name="Other"') });
    await expect(storeVocabularies(database, unfit)).rejects.toThrow('cannot be compiled');
    expect(await state()).toEqual(before);
  });

  test('keeps what the folder does not hold', async () => {
    const held = await storeVocabularies(database, loaded({ 'messenger.desise': desise('messenger', { Sound: {} }) }));
    expect(buildVocabularies(held).messenger.current()).toEqual(['Sound']);
    expect(buildVocabularies(held).uat).toBeDefined();
  });
});

describe('a folder', () => {
  test('is read at any depth and in any encoding, and the newer of two schemas wins', async () => {
    const folder = scratchFolder();
    const versioned = (version: string) =>
      SMALL_SCHEMAS['resource.xsd'].replace('<xs:schema', `$& version="${version}"`);
    writeFiles(join(folder, 'terms'), { 'UAT.desise': Buffer.from(`\ufeff${SMALL_UAT}`, 'utf16le'), 'notes.txt': 'x' });
    writeFiles(join(folder, 'xsd'), { 'a.xsd': versioned('1.10'), 'b.xsd': versioned('1.9') });
    expect(Object.fromEntries(await readVocabularyFolder(folder))).toEqual({
      'uat.desise': SMALL_UAT,
      [`${NAMESPACES.vr}.xsd`]: expect.stringContaining('version="1.10"'),
    });
  });

  test('that is missing, holds nothing of use, or holds a web page as a schema is refused', async () => {
    await expect(readVocabularyFolder(join(scratchFolder(), 'none'))).rejects.toThrow('is not a folder');
    await expect(readVocabularyFolder(scratchFolder())).rejects.toThrow('holds no XSD');
    const folder = writeFiles(scratchFolder(), { 'a.xsd': '<html/>' });
    await expect(readVocabularyFolder(folder)).rejects.toThrow('a.xsd cannot be used: it is not an XML schema');
  });
});

test('a mirror is asked for every file, and one that is missing fails the whole update', async () => {
  let missing: string | undefined = '/mirror/rdf/uat';
  const server = createServer(({ url = '', headers }, response) => {
    const name = VOCABULARY_NAMES.find((candidate) => url === `/mirror/rdf/${candidate}`);
    if (url === missing) response.writeHead(404).end();
    else if (name !== undefined)
      response.end(headers.accept === 'application/x-desise+json' ? desise(name, { a: {} }) : '<html/>');
    else if (url.endsWith('.txt')) response.end(url.includes('deprecated') ? 'old meta' : 'P | meta | Metadata');
    else response.end(`<schema xmlns="${NAMESPACES.xs}" targetNamespace="urn:example:${url}"/>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterFile(() => server.close());
  const database = await createTestDatabase();
  const update = () =>
    runSpica(['vocab', 'update', '--from', `http://127.0.0.1:${(server.address() as AddressInfo).port}/mirror/`], {
      database,
    });
  const held = async () => (await sqlRows(database, 'SELECT name FROM spica.vocabulary_file')).length;

  expect(await update()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/rdf\/uat answered with HTTP status 404/),
  });
  expect(await held()).toBe(0);
  missing = undefined;
  expect(await update()).toMatchObject({ code: 0 });
  expect(await held()).toBe(DOWNLOADS.length);
});
