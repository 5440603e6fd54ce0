import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDesise } from '../../vocab/desise.js';
import { ivoidProblem } from '../../vocab/ivoid.js';
import { editDistance } from '../../vocab/nearest.js';
import { Uat } from '../../vocab/uat.js';
import { desise, SMALL_UAT } from '../lint/support.js';

const vocabulary = parseDesise('uat', SMALL_UAT);
const uat = new Uat(vocabulary);

test('desise gives terms, replacements and narrower terms at any depth', () => {
  expect(vocabulary.preferred('Deprecated-Mira-Variables')).toBe('mira-variable-stars');
  expect(vocabulary.closure('active-galaxies')).toEqual(['active-galaxies', 'active-galactic-nuclei', 'quasars']);
});

test('terms that are wider than each other do no harm', () => {
  expect(parseDesise('x', desise('x', { a: { wider: ['b'] }, b: { wider: ['a'] } })).closure('a')).toEqual(['a', 'b']);
});

test.each([
  [desise('messenger', { Radio: {} }), 'not that of the vocabulary uat'],
  [desise('uat', {}), 'no terms'],
  ['[]', 'not a desise vocabulary'],
])('%s is refused', (text, message) => {
  expect(() => parseDesise('uat', text)).toThrow(message);
});

test('any terms survive desise, whatever their details hold', () => {
  const details = fc.dictionary(
    fc.constantFrom('label', 'wider', 'deprecated', 'useInstead'),
    fc.jsonValue({ maxDepth: 1 }),
  );
  fc.assert(
    fc.property(fc.dictionary(fc.string(), details, { minKeys: 1 }), (terms) => {
      const current = Object.keys(terms).filter((term) => !('deprecated' in terms[term]!));
      expect(parseDesise('x', desise('x', terms)).current().sort()).toEqual(current.sort());
    }),
    { seed: 6 },
  );
});

test.each([
  ['Quasar', 'quasars'],
  ['AGN', 'active-galactic-nuclei'],
  ['galaxies: active', 'active-galaxies'],
  ['Galaxies: clusters: general', 'galaxy-clusters'],
  ['Stars', 'stellar-astronomy'],
  ['Of stars', 'of-stars'],
  ['Milky Way', 'milky-way-galaxy'],
  ['cluster galaxies', undefined],
  ['data', undefined],
  ['', undefined],
])('the subject %j is the concept %s', (subject, concept) => {
  expect(uat.conceptOf(subject)).toBe(concept);
});

test.each([
  ['stelar-flares', 'stellar-flares'],
  ['sky surveys', 'surveys'],
  ['active', undefined],
])('%j is near %s', (subject, concept) => {
  expect(uat.suggest(subject)).toBe(concept);
});

test('the edit distance is symmetric, and one for a single edit', () => {
  fc.assert(
    fc.property(fc.string(), fc.string(), (a, b) => {
      expect(editDistance(a, b, 3)).toBe(editDistance(b, a, 3));
      expect(editDistance(a + b, `${a}x${b}`, 3)).toBe(1);
    }),
    { seed: 6 },
  );
});

test.each([
  ['ivo://aurora.example/J/A+A/1(2)', undefined],
  ['http://aurora.example', 'it does not start with ivo://'],
  ['ivo://ab/x', 'the authority is shorter than three characters'],
  ['ivo://aurora.example/a b', 'the resource key contains " "'],
  ['ivo://aurora.example/a/', 'the resource key has an empty segment or ends with a slash'],
])('the identifier %s has the problem %s', (identifier, problem) => {
  expect(ivoidProblem(identifier)).toBe(problem);
});
