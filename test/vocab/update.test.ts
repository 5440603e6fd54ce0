import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { downloadVocabularies } from '../../store/vocabularies/download.js';
import { storeVocabularies, withoutUnfitSchemas } from '../../store/vocabularies/update.js';
import { readVocabularyCache } from '../../vocab/cache.js';
import { DOWNLOADS } from '../../vocab/update/download.js';
import { SMALL_UAT_RDF } from './support.js';
import { VOCABULARY_NAMES } from '../../vocab/update/files.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';
import { buildVocabularies } from '../../vocab/vocabularies.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { desise, loaded, SMALL_FILES, SMALL_SCHEMAS, SMALL_UAT, writeFiles } from '../lint/support.js';
import { runSpica } from '../support/cli.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { afterFile, scratchFolder } from '../support/scratch.js';

const RECORD = recordXml('ivo://aurora.example/a', { type: 'vr:Resource' }).replace(
  '</subject>',
  '$&<subject>Quasar</subject>',
);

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

  test('tells the schemas that fit from those whose imports are missing', async () => {
    const schema = (name: string, base?: string) =>
      `<schema xmlns="${NAMESPACES.xs}" xmlns:b="urn:${base}" targetNamespace="urn:${name}">
        ${base ? `<import namespace="urn:${base}"/>` : ''}
        <simpleType name="T"><restriction base="${base ? 'b:T' : 'string'}"/></simpleType></schema>`;
    const files = loaded({ 'a.xsd': schema('a', 'b'), 'b.xsd': schema('b'), 'c.xsd': schema('c', 'gone') });
    const missing: string[] = [];
    const fit = await withoutUnfitSchemas(database, files, ({ name }) => missing.push(name));
    expect([[...fit.keys()].sort(), missing]).toEqual([['urn:a.xsd', 'urn:b.xsd'], ['the schema urn:c']]);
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

  test('may hold the JSON-LD beside the desise, but not in its place', async () => {
    const jsonLd = '{"@context": {}, "@graph": []}';
    const messenger = desise('messenger', { Sound: {} });
    const files = {
      'uat.desise': SMALL_UAT,
      'uat.json': jsonLd,
      'date_role.json': jsonLd,
      'messenger.json': messenger,
    };
    const missing: unknown[] = [];
    const read = await readVocabularyFolder(writeFiles(scratchFolder(), files), (file) => missing.push(file));
    expect(Object.fromEntries(read)).toEqual({ 'uat.desise': SMALL_UAT, 'messenger.desise': messenger });
    expect(missing).toEqual([{ name: 'date_role.desise', reason: expect.stringContaining('is JSON-LD') }]);
  });

  test('that is missing, holds nothing of use, or holds a web page as a schema is refused', async () => {
    await expect(readVocabularyFolder(join(scratchFolder(), 'none'))).rejects.toThrow('is not a folder');
    await expect(readVocabularyFolder(scratchFolder())).rejects.toThrow('holds no XSD');
    const folder = writeFiles(scratchFolder(), { 'a.xsd': '<html/>' });
    await expect(readVocabularyFolder(folder)).rejects.toThrow('a.xsd cannot be used: it is not an XML schema');
  });
});

describe('a mirror', async () => {
  let fault: (url: string, times: number) => number | 'cut' | 'page' | undefined;
  let asked: string[] = [];
  beforeEach(() => void (asked = []));
  const server = createServer(({ url = '', headers }, response) => {
    asked.push(url);
    const name = VOCABULARY_NAMES.find((candidate) => url === `/mirror/rdf/${candidate}`);
    const trouble = fault(url, asked.filter((other) => other === url).length);
    if (trouble === 'cut') response.destroy();
    else if (trouble === 'page') response.end('<html/>');
    else if (trouble !== undefined) response.writeHead(trouble, { 'retry-after': '7' }).end();
    else if (headers.accept === 'application/rdf+xml') response.end(SMALL_UAT_RDF);
    else if (name !== undefined)
      response.end(headers.accept === 'application/x-desise+json' ? desise(name, { a: {} }) : '<html/>');
    else if (url.endsWith('.txt')) response.end(url.includes('deprecated') ? 'old meta' : 'P | meta | Metadata');
    else response.end(`<schema xmlns="${NAMESPACES.xs}" targetNamespace="urn:example:${url}"/>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterFile(() => server.close());
  const mirror = `http://127.0.0.1:${(server.address() as AddressInfo).port}/mirror/`;

  async function download() {
    const [missing, waits]: [string[], number[]] = [[], []];
    const sleep = async (ms: number) => void waits.push(ms);
    const { size } = await downloadVocabularies({ mirror, sleep, onMissing: ({ name }) => missing.push(name) });
    return { size, missing, waits };
  }

  test('gives what it has; what it lacks is named, and fails the command unless it is optional', async () => {
    const database = await createTestDatabase();
    const update = () => runSpica(['vocab', 'update', '--from', mirror], { database });
    const held = async () => (await sqlRows(database, 'SELECT name FROM spica.vocabulary_file')).length;
    fault = (url) => (url.endsWith('/uat') || url.includes('DocRegExt') ? 404 : undefined);
    expect(await update()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Not loaded: uat.desise.*rdf\/uat answered with HTTP status 404/),
    });
    expect(await held()).toBe(DOWNLOADS.length - 3);
    fault = (url) => (url.includes('DocRegExt') ? 404 : undefined);
    expect(await update()).toMatchObject({ code: 0, stderr: expect.stringMatching(/optional.*DocRegExt/) });
    expect(await held()).toBe(DOWNLOADS.length - 1);
  });

  test('is asked again after faults that may pass, and a web page is not taken for a vocabulary', async () => {
    fault = (url, times) =>
      url.endsWith('/uat') ? (['cut', 503] as const)[times - 1] : url.endsWith('/messenger') ? 'page' : undefined;
    expect(await download()).toEqual({
      size: DOWNLOADS.length - 1,
      missing: ['messenger.desise'],
      waits: [1000, 7000],
    });
  });

  test('that never answers is given up early', async () => {
    fault = () => 'cut';
    expect(await download()).toMatchObject({ size: 0, missing: DOWNLOADS.map(({ label }) => label) });
    expect(asked).toHaveLength(9);
  });
});
