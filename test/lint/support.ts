import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LintBatch } from '../../lint/lint-batch.js';
import type { LintOptions } from '../../lint/lint-record.js';
import { compileSchemas } from '../../lint/xsd.js';
import { loadFile } from '../../vocab/update/files.js';
import { buildVocabularies } from '../../vocab/vocabularies.js';
import { readRecordBytes } from '../../voresource/read-document.js';
import { NAMESPACES } from '../../xml/prefixes.js';

export function desise(name: string, terms: Record<string, object>) {
  return JSON.stringify({ uri: `http://www.ivoa.net/rdf/${name}`, terms });
}

const term = (label: string, ...wider: string[]) => ({ label, wider });

/** A few concepts in the form of the UAT. */
export const SMALL_UAT = desise('uat', {
  galaxies: term('Galaxies'),
  'active-galaxies': term('Active galaxies', 'galaxies'),
  'active-galactic-nuclei': term('Active galactic nuclei', 'active-galaxies'),
  quasars: term('Quasars', 'active-galactic-nuclei'),
  'galaxy-clusters': term('Galaxy clusters'),
  'milky-way-galaxy': term('Milky Way Galaxy', 'galaxies'),
  'of-stars': term('Of stars', 'stellar-astronomy'),
  'stellar-astronomy': term('Stellar astronomy'),
  'stellar-flares': term('Stellar flares', 'stellar-astronomy'),
  'mira-variable-stars': term('Mira variable stars', 'stellar-astronomy'),
  'deprecated-mira-variables': { label: 'Old Miras', deprecated: '', useInstead: 'mira-variable-stars' },
  surveys: term('Surveys'),
});

function schema(namespace: string, body: string) {
  return `<?xml version="1.0"?>
<xs:schema xmlns:xs="${NAMESPACES.xs}" xmlns:vr="${NAMESPACES.vr}" xmlns:oai="${NAMESPACES.oai}" targetNamespace="${namespace}">${body}</xs:schema>`;
}

const ANYTHING = '<xs:any processContents="skip" minOccurs="0" maxOccurs="unbounded"/>';

/** Stand-ins that know a rule or two of the real schemas. One imports another from a location that does not exist. */
export const SMALL_SCHEMAS = {
  'resource.xsd': schema(
    NAMESPACES.vr,
    `<xs:complexType name="Resource">
      <xs:sequence><xs:element name="title"/>${ANYTHING}</xs:sequence><xs:anyAttribute processContents="skip"/>
    </xs:complexType>`,
  ),
  'interface.xsd': schema(
    NAMESPACES.ri,
    `<xs:import namespace="${NAMESPACES.vr}" schemaLocation="elsewhere/old.xsd"/>
    <xs:element name="Resource" type="vr:Resource"/>`,
  ),
  'oai.xsd': schema(
    NAMESPACES.oai,
    `<xs:element name="OAI-PMH"><xs:complexType>
      <xs:sequence><xs:any processContents="lax" maxOccurs="unbounded"/></xs:sequence>
      <xs:anyAttribute processContents="skip"/>
    </xs:complexType></xs:element>
    <xs:element name="set"><xs:complexType><xs:sequence>
      <xs:element name="setSpec" form="qualified"/><xs:element name="setName" form="qualified"/>${ANYTHING}
    </xs:sequence></xs:complexType></xs:element>`,
  ),
};

export const SMALL_FILES = { 'uat.desise': SMALL_UAT, ...SMALL_SCHEMAS };

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function loaded(files: Record<string, string>) {
  const all = Object.entries(files).map(([name, text]) => loadFile(name, Buffer.from(text), name));
  return new Map(all.map(({ name, content }) => [name, content]));
}

export const FULL_OPTIONS: LintOptions = {
  vocabularies: buildVocabularies(loaded(SMALL_FILES)),
  schemas: await compileSchemas(loaded(SMALL_FILES)),
};

export const PREFIXES = (['ri', 'vr', 'vs', 'vg', 'vstd', 'stc', 'xsi'] as const)
  .map((prefix) => `xmlns:${prefix}="${NAMESPACES[prefix]}"`)
  .join(' ');

const PARENTS: Record<string, string> = {
  creator: 'curation',
  date: 'curation',
  subject: 'content',
  description: 'content',
  referenceURL: 'content',
  type: 'content',
  contentLevel: 'content',
  relationship: 'content',
  relationshipType: 'relationship',
  relatedResource: 'relationship',
  accessURL: 'interface',
  interface: 'capability',
  column: 'table',
};

/** Makes a document of a part of a record, by adding the elements around it and an identifier. */
export function documentOf(part: string): string {
  const name = /<([\w:]+)/.exec(part)![1]!;
  const parent = PARENTS[name];
  if (parent !== undefined) return documentOf(`<${parent}>${part}</${parent}>`);
  if (name === 'table') return documentOf(`<tableset><schema>${part}</schema></tableset>`);
  if (name === 'record') return `<GetRecord xmlns="${NAMESPACES.oai}" ${PREFIXES}>${part}</GetRecord>`;
  if (name !== 'ri:Resource') return documentOf(`<ri:Resource xsi:type="vs:CatalogService">${part}</ri:Resource>`);
  const identifier = part.includes('<identifier>') ? '' : '<identifier>ivo://aurora.example/subject</identifier>';
  return part.replace('<ri:Resource', `$& ${PREFIXES}`).replace(/<\/ri:Resource>$/, `${identifier}$&`);
}

/** Lints parts of records as if they were all that a registry holds. */
export async function lintParts(parts: string[], options = FULL_OPTIONS) {
  const batch = new LintBatch(options);
  for (const part of parts) for await (const entry of readRecordBytes(Buffer.from(documentOf(part)))) batch.add(entry);
  return batch.finish({ facts: new Map(), complete: true });
}

/** The findings of one rule or group. */
export async function findingsOf(prefix: string, part: string, options = FULL_OPTIONS) {
  const { findings } = await lintParts([part], options);
  if (findings.some(({ rule }) => rule === 'xml/unreadable')) throw new Error(`Not a record: ${part}`);
  return findings.filter(({ rule }) => rule.startsWith(prefix));
}
