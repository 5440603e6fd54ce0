import { quote } from '../../quote.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

const ADDRESS = /^[^\s@<>()[\],;:.]+(?:\.[^\s@<>()[\],;:.]+)*@(?:[\p{L}\p{N}][\p{L}\p{N}-]*\.)+\p{L}[\p{L}\p{N}-]+$/u;
const LONGEST = 254;

const isAddress = (text: string): boolean => text.length <= LONGEST && ADDRESS.test(text);

/** Undoes what people do to an address: "Desk <a@b>", "a (at) b dot org". */
function guess(value: string): string {
  return (/<([^<>]+)>/.exec(value)?.[1] ?? value)
    .replace(/ ?[[({]at[\])}] ?| at | ?@ ?/i, '@')
    .replace(/ ?[[({]dot[\])}] ?| dot /gi, '.')
    .replace(/[.,;]$/, '');
}

export const rule: RecordRule = {
  name: 'contact/email',
  severity: 'warning',
  fixes: 'safe',
  summary: 'An e-mail address that is malformed',
  reason: 'Users and registry operators write to it when the resource fails, often by program.',
  hint: 'Give one plain address, such as help@example.org. A second one needs a contact of its own.',
  good: '<curation><contact><name>Help desk</name><email>help@example.org</email></contact></curation>',
  bad: '<curation><contact><name>Help desk</name><email>help at example.org</email></contact></curation>',
  check: eachValue('curation/contact/email', (value) => {
    if (value === '' || isAddress(value)) return undefined;
    const plain = value.slice(0, 2 * LONGEST).replace(/^mailto:/i, '');
    const fix = [plain, guess(plain)].find(isAddress);
    // The disguise may be meant.
    return { message: `${quote(value)} is not an e-mail address.`, fix, isUnsafe: fix !== plain };
  }),
};
