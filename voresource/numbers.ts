const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;

/** Fortran writes its exponents with a D. One that is too large gives an infinity. */
export function fortranNumber(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text.replace(/d/i, 'e')) : undefined;
}

/** The same, but only a finite number. */
export function parseDecimal(text: string): number | undefined {
  const number = fortranNumber(text);
  return Number.isFinite(number) ? number : undefined;
}
