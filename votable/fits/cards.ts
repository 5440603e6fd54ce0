import { BLOCK, CARD } from './header.js';

export type Cards = Readonly<Record<string, string | number | bigint | boolean | undefined>>;

/** A string too long for one card goes on in CONTINUE cards (FITS 4.0, section 4.2.1.2). */
function stringCards(key: string, value: string): string[] {
  const ascii = value
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\s/g, ' ')
    .replace(/[^ -~]/gu, '?');
  const parts = (ascii.match(ascii.includes("'") ? /.{1,33}/g : /.{1,67}/g) ?? ['']).map((part) =>
    part.replaceAll("'", "''"),
  );
  return parts.map((part, index) => {
    const text = index < parts.length - 1 ? `${part}&` : part.padEnd(8);
    return `${index === 0 ? `${key.padEnd(8)}=` : 'CONTINUE '} '${text}'`;
  });
}

export function padding(length: number, fill = 0): Buffer {
  return Buffer.alloc((BLOCK - (length % BLOCK)) % BLOCK, fill);
}

/** Cards without a value are left out. */
export function writeHeader(cards: Cards): Buffer {
  const lines = Object.entries(cards).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (typeof value === 'string') return stringCards(key, value);
    const text = typeof value === 'boolean' ? (value ? 'T' : 'F') : String(value);
    return [`${key.padEnd(8)}= ${text.padStart(20)}`];
  });
  const text = [...lines, 'END'].map((line) => line.padEnd(CARD)).join('');
  return Buffer.concat([Buffer.from(text, 'latin1'), padding(text.length, 0x20)]);
}
