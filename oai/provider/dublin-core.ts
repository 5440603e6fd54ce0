import { escapeText } from '../../xml/escape.js';
import { parseXml } from '../../xml/parse.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { select, text } from '../../xml/tree.js';

export const OAI_DC_SCHEMA = 'http://www.openarchives.org/OAI/2.0/oai_dc.xsd';

/** Each Dublin Core element with a place in VOResource that fills it. */
const MAPPING = [
  ['title', 'title'],
  ['identifier', 'identifier'],
  ['identifier', 'altIdentifier'],
  ['publisher', 'curation/publisher'],
  ['creator', 'curation/creator/name'],
  ['contributor', 'curation/contributor'],
  ['date', 'curation/date'],
  ['subject', 'content/subject'],
  ['description', 'content/description'],
  ['source', 'content/source'],
  ['type', 'content/type'],
  ['relation', 'content/relationship/relatedResource'],
  ['rights', 'rights'],
  ['format', 'format'],
  ['coverage', 'coverage/waveband'],
] as const;

const START_TAG =
  `<oai_dc:dc xmlns:oai_dc="${NAMESPACES.oai_dc}" xmlns:dc="${NAMESPACES.dc}" xmlns:xsi="${NAMESPACES.xsi}"` +
  ` xsi:schemaLocation="${NAMESPACES.oai_dc} ${OAI_DC_SCHEMA}">`;

const LARGE_TABLESET = 1024 * 1024;

/** Nothing is taken from the tables, and their tree can be larger than a thread's memory. */
function withoutLargeTableset(xml: string): string {
  const [start, end] = [xml.search(/<tableset[\s>]/), xml.indexOf('</tableset>')];
  if (start < 0 || end - start < LARGE_TABLESET) return xml;
  // With a second one, either might be in a comment.
  if (start !== xml.lastIndexOf('<tableset') || end !== xml.lastIndexOf('</tableset>')) return xml;
  return xml.slice(0, start) + xml.slice(end + '</tableset>'.length);
}

/** A stored VOResource as unqualified Dublin Core. */
export function dublinCore(xml: string): string {
  const { root } = parseXml(withoutLargeTableset(xml));
  let elements = '';
  for (const [name, path] of MAPPING) {
    for (const element of select(root, ...path.split('/'))) {
      const value = text(element);
      if (value !== undefined) elements += `<dc:${name}>${escapeText(value)}</dc:${name}>\n`;
    }
  }
  return `${START_TAG}\n${elements}</oai_dc:dc>`;
}
