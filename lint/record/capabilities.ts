import { attribute, children, select, text, type XmlElement } from '../../xml/tree.js';

/** For an auxiliary capability, its standard's identifier in lower case and without the key. */
export function auxiliaryOf(capability: XmlElement): string | undefined {
  return /^([^#]+)#(?:\w+-)?aux(?:-[\d.]+)?$/.exec(attribute(capability, 'standardID')?.toLowerCase() ?? '')?.[1];
}

/** Those with the role `std`, or one that starts with `std:`. */
export function standardInterfaces(capability: XmlElement): XmlElement[] {
  return children(capability, 'interface').filter((intf) => /^std(?::|$)/i.test(attribute(intf, 'role') ?? ''));
}

export function isServedBy(relationship: XmlElement): boolean {
  return /^(?:isservedby|served-by)$/i.test(text(select(relationship, 'relationshipType')[0]) ?? '');
}
