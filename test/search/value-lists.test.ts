import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ValueLists } from '../../search/facets/value-lists.js';

const VALUES = 12;
const change = fc.record({
  resource: fc.integer({ min: 1, max: 20 }),
  values: fc.option(fc.uniqueArray(fc.nat(VALUES - 1))),
  stated: fc.nat(VALUES),
});

it('has the latest list of each resource, however often they are replaced', () => {
  const all = Array.from({ length: 25 }, (_, resource) => resource);
  fc.assert(
    fc.property(fc.array(change, { maxLength: 100, size: 'max' }), (changes) => {
      const lists = new ValueLists();
      for (const { resource, values, stated } of changes) {
        if (values === null) lists.delete(resource);
        else lists.set(resource, values, Math.min(stated, values.length));
      }
      const latest = new Map(changes.map((it) => [it.resource, it]));
      const counts = (part: (values: number[], stated: number) => number[]) =>
        Int32Array.from({ length: VALUES }, (_, value) => {
          return [...latest.values()].filter(({ values, stated }) => part(values ?? [], stated).includes(value)).length;
        });
      expect(lists.tally(all, VALUES)).toEqual({
        stated: counts((values, stated) => values.slice(0, stated)),
        implied: counts((values, stated) => values.slice(stated)),
      });
      for (const resource of all) {
        const values = latest.get(resource)?.values;
        expect(lists.has(resource)).toBe(Array.isArray(values));
        expect(lists.some(resource, (value) => value === 3)).toBe(values?.includes(3) ?? false);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
