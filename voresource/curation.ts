import { attribute, child, select, text, type XmlElement } from '../xml/tree.js';

/** VOResource's default for the role of a `date`. */
export const DEFAULT_DATE_ROLE = 'Collected';

const BASE_ROLES = ['publisher', 'creator', 'contributor', 'contact'] as const;

/** A person or an organisation behind a resource. */
export interface Party {
  readonly role: (typeof BASE_ROLES)[number];
  readonly element: XmlElement;
  /** The element of type ResourceName. */
  readonly name: XmlElement | undefined;
}

export function parties(root: XmlElement): Party[] {
  return BASE_ROLES.flatMap((role) =>
    select(root, 'curation', role).map((element) => {
      const name = role === 'creator' || role === 'contact' ? child(element, 'name') : element;
      return { role, element, name };
    }),
  );
}

/** An ORCID, a ROR or the like. VOResource 1.2 moved it from an element to an attribute of the name. */
export function altIdentifierOf({ element, name }: Party): string | undefined {
  return attribute(name, 'altIdentifier') ?? text(child(element, 'altIdentifier'));
}
