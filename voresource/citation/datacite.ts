import type { Surroundings } from '../../oai/provider/repository.js';
import { altIdentifierOf, parties, type Party } from '../curation.js';
import { branch, leaf } from '../../xml/markup.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { attribute, children, text, textsAt, type XmlElement } from '../../xml/tree.js';
import { isAnyUri } from '../../oai/provider/any-uri.js';
import {
  altIdentifiers,
  browserUrls,
  events,
  list,
  publicationYear,
  relatedIdentifiers,
  type Subject,
  subjects,
  UNAVAILABLE,
} from './citation.js';

export const DATACITE_NAMESPACE = 'http://datacite.org/schema/kernel-4';
export const DATACITE_SCHEMA = 'https://schema.datacite.org/meta/kernel-4/metadata.xsd';

const UAT = 'http://www.ivoa.net/rdf/uat';

/** The terms that VOResource's vocabularies share with DataCite's. */
const DATE_TYPES = 'Accepted Available Collected Copyrighted Created Issued Submitted Updated Valid'.split(' ');
const RELATION_TYPES = `Cites Continues HasPart IsContinuedBy IsDerivedFrom IsIdenticalTo IsNewVersionOf IsPartOf
  IsPreviousVersionOf IsSourceOf IsSupplementedBy IsSupplementTo`.split(/\s+/);

/** By the end of a record's type; the first that fits counts. */
const GENERAL_TYPES = Object.entries({
  Dataset: /(Data|Catalog)(Collection|Resource|Service)$/,
  Service: /(Service|Registry)$/,
  Standard: /Standard(KeyEnumeration)?$/,
  Software: /Application$/,
  Text: /Document$/,
});

function resourceType(root: XmlElement): string {
  const type = root.type?.local ?? 'Resource';
  const standards = children(root, 'capability').map((capability) => attribute(capability, 'standardID') ?? '');
  // GAVO's word, by which its harvesters know images.
  if (standards.some((standard) => /^ivo:\/\/ivoa\.net\/std\/sia(#|$)/i.test(standard))) {
    return leaf('resourceType', 'AstroImage', { resourceTypeGeneral: 'Dataset' });
  }
  const [general = 'Other'] = GENERAL_TYPES.find(([, ending]) => ending.test(type)) ?? [];
  return leaf('resourceType', type, { resourceTypeGeneral: general });
}

function nameIdentifier(party: Party): string {
  const written = altIdentifierOf(party);
  const [, scheme, id] = /^(?:https?:\/\/(?:www\.)?)?(orcid|ror)(?:\.org\/|:)(\S+)$/i.exec(written ?? '') ?? [];
  if (scheme === undefined) return leaf('nameIdentifier', written, { nameIdentifierScheme: 'URI' });
  const schemeURI = `https://${scheme.toLowerCase()}.org`;
  return leaf('nameIdentifier', `${schemeURI}/${id}`, { nameIdentifierScheme: scheme.toUpperCase(), schemeURI });
}

function people(root: XmlElement, role: Party['role'], contributorType?: string): string[] {
  const kind = contributorType === undefined ? 'creator' : 'contributor';
  return parties(root)
    .filter((party) => party.role === role && text(party.name) !== undefined)
    .map((party) => branch(kind, { contributorType }, [leaf(`${kind}Name`, text(party.name)), nameIdentifier(party)]));
}

function subjectElement({ keyword, concept }: Subject): string {
  const scheme = { subjectScheme: 'Unified Astronomy Thesaurus', schemeURI: UAT, valueURI: `${UAT}#${concept}` };
  return leaf('subject', keyword, concept === undefined ? {} : scheme);
}

function rightsElement(rights: XmlElement): string {
  const uri = attribute(rights, 'rightsURI');
  return leaf('rights', text(rights) ?? uri, { rightsURI: uri !== undefined && isAnyUri(uri) ? uri : undefined });
}

/** A record in DataCite's kernel 4. Without a DOI, its IVOA identifier takes that place. */
export function dataCite(root: XmlElement, surroundings: Surroundings): string {
  const { vocabularies } = surroundings;
  const ivoid = { type: 'ivoid', value: textsAt(root, 'identifier')[0] ?? UNAVAILABLE };
  const others = altIdentifiers(root);
  const main = others.find(({ type }) => type === 'DOI') ?? ivoid;
  const alternates = [
    ivoid,
    ...textsAt(root, 'content', 'referenceURL').map((value) => ({ type: 'reference URL', value })),
    ...browserUrls(root).map((value) => ({ type: 'browser URL', value })),
    ...others.filter((other) => other !== main),
  ];
  const creators = people(root, 'creator');
  const declarations = {
    xmlns: DATACITE_NAMESPACE,
    'xmlns:xsi': NAMESPACES.xsi,
    'xsi:schemaLocation': `${DATACITE_NAMESPACE} ${DATACITE_SCHEMA}`,
  };
  return branch('resource', declarations, [
    leaf('identifier', main.value, { identifierType: main.type }),
    list('creators', creators.length > 0 ? creators : [branch('creator', {}, [leaf('creatorName', UNAVAILABLE)])]),
    list('titles', [
      leaf('title', textsAt(root, 'title')[0] ?? UNAVAILABLE),
      leaf('title', textsAt(root, 'shortName')[0], { titleType: 'AlternativeTitle' }),
    ]),
    leaf('publisher', textsAt(root, 'curation', 'publisher')[0] ?? UNAVAILABLE),
    leaf('publicationYear', publicationYear(root, surroundings)),
    resourceType(root),
    list('subjects', subjects(root, vocabularies).map(subjectElement)),
    list('contributors', [...people(root, 'contributor', 'Other'), ...people(root, 'contact', 'ContactPerson')]),
    list(
      'dates',
      events(root, vocabularies).map(({ role, day }) =>
        leaf(
          'date',
          day,
          DATE_TYPES.includes(role) ? { dateType: role } : { dateType: 'Other', dateInformation: role },
        ),
      ),
    ),
    list(
      'alternateIdentifiers',
      alternates.map(({ type, value }) => leaf('alternateIdentifier', value, { alternateIdentifierType: type })),
    ),
    list(
      'relatedIdentifiers',
      relatedIdentifiers(root, vocabularies)
        .filter(({ relation }) => RELATION_TYPES.includes(relation))
        .map(({ type, value, relation }) =>
          leaf('relatedIdentifier', value, { relatedIdentifierType: type, relationType: relation }),
        ),
    ),
    list(
      'formats',
      textsAt(root, 'format').map((format) => leaf('format', format)),
    ),
    leaf('version', textsAt(root, 'curation', 'version')[0]),
    list('rightsList', children(root, 'rights').map(rightsElement)),
    list(
      'descriptions',
      textsAt(root, 'content', 'description').map((prose) =>
        leaf('description', prose, { descriptionType: 'Abstract' }),
      ),
    ),
  ]);
}
