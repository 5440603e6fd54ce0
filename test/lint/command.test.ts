import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { lintFiles } from '../../lint/lint-files.js';
import { formatHtml } from '../../lint/report/html.js';
import { formatSarif } from '../../lint/report/sarif.js';
import { withSourceLines } from '../../lint/report/source-lines.js';
import { runSpica } from '../support/cli.js';
import { createTestDatabase, storeFiles } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { writeFiles } from './support.js';

const QUASARS = 'examples/flawed/attic-quasars.xml';

describe.concurrent('spica lint on files', () => {
  test('shows the source line and the fix, says what it skipped, and starts no database', async () => {
    const data = scratchFolder();
    const { code, stdout } = await runSpica(['lint', QUASARS, '--data', data]);
    expect(stdout).toMatch(
      /attic-quasars.xml:96: error unit\/syntax: .*\n +96 \| <unit>mag\/arcsec2<\/unit>\n.*\n +fix: mag\/arcsec\*\*2\n/,
    );
    expect(stdout).toMatch(/Skipped .*subject\/not-uat: .*spica vocab update/);
    expect([code, readdirSync(data)]).toEqual([1, []]);
  });

  test.each([
    [['examples/aurora-tap.xml'], 0],
    [[QUASARS, '--fail-on', 'never'], 0],
    [[QUASARS, '--off', 'ucd,unit/syntax', '--off', 'coverage'], 0],
    [[QUASARS, '--off', 'ucd,unit/syntax,coverage', '--fail-on', 'warning'], 1],
    [['examples/no-such-file.xml'], 1],
    [[QUASARS, '--off', 'no/such-rule'], 2],
    [[], 2],
  ])('%j exits with %i', async (args, code) => {
    expect((await runSpica(['lint', ...args])).code).toBe(code);
  });

  test("a record's text cannot steer the terminal", async () => {
    const curation = '<creator><name>A\u009b31m; B\u202e</name></creator>';
    const folder = writeFiles(scratchFolder(), { 'a.xml': recordXml('ivo://a.example/a', { curation }) });
    const { stdout } = await runSpica(['lint', folder]);
    expect(stdout).toContain('A\\u009b31m');
    expect(stdout).not.toMatch(/[\u009b\u202e]/);
  });
});

test('encoding, line ends and packing change nothing', async () => {
  const xml = readFileSync(QUASARS, 'utf8');
  const windows = xml.replace('UTF-8', 'UTF-16').replaceAll('\n', '\r\n');
  const folder = writeFiles(scratchFolder(), {
    'plain.xml': xml,
    'windows.xml': Buffer.from(`\ufeff${windows}`, 'utf16le'),
    'packed.xml.gz': gzipSync(xml),
  });
  // Offsets are compared by the text that they enclose.
  const lint = async (name: string, text = xml) =>
    (await lintFiles([join(folder, name)])).findings.map((one) => ({
      ...one,
      file: '',
      places: one.places!.map(({ start, end, edits, ...place }) => ({
        ...place,
        element: text.slice(start!, end!).replaceAll('\r', ''),
        edits: edits.map((edit) => ({ ...edit, target: edit.target.name })),
      })),
    }));
  expect(await lint('windows.xml', windows)).toEqual(await lint('plain.xml'));
  expect(await lint('packed.xml.gz')).toEqual(await lint('plain.xml'));
});

test('source lines are found across pieces of text', async () => {
  const finding = { ...(await lintFiles([QUASARS])).findings[0]!, line: 3, value: 'needle' };
  const [shown] = await withSourceLines([finding], ['one\r', '\ntwo\r', `${'x'.repeat(500)}nee`, 'dle\nfour']);
  expect(shown!.sourceLine).toMatch(/^…x+needle$/);
});

test('SARIF has a rule, a level and a place for each result, and lists what was skipped', async () => {
  const report = await lintFiles([QUASARS]);
  const [run] = JSON.parse(formatSarif(report)).runs;
  expect(run.results).toHaveLength(report.findings.length);
  expect(run.results).toContainEqual(
    expect.objectContaining({
      ruleId: 'unit/syntax',
      level: 'error',
      locations: [
        expect.objectContaining({
          physicalLocation: { artifactLocation: { uri: QUASARS }, region: { startLine: 96 } },
        }),
      ],
    }),
  );
  const described = run.tool.driver.rules.map(({ id }: { id: string }) => id);
  expect(described).toEqual(expect.arrayContaining(report.findings.map(({ rule }) => rule)));
  expect(run.invocations[0].toolExecutionNotifications).toHaveLength(report.skipped.length);
});

test('HTML loads nothing, and keeps the text of records as text', async () => {
  const curation = '<creator><name>&lt;script>alert(1)&lt;/script>; &lt;img src=x></name></creator>';
  const folder = writeFiles(scratchFolder(), { '<b>.xml': recordXml('ivo://a.example/&lt;i>', { curation }) });
  const html = formatHtml(await lintFiles([folder]));
  expect(html).toContain('&lt;script&gt;alert(1)');
  expect(html).not.toMatch(/<(script|img|link|b|i)\b/);
});

describe('spica lint on what is stored', async () => {
  const database = await createTestDatabase();
  await storeFiles(database, ['examples']);
  const lint = (...args: string[]) => runSpica(['lint', ...args], { database });

  test.concurrent('takes an IVOID', async () => {
    const { code, stdout } = await lint('ivo://attic.example/Quasars', '--format', 'json');
    expect(Object.keys(JSON.parse(stdout))).toEqual(['findings', 'skipped']);
    expect(JSON.parse(stdout).findings).toContainEqual(
      expect.objectContaining({ rule: 'unit/syntax', fix: 'mag/arcsec**2' }),
    );
    expect(code).toBe(1);
  });

  test.concurrent('reports on an authority', async () => {
    const { stdout } = await lint('--authority', 'attic.example', '--off', 'ucd');
    expect(stdout).toMatch(/^attic.example scores \d\d\.\d of 100 over 6 records/);
    expect(stdout).toMatch(/ 1\. \d records?: error /);
    expect(stdout).toMatch(/Skipped schema\/invalid: 6 records have not been validated/);
  });

  test.concurrent('ranks the same fixes when it lints the records afresh', async () => {
    const fixes = async (...args: string[]) =>
      JSON.parse((await lint('--authority', 'attic.example', '--format', 'json', ...args)).stdout).publisher.fixes.map(
        ({ rule, records, occurrences }: Record<string, unknown>) => [rule, records, occurrences],
      );
    expect(await fixes('--validate')).toEqual(await fixes());
  });

  test.concurrent.each([['ivo://attic.example/nothing'], ['--authority=nobody.example']])(
    'says that it has no %s',
    async (arg) => {
      expect(await lint(arg)).toMatchObject({
        code: 1,
        stdout: '',
        stderr: expect.stringContaining('There is no record'),
      });
    },
  );
});
