/** What catalogues outside the VO want to know of a resource, in terms that DataCite's and EUDAT's schemas share. */
import type { Surroundings } from '../../oai/provider/repository.js';
import type { Uat } from '../../vocab/uat.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { DEFAULT_DATE_ROLE } from '../curation.js';
import { parseDate } from '../dates.js';
import { branch } from '../../xml/markup.js';
import { attribute, child, children, select, text, textsAt, type XmlElement } from '../../xml/tree.js';

/** DataCite's code for a value that is mandatory, but not available. */
export const UNAVAILABLE = '(:unav)';

export interface Identifier {
  readonly type: string;
  readonly value: string;
}

const IDENTIFIER_FORMS = Object.entries({
  DOI: /^(?:doi:\s*|https?:\/\/(?:dx\.)?doi\.org\/)?(10\.\d+(?:\.\d+)*\/\S+)$/i,
  Handle: /^(?:hdl:|https?:\/\/hdl\.handle\.net\/)(\S+)$/i,
  arXiv: /^(arXiv:\S+)$/i,
  bibcode: /^(?:bibcode:)?(\d{4}[a-z][\w.&]{13}[a-z.:])$/i,
  URL: /^(https?:\/\/\S+)$/i,
});

/** Undefined unless both schemas have a type for it. */
export function typedIdentifier(written: string | undefined): Identifier | undefined {
  for (const [type, form] of IDENTIFIER_FORMS) {
    const value = form.exec(written ?? '')?.[1];
    if (value !== undefined) return { type, value };
  }
  return undefined;
}

/** Nothing if there are no items, which EUDAT's schema demands. */
export function list(name: string, items: readonly string[]): string {
  return items.length === 0 ? '' : branch(name, {}, items);
}

/** The resource's other identifiers. One of a kind that we do not know has the type URI. */
export function altIdentifiers(root: XmlElement): Identifier[] {
  return textsAt(root, 'altIdentifier').map((value) => typedIdentifier(value) ?? { type: 'URI', value });
}

/** The pages on which a person can use the resource. DALI's examples are not among them. */
export function browserUrls(root: XmlElement): string[] {
  const urls = children(root, 'capability')
    .filter((capability) => !/#examples/i.test(attribute(capability, 'standardID') ?? ''))
    .flatMap((capability) => children(capability, 'interface'))
    .filter(({ type }) => type?.local === 'WebBrowser')
    .flatMap((page) => textsAt(page, 'accessURL'));
  return [...new Set(urls)];
}

export interface Related extends Identifier {
  /** A term of VOResource's vocabulary, if the record uses one. */
  readonly relation: string;
}

/** The publication behind the resource, and those related resources that are known outside the VO. */
export function relatedIdentifiers(root: XmlElement, { relationshipType }: Vocabularies): Related[] {
  const sources = textsAt(root, 'content', 'source').map((source) => ['IsDerivedFrom', source] as const);
  const targets = select(root, 'content', 'relationship').flatMap((relationship) => {
    const written = relationshipType.preferred(text(child(relationship, 'relationshipType')) ?? '');
    const relation = relationshipType.find(written) ?? written;
    return children(relationship, 'relatedResource').map(
      (target) => [relation, attribute(target, 'altIdentifier')] as const,
    );
  });
  return [...sources, ...targets].flatMap(([relation, written]) => {
    const identifier = typedIdentifier(written);
    return identifier === undefined ? [] : [{ ...identifier, relation }];
  });
}

export interface Event {
  readonly role: string;
  /** As YYYY-MM-DD. */
  readonly day: string;
}

function dayOf(written: string | undefined): string | undefined {
  return /^\d{4}-\d\d-\d\d/.exec(parseDate(written ?? '')?.toISOString() ?? '')?.[0];
}

export function events(root: XmlElement, { dateRole }: Vocabularies): Event[] {
  return select(root, 'curation', 'date').flatMap((date) => {
    const written = dateRole.preferred(attribute(date, 'role') ?? DEFAULT_DATE_ROLE);
    const day = dayOf(text(date));
    return day === undefined ? [] : [{ role: dateRole.find(written) ?? written, day }];
  });
}

/** When the resource came out, or else the earliest that we know of its record. */
export function publicationYear(root: XmlElement, { vocabularies, datestamp }: Surroundings): string {
  const known = events(root, vocabularies);
  const days = [
    ...['Issued', 'Available', 'Created'].map((wanted) => known.find(({ role }) => role === wanted)?.day),
    ...['created', 'updated'].map((name) => dayOf(attribute(root, name))),
  ];
  return (days.find((day) => day !== undefined) ?? datestamp.toISOString()).slice(0, 4);
}

export interface Subject {
  readonly keyword: string;
  /** In the UAT. */
  readonly concept: string | undefined;
}

function topConcepts({ vocabulary }: Uat, concepts: readonly string[]): string[] {
  const wider = (concept: string): readonly string[] => vocabulary.terms.get(concept)?.wider ?? [];
  const found = new Set(concepts);
  for (const concept of found) for (const parent of wider(concept)) found.add(parent);
  return [...found].filter((concept) => wider(concept).length === 0 && !concepts.includes(concept));
}

/** The record's subjects, and the UAT's top concepts above them: those are what people from other fields search for. */
export function subjects(root: XmlElement, { uat }: Vocabularies): Subject[] {
  const own = textsAt(root, 'content', 'subject').map((keyword) => ({ keyword, concept: uat?.conceptOf(keyword) }));
  const concepts = own.flatMap(({ concept }) => concept ?? []);
  return [...own, ...(uat ? topConcepts(uat, concepts) : []).map((concept) => ({ keyword: concept, concept }))];
}
