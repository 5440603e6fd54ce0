import { expect, test } from 'vitest';
import { lintRecord, parseRecord, recordToRows } from '../../index.js';
import { wordFix } from '../../lint/report/wording.js';
import { applyChanges } from '../../xml/edit/apply.js';
import { children, select } from '../../xml/tree.js';
import { circle, profile, recordWith, spectrum, times } from '../support/stc.js';

const findings = (xml: string | Buffer) =>
  lintRecord(parseRecord(xml)).findings.filter(({ rule }) => rule.startsWith('coverage/'));

const AREA = times(50000, 51000, 'MJDTime') + circle(10, 20, 30) + spectrum(400, 700, 'nm') + spectrum(1, 2, 'keV');

test.each([
  [profile(AREA), 'spatial, temporal and spectral'],
  [profile(AREA).replaceAll('stc:', '').replace('xmlns:stc', 'xmlns'), 'spatial, temporal and spectral'],
  [`${profile(AREA)}<spatial/><temporal>1 2</temporal>`, 'spatial and spectral'],
])('the fix adds the modern elements in their order, and they say the same', (coverage, axes) => {
  const xml = recordWith(`${coverage}<waveband>Optical</waveband>`);
  const [finding, ...others] = findings(xml);
  expect([finding!.message, finding!.fixKind, others]).toEqual([
    expect.stringContaining(`The ${axes} cov`),
    'safe',
    [],
  ]);

  const { bytes } = applyChanges(Buffer.from(xml), finding!.places!);
  expect(findings(bytes)).toEqual([]);
  const [, ...added] = children(select(parseRecord(bytes).root, 'coverage')[0]);
  expect(added.map(({ uri, local }) => uri + local).join(' ')).toBe('spatial temporal spectral spectral waveband');
  const [before, after] = [xml, bytes].map((text) => recordToRows(parseRecord(text)).tables);
  for (const table of ['rr.stc_spatial', 'rr.stc_temporal']) expect(after![table]).toEqual(before![table]);
  expect(after!['rr.stc_spectral']![0]).toMatchObject({ spectral_start: 2.83777e-19, spectral_end: 4.96612e-19 });
});

test("an open end needs a person's eye", () => {
  const xml = recordWith(profile(`${times(50000, '', 'MJDTime')}<AllSky/>`));
  const finding = findings(xml).find(({ rule }) => rule === 'coverage/old-stc');
  expect(finding).toMatchObject({
    fixKind: 'unsafe',
    fix: '<spatial>0/0-11</spatial><temporal>50000 1000000</temporal>',
  });
  expect(wordFix(finding!)).toMatchObject({ before: 'Add ', code: finding!.fix });
});

test('what is unreadable is named with its cause, and what the profile lacks is missing', () => {
  const found = findings(recordWith(`${profile(circle(1, 99, 3))}<waveband>Optical</waveband>`));
  expect(found.map(({ rule }) => rule.slice('coverage/'.length)).sort()).toEqual([
    'no-spectral',
    'no-temporal',
    'old-stc',
    'stc-unreadable',
  ]);
  expect(found.find(({ rule }) => rule.endsWith('unreadable'))).toMatchObject({
    path: '/coverage/STCResourceProfile/AstroCoordArea/Circle/Center',
    message: 'The STC profile gives no spatial coverage. The Center 1, 99 is no position in degrees.',
  });
  expect(found.map(({ fix }) => fix)).toEqual([null, null, null, null]);
});
