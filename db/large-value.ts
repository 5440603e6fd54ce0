import pg from 'pg';

const PIECE_BYTES = 32 * 1024;

type Piece = { readonly size: number; readonly start: number; readonly piece: Buffer } | { readonly size: null };

/**
 * The one `bytea` that a query selects, or undefined if it gives no row. It comes in pieces, since pg takes several
 * times a row's size to gather it. The query must work the value out, or a stored one is unpacked for each piece.
 */
export async function readLargeValue(
  pool: pg.Pool,
  query: string,
  values: readonly (string | number)[],
): Promise<Buffer | null | undefined> {
  const pieces = `
    SELECT length(bytes) AS size, start, substr(bytes, start + 1, ${PIECE_BYTES}) AS piece
    FROM (${query} OFFSET 0) AS whole (bytes)
      LEFT JOIN generate_series(0, length(bytes), ${PIECE_BYTES}) AS start ON true`;
  const client = await pool.connect();
  const reading = new Promise<Buffer | null | undefined>((resolve, reject) => {
    let bytes: Buffer | null | undefined;
    client
      .query(new pg.Query<Piece>(pieces, [...values]))
      .on('row', (row) => {
        if (row.size === null) bytes = null;
        else row.piece.copy((bytes ??= Buffer.allocUnsafe(row.size)), row.start);
      })
      .on('error', reject)
      .on('end', () => resolve(bytes));
  });
  return reading.finally(() => client.release());
}
