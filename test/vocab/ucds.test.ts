import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ucdChecker } from '../../vocab/ucd/check.js';
import { UCD1_BRANCHES, UCD1_WORDS } from '../../vocab/ucd/ucd1-words.js';
import { BUILT_IN_UCDS, parseUcdReplacements, parseUcdWords } from '../../vocab/ucd/word-list.js';

const check = ucdChecker(BUILT_IN_UCDS);

test.each([
  'pos.eq.ra;meta.main',
  'POS.EQ.RA',
  'POS',
  'phot.color;em.opt.B;em.opt.V',
  'ivoa:meta.id',
  'VOX:Image_Title',
  'em.wl;x:own',
])('%s is valid', (ucd) => expect(check(ucd)).toEqual({ kind: 'valid' }));

test.each([
  ['??', { kind: 'placeholder' }],
  ['POS_EQ_RA_MAIN', { kind: 'ucd1', fix: 'pos.eq.ra;meta.main' }],
  ['PHOT_INT-MAG', { kind: 'ucd1', fix: 'phot.mag', isWider: false }],
  ['PHOT_JHN_V-K', { kind: 'ucd1', fix: 'phot.color;em.opt.V;em.IR.K', isWider: false }],
  ['PHYS_TEMP_MISC', { kind: 'ucd1', fix: 'phys.temperature', isWider: false }],
  ['PHYS_MASS_LOSS-RATE', { kind: 'ucd1', fix: 'phys.mass', isWider: true }],
  ['PHYS_ABUND_[FE/H]', { kind: 'ucd1', fix: 'phys.abund.Fe', isWider: false }],
  ["PHOT_JHN_K'", { kind: 'ucd1', fix: 'phot.mag;em.IR.K', isWider: false }],
  ['PHOT_BOL_CORR', { kind: 'ucd1', fix: 'phot.mag.bc', isWider: false }],
  ['PHOT_FLUX_RADIO_1.4G', { kind: 'ucd1', fix: 'phot.flux.density;em.radio', isWider: true }],
  ['REDUCT_METHOD', { kind: 'ucd1', fix: undefined }],
  ['meta.id; meta.main;', { kind: 'syntax', fix: 'meta.id;meta.main' }],
  ['right ascension', { kind: 'syntax', fix: undefined }],
  ['pos.galacting.lat', { kind: 'unknown', word: 'pos.galacting.lat' }],
  ['phot.color.B-V', { kind: 'deprecated', fix: 'phot.color;em.opt.B;em.opt.V' }],
  ['meta.main;pos.eq.ra', { kind: 'order', position: 'S', fix: 'pos.eq.ra;meta.main' }],
  ['phot.mag;stat.error', { kind: 'order', position: 'P', fix: undefined }],
  ['em.opt.V', { kind: 'order', fix: undefined }],
])('%s gives %j', (ucd, verdict) => {
  expect(check(ucd)).toMatchObject(verdict);
});

test.each([
  ['meta.id;pos.galacting.lat', 'pos.galactic.lat'],
  ['em.opt.Stromgren', 'em.opt'],
  ['phys.abundance', 'phys.abund'],
  ['phys.temp', 'phys.temperature'],
  ['meta.titel', 'meta.title'],
  ['phys.abundance.Fe', 'phys.abund.Fe'],
  ['em.opt.J', 'em.opt'],
  ['ps.pm', 'pos.pm'],
  ['colour', undefined],
])('the word nearest to the unknown one in %s is %s', (ucd, similar) => {
  const verdict = check(ucd);
  expect(verdict.kind === 'unknown' && verdict.similar()).toBe(similar);
});

test.each(['phot.mag;em.opt.J', 'meta.name', 'meta.min'])('%s is not respelt on a guess', (ucd) => {
  const verdict = check(ucd);
  expect(verdict.kind === 'unknown' && verdict.respelt()).toBeUndefined();
});

test('every form of a UCD1 is a valid UCD', () => {
  const forms = [...Object.keys(UCD1_WORDS), ...Object.values(UCD1_BRANCHES)];
  expect(forms.filter((form) => check(form).kind !== 'valid')).toEqual([]);
});

test('every fix is a valid UCD', () => {
  const word = fc.constantFrom(...BUILT_IN_UCDS.words.keys(), ...BUILT_IN_UCDS.replacements.keys(), 'ID_MAIN', '', '?');
  fc.assert(
    fc.property(fc.array(word, { minLength: 1, maxLength: 4 }), fc.constantFrom(';', '; ', ','), (words, separator) => {
      const { fix } = check(words.join(separator));
      if (fix !== undefined) expect(check(fix)).toEqual({ kind: 'valid' });
    }),
    { seed: 6, numRuns: 2000 },
  );
});

test('the lists are read with comments and any line ends', () => {
  const word = fc.stringMatching(/^[a-z]{1,8}(\.[a-z]{1,8})?$/);
  const entries = fc.uniqueArray(fc.record({ word, position: fc.constantFrom('P', 'S', 'Q') }), {
    minLength: 1,
    selector: (entry) => entry.word,
  });
  fc.assert(
    fc.property(entries, fc.constantFrom('\n', '\r\n', '\r'), (list, end) => {
      const text = ['# A list', '', ...list.map((entry) => `${entry.position} | ${entry.word}  | Some | thing`)].join(
        end,
      );
      expect([...parseUcdWords(text).values()]).toEqual(list);
    }),
    { seed: 6 },
  );
  expect([...parseUcdReplacements('# old new\nA.b c.d;e\n')]).toEqual([['a.b', 'c.d;e']]);
});

test('a list in another form is refused with its line', () => {
  expect(() => parseUcdWords('P | meta | x\n<html>')).toThrow('line 2');
  expect(() => parseUcdReplacements('# nothing')).toThrow('no words');
});
