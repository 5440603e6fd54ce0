import type { RecordSubject } from './subject.js';

/** The elements that name a person, an organisation or a resource, and may give its identifiers. */
export const NAME_PATHS = [
  'curation/publisher',
  'curation/creator',
  'curation/creator/name',
  'curation/contributor',
  'curation/contact',
  'curation/contact/name',
  'content/relationship/relatedResource',
  'facility',
  'instrument',
  'managingOrg',
].map((path) => path.split('/'));

/** Whether the record's xsi:type is one of these, in any version of its schema. */
export function hasType({ root }: RecordSubject, ...types: readonly string[]): boolean {
  return types.includes(root.type?.local ?? '');
}

export function isStandard(subject: RecordSubject): boolean {
  return (
    hasType(subject, 'Standard', 'ServiceStandard', 'StandardKeyEnumeration') ||
    subject.values('endorsedVersion').length > 0
  );
}

/** There is little to say about these, and nobody searches them for data. */
export function isAdministrative(subject: RecordSubject): boolean {
  return hasType(subject, 'Authority', 'Registry', 'Organisation');
}

export function titleOf(subject: RecordSubject): string {
  return subject.values('title')[0]?.value ?? '';
}
