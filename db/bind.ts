import type pg from 'pg';

const NULL_LENGTH = -1;

function int(size: 2 | 4, value: number): Buffer {
  const bytes = Buffer.alloc(size);
  if (size === 2) bytes.writeUInt16BE(value);
  else bytes.writeInt32BE(value);
  return bytes;
}

/** Like `connection.bind` for the unnamed statement, which leaves four copies of the values to the collector. Bytes are text too. */
export function bindLargeValues({ stream }: pg.Connection, values: readonly (string | Uint8Array | null)[]): void {
  const lengths = values.map((value) => (value === null ? NULL_LENGTH : Buffer.byteLength(value)));
  // Two empty names, and no format codes, so that all is text.
  const [head, tail] = [Buffer.concat([Buffer.alloc(4), int(2, values.length)]), int(2, 0)];
  const size = lengths.reduce((sum, length) => sum + 4 + Math.max(0, length), 4 + head.length + tail.length);
  stream.write(Buffer.concat([Buffer.from('B'), int(4, size), head]));
  for (const [index, value] of values.entries()) {
    stream.write(int(4, lengths[index] ?? NULL_LENGTH));
    if (value) stream.write(value);
  }
  stream.write(tail);
}
