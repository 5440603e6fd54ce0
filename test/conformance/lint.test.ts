import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mendRecord } from '../../lint/fix/mend.js';
import { lintFiles } from '../../lint/lint-files.js';
import { asResourceElement } from '../../lint/record/validation.js';
import { ALL_RULES, groupOf } from '../../lint/rules/all-rules.js';
import { compileSchemas } from '../../lint/xsd.js';
import { BUILT_IN_UCDS } from '../../vocab/ucd/word-list.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';
import {
  BUILT_IN_VOCABULARIES,
  buildVocabularies,
  listVocabularies,
  type Vocabularies,
} from '../../vocab/vocabularies.js';
import { readRecordBytes } from '../../voresource/read-document.js';
import { flawedRecords } from '../lint/flawed-records.js';
import { lintParts } from '../lint/support.js';
import { dataPath } from '../support/conformance-data.js';

const files = await readVocabularyFolder(dataPath());
const options = { vocabularies: buildVocabularies(files), schemas: await compileSchemas(files) };

test("the built-in terms and UCD words are the IVOA's", () => {
  const summary = (all: Vocabularies) =>
    listVocabularies({ ...all, uat: undefined }).map((vocabulary) =>
      [...vocabulary.terms]
        .map(
          ([term, { deprecated = false, useInstead }]) =>
            `${term} ${deprecated} ${useInstead} ${vocabulary.closure(term).sort()}`,
        )
        .sort(),
    );
  expect(summary(BUILT_IN_VOCABULARIES)).toEqual(summary(options.vocabularies));
  expect(BUILT_IN_UCDS).toEqual(options.vocabularies.ucds);
});

test('the clean example records pass with the real UAT and schemas', async () => {
  const clean = readdirSync('examples').filter((name) => name.endsWith('.xml'));
  expect(
    (
      await lintFiles(
        clean.map((name) => `examples/${name}`),
        options,
      )
    ).findings,
  ).toEqual([]);
});

test.each(ALL_RULES.filter(({ name }) => ['schema', 'subject'].includes(groupOf(name))))(
  'the examples of $name hold with the real UAT and schemas',
  async ({ name, good, bad }) => {
    const list = name === 'schema/extension' ? 'skipped' : 'findings';
    const rules = async (part: string) => (await lintParts([part], options))[list].map(({ rule }) => rule);
    expect(await rules(bad)).toContain(name);
    expect(await rules(good)).not.toContain(name);
  },
);

test('each concept of the UAT is found by its label', () => {
  const uat = options.vocabularies.uat!;
  const lost = uat.vocabulary
    .current()
    .filter((term) => uat.conceptOf(uat.vocabulary.terms.get(term)!.label!) !== term);
  expect(lost).toEqual([]);
});

test("the IVOA's own standard records have just the faults that they are known to have", async () => {
  const { findings } = await lintFiles([dataPath('standards')], options);
  const faults = findings
    .filter(({ rule }) => groupOf(rule) === 'standard')
    .map(({ ivoid, rule }) => `${ivoid} ${rule}`);
  expect([...new Set(faults)].sort()).toEqual([
    'ivo://ivoa.net/std/application/languages standard/key-case',
    'ivo://ivoa.net/std/application/languages standard/key-enumeration',
    'ivo://ivoa.net/std/sso standard/duplicate-key',
    'ivo://ivoa.net/std/sso standard/key-case',
  ]);
});

const invalidities = async (bytes: Buffer) => {
  const messages: string[] = [];
  for await (const entry of readRecordBytes(bytes)) {
    if (entry.kind !== 'record') continue;
    messages.push(...options.schemas!.validate(asResourceElement(entry.record)).map(({ message }) => message));
  }
  return messages;
};

test('a valid record stays valid against the real schemas, whatever is fixed', async () => {
  let valid = 0;
  await fc.assert(
    fc.asyncProperty(flawedRecords, fc.boolean(), async ({ flawed }, unsafe) => {
      valid += Number((await invalidities(flawed)).length === 0);
      expect(await invalidities((await mendRecord(flawed, { ...options, unsafe })).bytes)).toEqual([]);
    }),
    { seed: 19, numRuns: 100 },
  );
  expect(valid).toBeGreaterThan(3);
});

test.each(readdirSync(dataPath('records')))('fixing %s settles, and makes nothing invalid', async (name) => {
  const before = readFileSync(dataPath('records', name));
  const { bytes, refusal } = await mendRecord(before, { ...options, unsafe: true });
  expect([refusal, (await mendRecord(bytes, { ...options, unsafe: true })).applied]).toEqual([undefined, []]);
  const known = new Set(await invalidities(before));
  expect((await invalidities(bytes)).filter((message) => !known.has(message))).toEqual([]);
});
