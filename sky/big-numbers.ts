/** Conversions for the millions of cells in a registry. Through memory, they are quicker than BigInt() and Number(). */
const WORD = 2 ** 32;
const scratch = new DataView(new ArrayBuffer(8));

/** For a safe integer that is not negative. */
export function toBigInt(value: number): bigint {
  scratch.setUint32(0, value / WORD);
  scratch.setUint32(4, value);
  return scratch.getBigUint64(0);
}

/** `value / 2 ** bits`, for a value of 64 bits and `bits` from 32 to 63. A remainder shows as one half. */
export function quotient(value: bigint, bits: number): number {
  scratch.setBigUint64(0, value);
  const high = scratch.getUint32(0);
  const whole = high >>> (bits - 32);
  return scratch.getUint32(4) === 0 && (whole << (bits - 32)) >>> 0 === high ? whole : whole + 0.5;
}
