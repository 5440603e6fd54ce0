import { PAGE_LIMITS } from '../oai/provider/lists.js';
import { type Identity, isShared, managedAuthorities } from '../store/identity.js';
import { capabilityElements, vosiCapabilities } from '../tap/vosi/capabilities.js';
import { servedTables } from '../tap/vosi/tables.js';
import { tablesetElement } from '../voresource/tableset/write.js';
import { httpCapability, relationship } from '../voresource/write-parts.js';
import { branch, leaf, namespaceAttributes } from '../xml/markup.js';

/** A record that follows from our identity. */
export interface OwnRecord {
  readonly identifier: string;
  readonly type: `${'vg' | 'vr' | 'vs'}:${string}`;
  /** Whether the operator may publish a richer one in its place. The others describe this software. */
  readonly replaceable: boolean;
  readonly title: string;
  readonly description: string;
  readonly contentType?: string;
  readonly relationship?: string;
  /** What the type adds after curation and content. */
  readonly extension: readonly string[];
}

export interface RecordDates {
  readonly created: string;
  readonly updated: string;
}

const USED_PREFIXES = ['ri', 'tr', 'vg', 'vr', 'vs', 'xsi'] as const;

/** The identifier with this key, or one of Spica's own if another registry has used that. */
export function freeIdentifier(authority: string, key: string, isTaken: (identifier: string) => boolean): string {
  let path = key;
  while (isTaken(`ivo://${authority}/${path}`)) path = `spica/${path}`;
  return `ivo://${authority}/${path}`;
}

export function registryIdentifier({ authorities, identifiers }: Identity): string {
  return identifiers?.registry ?? `ivo://${authorities[0]}/registry`;
}

export function serviceIdentifier({ authorities, identifiers }: Identity): string {
  // Not "tap", which a data centre is likely to want for its own TAP service.
  return identifiers?.service ?? `ivo://${authorities[0]}/regtap`;
}

function organisationIdentifier({ authorities, identifiers }: Identity): string {
  return identifiers?.organisation ?? `ivo://${authorities[0]}/organisation`;
}

/** The manager of a shared authority describes the organisation. */
function isGuest(identity: Identity): boolean {
  return isShared(identity, identity.authorities[0]);
}

function organisationName({ organisation, title }: Identity): string {
  return organisation ?? title;
}

function serviceTitle({ title }: Identity): string {
  return `${title}: RegTAP Service`;
}

function organisationReference(name: string, identity: Identity): string {
  return leaf(
    name,
    organisationName(identity),
    isGuest(identity) ? {} : { 'ivo-id': organisationIdentifier(identity) },
  );
}

export function registryRecord(identity: Identity, isFull: boolean): OwnRecord {
  const { baseUrl, title } = identity;
  const authorities = managedAuthorities(identity);
  const oaiInterface = branch('interface', { 'xsi:type': 'vg:OAIHTTP', role: 'std', version: '1.0' }, [
    leaf('accessURL', `${baseUrl}/oai`, { use: 'base' }),
  ]);
  const holdings = isFull ? ', and keeps a searchable copy of the records of the whole Virtual Observatory' : '';
  return {
    identifier: registryIdentifier(identity),
    type: 'vg:Registry',
    replaceable: false,
    title,
    description:
      `This registry ${authorities.length > 0 ? 'publishes' : 'holds'} the resource records of ${organisationName(identity)}${holdings}. ` +
      'Other registries can harvest it, and clients can query it.',
    contentType: 'Registry',
    relationship: relationship('IsServedBy', serviceTitle(identity), serviceIdentifier(identity)),
    extension: [
      branch('capability', { 'xsi:type': 'vg:Harvest', standardID: 'ivo://ivoa.net/std/Registry' }, [
        oaiInterface,
        leaf('maxRecords', PAGE_LIMITS.maxRecords),
      ]),
      // Auxiliary, so that a search for TAP services finds ours once, in the record of the service.
      httpCapability('ivo://ivoa.net/std/TAP#aux', `${baseUrl}/tap`, 'base'),
      ...vosiCapabilities(`${baseUrl}/tap`),
      leaf('full', String(isFull)),
      ...authorities.map((authority) => leaf('managedAuthority', authority)),
      // The TableReg note finds RegTAP services by the utype of this schema, in a record of this type.
      tablesetElement(servedTables().filter(({ schema }) => schema?.name === 'rr')),
    ],
  };
}

function serviceRecord(identity: Identity, isFull: boolean): OwnRecord {
  return {
    identifier: serviceIdentifier(identity),
    type: 'vs:CatalogService',
    replaceable: false,
    title: serviceTitle(identity),
    description:
      `The resource records held by ${identity.title}, as the tables of the relational registry. ` +
      'Query them to find data and services by subject, position, time, spectrum or table column.',
    contentType: 'Registry',
    relationship: relationship('IsServiceFor', identity.title, registryIdentifier(identity)),
    extension: [
      ...capabilityElements({ tapUrl: `${identity.baseUrl}/tap`, fullRegistry: isFull }),
      tablesetElement(servedTables()),
    ],
  };
}

function organisationRecord(identity: Identity): OwnRecord {
  return {
    identifier: organisationIdentifier(identity),
    type: 'vr:Organisation',
    replaceable: true,
    title: organisationName(identity),
    description: `The organisation that runs the registry at ${identity.baseUrl} and answers for the records that it publishes.`,
    contentType: 'Organisation',
    extension: [],
  };
}

function authorityRecord(identity: Identity, authority: string): OwnRecord {
  return {
    identifier: `ivo://${authority}`,
    type: 'vg:Authority',
    replaceable: true,
    title: `The ${authority} naming authority`,
    description: `The naming authority under which ${organisationName(identity)} registers resources in the Virtual Observatory.`,
    extension: [organisationReference('managingOrg', identity)],
  };
}

export function ownRecords(identity: Identity, isFull: boolean): OwnRecord[] {
  return [
    registryRecord(identity, isFull),
    serviceRecord(identity, isFull),
    ...(isGuest(identity) ? [] : [organisationRecord(identity)]),
    ...managedAuthorities(identity).map((authority) => authorityRecord(identity, authority)),
  ];
}

export function ownRecordXml(record: OwnRecord, identity: Identity, dates: RecordDates): string {
  const namespaces = namespaceAttributes(USED_PREFIXES);
  return branch('ri:Resource', { ...namespaces, 'xsi:type': record.type, ...dates, status: 'active' }, [
    leaf('title', record.title),
    leaf('identifier', record.identifier),
    branch('curation', {}, [
      organisationReference('publisher', identity),
      branch('contact', {}, [
        leaf('name', identity.contactName ?? organisationName(identity)),
        leaf('email', identity.email),
      ]),
    ]),
    branch('content', {}, [
      leaf('subject', 'virtual-observatories'),
      leaf('description', record.description),
      leaf('referenceURL', `${identity.baseUrl}/`),
      leaf('type', record.contentType),
      record.relationship ?? '',
    ]),
    ...record.extension,
  ]);
}
