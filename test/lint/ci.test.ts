import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatGithub, formatGitlab } from '../../lint/ci/annotations.js';
import { applyBaseline, baselineOf, formatBaseline, parseBaseline } from '../../lint/ci/baseline.js';
import { parseConfig, readConfig } from '../../lint/ci/config.js';
import { findConfig } from '../../lint/ci/find-config.js';
import { applyPolicy } from '../../lint/ci/policy.js';
import { mendRecord } from '../../lint/fix/mend.js';
import { lintFiles } from '../../lint/lint-files.js';
import type { Report } from '../../lint/report/report.js';
import { formatSarif } from '../../lint/report/sarif.js';
import { runSpica } from '../support/cli.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { writeFiles } from './support.js';

const column = (unit: string, index: number) => `\n<column><name>c${index}</name><unit>${unit}</unit></column>`;
const withUnits = (name: string, ...units: string[]) =>
  recordXml(`ivo://a.example/${name}`, {
    body: `<tableset><schema><name>s</name><table><name>t</name>${units.map(column).join('')}</table></schema></tableset>`,
  });
const onUnits = (report: Report) => ({ ...report, findings: report.findings.filter(({ rule }) => /^unit/.test(rule)) });
const lintText = async (xml: string, name = 'a.xml') =>
  onUnits(await lintFiles([writeFiles(scratchFolder(), { [name]: xml })]));
const brief = ({ findings }: Report) =>
  findings.map(({ ivoid, severity, value, count }) => `${ivoid!.slice(16)} ${severity} ${value} ${count}`).join(', ');

describe('a config', async () => {
  const folder = writeFiles(scratchFolder(), { 'a.xml': withUnits('a', 'sec', 'sec', 'm/s/s') });
  writeFiles(join(folder, 'old (1)'), { 'b.xml': withUnits('b', 'sec') });
  const report = onUnits(await lintFiles([folder]));

  test.each([
    ['# nothing yet', 'a warning sec 2, a error m/s/s 1, b warning sec 1'],
    ['rules: {unit/syntax: info, unit: off}', 'a info m/s/s 1'],
    ['{"rules": {"unit/*": "error", "unit/syntax": false}}', 'a error sec 2, b error sec 1'],
    ['waivers: [{records: "IVO://*.example/A"}]', 'b warning sec 1'],
    ['waivers: [{files: ./old (1)/}]', 'a warning sec 2, a error m/s/s 1'],
    ['waivers: [{files: "*.xml", rules: unit/unknown}]', 'a error m/s/s 1, b warning sec 1'],
    ['waivers: [{files: "**/*.xml"}]', ''],
    ['waivers: [{paths: "/tableset/*/table/column[1]"}]', 'a warning sec 1, a error m/s/s 1'],
  ])('%s', (text, expected) => {
    expect(brief(applyPolicy(report, parseConfig(text, folder)).report)).toBe(expected);
  });

  test.each([
    ['rule: {}', 'Did you mean "rules"'],
    ['rules: {unit/sintax: off}', 'nearest is unit/syntax'],
    ['rules: {unit: loud}', 'one of error, warning, info, off'],
    ['waivers: [{rules: unit}]', 'names no records'],
    ['waivers: [{files: a, rules: []}]', 'list of texts'],
    ['waivers: [{paths: old/a.xml}]', 'Files go under "files"'],
    ['strict: maybe', 'true or false'],
  ])('%s is refused', (text, message) => {
    expect(() => parseConfig(text, folder)).toThrow(message);
  });

  test('may name any file, whatever characters it has', () => {
    const name = fc
      .string({ minLength: 1 })
      .filter((text) => /^[^*/\\]+$/.test(text) && text.trim() === text && !/^\.+$/.test(text));
    fc.assert(
      fc.property(name, (files) => {
        const findings = ['', 'x'].map((more) => ({ ...report.findings[0]!, file: join(folder, files + more) }));
        const policy = parseConfig(JSON.stringify({ waivers: [{ files }] }), folder);
        expect(applyPolicy({ ...report, findings }, policy).report.findings).toEqual([findings[1]]);
      }),
      { seed: 19 },
    );
  });

  test('is found above the records, in any encoding, unless there are two', async () => {
    const top = writeFiles(scratchFolder(), { 'spica-lint.yaml': Buffer.from('\ufeffstrict: true\r\n', 'utf16le') });
    expect((await readConfig(findConfig([join(top, 'records', 'a.xml')])!)).strict).toBe(true);
    const other = writeFiles(join(top, 'other'), { 'spica-lint.json': '{' });
    expect(() => findConfig([top, other])).toThrow('More than one');
    await expect(readConfig(findConfig([other])!)).rejects.toThrow(/spica-lint.json cannot be used/);
  });

  test('keeps --fix from what it waives', async () => {
    const policy = parseConfig('waivers: [{paths: "/tableset/schema/table/column[2]"}]', folder);
    expect((await mendRecord(withUnits('a', 'sec', 'sec'), { policy })).text).toBe(withUnits('a', 's', 'sec'));
  });
});

describe('a baseline', async () => {
  const baseline = parseBaseline(formatBaseline(baselineOf(await lintText(withUnits('a', 'sec', 'sec', 'm/s/s')))));

  test('holds when lines and siblings move and the file is renamed', async () => {
    const moved = await lintText(withUnits('a', 'm', 'm/s/s', 'sec', 'kg', 'sec'), 'b.xml');
    expect(applyBaseline(moved, baseline)).toMatchObject({ report: { findings: [] }, known: 2, outdated: 0 });
  });

  test('shows a new fault, a further place and another record, and notices what is mended', async () => {
    const { report, outdated } = applyBaseline(await lintText(withUnits('a', 'sec', 'sec', 'sec', 'degs')), baseline);
    expect([brief(report), outdated]).toEqual(['a warning sec 3, a warning degs 1', 1]);
    expect(brief(applyBaseline(await lintText(withUnits('b', 'sec')), baseline).report)).toBe('b warning sec 1');
  });

  test('reads back whatever it holds', async () => {
    const report = await lintText(withUnits('a', 'sec'));
    fc.assert(
      fc.property(fc.array(fc.string({ unit: 'binary' })), (values) => {
        const findings = values.map((value) => ({ ...report.findings[0]!, value, places: undefined }));
        const written = baselineOf({ ...report, findings });
        expect(parseBaseline(formatBaseline(written))).toEqual(written);
      }),
      { seed: 19 },
    );
  });

  test('never hides a file that cannot be read', async () => {
    const report = await lintFiles([writeFiles(scratchFolder(), { 'a.xml': '<a' })]);
    expect(applyBaseline(report, baselineOf(report)).report.findings).toHaveLength(1);
  });
});

test('the fixes of SARIF give the mended file, by offsets and by columns', async () => {
  const crlf = (xml: string) => xml.replace('fictional', '🔭').replaceAll('\n', '\r\n');
  const xml = crlf(withUnits('a', 'sec', 'm', 'sec'));
  const [{ fixes, relatedLocations }] = JSON.parse(formatSarif(await lintText(xml))).runs[0].results;
  let text = xml;
  for (const { deletedRegion: at, insertedContent } of fixes[0].artifactChanges[0].replacements.reverse()) {
    expect(xml.split('\r\n')[at.startLine - 1]!.slice(at.startColumn - 1, at.endColumn - 1)).toBe(
      xml.slice(at.charOffset, at.charOffset + at.charLength),
    );
    text = text.slice(0, at.charOffset) + insertedContent.text + text.slice(at.charOffset + at.charLength);
  }
  expect([text, relatedLocations.length]).toEqual([crlf(withUnits('a', 's', 'm', 's')), 1]);
});

test('fingerprints differ from each other, and stay when lines move', async () => {
  const prints = async (xml: string) => {
    const report = await lintText(xml);
    const twice = { ...report, findings: [...report.findings, ...report.findings] };
    const all = JSON.parse(formatGitlab(twice)).map(({ fingerprint }: never) => fingerprint);
    expect(JSON.parse(formatSarif(twice)).runs[0].results[0].partialFingerprints).toEqual({ 'spica/v1': all[0] });
    return all;
  };
  const before = await prints(withUnits('a', 'sec', 'degs'));
  expect(new Set(before).size).toBe(4);
  expect(await prints(withUnits('a', 'm', 'sec', 'degs'))).toEqual(before);
});

test("no text can start a command of GitHub's, and skipped validation is a warning", async () => {
  const report = await lintText(withUnits('a', 'sec'), 'a,b.xml');
  const output = formatGithub({ ...report, findings: [{ ...report.findings[0]!, message: '100%\n::error::x' }] });
  expect(output).toMatch(
    /^::warning file=.*a%2Cb.xml,line=17,title=unit\/unknown::100%25%0A::error::x Write s instead.$/m,
  );
  expect(output).toMatch(/^::warning title=Skipped .*schema\/invalid::Full validation was skipped/);
});

test('the command writes a baseline, obeys it, and fails with --strict', async () => {
  const folder = writeFiles(scratchFolder(), {
    'a.xml': withUnits('a', 'sec'),
    'spica-lint.yml': 'rules: {unit: error}',
  });
  const file = join(folder, 'baseline.json');
  const lint = (...args: string[]) => runSpica(['lint', folder, '--data', scratchFolder(), ...args]);
  expect((await lint('--write-baseline', file)).code).toBe(0);
  expect(readFileSync(file, 'utf8')).toContain('"value":"sec"');
  const [known, strict] = await Promise.all([lint('--baseline', file), lint('--baseline', file, '--strict')]);
  expect([known.code, strict.code, strict.stderr]).toEqual([0, 1, expect.stringContaining('validation was skipped')]);
  writeFileSync(join(folder, 'b.xml'), withUnits('b', 'sec'));
  expect((await lint('--baseline', file)).code).toBe(1);
});
