import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { RecordFile } from '../../draft/into/refresh.js';
import { KIND_NAMES } from '../../draft/kinds.js';
import { draftRecord } from '../../draft/record.js';
import type { SchemaValidator } from '../../lint/record/subject.js';
import { compileSchemas } from '../../lint/xsd.js';
import { packagePath } from '../../package-info.js';
import { tablesetDocument } from '../../tap/vosi/tables.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';
import { errorsIn, FACTS, mocAt, STARS, surveyOf, writeFiles } from '../draft/support.js';
import { dataPath } from '../support/conformance-data.js';
import { runPython } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

let schemas: SchemaValidator;
beforeAll(async () => {
  schemas = (await compileSchemas(await readVocabularyFolder(dataPath('xsd'))))!;
});

it.each(KIND_NAMES)('the template for %s is valid', (type) => {
  expect(schemas.validate(draftRecord({ type }, undefined))).toEqual([]);
  const filled = {
    ...FACTS,
    type,
    shortName: 'Stars',
    creator: ['Example, A.'],
    accessUrl: 'https://example.org/a?b&c',
  };
  expect(schemas.validate(draftRecord(filled, undefined))).toEqual([]);
});

it.each(['catalog', 'tap', 'sia', 'ssa', 'collection'] as const)('a draft of a %s from data is valid', async (type) => {
  const { survey } = await surveyOf(writeFiles({ 'stars.csv': STARS, 'tables.xml': tablesetDocument('max') }));
  expect(schemas.validate(draftRecord({ type }, survey))).toEqual([]);
});

it('drafts a valid record from the real transients', async () => {
  const { survey, notes } = await surveyOf([dataPath('catalogs')]);
  const xml = draftRecord(FACTS, survey);
  expect([schemas.validate(xml), errorsIn(xml), notes.filter((note) => note.includes('not used'))]).toEqual([
    [],
    [],
    [],
  ]);
  const moc = mocAt(
    [320.884, -53.027],
    [83.629, 22.017],
    [10.679, 41.268],
    [38.446, -1.025],
    [238.097, 32.582],
    [29.74, -1.4],
  );
  expect(xml).toContain(`<spatial>${moc}</spatial>`);
  expect(xml).toMatch(/<temporal>-293791 [^]*<temporal>9770 /);
  expect(survey.citations.size).toBe(25);
});

it("drafts the same valid record from each of astropy's serialisations", async () => {
  const script = `
import json, sys
from astropy.io.votable import from_table
from astropy.table import MaskedColumn, Table
table = Table({'id': ['a', 'Zoë'], 'ra': [10.5, 200.25], 'dec': MaskedColumn([-3.0, 0.0], mask=[False, True]), 'mjd': [59000.5, 59001.5]})
paths = []
for form in ['tabledata', 'binary', 'binary2']:
    document = from_table(table)
    document.get_first_table().name = 'stars'
    paths.append(f'{sys.argv[1]}/{form}.vot')
    document.to_xml(paths[-1], tabledata_format=form)
print(json.dumps(paths))`;
  const drafts = new Set<string>();
  for (const path of await runPython(script, scratchFolder()))
    drafts.add(draftRecord(FACTS, (await surveyOf([path])).survey));
  const [xml = '', ...others] = drafts;
  expect([others, schemas.validate(xml)]).toEqual([[], []]);
  expect(xml).toContain(`<spatial>${mocAt([10.5, -3])}</spatial>`);
});

it('keeps every example record valid when it is refreshed', async () => {
  const { survey } = await surveyOf(writeFiles({ 'stars.csv': STARS }));
  const folder = packagePath('examples');
  const records = readdirSync(folder)
    .filter((name) => name.endsWith('.xml'))
    .map((name) => readFileSync(join(folder, name)));
  const withData = records.filter((bytes) => /xsi:type="vs:(Catalog|Data)/.test(bytes.toString()));
  expect(withData.length).toBeGreaterThan(10);
  for (const bytes of withData)
    expect(schemas.validate(new RecordFile(bytes).refreshed(survey).toString())).toEqual([]);
});
