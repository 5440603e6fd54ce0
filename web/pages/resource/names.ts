import { RELATIONSHIP_TYPE } from '../../../vocab/built-in.js';

const TYPE_NAMES = new Map([
  ['catalogservice', 'Catalogue service'],
  ['catalogresource', 'Catalogue'],
  ['datacollection', 'Data collection'],
  ['dataresource', 'Data resource'],
  ['dataservice', 'Data service'],
  ['service', 'Service'],
  ['organisation', 'Organisation'],
  ['authority', 'Naming authority'],
  ['registry', 'Registry'],
  ['standard', 'Standard'],
  ['servicestandard', 'Service standard'],
  ['standardkeyenumeration', 'List of standard keys'],
  ['document', 'Document'],
  ['resource', 'Resource'],
]);

/** For a res_type. That of an unknown extension stays as it is. */
export function typeName(type: string | null): string {
  return type === null ? 'Resource' : (TYPE_NAMES.get(type.slice(type.indexOf(':') + 1)) ?? type);
}

/** "Is served by" for isservedby. */
export function relationshipName(type: string | null): string {
  const term = RELATIONSHIP_TYPE.find(type ?? 'related-to') ?? type ?? '';
  const words = term.replace(/(?<=[a-z])(?=[A-Z])|-/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
