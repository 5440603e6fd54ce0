/** The terms that the client and the provider share. */

export const VERBS = [
  'Identify',
  'ListMetadataFormats',
  'ListSets',
  'GetRecord',
  'ListIdentifiers',
  'ListRecords',
] as const;
export type Verb = (typeof VERBS)[number];

/** OAI-PMH 2.0, section 3.6. */
export const PROTOCOL_ERROR_CODES = [
  'badArgument',
  'badResumptionToken',
  'badVerb',
  'cannotDisseminateFormat',
  'idDoesNotExist',
  'noRecordsMatch',
  'noMetadataFormats',
  'noSetHierarchy',
] as const;
export type OaiProtocolErrorCode = (typeof PROTOCOL_ERROR_CODES)[number];

/** The records that a registry publishes itself (Registry Interfaces). */
export const MANAGED_SET = 'ivo_managed';
