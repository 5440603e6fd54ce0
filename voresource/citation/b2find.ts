import type { Surroundings } from '../../oai/provider/repository.js';
import { mjdToIso } from '../../sky/time.js';
import { parseInterval } from '../coverage.js';
import { branch, leaf } from '../../xml/markup.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { attribute, children, text, textsAt, type XmlElement } from '../../xml/tree.js';
import {
  altIdentifiers,
  browserUrls,
  type Identifier,
  list,
  publicationYear,
  relatedIdentifiers,
  subjects,
  typedIdentifier,
  UNAVAILABLE,
} from './citation.js';

export const EUDAT_SCHEMA = 'http://schema.eudat.eu/meta/kernel-core-1.0/schema.xsd';

/** The schema names each list after its items. */
function listOf(name: string, values: readonly string[], plural = `${name}s`): string {
  return list(
    plural,
    values.map((value) => leaf(name, value)),
  );
}

function people(kind: 'creator' | 'contributor', names: readonly string[]): string {
  return list(
    `${kind}s`,
    names.map((name) => branch(kind, {}, [leaf(`${kind}Name`, name)])),
  );
}

/** The schema has no type for IVOA identifiers, so one stands in only where a record has nothing else. */
function identifier(root: XmlElement): Identifier {
  const [page] = textsAt(root, 'content', 'referenceURL');
  const persistent = altIdentifiers(root).find(({ type }) => type === 'DOI' || type === 'Handle');
  if (persistent !== undefined) return persistent;
  return page === undefined
    ? { type: 'URN', value: textsAt(root, 'identifier')[0] ?? UNAVAILABLE }
    : { type: 'URL', value: page };
}

function instrument(element: XmlElement): string[] {
  const { type, value } = typedIdentifier(attribute(element, 'altIdentifier')) ?? {};
  const name = text(element);
  return name === undefined
    ? []
    : [leaf('instrument', name, { instrumentIdentifier: value, instrumentIdentifierType: type })];
}

function period(interval: string): string[] {
  const [start, end] = (parseInterval(interval) ?? []).map(mjdToIso).filter((time) => /^\d{4}-/.test(time ?? ''));
  if (end === undefined) return [];
  const format = { format: 'ISO-8601' };
  return [branch('temporalCoverage', {}, [leaf('startDate', `${start}Z`, format), leaf('endDate', `${end}Z`, format)])];
}

/** A record in EUDAT's core schema, which the B2FIND catalogue harvests. */
export function b2find(root: XmlElement, surroundings: Surroundings): string {
  const { vocabularies } = surroundings;
  const main = identifier(root);
  const pages = [...textsAt(root, 'content', 'referenceURL'), ...browserUrls(root)];
  const related = [...pages.map((value) => ({ type: 'URL', value })), ...relatedIdentifiers(root, vocabularies)];
  const licences = children(root, 'rights').flatMap((rights) => attribute(rights, 'rightsURI') ?? []);
  const declarations = {
    xmlns: NAMESPACES.eudc,
    'xmlns:xsi': NAMESPACES.xsi,
    'xsi:schemaLocation': `${NAMESPACES.eudc} ${EUDAT_SCHEMA}`,
  };
  return branch('resource', declarations, [
    list('identifiers', [leaf('identifier', main.value, { identifierType: main.type })]),
    listOf('title', [textsAt(root, 'title')[0] ?? UNAVAILABLE]),
    listOf('publisher', [textsAt(root, 'curation', 'publisher')[0] ?? UNAVAILABLE]),
    leaf('publicationYear', publicationYear(root, surroundings)),
    leaf('community', 'IVOA'),
    listOf('resourceType', textsAt(root, 'content', 'type')),
    people('creator', textsAt(root, 'curation', 'creator', 'name')),
    list('instruments', children(root, 'instrument').flatMap(instrument)),
    listOf(
      'keyword',
      subjects(root, vocabularies).map(({ keyword }) => keyword),
    ),
    listOf('discipline', ['Astrophysics and Astronomy']),
    people('contributor', textsAt(root, 'curation', 'contributor')),
    list(
      'relatedIdentifiers',
      related.map(({ type, value }) => leaf('relatedIdentifier', value, { relatedIdentifierType: type })),
    ),
    listOf('format', textsAt(root, 'format')),
    leaf('version', textsAt(root, 'curation', 'version')[0]),
    listOf('rights', [...textsAt(root, 'rights'), ...licences], 'rightsList'),
    listOf('description', textsAt(root, 'content', 'description')),
    listOf('contact', textsAt(root, 'curation', 'contact', 'name')),
    list('temporalCoverages', textsAt(root, 'coverage', 'temporal').flatMap(period)),
  ]);
}
