import { escapeText } from '../../xml/escape.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { textsAt, type XmlElement } from '../../xml/tree.js';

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

/** A stored VOResource as unqualified Dublin Core. */
export function dublinCore(root: XmlElement): string {
  let elements = '';
  for (const [name, path] of MAPPING) {
    for (const value of textsAt(root, ...path.split('/')))
      elements += `<dc:${name}>${escapeText(value)}</dc:${name}>\n`;
  }
  return `${START_TAG}\n${elements}</oai_dc:dc>`;
}
