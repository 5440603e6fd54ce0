import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import type { MemoryTable } from '../../adql/tables.js';
import { adqlString } from '../../adql/quote.js';
import { plainLetters } from '../../vocab/words/accents.js';
import { baseForm } from '../../vocab/words/forms.js';
import { sqlRows } from '../support/database.js';
import { useQueries } from './support.js';

const { context, rows, value } = useQueries();

type Pair = readonly [haystack: string, needle: string];

function upload(pairs: readonly Pair[]): MemoryTable {
  const columns = [
    { name: 'k', type: 'integer' },
    { name: 'haystack', type: 'unicodeChar' },
    { name: 'needle', type: 'unicodeChar' },
  ] as const;
  return { schema: 'TAP_UPLOAD', name: 'pairs', columns, rows: pairs.map((pair, k) => [k, ...pair]) };
}

async function fromColumns(pairs: readonly Pair[]) {
  const found = await rows('SELECT ivo_hasword(haystack, needle) FROM pairs ORDER BY k', [upload(pairs)]);
  return found.map((cell) => cell === '1');
}

async function fromLiterals(pairs: readonly Pair[]) {
  const calls = pairs.map((pair) => `ivo_hasword(${pair.map(adqlString).join(', ')})`);
  return (await value(calls.join(', ')))!.split('|').map((cell) => cell === '1');
}

async function expectAll(pairs: readonly Pair[], expected: boolean) {
  for (const found of [await fromColumns(pairs), await fromLiterals(pairs)]) {
    expect(pairs.filter((_, index) => found[index] !== expected)).toEqual([]);
  }
}

test.each([
  ['spellings', 'catalog=Catalogues, cataloged=catalogue, colour=colors, multicolour=multicolor, centred=center'],
  ['spellings', 'disc=disks, submillimetre=submillimeter, polarisation=polarized, ionised=ionization, grey=gray'],
  ['spellings', 'analysed=analyze, programme=programs, modelling=modeled, neighbourhood=neighborhood, fibre=fibers'],
  ['plurals', 'spectra=spectrum, nebulae=nebula, supernovae=supernova, novae=nova, nuclei=nucleus, radii=radius'],
  ['plurals', 'axes=axis, indices=index, ephemerides=ephemeris, criteria=criterion, tori=torus, analyses=analysis'],
  ['accents', 'Sanchez=Sánchez, SANCHEZ=SÁNCHEZ, Sanchez=Sa\u0301nchez, Angstroms=Ångström, Lukasz=Łukasz, Weiss=Weiß'],
  ['hyphens', 'gamma-ray=Gamma Ray, proper-motion=proper motions, gamma-rays=gamma–ray, Kepler-11=Kepler 11'],
  ['hyphens', 'all-sky=All Sky, I-band=I band, signal-to-noise=signal to noise, off-centre=off center, 21-cm=21 cm'],
  ['all at once', 'colour-magnitude spectra=color magnitude spectrum, Sánchez-Blázquez=Sanchez Blazquez'],
])('%s find each other: %s', async (_, list) => {
  const pairs = list.split(', ').map((pair) => pair.split('='));
  await expectAll(
    pairs.flatMap(([a, b]): Pair[] => [
      [a!, b!],
      [b!, a!],
    ]),
    true,
  );
});

test('a word with a hyphen and the same written in one find each other', () =>
  expectAll(
    [
      ['multiwavelength', 'multi-wavelength'],
      ['a followup', 'follow-up'],
      ['M31', 'M-31'],
      ['Multi-wavelength surveys', 'multiwavelength'],
      ['the infra-red sky', 'infrared sky'],
      ['X-rays', 'xray'],
    ],
    true,
  ));

test('other words stay apart', () =>
  expectAll(
    [
      ['photometric', 'photometer'],
      ['spectral', 'spectra'],
      ['index', 'indicator'],
      ['the flag indicates it', 'index'],
      ['a colour-coded indicator', 'colour Indexes'],
      ['vertical', 'vertex'],
      ['a wavelength of multi-object spectra', 'multiwavelength'],
      ['the K band, as I said', 'I-band'],
      ['all of the sky', 'all-sky'],
      ['gamma', 'gamma-ray'],
      ['flux', 'Å flux'],
      ['dec 30', 'dec -30'],
      ['flux', '1e-5 flux'],
      ['anything', ''],
      ['', 'the'],
    ],
    false,
  ));

const PIECES = [
  ...'the a I Be all sky gamma ray rays colour color disc disks spectra index Sánchez café cafés Å ß ﬁeld α 한 e'.split(
    ' ',
  ),
  ...['1', '11', '1e', '2MASS', '\u0301', 'İ', '²', '½'],
];
const GLUE = [' ', ' ', ' ', '-', '-', '--', '', '.', '/', '_', "'", '–', ' -', '<', '@', ':', '\\', '&', ', ', '~'];

test('whatever version 0.1.0 matched still matches', async () => {
  const pieces = fc.array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(...GLUE)), { maxLength: 7 });
  const pairs = fc.sample(fc.tuple(pieces, fc.nat(3), fc.nat(4), fc.constantFrom('', 's')), {
    seed: 17,
    numRuns: 3000,
  });
  const texts = pairs.map(([all, start, length, ending]): Pair => {
    const needle = all.slice(start, start + length + 1).flat();
    return [all.flat().join(''), needle.slice(0, -1).join('') + ending];
  });
  const released = await sqlRows(
    context.database,
    `SELECT CASE WHEN numnode(plainto_tsquery('english', n)) > 0 THEN to_tsvector('english', h) @@ plainto_tsquery('english', n)
       ELSE to_tsvector('simple', h) @@ plainto_tsquery('simple', n) END
     FROM unnest($1::text[], $2::text[]) AS pair(haystack, needle),
       translate(haystack, '/<>', '   ') AS h, translate(needle, '/<>', '   ') AS n`,
    [texts.map(([haystack]) => haystack), texts.map(([, needle]) => needle)],
  );
  const matched = texts.filter((_, index) => released[index]![0] === true);
  expect(matched.length).toBeGreaterThan(500);
  const found = await fromColumns(matched);
  expect(matched.filter((_, index) => !found[index])).toEqual([]);
  await expectAll(matched.slice(0, 100), true);
});

test('a needle that repeats its words makes no huge query', async () => {
  const [[size]] = await sqlRows(context.database, 'SELECT numnode(spica.word_query($1))', ['disc disk '.repeat(90)]);
  expect(size).toBeLessThan(2000);
});

test('a huge text with accents keeps its words', async () => {
  const text = Array.from({ length: 12_000 }, (_, n) => `é${n.toString(36)}-ﷺ${n.toString(36)}`).join(' ');
  expect(await fromColumns([[`Sánchez ${text}`, 'Sánchez']])).toEqual([true]);
});

test.each([
  "rr.resource WHERE 1 = ivo_hasword(res_title, 'all-sky catalogue')",
  "rr.table_column WHERE 1 = ivo_hasword(column_description, 'I-band colours')",
  'pairs JOIN rr.resource ON 1 = ivo_hasword(res_title, needle)',
  'pairs JOIN rr.table_column ON 1 = ivo_hasword(column_description, needle)',
])('an index serves %s', async (from) => {
  const { sql, parameters } = compileAdql(`SELECT ivoid FROM ${from}`, { tables: [upload([['', 'spectra']])] });
  const plan = await context.database.transaction(async ({ client }) => {
    await client.query('SET LOCAL enable_seqscan = off; SET LOCAL enable_indexscan = off');
    return (await client.query(`EXPLAIN ${sql}`, parameters)).rows;
  });
  expect(JSON.stringify(plan)).toMatch(/Index Scan on \w+_words/);
});

test('accents go the same way in SQL as in JavaScript', async () => {
  const text = 'ÀÉÎÕÜ çñš ßÆæŒœØøŁłĐđÐðÞþı ﬁ 한';
  const [[plain]] = await sqlRows(context.database, 'SELECT spica.without_accents($1)', [text]);
  expect(plain.toLowerCase()).toBe(plainLetters(text));
});

test.each([
  ['catalogues', 'catalog'],
  ['spectra', 'spectrum'],
  ['nebulae', 'nebula'],
  ['masses', 'mass'],
  ['galaxies', 'galaxy'],
  ['parallaxes', 'parallax'],
  ['metres', 'meter'],
  ['ae', 'ae'],
])('the base form of %s is %s', (word, base) => {
  expect(baseForm(word)).toBe(base);
});
