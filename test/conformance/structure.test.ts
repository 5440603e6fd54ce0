import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lintRecord } from '../../lint/lint-record.js';
import { descendants } from '../../lint/record/checks.js';
import { asResourceElement } from '../../lint/record/validation.js';
import { structureFaults } from '../../lint/schema/structure.js';
import { compileSchemas } from '../../lint/xsd.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';
import { readRecordFiles } from '../../voresource/read-files.js';
import { parseRecord } from '../../voresource/read-record.js';
import type { ResourceRecord } from '../../voresource/record.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { children, type XmlElement } from '../../xml/tree.js';
import { dataPath } from '../support/conformance-data.js';

const schemas = (await compileSchemas(await readVocabularyFolder(dataPath('xsd'))))!;
const records: ResourceRecord[] = [];
const folders = [...['records', 'standards', 'regtap-suite/res'].map((name) => dataPath(name)), 'examples'];
for await (const { entry } of readRecordFiles(folders)) if (entry.kind === 'record') records.push(entry.record);

const validate = (record: ResourceRecord) => schemas.validate(asResourceElement(record));
const typesOf = ({ root }: ResourceRecord) => descendants(root).flatMap(({ type }) => type ?? []);
const hasKnownTypes = (record: ResourceRecord) => typesOf(record).every(({ uri }) => schemas.knows(uri));
const invalidities = (record: ResourceRecord, options = {}) =>
  lintRecord(record, options)
    .findings.filter(({ rule }) => rule === 'schema/invalid')
    .map(({ path, message }) => `${path} ${message}`);

test('no real record that libxml2 accepts has a fault of structure', () => {
  const valid = records.filter((record) => hasKnownTypes(record) && validate(record).length === 0);
  expect(valid.length).toBeGreaterThan(100);
  expect(valid.flatMap(({ root }) => structureFaults(root).map(({ message }) => message))).toEqual([]);
});

test('each real record that libxml2 refuses has an error without the schemas too', () => {
  const invalid = records.filter((record) => validate(record).length > 0);
  expect(invalid.length).toBeGreaterThan(5);
  const passed = invalid.filter((record) => !lintRecord(record).findings.some(({ severity }) => severity === 'error'));
  // What is left lies in the extensions, which only their schemas know.
  const messages = passed.flatMap((record) => validate(record).map(({ message }) => message));
  expect(messages.filter((message) => !/stc:|vstd:|'(?:key|schema|endorsedVersion)'/.test(message))).toEqual([]);
});

const CORE: string[] = [NAMESPACES.vr, NAMESPACES.vs];
const isCore = ({ type }: XmlElement) => type === undefined || CORE.includes(type.uri);

/** Each element whose parent and its ancestors have core types, with the sibling that follows it. */
function places(parent: XmlElement): [XmlElement, XmlElement | undefined][] {
  if (!isCore(parent)) return [];
  const all = children(parent);
  return all.flatMap((at, index) => (at.uri === '' ? [[at, all[index + 1]], ...places(at)] : []));
}

const MUTATIONS: Record<string, (own: string, next: string) => string> = {
  remove: (_, next) => next,
  repeat: (own, next) => own + own + next,
  swap: (own, next) => next + own,
  misspell: (own, next) => own.replace(/^<(\w+)/, '<$1x').replace(/<\/(\w+)>$/, '</$1x>') + next,
  stranger: (own, next) => `${own}<remark/>${next}`,
  text: (own, next) => `${own}stray${next}`,
  nest: (own, next) => own.replace(/<\/\w+>$/, '<b/>$&') + next,
  attribute: (own, next) => own.replace(/^<\w+/, '$& colour="red"') + next,
  untype: (own, next) => own.replace(/^(<[^>]*) xsi:type="[^"]*"/, '$1') + next,
  mistype: (own, next) => own.replace(/^(<[^>]* xsi:type="v[rs]:)/, '$1X') + next,
  qualify: (own, next) => own.replace(/^<\w+/, '$& xmlns="urn:example"') + next,
};

test('mutated records are judged as libxml2 judges them, and no fault is reported twice', () => {
  const usable = records
    .filter((record) => record.xml.length < 30_000 && hasKnownTypes(record) && validate(record).length === 0)
    .map(({ xml }) => parseRecord(xml))
    .map(({ xml, root }) => ({ xml, spots: places(root).filter(([at]) => at.local !== 'identifier' && isCore(at)) }))
    .filter(({ spots }) => spots.length > 0);
  const verdicts = { valid: 0, invalid: 0 };
  const index = fc.noBias(fc.nat());
  fc.assert(
    fc.property(index, index, fc.constantFrom(...Object.keys(MUTATIONS)), (which, where, how) => {
      const { xml, spots } = usable[which % usable.length]!;
      const [at, next] = spots[where % spots.length]!;
      const [own, following] = [at, next].map((element) => (element ? xml.slice(element.start, element.end) : ''));
      const record = parseRecord(
        xml.slice(0, at.start) + MUTATIONS[how]!(own!, following!) + xml.slice((next ?? at).end),
      );
      const errors = validate(record).filter(({ message }) => !message.includes('key-sequence'));
      verdicts[errors.length === 0 ? 'valid' : 'invalid'] += 1;
      expect(structureFaults(record.root).length > 0, `${own} ${errors[0]?.message}`).toBe(errors.length > 0);
      expect(invalidities(record, { schemas })).toEqual(invalidities(record));
    }),
    { seed: 19, numRuns: 800, endOnFailure: true },
  );
  expect(Math.min(verdicts.valid, verdicts.invalid)).toBeGreaterThan(50);
});
