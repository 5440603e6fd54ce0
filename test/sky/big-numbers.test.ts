import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quotient, toBigInt } from '../../sky/big-numbers.js';

test('toBigInt agrees with BigInt', () => {
  fc.assert(
    fc.property(fc.maxSafeNat(), (value) => void expect(toBigInt(value)).toBe(BigInt(value))),
    { seed: 7 },
  );
});

test('a quotient is exact, or marks its remainder by one half', () => {
  const values = fc
    .tuple(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(0n, 63n))
    .map(([value, cut]) => (value >> cut) << cut);
  fc.assert(
    fc.property(values, fc.integer({ min: 32, max: 63 }), (value, bits) => {
      const divisor = 2n ** BigInt(bits);
      expect(quotient(value, bits)).toBe(Number(value / divisor) + (value % divisor === 0n ? 0 : 0.5));
    }),
    { seed: 7, numRuns: 1000 },
  );
});
