import { describe, expect, test } from 'vitest';
import { formatHtml } from '../../lint/report/html.js';
import { rankFixes, tallyFindings } from '../../lint/report/ranking.js';
import { formatText } from '../../lint/report/text.js';
import { readAuthorityFindings, readFindings } from '../../store/findings/lint-reports.js';
import { withPlaces } from '../../store/findings/places.js';
import { listAuthorityScores, readPublisherReport } from '../../store/findings/publisher-report.js';
import { isValidationDue, validateStored } from '../../store/findings/validate-stored.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { storeVocabularies } from '../../store/vocabularies/update.js';
import { createTestDatabase, storeFiles, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { lintParts, loaded, SMALL_FILES } from './support.js';

const database = await createTestDatabase();
await storeFiles(database, ['examples/flawed']);

describe("a publisher's report", async () => {
  const publisher = (await readPublisherReport(database, 'attic.example'))!;
  const findings = await readAuthorityFindings(database, 'attic.example');
  const report = { findings, skipped: publisher.skipped, records: publisher.records };

  test('counts findings, as every other report does', async () => {
    const { errorFindings, warningFindings } = publisher;
    expect(formatText(report, publisher)).toContain(`${errorFindings} errors, ${warningFindings} warnings`);
    expect(await listAuthorityScores(database)).toContainEqual(expect.objectContaining({ errorFindings }));
  });

  test('gains the same points in the database as in memory, the most first', () => {
    const points = (fixes: typeof publisher.fixes) => fixes.map(({ rule, points }) => [rule, points] as const);
    expect(points(rankFixes(tallyFindings(findings), report.records))).toEqual(points(publisher.fixes));
    const gains = publisher.fixes.map((fix) => fix.points);
    expect(gains).toEqual(gains.toSorted((a, b) => b - a));
  });

  test('in HTML is dated, quotes and links instead of giving our lines, and always says what to write', async () => {
    const mailed = { ...report, findings: await withPlaces(database, findings), registryUrl: 'https://r.example' };
    const html = formatHtml(mailed, publisher, new Date('2030-01-02T03:04Z')).replaceAll('<wbr>', '');
    expect(html).toContain('On 2030-01-02 03:04 UTC');
    expect(html).toContain('<code>&lt;unit&gt;mag/arcsec2&lt;/unit&gt;</code>');
    expect(html).toMatch(/href="https:\/\/r.example\/resource\/xml\?id=[^"]*version=1[^"]*#line"/);
    expect(html).not.toMatch(/line \d|JSON|`|"What to write"><\/td>/);
  });
});

test('the text report gives each place its own fix', async () => {
  const creators =
    '<curation><creator><name>Example A.</name></creator><creator><name>Sample B.</name></creator></curation>';
  expect(formatText(await lintParts([`<ri:Resource>${creators}</ri:Resource>`]))).toMatch(
    /fix: Example, A\.\n +at \/curation\/creator\[2\]\/name, line 1: fix: Sample, B\./,
  );
});

test('a repair keeps its place in the stored record', async () => {
  await storeRecords(database, [recordXml('ivo://mended.example/a', { description: 'Stars & planets' })]);
  expect(await readFindings(database, 'ivo://mended.example/a')).toContainEqual(
    expect.objectContaining({ rule: 'xml/repaired', path: '/content/description', line: expect.any(Number) }),
  );
});

test('stored records are validated, again after a change, and the history keeps only what was checked', async () => {
  const own = await createTestDatabase();
  const record = (title: string) => recordXml('ivo://v.example/a', { type: 'vr:Resource', title });
  const state = async () => {
    const { unvalidated, history } = (await readPublisherReport(own, 'v.example'))!;
    return [await isValidationDue(own), unvalidated, history.map(({ errors }) => errors)];
  };
  // Only these schemas, not the core structure, object to a title that is no number.
  const strict = (type: string) =>
    loaded(
      Object.fromEntries(
        Object.entries(SMALL_FILES).map(([name, text]) => [
          name,
          text.replace(/name="title"( type="[^"]*")?/, `name="title" type="${type}"`),
        ]),
      ),
    );
  await storeVocabularies(own, strict('xs:integer'));
  await storeRecords(own, [record('Words')]);
  expect(await state()).toEqual([true, 1, [0]]);
  expect(await validateStored(own)).toBe(1);
  expect(await state()).toEqual([false, 0, [1]]);
  await reindex(own);
  expect(await state()).toEqual([false, 0, [1]]);

  await storeRecords(own, [record('Other words')]);
  await validateStored(own);
  expect(await state()).toEqual([false, 0, [1]]);

  await storeVocabularies(own, strict('xs:string'));
  await validateStored(own);
  expect(await state()).toEqual([false, 0, [1, 0]]);

  await storeRecords(own, [record('Words').replace('<title>', `<!--${' '.repeat(9_000_000)}-->$&`)]);
  await validateStored(own);
  expect(await isValidationDue(own)).toBe(false);
  expect(await own.db.selectFrom('spica.validation').select('gap').execute()).toEqual([
    { gap: expect.stringContaining('more than 8 MB') },
  ]);
});
