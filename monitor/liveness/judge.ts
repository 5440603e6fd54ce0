import type { LiveProtocol } from '../../voresource/probes/protocols.js';
import { type ByteSource, decodeStream, narrowBytes } from '../../xml/decode.js';
import { parseFragment } from '../../xml/split/fragment.js';
import type { EnvelopeElement } from '../../xml/split/scanner.js';
import { splitStream } from '../../xml/split/split.js';
import { attribute, text, type XmlElement } from '../../xml/tree.js';
import { describeAnswer } from '../asking/faults.js';

/** An error stands near the start of its document, so no more than this is read. */
const MAX_CHARACTERS = 256 * 1024;
const HIPS_PROPERTY = /^[ \t]*(creator_did|publisher_did|hips_order|hips_service_url|maxOrder)[ \t]*=/m;

export interface Beginning {
  readonly text: string;
  readonly isWhole: boolean;
}

export async function readBeginning(body: ByteSource, charset?: string): Promise<Beginning> {
  let read = '';
  for await (const more of decodeStream(body, charset)) {
    read += more;
    if (read.length > MAX_CHARACTERS) return { text: read, isWhole: false };
  }
  return { text: read, isWhole: true };
}

/** DALI's status; the INFO or PARAM of cone search; the error of OAI-PMH. */
function errorIn(element: XmlElement): string | undefined {
  const value = attribute(element, 'value');
  if (element.local === 'error') return [attribute(element, 'code'), text(element)].filter(Boolean).join(': ');
  const names = [attribute(element, 'name'), attribute(element, 'ID')].map((name) => name?.toUpperCase());
  if (names.includes('QUERY_STATUS')) return value?.toUpperCase() === 'ERROR' ? (text(element) ?? '') : undefined;
  if (!names.includes('ERROR')) return undefined;
  return [value, text(element)].filter(Boolean).join(': ') || undefined;
}

function isCutOut({ local, parent }: EnvelopeElement): boolean {
  if (parent === undefined) return false;
  // A PARAM within a table may be a measured error.
  if (local === 'PARAM') return parent.local !== 'TABLE' && parent.local !== 'GROUP';
  return local === 'DATA' || local === 'INFO' || (local === 'error' && parent.local === 'OAI-PMH');
}

const AN_ERROR = 'The service answered with an error';

async function xmlFault(answer: Beginning, expected: 'VOTABLE' | 'OAI-PMH'): Promise<string | undefined> {
  const wanted = expected === 'VOTABLE' ? 'a VOTable' : 'an OAI-PMH response';
  // The text is decoded already, and the mark overrules its declaration.
  const bytes = await narrowBytes([Buffer.from(`\uFEFF${answer.text}`)]);
  let root: string | undefined;
  let [isClosed, isIdentified] = [false, false];
  for await (const event of splitStream(bytes, isCutOut)) {
    if (event.kind === 'open') {
      root ??= event.element.local;
      isIdentified ||= event.element.local === 'Identify';
      if (root !== expected) break;
    } else if (event.kind === 'close') {
      isClosed = event.element.parent === undefined;
      if (isClosed) break;
    } else if (event.kind === 'fragment' && event.fragment.local !== 'DATA' && event.fragment.fault === undefined) {
      const error = errorIn(parseFragment(event.fragment).root);
      if (error !== undefined) return `${AN_ERROR}${error ? `: ${error}` : '.'}`;
    }
  }
  if (root !== expected) return `The service answered with ${describeAnswer(answer.text, root)}, not with ${wanted}.`;
  if (answer.isWhole && !isClosed) return `The service answered with ${wanted} that is cut off.`;
  return expected === 'OAI-PMH' && !isIdentified ? 'The OAI-PMH response has no Identify element.' : undefined;
}

/** The message of an error VOTable, which DALI has services send with an HTTP error. */
export async function errorMessageIn(answer: Beginning): Promise<string | undefined> {
  const fault = await xmlFault(answer, 'VOTABLE');
  return fault?.startsWith(`${AN_ERROR}: `) === true ? fault.slice(AN_ERROR.length + 2) : undefined;
}

/** Why an answer is not one of its protocol; undefined if it is. */
export async function faultIn(
  protocol: Exclude<LiveProtocol, 'page' | 'reference'>,
  answer: Beginning,
): Promise<string | undefined> {
  if (protocol !== 'hips' && protocol !== 'hipslist')
    return xmlFault(answer, protocol === 'oai' ? 'OAI-PMH' : 'VOTABLE');
  if (HIPS_PROPERTY.test(answer.text) && !answer.text.trimStart().startsWith('<')) return undefined;
  return `The service answered with ${describeAnswer(answer.text)}, not with HiPS properties.`;
}
