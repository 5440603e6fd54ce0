import { decodeNarrow, type Encoding } from '../encoding.js';
import { tooLarge } from '../limits.js';
import { parseXml, type ParsedXml } from '../parse.js';
import type { XmlContext } from '../tree-assembler.js';

/** One element cut out of a document, not yet decoded or parsed. */
export interface Fragment {
  readonly local: string;
  /** The local name of the element around it. */
  readonly parent: string | undefined;
  /** Only the beginning, if it is too large. */
  readonly bytes: Buffer;
  readonly encoding: Encoding;
  readonly context: Required<Omit<XmlContext, 'strayNamespace'>>;
  readonly fault: 'cut-off' | 'too-large' | undefined;
}

/** Throws an `XmlError`. */
export function parseFragment(fragment: Fragment, strayNamespace?: string): ParsedXml {
  if (fragment.fault === 'too-large') throw tooLarge(fragment.context.firstLine);
  const decoded = decodeNarrow(fragment.bytes, fragment.encoding);
  const { root, repairs } = parseXml(decoded.text, { ...fragment.context, strayNamespace });
  const { firstLine, firstOffset } = fragment.context;
  const inDocument = decoded.repairs.map(({ line, offset, ...repair }) =>
    line === undefined || offset === undefined
      ? repair
      : { ...repair, line: firstLine + line - 1, offset: firstOffset + offset },
  );
  return { root, repairs: [...inDocument, ...repairs] };
}
