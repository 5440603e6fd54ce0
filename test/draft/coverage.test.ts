import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { IntervalSet } from '../../draft/coverage/interval-set.js';
import type { DataOptions } from '../../draft/options.js';
import { readDate } from '../../draft/values/dates.js';
import { mjdToIso } from '../../sky/time.js';
import { draftOf, mocAt } from './support.js';

type Case<T> = [content: string, expected: T, options?: Partial<DataOptions>];

describe('positions', () => {
  const crab = [83.633, 22.0145] as const;
  it.each<Case<readonly [number, number]>>([
    ['RAJ2000,DEJ2000\n05 34 31.9,+22 00 52', crab],
    ['R.A.,Decl.\n5h34m31.9s,22°00′52″', crab],
    ['ra,dec\n83d37m59s,22d00m52s', crab],
    ['ra;dec\n05:34:31,9;+22:00:52,1', crab],
    ['ra [h],dec [deg]\n5.57553,22.0145', crab],
    ['ra_rad,dec_rad\n1.459671,0.384225', crab],
    ['x,y\n5.57553,22.0145', crab, { ra: 'X', dec: 'y', raUnit: 'h' }],
    ['GLON,GLAT\n184.5575,-5.7843', crab],
    ['ra,dec,x,y\n0,0,184.5575,-5.7843', crab, { glon: 'x', glat: 'y' }],
    ['RAB1950,DEB1950\n05 31 31.4,+21 58 54', crab],
    ['RA1950,DE1950,RA2000,DE2000\n0,0,83.633,22.0145', crab],
    ['ra,dec\n12:00:01,-00:45:00', [180.004, -0.75]],
    ['ra,dec\n-10,90', [350, 90]],
  ])('reads %j', async (content, position, options) =>
    expect((await draftOf(content, options)).moc).toBe(mocAt(position)),
  );

  it('counts the rows that it cannot use, by reason', async () => {
    const { moc, notes } = await draftOf('ra,dec\n100,2\n,2\n1,NaN\n1,95\n400,1\nabc,1\n1,2,3\n');
    expect(moc).toBe(mocAt([100, 2]));
    expect(notes).toContain('2 rows without a position: a coordinate is missing (first: row 2');
    expect(notes).toMatch(/1 row without a position: the latitude lies beyond a pole \(first: row 4, .1 95.\)/);
    for (const reason of ['out of range', 'neither a number nor sexagesimal', 'more cells than the header'])
      expect(notes).toContain(reason);
  });

  it('warns of what may be hours, and refuses a column that is not there', async () => {
    expect((await draftOf('ra,dec\n5.5,22\n23.1,3\n')).notes).toContain('give --ra-unit h');
    await expect(draftOf('x,y\n1,2\n', { ra: 'alpha', dec: 'y' })).rejects.toThrow(
      'column alpha. The columns are x, y.',
    );
  });

  it('follows --order', async () => expect((await draftOf('ra,dec\n0,0\n', { order: 0 })).moc).toBe('0/4'));
});

describe('times', () => {
  it.each<Case<string[]>>([
    ['mjd,x\n59000.25,1\n59300,1\n59700,1', ['59000.25 59300', '59700 59700']],
    ['mjd,x\n59000,1\n59020,1', ['59000 59000', '59020 59020'], { timeGap: 10 }],
    ['HJD,x\n2459000.75,1', ['59000.25 59000.25']],
    ['time,x\n2459000.75,1', ['59000.25 59000.25']],
    ['HJD-2450000,x\n9000.75,1', ['59000.25 59000.25']],
    ['t,x\n2000.75,1', ['59000.25 59000.25'], { time: ['t'], timeOrigin: 2457000 }],
    ['time,x\n1590904800,1', ['59000.25 59000.25'], { timeFormat: 'unix' }],
    ['date,x\n43982.25,1', ['59000.25 59000.25'], { timeFormat: 'spreadsheet' }],
    ['date,x\n2020-05-31T08:00:00+02:00,1', ['59000.25 59000.25']],
    ['date,x\n5/31/2020 6:00 AM,1', ['59000.25 59000.25']],
    ['date,x\n01/06/2020,1\n31/05/2020,1', ['59000 59002']],
    ['date,x\n01/06/2020,1', ['59001 59002'], { timeFormat: 'dmy' }],
    ['date,x\n31.5.2020,1\n20200601,1\n2 Jun 2020,1\n"June 3, 2020",1', ['59000 59004']],
    ['epoch,x\n2000.5,1', ['51727.125 51727.125']],
    ['t_min,t_max\n50000,52000\n52100,', ['50000 52100']],
    ['mjd,x\n59000,1\n-99,1\n0,1\n2459000,1', ['59000 59000']],
    ['jd,x\n9000.5,1', []],
    ['time,x\n12:30:00,1\n17.5,1', []],
  ])('reads %j', async (content, times, options) => expect((await draftOf(content, options)).times).toEqual(times));

  it('takes a date for all that it may mean', () => {
    expect(readDate('2020')).toEqual([58849, 59215]);
    expect(readDate('2020/12')).toEqual([59184, 59215]);
    expect(readDate('2020/05/31.25')).toEqual([59000.25, 59000.25]);
    // The Julian 4 July 1054 began at JD 2106215.5.
    expect(readDate('1054/07/04')).toEqual([-293_791, -293_784]);
    expect(readDate('2020/02/30')).toBeUndefined();
  });

  it('reads any modern date in each spelling', () => {
    const property = fc.property(fc.integer({ min: -100_000, max: 120_000 }), (mjd) => {
      const [year, month, day] = mjdToIso(mjd)!.split(/[-T]/);
      const spellings = [
        `${year}-${month}-${day}`,
        `${year}/${month}/${day}`,
        `${day}.${month}.${year}`,
        `${month}/${day}/${year}`,
      ];
      for (const text of spellings) expect(readDate(text, 'mdy')).toEqual([mjd, mjd + 1]);
    });
    fc.assert(property, { seed: 9, numRuns: 300 });
  });
});

describe('energies', () => {
  it.each<Case<number[]>>([
    ['freq_GHz,x\n299.792458,1', [1e6, 1e6]],
    ['energy [keV],x\n1.23984,1', [1, 1]],
    ['lambda (Å),x\n5000,1\n-1,1', [500, 500]],
    ['em_min,em_max\n4e-7,2e-6', [400, 2000]],
    ['a,b\n1,5', [1000, 5000], { spectral: ['a', 'b'], spectralUnit: 'um' }],
    ["filter,x\nV,1\nr',1\nodd,1", [490, 700]],
    ['wavelength,x\n500,1', []],
  ])('reads %j', async (content, nm, options) => expect((await draftOf(content, options)).wavelengths).toEqual(nm));

  it('asks for a unit instead of guessing one', async () => {
    expect((await draftOf('wavelength,x\n500,1')).notes).toMatch(/wavelength .* not used.*--spectral-unit/);
  });
});

describe('intervals', () => {
  it('are parted exactly at the long gaps, in whatever order they come', () => {
    const intervals = fc.array(fc.tuple(fc.integer({ min: -300, max: 300 }), fc.nat(40)), { maxLength: 30 });
    const property = fc.property(intervals, fc.integer({ min: 1, max: 50 }), (list, gap) => {
      const set = new IntervalSet(gap);
      for (const [start, length] of list) set.add([start, start + length]);
      const expected: [number, number][] = [];
      for (const [start, length] of list.toSorted((a, b) => a[0] - b[0])) {
        const last = expected.at(-1);
        if (last === undefined || start - last[1] > gap) expected.push([start, start + length]);
        else last[1] = Math.max(last[1], start + length);
      }
      expect(set.list()).toEqual(expected);
    });
    fc.assert(property, { seed: 9, numRuns: 500 });
  });

  it('are at most a hundred', () => {
    const set = new IntervalSet(1);
    for (let step = 0; step < 300; step++) set.add([step ** 2, step ** 2]);
    expect(set.list()).toHaveLength(100);
    expect(set.list()[0]).toEqual([0, 200 ** 2]);
  });
});
