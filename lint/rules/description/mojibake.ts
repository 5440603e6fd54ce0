import type { Edit } from '../../../xml/edit/edit.js';
import { rawText } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { descendants } from '../../record/checks.js';
import { replaceText } from '../../record/edits.js';
import type { RecordRule } from '../../record/subject.js';
import { DAMAGE, isDamaged, undoMojibake } from '../../text/mojibake.js';

const NEIGHBOURHOOD = 40;
/** Square and cubic Angstroms look like damage. */
const MAY_BE_MEANT = /Å[¹²³]/;

/** The word around the first damage in a text. */
function damagedWord(content: string): string {
  const index = content.search(DAMAGE);
  const before = content
    .slice(Math.max(0, index - NEIGHBOURHOOD), index)
    .split(/[ \t\n]/)
    .at(-1);
  return `${before}${content.slice(index, index + NEIGHBOURHOOD).split(/[ \t\n]/)[0]}`;
}

export const rule: RecordRule = {
  name: 'description/mojibake',
  severity: 'warning',
  fixes: 'safe',
  summary: 'Garbled characters or control characters, in any text of the record',
  reason: 'Text that went through the wrong encoding cannot be read, and searches for the right spelling miss it.',
  hint: 'Type the characters again, and make sure that each step from your database to the XML uses UTF-8.',
  good: '<description>A beam of 0.2° at the Sjövik dish.</description>',
  bad: '<description>A beam of 0.2Â° at the SjÃ¶vik dish.</description>',
  *check({ record }) {
    if (!isDamaged(record.xml)) return;
    for (const at of descendants(record.root)) {
      const content = at.children.find((node) => typeof node === 'string' && isDamaged(node));
      if (typeof content !== 'string') continue;
      const value = damagedWord(content);
      const whole = rawText(at);
      const mended = whole.replace(/[^ \t\n]+/g, (word) => (isDamaged(word) ? (undoMojibake(word) ?? word) : word));
      yield {
        at,
        value,
        fix: undoMojibake(value),
        edits: (): Edit[] => (mended === whole ? [] : replaceText(at, mended.replace(/^[ \t\n]+/, '').trimEnd())),
        isUnsafe: MAY_BE_MEANT.test(whole) || /^identifier$|URL$/.test(at.local),
        message: `${quote(value)} has garbled or control characters.`,
      };
    }
  },
};
