import { attribute, children } from '../../xml/tree.js';
import { protocolsOf } from './capabilities.js';
import { hasType } from './kinds.js';
import type { RecordSubject } from './subject.js';

const DATA_TYPES = ['DataCollection', 'DataResource', 'DataService', 'CatalogResource', 'CatalogService'];
const SKY_PROTOCOLS = ['conesearch', 'sia', 'ssa', 'hips'];
const NOT_OBSERVED =
  /^(?:simulation|transformation|registry|bibliography|journal|library|basicdata|education|outreach)$/i;
const THEORY =
  /\b(?:simulat(?:ed|ions?)|theor(?:y|etical)|synthetic|models?|isochrones?|laboratory|atomic[ -](?:data|lines?)|line[ -]lists?)\b/i;
const TOOL =
  /\b(?:validators?|resolvers?|converters?|calculators?|delivery|retrieval|registry|tap_schema|standards|tutorials?)\b/i;
const SOLAR_SYSTEM = /\b(?:asteroids?|comets?|minor[ -]planets?|solar[ -]system|heliosphere)\b/i;

/** A TAP service is a way to many resources, each with a coverage of its own. */
function isTapService({ root }: RecordSubject): boolean {
  return children(root, 'capability').some(
    (element) => attribute(element, 'standardID')?.toLowerCase() === 'ivo://ivoa.net/std/tap',
  );
}

/** Whether a record has reason to state coverage. Models, tools and laboratory data have no place, time or band. */
export function describesObservations(subject: RecordSubject): boolean {
  if (!hasType(subject, ...DATA_TYPES)) return false;
  const types = subject.values('content/type').map(({ value }) => value);
  const topics = [...subject.values('title'), ...subject.values('content/subject')].map(({ value }) => value);
  if (types.some((type) => NOT_OBSERVED.test(type)) || topics.some((topic) => THEORY.test(topic))) return false;
  if (protocolsOf(subject.root).some((protocol) => SKY_PROTOCOLS.includes(protocol))) return true;
  if (topics.some((topic) => TOOL.test(topic) || SOLAR_SYSTEM.test(topic))) return false;
  if (subject.values('coverage/waveband').length > 0) return true;
  if (isTapService(subject)) return false;
  // Tools are registered as data services too.
  return !hasType(subject, 'DataService') || types.some((type) => /^(?:archive|catalog|survey)$/i.test(type));
}
