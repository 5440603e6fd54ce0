import type { Vocabularies } from '../../vocab/vocabularies.js';
import { altIdentifierOf, DEFAULT_DATE_ROLE, parties } from '../../voresource/curation.js';
import { attribute, child, children, select, text, type XmlElement } from '../../xml/tree.js';
import type { RowSet } from './row-set.js';
import { isTooLongForKey, key, lower, term, timestamp } from './values.js';

export function mapRoles(rows: RowSet, root: XmlElement): void {
  for (const party of parties(root)) {
    const { role, element, name } = party;
    const identifier = altIdentifierOf(party);
    const contact = role === 'contact' ? element : undefined;
    rows.add('rr.res_role', {
      ivoid: rows.ivoid,
      role_name: text(name),
      // Since VOResource 1.1 the identifier may also stand on the creator or contact itself.
      role_ivoid: lower(attribute(name, 'ivo-id') ?? attribute(element, 'ivo-id')),
      street_address: text(child(contact, 'address')),
      email: text(child(contact, 'email')),
      telephone: text(child(contact, 'telephone')),
      logo: name === element ? undefined : text(child(element, 'logo')),
      base_role: role,
      // mapAltIdentifiers reports one that is too long.
      role_alt_identifier: isTooLongForKey(identifier ?? '') ? undefined : identifier,
    });
  }
}

export function mapDates(rows: RowSet, root: XmlElement, vocabularies: Vocabularies): void {
  for (const date of select(root, 'curation', 'date')) {
    rows.add('rr.res_date', {
      ivoid: rows.ivoid,
      date_value: timestamp(rows, date, '/curation/date', text(date)),
      value_role: term(attribute(date, 'role') ?? DEFAULT_DATE_ROLE, vocabularies.dateRole),
    });
  }
}

/** Those of the resource and of its people; VOResource 1.2 moved the latter from an element to an attribute. */
export function mapAltIdentifiers(rows: RowSet, root: XmlElement): void {
  const identifiers = new Set<string | undefined>();
  const collect = (owner: XmlElement, path: string): void => {
    for (const element of children(owner, 'altIdentifier')) identifiers.add(key(rows, element, path, text(element)));
  };
  collect(root, '/altIdentifier');
  for (const { role, element, name } of parties(root)) {
    collect(element, `/curation/${role}/altIdentifier`);
    identifiers.add(key(rows, element, `/curation/${role}`, attribute(name, 'altIdentifier')));
  }
  for (const identifier of identifiers) {
    if (identifier !== undefined) rows.add('rr.alt_identifier', { ivoid: rows.ivoid, alt_identifier: identifier });
  }
}
