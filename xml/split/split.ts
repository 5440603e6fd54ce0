import type { NarrowBytes } from '../decode.js';
import type { Fragment } from './fragment.js';
import { Scanner, type Selector, type SplitEvent } from './scanner.js';
import { Window } from './window.js';

const DOCUMENT: Fragment['context'] = { namespaces: new Map(), firstLine: 1, firstOffset: 0, dtdEntities: new Set() };
/** Appending copies the window, so a window larger than this grows by half each time. */
const SMALL_WINDOW = 256 * 1024;

/**
 * Streams a document as the elements that `select` picks and the envelope around them. Memory follows the largest
 * such element, not the document. If the stream fails, what had arrived whole is still handed out first.
 */
export async function* splitStream({ chunks, encoding }: NarrowBytes, select: Selector): AsyncGenerator<SplitEvent> {
  const window = new Window(DOCUMENT, encoding);
  const input = chunks[Symbol.asyncIterator]();
  let failure: { error: unknown } | undefined;

  async function fill(): Promise<void> {
    if (failure !== undefined) throw failure.error;
    const parts: string[] = [];
    let missing = window.held > SMALL_WINDOW ? window.held / 2 : 1;
    try {
      while (missing > 0 && !window.ended) {
        const next = await input.next();
        if (next.done === true) window.ended = true;
        else parts.push(next.value.toString('latin1'));
        missing -= parts.at(-1)?.length ?? 0;
      }
    } catch (error) {
      failure = { error };
    }
    window.append(parts);
  }

  try {
    for (const event of new Scanner(window, encoding, DOCUMENT, select).scan()) {
      if (event === undefined) await fill();
      else yield event;
    }
  } finally {
    await input.return?.();
  }
}

/** Splits a fragment further. */
export function* splitFragment({ bytes, encoding, context }: Fragment, select: Selector): Generator<SplitEvent> {
  const window = new Window(context, encoding, bytes);
  for (const event of new Scanner(window, encoding, context, select).scan()) {
    if (event !== undefined) yield event;
  }
}
