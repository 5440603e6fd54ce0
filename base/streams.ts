/** Passes bytes or text on, and throws as soon as there is more than `most`. */
export async function* capped<Chunk extends Uint8Array | string>(
  chunks: AsyncIterable<Chunk>,
  most: number,
  tooLarge: () => Error,
): AsyncGenerator<Chunk> {
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (length > most) throw tooLarge();
    yield chunk;
  }
}

/** As `Array.fromAsync`, which Node 20 lacks. */
export async function collect<Item>(items: AsyncIterable<Item> | Iterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
