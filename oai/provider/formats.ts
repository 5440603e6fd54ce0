import { MEGABYTE } from '../../base/bytes.js';
import { parseXml } from '../../xml/parse.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import type { XmlElement } from '../../xml/tree.js';
import { dublinCore, OAI_DC_SCHEMA } from './dublin-core.js';
import { quoted, Refusal } from './refusal.js';
import type { MetadataFormat, Repository, Surroundings } from './repository.js';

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

const LARGE_TABLESET = MEGABYTE;

/** Nothing is taken from the tables, and their tree can be larger than a thread's memory. */
function withoutLargeTableset(xml: string): string {
  const [start, end] = [xml.search(/<tableset[\s>]/), xml.indexOf('</tableset>')];
  if (start < 0 || end - start < LARGE_TABLESET) return xml;
  // With a second one, either might be in a comment.
  if (start !== xml.lastIndexOf('<tableset') || end !== xml.lastIndexOf('</tableset>')) return xml;
  return xml.slice(0, start) + xml.slice(end + '</tableset>'.length);
}

export function fromTree(convert: (root: XmlElement, surroundings: Surroundings) => string): MetadataFormat['write'] {
  return (xml, surroundings) => convert(parseXml(withoutLargeTableset(xml)).root, surroundings);
}

const METADATA_FORMATS: readonly MetadataFormat[] = [
  { prefix: 'ivo_vor', schema: NAMESPACES.ri, namespace: NAMESPACES.ri, write: asRiResource },
  { prefix: 'oai_dc', schema: OAI_DC_SCHEMA, namespace: NAMESPACES.oai_dc, write: fromTree(dublinCore) },
];

export function formatsOf({ furtherFormats = [] }: Repository): MetadataFormat[] {
  return [...METADATA_FORMATS, ...furtherFormats];
}

export function requestedFormat(given: URLSearchParams, repository: Repository): MetadataFormat {
  const formats = formatsOf(repository);
  const prefix = given.get('metadataPrefix') ?? '';
  const format = formats.find((candidate) => candidate.prefix === prefix);
  if (format !== undefined) return format;
  const known = formats.map((candidate) => candidate.prefix).join(', ');
  throw new Refusal('cannotDisseminateFormat', `There is no format ${quoted(prefix)}. The formats are ${known}.`);
}
