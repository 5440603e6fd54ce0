import { NAMESPACES } from '../../xml/prefixes.js';
import { dublinCore, OAI_DC_SCHEMA } from './dublin-core.js';
import { quoted, Refusal } from './refusal.js';

export interface MetadataFormat {
  readonly prefix: string;
  readonly schema: string;
  readonly namespace: string;
  /** Turns a stored record into the content of a metadata element. */
  readonly write: (xml: string) => string;
}

/**
 * Registry Interfaces wants every record in an ri:Resource element, while files may use any root.
 * The record is not parsed: this runs for every record of a full harvest.
 */
export function asRiResource(xml: string): string {
  const name = xml.slice(1, xml.search(/[\s/>]/));
  const startTag = xml.slice(0, xml.indexOf('>'));
  const ri = /\sxmlns:ri="([^"]*)"/.exec(startTag)?.[1];
  const isOtherVersion = ri !== undefined && ri !== NAMESPACES.ri;
  const endTag = `</${name}>`;
  if ((name === 'ri:Resource' && !isOtherVersion) || !xml.endsWith(endTag)) return xml;

  const prefix = isOtherVersion ? 'ri10' : 'ri';
  const declaration = ri === NAMESPACES.ri ? '' : ` xmlns:${prefix}="${NAMESPACES.ri}"`;
  return `<${prefix}:Resource${declaration}${xml.slice(1 + name.length, -endTag.length)}</${prefix}:Resource>`;
}

export const METADATA_FORMATS: readonly MetadataFormat[] = [
  { prefix: 'ivo_vor', schema: NAMESPACES.ri, namespace: NAMESPACES.ri, write: asRiResource },
  { prefix: 'oai_dc', schema: OAI_DC_SCHEMA, namespace: NAMESPACES.oai_dc, write: dublinCore },
];

export function requestedFormat(given: URLSearchParams): MetadataFormat {
  const prefix = given.get('metadataPrefix') ?? '';
  const format = METADATA_FORMATS.find((candidate) => candidate.prefix === prefix);
  if (format !== undefined) return format;
  const known = METADATA_FORMATS.map((candidate) => candidate.prefix).join(' and ');
  throw new Refusal('cannotDisseminateFormat', `There is no format ${quoted(prefix)}. The formats are ${known}.`);
}
