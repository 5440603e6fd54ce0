import { quote } from '../../quote.js';
import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

const BIBCODE = /(?<!\w)[12]\d{3}[A-Za-z][\w&.]{13}[A-Z.](?!\w)/;

export const rule: RecordRule = {
  name: 'creator/bibcode',
  severity: 'warning',
  summary: "A bibcode as a creator's name",
  reason: 'Nobody finds the resource by its authors, and nobody looks for a bibcode here.',
  hint: 'Name the authors, and move the bibcode to content/source with format="bibcode".',
  good: '<creator><name>Example, A.</name></creator>',
  bad: '<creator><name>2020Examp..12..345E</name></creator>',
  check: eachCreator((name) => (BIBCODE.test(name) ? { message: `${quote(name)} holds a bibcode.` } : undefined)),
};
