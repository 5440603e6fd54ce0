const card = (key: string, value: string | number) =>
  `${key.padEnd(8)}= ${typeof value === 'string' && value !== 'T' ? `'${value}'` : String(value).padStart(20)}`.padEnd(
    80,
  );

function header(cards: Record<string, string | number>) {
  const text = `${Object.entries(cards)
    .map(([key, value]) => card(key, value))
    .join('')}END`;
  return Buffer.from(text.padEnd(Math.ceil(text.length / 2880) * 2880));
}

/** A FITS file with one column of 64-bit or 32-bit numbers. */
export function fitsMoc(cards: Record<string, string | number>, numbers: readonly bigint[], width: 4 | 8 = 8) {
  const data = Buffer.alloc(Math.ceil((numbers.length * width) / 2880) * 2880);
  numbers.forEach((number, at) =>
    width === 8 ? data.writeBigInt64BE(number, 8 * at) : data.writeInt32BE(Number(number), 4 * at),
  );
  const table = {
    XTENSION: 'BINTABLE',
    BITPIX: 8,
    NAXIS: 2,
    NAXIS1: width,
    NAXIS2: numbers.length,
    PCOUNT: 0,
    GCOUNT: 1,
  };
  return Buffer.concat([
    header({ SIMPLE: 'T', BITPIX: 8, NAXIS: 0 }),
    header({ ...table, TFIELDS: 1, TFORM1: width === 8 ? '1K' : '1J', ...cards }),
    data,
  ]);
}
