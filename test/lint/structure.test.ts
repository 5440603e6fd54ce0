import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lintFiles } from '../../lint/lint-files.js';
import { lintRecord } from '../../lint/lint-record.js';
import { parseRecord } from '../../voresource/read-record.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { findingsOf, FULL_OPTIONS, writeFiles } from './support.js';

const RECORD = recordXml('ivo://a.example/a');
const withBody = (body: string) => recordXml('ivo://a.example/a', { body });
const withColumn = (inner: string) =>
  withBody(
    `<tableset><schema><name>s</name><table><name>t</name><column>${inner}</column></table></schema></tableset>`,
  );
const extended = (inner: string) => withBody(`<capability xmlns:x="urn:x" xsi:type="x:Dish">${inner}</capability>`);
const errorsIn = (xml: string, options = {}) =>
  lintRecord(parseRecord(xml), options)
    .findings.filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);

test.each([
  ['<coverage> must come after <capability>.', withBody('<coverage/><capability/><capability/>')],
  ['<name> must come before <unit>.', withColumn('<unit>m</unit><ucd>meta.id</ucd><name>a</name>')],
  ['<column> may have only one <name>.', withColumn('<name>a</name><name>b</name>')],
  ['<datatype> is not allowed in <column>.', withColumn('<datatype>int</datatype>')],
  ['<dataType> lacks an xsi:type.', withColumn('<dataType>int</dataType>')],
  ['"int32" is not allowed in <dataType>.', withColumn('<dataType xsi:type="vs:VOTableType">int32</dataType>')],
  ['"" is not allowed in the attribute ivo-id.', RECORD.replace('<publisher', '$& ivo-id=""')],
  ['<column> has text outside its children.', withColumn('ra')],
  ['<tableset> lacks <schema>.', withBody('<tableset/>')],
  ['<capability> cannot have the attribute standardId.', withBody('<capability standardId="ivo://a.example/s"/>')],
  ['<capability> cannot have the type "vs:ParamHTTP".', withBody('<capability xsi:type="vs:ParamHTTP"/>')],
  ['<title> may hold only text, but has the element <i>.', RECORD.replace('A fictional', '<i>A</i>')],
  ['Elements of the record are in the namespace urn:x.', RECORD.replace('xmlns:vr', 'xmlns="urn:x" $&')],
  ['<Resource> lacks <title>.', RECORD.replaceAll('title>', 'titel>')],
  ['The record lacks the attribute status.', RECORD.replace('status="active"', '')],
  [
    '<interface> lacks an xsi:type.',
    extended('<interface><accessURL>https://example.org/</accessURL></interface><size/>'),
  ],
])('without the schemas, the one error is: %s', (message, xml) => {
  expect(errorsIn(xml)).toEqual([message]);
});

test('what an unknown extension adds is not judged', () => {
  expect(errorsIn(extended('<size/><description><p/></description>'))).toEqual([]);
});

test('the validator does not repeat what another finding says', () => {
  const xml = RECORD.replace('vs:CatalogService', 'vr:Resource').replace(/<title>.*/, '');
  expect(errorsIn(xml, FULL_OPTIONS)).toEqual(['<Resource> lacks <title>.']);
});

test('a type that the schemas have dropped gets one finding, and counts as not validated', () => {
  const xml = RECORD.replace('vs:CatalogService', 'vstd:StandardKeyEnumeration');
  const { findings, skipped } = lintRecord(parseRecord(xml), FULL_OPTIONS);
  const rules = findings.map(({ rule }) => rule);
  expect(rules).toContain('standard/key-enumeration');
  expect(rules).not.toContain('schema/invalid');
  expect(JSON.stringify(skipped)).toContain('The current schemas lack the type StandardKeyEnumeration.');
});

test('two files with one identifier are an error, but one file that is named twice is not', async () => {
  const folder = writeFiles(scratchFolder(), { 'a.xml': RECORD, 'b.xml': RECORD.replace('example/a<', 'example/A<') });
  const twins = async (...paths: string[]) =>
    (await lintFiles(paths)).findings.filter(({ rule }) => rule === 'identifier/duplicate');
  expect(await twins(folder)).toMatchObject([
    { file: join(folder, 'b.xml'), line: 7, message: expect.stringMatching(/also in .*a.xml/) },
  ]);
  expect(await twins(join(folder, 'a.xml'), `${folder}/./a.xml`)).toEqual([]);
});

const PARTS: Record<string, (value: string) => string> = {
  'contact/email': (value) => `<curation><contact><email>${value}</email></contact></curation>`,
  'identifier/bibcode': (value) => `<content><source format="bibcode">${value}</source></content>`,
  'identifier/alternative': (value) => `<creator><name altIdentifier="${value}">Doe, J.</name></creator>`,
  'standard/utype': (value) => `<table><utype>${value}</utype></table>`,
  'unit/contradicts-ucd': (value) => `<column><unit>${value.replace(' ', '</unit><ucd>')}</ucd></column>`,
  'coverage/far-future': (value) => `<coverage><temporal>${value}</temporal></coverage>`,
  'capability/untyped': (value) => `<capability standardID="ivo://ivoa.net/std/${value}/>`,
  'tableset/foreign-key': (value) => `<table><name>s."T"</name><column><name>id</name></column><foreignKey>
    <targetTable>${value.replace(' ', '</targetTable><fkColumn><targetColumn>')}</targetColumn></fkColumn></foreignKey></table>`,
};

test.each([
  ['contact/email', "o'neil+vo@sub.münchen.example", undefined],
  ['contact/email', 'mailto:a@example.org', 'a@example.org'],
  ['contact/email', 'a (at) example [dot] org', 'a@example.org'],
  ['contact/email', 'a@example.org, b@example.org', null],
  ['contact/email', 'a@example', null],
  ['identifier/bibcode', '1999ifra.book......', undefined],
  ['identifier/bibcode', 'https://ui.adsabs.harvard.edu/abs/2020A%26A...600A...1D/abstract', '2020A&A...600A...1D'],
  ['identifier/bibcode', '2020ApJ...600...1D', null],
  ['identifier/alternative', 'https://orcid.org/0000-0001-2345-678X', undefined],
  ['identifier/alternative', '0000-0001-2345-678X', 'https://orcid.org/0000-0001-2345-678X'],
  ['identifier/alternative', 'https://doi.org/10.5072/A', 'doi:10.5072/A'],
  ['standard/utype', 'ivo://ivoa.net/std/ObsCore#table-1.1', undefined],
  ['standard/utype', 'ivo://ivoa.net/std/SpectrumDM', undefined],
  ['standard/utype', 'ivo://vopdc.obspm/std/epncore#schema-2.0', undefined],
  ['standard/utype', 'ivo://ivoa.org/obscoer#tabel1.1', 'ivo://ivoa.net/std/obscore#table-1.1'],
  ['unit/contradicts-ucd', 's stat.error;pos.eq.ra', undefined],
  ['unit/contradicts-ucd', 'AU phys.angSize.smajAxis;src.orbital', undefined],
  ['unit/contradicts-ucd', 'mag/yr phot.mag;arith.rate', undefined],
  ['unit/contradicts-ucd', 'Jy stat.error;phot.mag;em.opt.V', null],
  ['unit/contradicts-ucd', 'Hz em.wl', null],
  ['coverage/far-future', '50000 66000', undefined],
  ['coverage/far-future', '2451544.5 2458849.5', undefined],
  ['coverage/far-future', '50000 1e9', null],
  ['capability/untyped', 'TAP#aux"', undefined],
  ['capability/untyped', 'SIA" xmlns:x="urn:x" xsi:type="x:Mosaics"', undefined],
  ['capability/untyped', 'SIA" xsi:type="vg:Harvest"', null],
  ['tableset/foreign-key', 't ID', undefined],
  ['tableset/foreign-key', 's.t nr', null],
])('%s on %s offers %s', async (rule, value, fix) => {
  expect((await findingsOf(rule, PARTS[rule]!(value))).map((found) => found.fix)).toEqual(
    fix === undefined ? [] : [fix],
  );
});
