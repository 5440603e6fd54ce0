import type { Edit } from '../../../xml/edit/edit.js';
import { descendants } from '../../record/checks.js';
import { repairCharacters } from '../../record/edits.js';
import type { RecordRule } from '../../record/subject.js';

const OF_CHARACTERS = ['bare-ampersand', 'html-entity', 'control-character'];

export const rule: RecordRule = {
  name: 'xml/repaired',
  severity: 'error',
  fixes: 'safe',
  summary: 'XML that had to be mended on reading',
  reason:
    'Spica gets past a bare &, an HTML entity, a control character or a wrong encoding. Most other harvesters ' +
    'drop the record, or the whole page.',
  hint: 'Write records with an XML library, in UTF-8.',
  good: '<title>Stars &amp; Planets</title>',
  bad: '<title>Stars & Planets</title>',
  check({ record: { root, repairs }, lines }) {
    const elements = repairs.length === 0 ? [] : descendants(root);
    return repairs.map(({ code, message, line, element }) => ({
      at: elements[element ?? 0] ?? root,
      message,
      // The stored XML is the mended one, so it can show only the element in which the fault was.
      line: lines === 'source' ? line : element === undefined ? null : undefined,
      hint: code === 'encoding' ? 'Save the record as UTF-8, or declare the encoding that it has.' : undefined,
      edits: lines === 'source' && OF_CHARACTERS.includes(code) ? (): Edit[] => repairCharacters(root) : undefined,
    }));
  },
};
