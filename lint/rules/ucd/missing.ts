import { ucdOfName } from '../../../vocab/ucd/plain-names.js';
import type { Field } from '../../../voresource/tableset/field.js';
import type { Edit } from '../../../xml/edit/edit.js';
import { insertAfter, replaceText } from '../../record/edits.js';
import type { RecordRule } from '../../record/subject.js';

/** VODataService has the UCD after the name, the description and the unit. */
function addUcd({ element, nameElement, descriptionElement, unitElement, ucdElement }: Field, ucd: string): Edit[] {
  if (ucdElement !== undefined) return replaceText(ucdElement, ucd);
  return insertAfter(unitElement ?? descriptionElement ?? nameElement ?? element, 'ucd', ucd);
}

export const rule: RecordRule = {
  name: 'ucd/missing',
  severity: 'warning',
  fixes: 'safe',
  summary: 'No UCD on a column whose name makes it plain',
  reason: 'Clients find positions and other common quantities by UCD, not by name.',
  hint: 'Add a ucd element to the column.',
  good: '<column><name>pa</name><unit>deg</unit><ucd>pos.posAng</ucd></column>',
  bad: '<column><name>pa</name><unit>deg</unit></column>',
  *check({ columns }) {
    for (const column of columns) {
      const { element, name, ucd, unit } = column;
      if (ucd !== undefined || name === undefined) continue;
      const plain = ucdOfName(name, unit);
      if (plain === undefined) continue;
      yield {
        at: element,
        fix: plain.ucd,
        edits: (): Edit[] => addUcd(column, plain.ucd),
        isUnsafe: !plain.isCertain,
        message: `The column ${name} has no UCD.`,
        hint: `Add <ucd>${plain.ucd}</ucd>.`,
      };
    }
  },
};
