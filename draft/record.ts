import { isoDay } from '../base/time.js';
import { PLACEHOLDER } from '../lint/placeholder.js';
import type { Identity } from '../store/identity.js';
import { tablesetElement } from '../voresource/tableset/write.js';
import { relationship } from '../voresource/write-parts.js';
import { branch, leaf, xmlDocument } from '../xml/markup.js';
import { auxiliaryTap, coneSearch, rights } from './access.js';
import type { Note } from './errors.js';
import { comment, kindOf, type KindName, OPEN_URL, todo } from './kinds.js';
import { indented } from './layout.js';
import type { Survey } from './survey.js';

/** What only a person can know. */
export interface Facts {
  readonly type: KindName;
  readonly identifier?: string;
  readonly title?: string;
  readonly shortName?: string;
  readonly description?: string;
  readonly subject?: readonly string[];
  readonly creator?: readonly string[];
  readonly publisher?: string;
  readonly contact?: string;
  readonly email?: string;
  readonly referenceUrl?: string;
  readonly accessUrl?: string;
  readonly coneSearch?: string;
  /** The identifier and the URL of a TAP service that has the tables. */
  readonly tapService?: string;
  readonly tapUrl?: string;
  readonly doi?: string;
  readonly bibcode?: string;
  readonly licence?: string;
  readonly facility?: string;
}

/** Fills what is still open from who we are. */
export function withIdentity(facts: Facts, identity: Identity, note: Note): Facts {
  const name = identity.organisation ?? identity.title;
  const { identifier = `ivo://${identity.authorities[0]}/${PLACEHOLDER}` } = facts;
  const page = `${identity.baseUrl}/resource?id=${encodeURIComponent(identifier)}`;
  const { publisher = name, contact = publisher, email = identity.email, referenceUrl = page } = facts;
  const taken = (['publisher', 'email', 'referenceUrl'] as const).filter((key) => facts[key] === undefined);
  if (taken.length > 0) note(`from this registry's identity: ${taken.join(', ')}`);
  return { ...facts, identifier, publisher, contact, email, referenceUrl };
}

const DATA_HINTS = [
  comment(
    'Where, when and at which energies there is data. Given data files, spica draft works this out.',
    '<coverage>',
    '  <spatial>0/0-11</spatial>                 a MOC; this one is the whole sky',
    '  <temporal>58849 60310</temporal>          in MJD',
    '  <spectral>2.8e-19 5.0e-19</spectral>      photon energies in Joule',
    '  <waveband>Optical</waveband>',
    '</coverage>',
  ),
  comment('A tableset lets people find the data by its columns. That, too, comes from data files.'),
];

function citations({ citations: cited }: Survey): string {
  if (cited.size === 0) return '';
  const sorted = [...cited.values()].sort((a, b) => (a.label < b.label ? -1 : 1));
  const related = sorted.map(({ label, uri }) => leaf('relatedResource', label, { altIdentifier: uri }));
  return branch('relationship', {}, [leaf('relationshipType', 'Cites'), ...related]);
}

function dataElements(survey: Survey): string[] {
  const coverage = Object.values(survey.coverage.elements()).flat();
  return [
    coverage.length === 0 ? '' : branch('coverage', {}, coverage),
    survey.tables.length === 0 ? '' : tablesetElement(survey.finishedTables()),
  ];
}

/** A whole record. Without a survey it is a template, with comments on how to fill it in. */
export function draftRecord(facts: Facts, survey: Survey | undefined, today = new Date()): string {
  const kind = kindOf(facts.type, facts.accessUrl, survey !== undefined, survey?.capabilities);
  const isInTap = (facts.tapService ?? facts.tapUrl) !== undefined;
  const hasCone = facts.coneSearch !== undefined;
  const hint = (...lines: string[]): string => (survey === undefined ? comment(...lines) : '');
  const day = isoDay(today);
  const description = facts.description ?? survey?.description;
  if (description !== facts.description) survey?.note('the description is taken from the data');

  const curation = branch('curation', {}, [
    leaf('publisher', facts.publisher ?? todo('who makes the resource available')),
    hint('One creator for each author:', '<creator><name>Example, A.</name></creator>'),
    ...(facts.creator ?? []).map((name) => branch('creator', {}, [leaf('name', name)])),
    hint('Whom to tell when something does not work. A help desk outlasts a person.'),
    branch('contact', {}, [
      leaf('name', facts.contact ?? facts.publisher ?? todo('whom to ask')),
      leaf('email', facts.email ?? `${PLACEHOLDER}@example.org`),
    ]),
  ]);
  const content = branch('content', {}, [
    hint('One subject for each topic, as a term of https://www.ivoa.net/rdf/uat such as variable-stars.'),
    ...(facts.subject ?? [todo('a term of the Unified Astronomy Thesaurus')]).map((term) => leaf('subject', term)),
    hint('Searches by keyword read this. Write plain text for an astronomer from another field.'),
    leaf('description', description ?? todo('what it is, how it was made and what it is good for')),
    leaf('source', facts.bibcode, { format: 'bibcode' }),
    hint('A page for people to read.'),
    leaf('referenceURL', facts.referenceUrl ?? OPEN_URL),
    leaf('type', kind.contentType),
    isInTap ? relationship('IsServedBy', 'TAP service', facts.tapService ?? `ivo://example.org/${PLACEHOLDER}`) : '',
    survey === undefined ? '' : citations(survey),
  ]);
  const dates = { created: `${day}T00:00:00Z`, updated: `${day}T00:00:00Z` };
  const attributes = { 'xsi:type': hasCone ? 'vs:CatalogService' : kind.type, ...dates, status: 'active' };
  const markup = xmlDocument(
    'ri:Resource',
    attributes,
    ['ri', 'vr', ...kind.prefixes, ...(hasCone ? (['cs'] as const) : []), 'xsi'],
    [
      hint(`Replace each ${PLACEHOLDER} and the words after it, then check the record with spica lint.`),
      leaf('title', facts.title ?? todo('a title that makes sense in a list of thousands')),
      hint('At most 16 characters, for narrow displays:', '<shortName>Example DR1</shortName>'),
      leaf('shortName', facts.shortName),
      leaf('identifier', facts.identifier ?? `ivo://example.org/${PLACEHOLDER}`),
      leaf('altIdentifier', facts.doi && `doi:${facts.doi}`),
      curation,
      content,
      rights(facts.licence),
      ...kind.elements.filter((element) => (survey === undefined && !hasCone) || !element.startsWith('<!--')),
      facts.coneSearch === undefined ? '' : coneSearch(facts.coneSearch, survey?.coverage.example),
      isInTap ? auxiliaryTap(facts.tapUrl) : '',
      leaf('facility', facts.facility),
      ...(survey === undefined ? (kind.holdsData ? DATA_HINTS : []) : dataElements(survey)),
    ],
  );
  return `${indented(markup.trimEnd()).replace(/^<ri:Resource .*/m, (tag) => tag.replaceAll(' xmlns:', '\n    xmlns:'))}\n`;
}
