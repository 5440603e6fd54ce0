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
  check: ({ record, lines }) =>
    // The stored XML is the mended one, so none of its lines shows the fault.
    record.repairs.map(({ code, message, line }) => ({
      at: record.root,
      message,
      line: lines === 'source' ? line : null,
      edits: lines === 'source' && OF_CHARACTERS.includes(code) ? repairCharacters : undefined,
    })),
};
