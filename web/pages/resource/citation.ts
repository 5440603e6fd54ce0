import { adqlString } from '../../../adql/quote.js';
import { clip } from '../../../base/text.js';
import type { Details } from '../../../store/resources/details.js';
import type { Heading } from '../../../store/resources/heading.js';
import { bibtex, type Work } from '../../../voresource/citation/bibtex.js';
import { typedIdentifier } from '../../../voresource/citation/citation.js';
import { codeBlock, copyable, disclosure, section } from '../components.js';
import { sampPlace } from '../downloads.js';
import { type Content, jsonLd, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';
import { shortLink } from './short-link.js';

const DATA_TYPES = /:(catalog(service|resource)|data(collection|resource|service))$/;
/** Dataset search engines read no more. */
const DESCRIPTION_LENGTH = 4990;

/** `year` is that of publication, for which that of the record stands in. */
export function workOf(visit: Visit, heading: Heading, details: Details, year: number | undefined): Work {
  return {
    ivoid: heading.identifier,
    title: heading.title ?? heading.identifier,
    creators: details.creators?.split('; ') ?? [],
    publisher: details.roles.find(({ role }) => role === 'publisher')?.name ?? undefined,
    year: year ?? (details.created ?? details.updated)?.getUTCFullYear(),
    version: details.resourceVersion ?? undefined,
    doi: details.altIdentifiers.map(typedIdentifier).find((identifier) => identifier?.type === 'DOI')?.value,
    url: shortLink(visit, heading.ivoid),
  };
}

/** schema.org's description of a resource that is data; a standard or an organisation is no Dataset. */
function dataset(visit: Visit, { ivoid, type, shortName }: Heading, details: Details, work: Work): Content {
  if (!DATA_TYPES.test(type ?? '')) return undefined;
  const doi = work.doi && `https://doi.org/${work.doi}`;
  const isWeb = (url: string | null | undefined): boolean => /^https?:\/\//i.test(url ?? '');
  return jsonLd({
    '@context': 'https://schema.org/',
    '@type': 'Dataset',
    name: work.title,
    alternateName: shortName ?? undefined,
    description: clip(details.description ?? work.title, DESCRIPTION_LENGTH),
    url: visit.absolute(visit.resource(ivoid)),
    identifier: doi === undefined ? [work.ivoid] : [work.ivoid, doi],
    sameAs: isWeb(details.referenceUrl) ? details.referenceUrl : undefined,
    // VOResource does not say whether a creator is a person.
    creator: work.creators.map((name) => ({ '@type': /,|\p{Lu}\./u.test(name) ? 'Person' : 'Organization', name })),
    publisher: work.publisher && { '@type': 'Organization', name: work.publisher },
    keywords: details.subjects,
    version: work.version,
    datePublished: work.year?.toString(),
    dateModified: details.updated ?? undefined,
    license: isWeb(details.rightsUri) ? details.rightsUri : undefined,
    citation: details.source ?? undefined,
    includedInDataCatalog: { '@type': 'DataCatalog', name: visit.site.look.title ?? 'Spica', url: `${visit.baseUrl}/` },
  });
}

/** What search engines read. */
export function citationHead(visit: Visit, heading: Heading, details: Details, work: Work): Markup {
  return markup`<link rel="canonical" href="${visit.absolute(visit.resource(heading.ivoid))}">${dataset(visit, heading, details, work)}`;
}

export function citationSection(visit: Visit, { ivoid }: Heading, { interfaces }: Details, work: Work): Markup {
  const query = `SELECT ivoid, res_title, standard_id, access_url
FROM rr.resource NATURAL JOIN rr.capability NATURAL JOIN rr.interface WHERE ivoid = ${adqlString(ivoid)}`;
  const services = sampPlace(visit.link('/query', { query, format: 'votable' }), clip(work.title, 80), work.ivoid);
  return section('cite', 'Cite and share', [
    copyable(work.url),
    disclosure('BibTeX', codeBlock(bibtex(work))),
    interfaces.length > 0 && markup`<p class="downloads">${services}</p>`,
  ]);
}
