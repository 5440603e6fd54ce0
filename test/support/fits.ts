import { type Cards, padding, writeHeader } from '../../votable/fits/cards.js';

/** A table extension, from the keywords of each column without their numbers, and the bytes of each row. */
export function tableHdu(XTENSION: 'TABLE' | 'BINTABLE', columns: Cards[], rows: Buffer[], more: Cards = {}) {
  const numbered = columns.flatMap((cards, index) =>
    Object.entries(cards).map(([root, value]) => [`${root}${index + 1}`, value] as const),
  );
  const size = { NAXIS1: rows[0]?.length ?? 0, NAXIS2: rows.length, PCOUNT: 0, GCOUNT: 1, TFIELDS: columns.length };
  const header = writeHeader({ XTENSION, BITPIX: 8, NAXIS: 2, ...size, ...Object.fromEntries(numbered), ...more });
  const data = Buffer.concat(rows);
  return Buffer.concat([header, data, padding(data.length)]);
}

export function fitsFile(...extensions: Buffer[]) {
  return Buffer.concat([writeHeader({ SIMPLE: true, BITPIX: 8, NAXIS: 0, EXTEND: true }), ...extensions]);
}
