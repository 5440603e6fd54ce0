const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;

/** A finite number. Fortran writes its exponents with a D. */
export function parseDecimal(text: string): number | undefined {
  const number = DECIMAL.test(text) ? Number(text.replace(/d/i, 'e')) : NaN;
  return Number.isFinite(number) ? number : undefined;
}
