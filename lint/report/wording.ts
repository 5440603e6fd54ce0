import { clip } from '../../base/text.js';
import type { Edit } from '../../xml/edit/edit.js';
import { attributes, leaf } from '../../xml/markup.js';
import type { Finding, Place } from '../finding.js';

/** A sentence in three parts, so that each report can set the code in its own way. */
export interface Wording {
  readonly before: string;
  /** May be empty. */
  readonly code: string;
  readonly after: string;
}

const LONGEST_CODE = 500;

function sentence(before: string, code: string, after = '.'): Wording {
  return { before, code: clip(code, LONGEST_CODE), after };
}

function instead(code: string): Wording {
  return sentence('Write ', code, ' instead.');
}

function elementOf(edit: Edit): string {
  if (edit.kind === 'replace-text') return leaf(edit.target.name, edit.text);
  return edit.kind === 'insert-element' ? leaf(edit.name, edit.text) : '';
}

/** How to say what mends a place, or a finding's first place. Undefined if it has no fix. */
export function wordFix(found: Place | Finding): Wording | undefined {
  const { value, fix } = found;
  const edits = 'edits' in found ? found.edits : (found.places?.[0]?.edits ?? []);
  const [edit] = edits;
  if (edits.length > 1) {
    const code = edits.map(elementOf).join('');
    return value === null ? sentence('Add ', code) : instead(code);
  }
  switch (edit?.kind) {
    case undefined:
      if (fix === null) return undefined;
      return value === null ? sentence('Add ', fix) : instead(fix);
    case 'replace-text':
      return value === null ? instead(elementOf(edit)) : instead(fix ?? edit.text);
    case 'set-attribute':
      return value === null ? sentence('Add ', attributes({ [edit.name]: edit.value }).trim()) : instead(edit.value);
    case 'insert-element':
      return sentence('Add ', elementOf(edit));
    case 'rename-element':
      return instead(`<${edit.name}>`);
    case 'remove-element':
      return sentence('Remove ', `<${edit.target.name}>`);
    case 'repair-characters':
      return sentence('Write the characters as XML demands', '');
  }
}

/** The same as plain text. */
export function fixSentence(found: Place | Finding): string | undefined {
  const wording = wordFix(found);
  return wording && wording.before + wording.code + wording.after;
}
