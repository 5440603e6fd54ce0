import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { replaceFile } from '../../base/replace-file.js';
import { formatPatch } from '../../lint/fix/diff.js';
import { fixFiles } from '../../lint/fix/fix-files.js';
import { mendRecord } from '../../lint/fix/mend.js';
import { lintRecord } from '../../lint/lint-record.js';
import { wordFix } from '../../lint/report/wording.js';
import { ALL_RULES, groupOf } from '../../lint/rules/all-rules.js';
import { parseRecord } from '../../voresource/read-record.js';
import { runSpica } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { flawedRecords } from './flawed-records.js';
import { documentOf, findingsOf, FULL_OPTIONS, writeFiles } from './support.js';

const UNSAFE = { ...FULL_OPTIONS, unsafe: true };
const column = (name: string, more: string) => `<column><name>${name}</name>${more}</column>`;
const creator = (name: string) => `<creator><name>${name}</name></creator>`;
const FLAWED = documentOf(column('t', '<unit>sec</unit>'));
const MENDED = documentOf(column('t', '<unit>s</unit>'));
const inPlace = (folder: string, options = {}) =>
  fixFiles([folder], options, (file, _, after) => replaceFile(file, after));

test('fixing changes the flaws and no other byte, and a second run changes nothing', async () => {
  await fc.assert(
    fc.asyncProperty(flawedRecords, async ({ flawed, mended }) => {
      const { bytes } = await mendRecord(flawed, FULL_OPTIONS);
      expect(bytes.toString('latin1')).toBe(mended.toString('latin1'));
      expect(await mendRecord(bytes, FULL_OPTIONS)).toMatchObject({ applied: [], hunks: [], refusal: undefined });
    }),
    { seed: 19, numRuns: 80 },
  );
});

test('with unsafe fixes too, no fix is left and no error is new', async () => {
  const errors = (bytes: Buffer) =>
    lintRecord(parseRecord(bytes), FULL_OPTIONS).findings.flatMap(({ severity, rule }) =>
      severity === 'error' ? rule : [],
    );
  await fc.assert(
    fc.asyncProperty(flawedRecords, async ({ flawed }) => {
      const { bytes } = await mendRecord(flawed, UNSAFE);
      const places = lintRecord(parseRecord(bytes), FULL_OPTIONS).findings.flatMap((finding) => finding.places!);
      expect(places.filter(({ fixKind }) => fixKind !== null)).toEqual([]);
      expect(errors(flawed)).toEqual(expect.arrayContaining(errors(bytes)));
      expect(errors(bytes)).not.toContain('schema/invalid');
    }),
    { seed: 20, numRuns: 40 },
  );
});

test('a patch turns one text into the other', () => {
  const texts = fc.string({
    unit: fc.constantFrom('a\n', 'a\n', 'a\n', 'b\n', 'c'),
    minLength: 1,
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(texts, fc.nat(), fc.nat(9), texts, (text, place, length, other) => {
      const before = `<a>\n${text.repeat(2)}`;
      const at = 4 + (place % text.length);
      const after = before.slice(0, at) + other.slice(0, length) + before.slice(at + 3, -1) + other.slice(-2);
      expect(applyPatch(before, String(formatPatch('f', Buffer.from(before), Buffer.from(after))))).toBe(after);
    }),
    { seed: 21, numRuns: 500 },
  );
});

test.each(ALL_RULES.filter(({ name }) => groupOf(name) !== 'registry' && name !== 'xml/unreadable'))(
  '$name states its fixes, and they mend its example',
  async ({ name, fixes, bad }) => {
    const findings = await findingsOf(name, bad);
    // The header is no part of the record.
    if (findings.some(({ fix }) => fix !== null) && name !== 'identifier/header') expect(fixes).toBeDefined();
    const { applied, refusal } = await mendRecord(documentOf(bad), UNSAFE);
    expect([applied.includes(name), refusal]).toEqual([findings.some(({ fixKind }) => fixKind !== null), undefined]);
  },
);

test.each([
  [creator('J. Example'), creator('Example, J.')],
  [creator('and J. Example et al.'), creator('Example, J.')],
  [column('x', '<ucd>phys.abundance;meta.main</ucd>'), column('x', '<ucd>phys.abund;meta.main</ucd>')],
  [column('x', '<ucd>PHYS_MASS_CORE</ucd>'), column('x', '<ucd>phys.mass</ucd>')],
  [column('x', '<ucd>??</ucd>'), column('x', '')],
  ['<subject>Quasars; Surveys</subject>', '<subject>quasars</subject><subject>surveys</subject>'],
  ['<titel>Flares</titel>', '<title>Flares</title>'],
])('%s becomes %s only with unsafe fixes', async (flawed, mended) => {
  expect((await mendRecord(documentOf(flawed), FULL_OPTIONS)).text).toBe(documentOf(flawed));
  expect((await mendRecord(documentOf(flawed), UNSAFE)).text).toBe(documentOf(mended));
});

test('square Angstroms are not taken for garbled text unasked', async () => {
  expect((await mendRecord(documentOf('<description>In Å² units</description>'))).applied).toEqual([]);
});

test('fixes reach the places that a report neither lists nor shows whole', async () => {
  const document = (separator: string, unit: string) =>
    documentOf(`<coverage><spatial>9/${Array.from({ length: 300 }, (_, cell) => cell * 2).join(separator)}</spatial></coverage>
      <table>${Array.from({ length: 150 }, (_, index) => column(`c${index}`, `<unit>${index + 2}${unit}</unit>`)).join('')}</table>`);
  const { text, hunks } = await mendRecord(document(',', 'sec'));
  expect(text).toBe(document(' ', 's'));
  expect(hunks.flatMap(({ lines }) => lines)).toContain('+<unit>151s</unit></column></table>');
});

test.each([
  ['ucd/', column('ra', ''), ['Add <ucd>pos.eq.ra</ucd>.']],
  ['ucd/', column('x', '<ucd>??</ucd>'), ['Remove <ucd>.']],
  ['standard/', '<endorsedVersion>1</endorsedVersion><interface/>', ['Add role="std".']],
  ['creator/', creator('A. One') + creator('B. Other'), ['Write One, A. instead.', 'Write Other, B. instead.']],
])('the fixes of %s in %s read %j', async (group, part, expected) => {
  const [finding] = await findingsOf(group, part);
  expect(finding!.places!.map((place) => Object.values(wordFix(place)!).join(''))).toEqual(expected);
});

describe('in a folder', () => {
  test('files keep their mode, links and packing, and those without fixes are not written', async () => {
    const elsewhere = writeFiles(scratchFolder(), { 'real.xml': FLAWED });
    const folder = writeFiles(scratchFolder(), { 'a.xml': FLAWED, 'b.xml.gz': gzipSync(FLAWED), 'c.xml': MENDED });
    const path = (name: string) => join(folder, name);
    symlinkSync(join(elsewhere, 'real.xml'), path('link.xml'));
    chmodSync(path('a.xml'), 0o666);
    const inodes = () => ['a.xml', 'c.xml'].map((name) => statSync(path(name)).ino);
    const [a, c] = inodes();
    expect(await inPlace(folder)).toMatchObject({ fixes: 3, files: 3, failures: [] });
    const contents = [
      readFileSync(path('a.xml')),
      gunzipSync(readFileSync(path('b.xml.gz'))),
      readFileSync(path('link.xml')),
    ];
    expect(contents.map(String)).toEqual([MENDED, MENDED, MENDED]);
    expect([statSync(path('a.xml')).mode & 0o777, lstatSync(path('link.xml')).isSymbolicLink()]).toEqual([0o666, true]);
    expect([inodes()[0] === a, inodes()[1] === c, readdirSync(folder).length]).toEqual([false, true, 4]);
  });

  test('a file that cannot be written is named, and keeps its findings', async () => {
    const folder = writeFiles(scratchFolder(), { 'a.xml': FLAWED });
    const { report, ...rest } = await fixFiles([folder], {}, () => Promise.reject(new Error('The disk is full.')));
    expect(rest).toEqual({
      fixes: 0,
      files: 0,
      failures: [{ file: join(folder, 'a.xml'), reason: 'The disk is full.' }],
    });
    expect(report.findings.map(({ rule }) => rule)).toContain('unit/unknown');
  });

  test('a broken record does not keep its neighbours in the file from being mended', async () => {
    const list = (record: string) => `<list>é${record}<Resource><title>é</Resource>${record}</list>`;
    expect((await mendRecord(list(FLAWED))).text).toBe(list(MENDED));
  });

  test("an auxiliary URL becomes that of its service, once that one's is mended", async () => {
    const { given, bad, good } = ALL_RULES.find(({ name }) => name === 'capability/auxiliary-url')!;
    const service = documentOf(given!.replace('org/tap', 'org/tap/sync'));
    const folder = writeFiles(scratchFolder(), { 'data.xml': documentOf(bad), 'service.xml': service });
    await inPlace(folder, { unsafe: true });
    expect(readFileSync(join(folder, 'data.xml'), 'utf8')).toBe(documentOf(good));
  });
});

describe.concurrent('spica lint', () => {
  test('--diff prints the change that --fix makes, and the JSON has the kind of what remains', async () => {
    const flawed = readFileSync('examples/flawed/attic-quasars.xml', 'utf8');
    const file = join(writeFiles(scratchFolder(), { 'a.xml': flawed }), 'a.xml');
    const diff = await runSpica(['lint', '--diff', '--off', 'ucd', file]);
    expect([diff.code, readFileSync(file, 'utf8')]).toEqual([1, flawed]);
    const { stdout, stderr } = await runSpica(['lint', '--fix', '--off', 'ucd', '--format', 'json', file]);
    expect(stderr).toMatch(/^Applied \d+ fixes to 1 file/);
    expect(readFileSync(file, 'utf8')).toBe(applyPatch(flawed, diff.stdout));
    expect(diff.stdout).toMatch(/^\+ +<unit>mag\/arcsec\*\*2/m);
    expect(diff.stdout).not.toMatch(/^\+ +<ucd>/m);
    const kinds = JSON.parse(stdout).findings.map(({ fixKind }: { fixKind: unknown }) => fixKind);
    expect(new Set(kinds)).toEqual(new Set([null, 'unsafe']));
  });

  test.each([
    [['--unsafe-fixes', 'examples'], 2],
    [['--fix', 'ivo://attic.example/quasars'], 2],
    [['--diff', 'examples/no-such-file.xml'], 1],
  ])('%j exits with %i', async (args, code) => {
    expect((await runSpica(['lint', ...args])).code).toBe(code);
  });
});
