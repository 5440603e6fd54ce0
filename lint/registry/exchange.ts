import { MEGABYTE } from '../../base/bytes.js';
import { HttpError } from '../../http/error.js';
import type { HttpClient } from '../../http/http-client.js';
import { decodeBytes } from '../../xml/decode.js';
import { XmlError } from '../../xml/error.js';
import { parseXml } from '../../xml/parse.js';
import { OAI_NAMESPACE } from '../../xml/prefixes.js';
import { serialise } from '../../xml/serialise.js';
import { attribute, child, children, text } from '../../xml/tree.js';
import type { SchemaValidator } from '../record/subject.js';
import type { Request } from './requests.js';
import type { Exchange, Response } from './survey.js';

/** A larger response is taken as an answer, but not examined. */
const MAX_RESPONSE_BYTES = 16 * MEGABYTE;

/** Throws an `XmlError` for anything but an OAI-PMH document. */
export function readResponse(bytes: Uint8Array, query: string, schemas: SchemaValidator | undefined): Response {
  const decoded = decodeBytes(bytes);
  if (/^\s*<(?:!doctype )?html/i.test(decoded.text)) throw new XmlError('malformed-xml', 'It is an HTML page.');
  const { root, repairs } = parseXml(decoded.text);
  if (root.local !== 'OAI-PMH') throw new XmlError('malformed-xml', `Its root element is <${root.local}>.`);
  const verb = new URLSearchParams(query).get('verb') ?? '';
  const content = child(root, verb);
  const isList = verb === 'ListRecords' || verb === 'ListIdentifiers';
  return {
    root: { uri: root.uri, local: root.local },
    responseDate: text(child(root, 'responseDate')),
    request: child(root, 'request'),
    errorCodes: children(root, 'error').map((error) => attribute(error, 'code') ?? ''),
    content: content !== undefined && isList ? { ...content, children: [] } : content,
    repairs: [...decoded.repairs, ...repairs],
    schemaErrors:
      schemas?.knows(OAI_NAMESPACE) === true
        ? schemas.validate(serialise(root)).map(({ message }) => message)
        : undefined,
  };
}

/** Sends a request exactly as it is written, and only once: the harvesting client would mend or repeat it. */
export async function exchange(
  http: HttpClient,
  baseUrl: string,
  request: Request,
  schemas: SchemaValidator | undefined,
): Promise<Exchange> {
  const separator = /[?&]$/.test(baseUrl) ? '' : baseUrl.includes('?') ? '&' : '?';
  try {
    const bytes = await http.getBytes(baseUrl + separator + request.query, { maxBytes: MAX_RESPONSE_BYTES });
    return { ...request, response: readResponse(bytes, request.query, schemas) };
  } catch (error) {
    if (error instanceof HttpError)
      return error.code === 'page-too-large' ? request : { ...request, failure: error.message };
    if (error instanceof XmlError) return { ...request, failure: `The response is not OAI-PMH. ${error.message}` };
    throw error;
  }
}
