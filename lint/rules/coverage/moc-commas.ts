import { MocError } from '../../../sky/moc.js';
import { mocIn } from '../../../voresource/coverage.js';
import type { Edit } from '../../../xml/edit/edit.js';
import { replaceText } from '../../record/edits.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/moc-commas',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A MOC with commas',
  reason: 'MOC 1.1 replaced the commas by blanks, and current libraries refuse them.',
  hint: 'Separate cells by blanks.',
  good: '<coverage><spatial>3/100 102</spatial></coverage>',
  bad: '<coverage><spatial>3/100,102</spatial></coverage>',
  *check(subject) {
    for (const { at, value } of subject.values('coverage/spatial')) {
      if (!value.includes(',') || mocIn(at) instanceof MocError) continue;
      yield {
        at,
        value,
        fix: value.replace(/[\s,]+/g, ' ').trim(),
        // The lines of a long MOC stay as they are.
        edits: (): Edit[] => replaceText(at, value.replace(/,+(\s?)/g, (_, blank: string) => blank || ' ').trim()),
        message: 'The MOC has commas between its cells.',
      };
    }
  },
};
