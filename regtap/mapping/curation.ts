import type { Vocabularies } from '../../vocab/vocabularies.js';
import { attribute, child, children, select, text, type XmlElement } from '../../xml/tree.js';
import type { RowSet } from './row-set.js';
import { key, lower, term, timestamp } from './values.js';

const BASE_ROLES = ['publisher', 'creator', 'contributor', 'contact'] as const;

interface Party {
  readonly role: (typeof BASE_ROLES)[number];
  readonly element: XmlElement;
  /** The element of type ResourceName. */
  readonly name: XmlElement | undefined;
}

function parties(root: XmlElement): Party[] {
  return BASE_ROLES.flatMap((role) =>
    select(root, 'curation', role).map((element) => {
      const name = role === 'creator' || role === 'contact' ? child(element, 'name') : element;
      return { role, element, name };
    }),
  );
}

export function mapRoles(rows: RowSet, root: XmlElement): void {
  for (const { role, element, name } of parties(root)) {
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
    });
  }
}

export function mapDates(rows: RowSet, root: XmlElement, vocabularies: Vocabularies): void {
  for (const date of select(root, 'curation', 'date')) {
    rows.add('rr.res_date', {
      ivoid: rows.ivoid,
      date_value: timestamp(rows, date, '/curation/date', text(date)),
      value_role: term(attribute(date, 'role'), vocabularies.dateRole),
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
