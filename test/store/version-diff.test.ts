import { structuredPatch } from 'diff';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { placeHunks } from '../../store/records/diff-places.js';
import { diffVersions, diffWithin } from '../../store/records/version-diff.js';

const asLines = (xml: string | null) => (xml === null ? '' : `${xml.replace(/></g, '>\n<')}\n`);

it('cuts a difference into the hunks of a unified diff', () => {
  const line = fc.tuple(fc.constantFrom('<a/>', '<b/>', 'c\n', '\n'), fc.nat(12));
  const property = fc.property(fc.array(line, { maxLength: 60, size: 'max' }), (lines) => {
    const [before, after] = [0, 1].map((left) => lines.flatMap(([text, fate]) => (fate === left ? [] : text)).join(''));
    for (const old of [before!, null]) {
      const expected = structuredPatch('', '', asLines(old), asLines(after!), '', '', { context: 3 });
      expect(diffVersions(old, after!)).toEqual(expected.hunks);
    }
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});

it('gives all lines for a difference that is too large to seek', () => {
  const [hunk, ...others] = diffVersions('<a/>'.repeat(1500), '<b/>'.repeat(1000));
  expect(hunk).toMatchObject({ oldStart: 1, oldLines: 1500, newStart: 1, newLines: 1000 });
  expect([hunk!.lines[0], hunk!.lines.at(-1), others]).toEqual(['-<a/>', '+<b/>', []]);
  expect(diffWithin('<a/>'.repeat(1500), '<b/>'.repeat(1000), 2499)).toBeUndefined();
});

it.each(['', '\n  '])('names the place of each change, with %j between the tags', (gap) => {
  const record = (unit: string, last: string) =>
    ['<r>', '<!-- <table> -->', '<!-- <a><b/></a> -->', '<empty/>', '<table>', '<name>t</name>']
      .concat('<column>', '<name>ra</name>', `<unit>${unit}</unit>`, '</column>', '</table>')
      .concat(Array(8).fill('<x/>'), `<rights>${last}</rights>`, '</r>')
      .join(gap);
  const [before, after] = [record('deg', 'a'), record('rad', 'b')];
  expect(
    placeHunks(diffVersions(before, after), before, after).flatMap(({ places }) => Object.values(places!)),
  ).toEqual(['table t › column ra › unit', 'rights']);
});
