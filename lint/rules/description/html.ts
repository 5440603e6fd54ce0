import { children } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';

// An opening tag alone proves little: astronomers write <B> and <p> for means.
const HTML =
  /<\/(?:a|b|i|u|p|em|strong|su[bp]|[ou]l|li|div|span|font|h[1-6]|t[dhrt]|table|pre|code)>|<(?:br|hr|li) ?\/?>|<(?:a\s+href|img\s+src)\s?=|(?<=^|\n\s{0,40}|\.\s{0,40})<p\/?>|&(?:amp|lt|gt|nbsp|quot|deg|plusmn|[a-z](?:acute|grave|uml)|#\d{2,5});/i;

export const rule: RecordRule = {
  name: 'description/html',
  severity: 'warning',
  summary: 'HTML in the description',
  reason: 'Descriptions are plain text, so clients show the tags as they are.',
  hint: 'Write plain text. Separate paragraphs by an empty line, and spell URLs out.',
  good: '<description>Fluxes of neutral hydrogen, for galaxies with a mean &lt;B&gt; below 14.</description>',
  bad: '<description>Fluxes of &lt;b&gt;neutral hydrogen&lt;/b&gt;.</description>',
  *check(subject) {
    for (const { at, value: description } of subject.values('content/description')) {
      const [nested] = children(at);
      const value =
        nested === undefined ? /[<&]/.test(description) && HTML.exec(description)?.[0] : `<${nested.local}>`;
      if (value) yield { at, value, message: `The description holds HTML, such as ${quote(value)}.` };
    }
  },
};
