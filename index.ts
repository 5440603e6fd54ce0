/** The library. Whatever is exported here keeps working in every later release. */
export { AdqlError } from './adql/errors.js';
export { parseAdql } from './adql/parse/parse.js';
export type { AdqlQuery } from './adql/parse/syntax.js';
export type { Finding, LintResult, Severity, Skipped } from './lint/finding.js';
export { lintRecord } from './lint/lint-record.js';
export type { OaiIdentity, OaiMetadataFormat, OaiSet } from './oai/client/answers.js';
export { OaiClient } from './oai/client/client.js';
export { OaiError, OaiProtocolError } from './oai/client/errors.js';
export type { OaiListOptions } from './oai/client/list.js';
export type { OaiClientOptions } from './oai/client/options.js';
export type { OaiHeader, OaiRecord } from './oai/client/record.js';
export { type RecordRows, recordToRows, type RegTapRow } from './regtap/plain-rows.js';
export { parseRecord, RecordError } from './voresource/read-record.js';
export type { ResourceRecord } from './voresource/record.js';
