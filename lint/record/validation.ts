import type { ResourceRecord } from '../../voresource/record.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { serialise } from '../../xml/serialise.js';
import type { RecordSubject } from './subject.js';

export const NO_SCHEMAS = 'The XML schemas are not loaded. Run `spica vocab update` to get them.';

export const CORE_ONLY = 'Full validation was skipped, and only the core structure was checked.';

export function needsSchemas({ schemas }: RecordSubject): string | undefined {
  return schemas?.knows(NAMESPACES.ri) === true ? undefined : `${CORE_ONLY} ${NO_SCHEMAS}`;
}

/** VOResource leaves the name of a record's element open, but a validator needs one that a schema declares. */
export function asResourceElement({ root, xml }: ResourceRecord): string {
  const isUsual = root.uri === NAMESPACES.ri && root.local === 'Resource';
  return isUsual ? xml : serialise({ ...root, uri: NAMESPACES.ri, local: 'Resource' });
}
