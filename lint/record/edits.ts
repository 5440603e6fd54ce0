import { type Edit, targetOf } from '../../xml/edit/edit.js';
import { isElement, type XmlElement } from '../../xml/tree.js';
import { resolved } from '../rule.js';
import type { RecordProblem } from './subject.js';

/** Nothing for an element with others in it, whose text cannot be replaced without losing them. */
export function replaceText(at: XmlElement, text: string): Edit[] {
  return at.children.some(isElement) ? [] : [{ kind: 'replace-text', target: targetOf(at), text }];
}

export function setAttribute(at: XmlElement, name: string, value: string): Edit[] {
  return [{ kind: 'set-attribute', target: targetOf(at), name, value }];
}

export function insertAfter(sibling: XmlElement, name: string, text: string): Edit[] {
  return [{ kind: 'insert-element', target: targetOf(sibling), name, text }];
}

/** For a sibling that may be in another namespace than its parent. */
export function insertUnqualified(sibling: XmlElement, name: string, text: string): Edit[] {
  return [{ kind: 'insert-element', target: targetOf(sibling), name, text, isUnqualified: true }];
}

export function rename(at: XmlElement, name: string): Edit[] {
  return [{ kind: 'rename-element', target: targetOf(at), name }];
}

export function remove(at: XmlElement): Edit[] {
  return [{ kind: 'remove-element', target: targetOf(at) }];
}

export function repairCharacters(at: XmlElement): Edit[] {
  return [{ kind: 'repair-characters', target: targetOf(at) }];
}

/** Unless a problem brings its own edits, its fix is the new value of the attribute or element at fault. */
export function editsOf({ at, attribute, fix, edits }: RecordProblem): readonly Edit[] {
  if (edits !== undefined) return edits(at);
  const value = resolved(fix);
  if (value === undefined) return [];
  return attribute === undefined ? replaceText(at, value) : setAttribute(at, attribute, value);
}
