import sax from 'sax';
import { localName } from '../../xml/split/markup.js';

/** Where an element stands in a text. */
export interface Span {
  readonly name: string;
  readonly start: number;
  /** After the start tag. For an empty-element tag it equals `end`. */
  readonly contentStart: number;
  end: number;
  /** The namespace declarations in force, by the names of their attributes. */
  readonly scope: Readonly<Record<string, string>>;
  readonly children: Span[];
}

/** A record's own children and theirs are all that is edited. */
const DEPTH = 3;

/** The root element of a document that is known to be readable. */
export function outline(text: string): Span | undefined {
  const parser = sax.parser(true, { position: true });
  const open: Span[] = [];
  let root: Span | undefined;
  let depth = 0;
  parser.onerror = (): void => void parser.resume();
  parser.onopentag = ({ name, attributes }): void => {
    if (++depth > DEPTH) return;
    const parent = open.at(-1);
    const scope = { ...parent?.scope };
    for (const [key, value] of Object.entries<string | sax.QualifiedAttribute>(attributes)) {
      if (key.startsWith('xmlns') && typeof value === 'string') scope[key] = value;
    }
    const [start, end] = [parser.startTagPosition - 1, parser.position];
    const span = { name: localName(name), start, contentStart: end, end, scope, children: [] };
    parent?.children.push(span);
    root ??= span;
    open.push(span);
  };
  parser.onclosetag = (): void => {
    const span = depth-- > DEPTH ? undefined : open.pop();
    if (span !== undefined) span.end = parser.position;
  };
  parser.write(text);
  return root;
}
