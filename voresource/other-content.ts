import { XmlError } from '../xml/error.js';
import { type Fragment, parseFragment } from '../xml/split/fragment.js';
import { attribute, text } from '../xml/tree.js';

/** By how they begin, read as Latin-1. */
const BINARY_FORMATS: readonly (readonly [start: RegExp, description: string])[] = [
  [/^PK(?:\x03\x04|\x05\x06)/, 'a ZIP archive or an office document. Unpack the XML files from it'],
  [/^(?:7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/, 'packed, and not with gzip. Unpack it'],
  [/^\x89PNG/, 'a PNG image'],
  [/^\xff\xd8\xff/, 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^(?:II\*\0|MM\0\*)/, 'a TIFF image'],
  [/^RIFF[^]{4}WEBP/, 'a WebP image'],
  [/^%PDF-/, 'a PDF document'],
  [/^\xd0\xcf\x11\xe0/, 'an office document'],
  [/^SIMPLE {2}=/, 'a FITS file'],
];

/** What a file is, if its first bytes show that it is no XML. Read as XML, its data would give any sort of fault. */
export function binaryFormat(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 16);
  return BINARY_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
}

/** What an OAI-PMH `error` element says. */
export function describeOaiError(fragment: Fragment): string {
  try {
    const { root } = parseFragment(fragment);
    const said = text(root)?.replace(/\s+/g, ' ').slice(0, 300);
    const code = attribute(root, 'code')?.slice(0, 50) ?? 'without a code';
    return `an OAI-PMH response with the error ${code}${said === undefined ? '' : ` ("${said}")`}`;
  } catch (error) {
    if (error instanceof XmlError) return 'an OAI-PMH response with an error';
    throw error;
  }
}

/** What a document without records is, by the names of its root and of the last element in that. */
export function describeRoot(root: string, lastChild: string | undefined): string {
  if (root === 'OAI-PMH' && lastChild !== undefined && !['request', 'responseDate'].includes(lastChild)) {
    const isEmpty = ['ListRecords', 'GetRecord'].includes(lastChild);
    return `it is an OAI-PMH response to ${lastChild}${isEmpty ? ' that lists none' : ', not to GetRecord or ListRecords'}`;
  }
  const kind = { html: 'a web page', svg: 'an SVG image' }[root.toLowerCase()];
  return `${typeof kind === 'string' ? `it is ${kind}, and ` : ''}its root element is <${root}>`;
}
