import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumberLists } from '../../search/number-lists.js';
import { TextTable } from '../../search/text-table.js';

const SEEDED = { seed: 8, numRuns: 100 };

const texts = fc.oneof(fc.string({ maxLength: 2 }), fc.string({ unit: 'binary', size: 'medium' }));

test('a text table numbers texts as a Map would, and orders them as their bytes', () => {
  fc.assert(
    fc.property(fc.array(texts, { size: 'medium' }), (given) => {
      const [table, model] = [new TextTable(), new Map<string, number>()];
      for (const text of [...given, ...given]) {
        expect(table.find(text)).toBe(model.get(text));
        model.set(text, model.get(text) ?? model.size);
        expect(table.numberOf(text)).toBe(model.get(text));
      }
      expect(table.size).toBe(model.size);
      const sorted = [...model.values()].sort((a, b) => table.compare(a, b)).map((number) => table.text(number));
      expect(sorted).toEqual([...model.keys()].sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))));
    }),
    SEEDED,
  );
});

test('number lists give back the latest list of each index', () => {
  const numbers = fc.array(fc.oneof(fc.nat(300), fc.nat(2 ** 31 - 1)));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(40), numbers), { size: 'medium' }), (steps) => {
      const [lists, model] = [new NumberLists(), new Map(steps)];
      for (const [index, list] of steps) lists.set(index, list);
      const indexes = [...Array(200).keys()];
      expect(indexes.map((index) => lists.get(index))).toEqual(indexes.map((index) => model.get(index) ?? []));
      expect(lists.indexes).toEqual(indexes.filter((index) => model.get(index)?.length));
    }),
    SEEDED,
  );
});
