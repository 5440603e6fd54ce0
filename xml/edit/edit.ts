import type { XmlElement } from '../tree.js';
import type { Range } from './outline.js';

/** An element in a document's text. Its local name guards against offsets that are those of another text. */
export interface Target extends Range {
  readonly name: string;
}

/** A change to one element, as plain data. */
export type Edit = { readonly target: Target } & (
  | { readonly kind: 'replace-text'; readonly text: string }
  | { readonly kind: 'set-attribute'; readonly name: string; readonly value: string }
  /** The new element follows the target, in its namespace unless it is to have no prefix and no declaration. */
  | { readonly kind: 'insert-element'; readonly name: string; readonly text: string; readonly isUnqualified?: boolean }
  | { readonly kind: 'rename-element'; readonly name: string }
  | { readonly kind: 'remove-element' }
  /** Writes bare ampersands, HTML entities and illegal characters within the target as they were read. */
  | { readonly kind: 'repair-characters' }
);

export function targetOf({ local, start, end }: XmlElement): Target {
  return { name: local, start, end };
}
