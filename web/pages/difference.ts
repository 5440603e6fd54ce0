import type { StructuredPatchHunk } from 'diff';
import { clip, counted } from '../../lint/quote.js';
import { type Markup, markup } from './markup.js';

const SHOWN_LINES = 2000;
const SHOWN_CHARACTERS = 2000;

/** The hunks of a unified diff. `whole` names what has the lines that are left out. */
export function difference(hunks: readonly StructuredPatchHunk[], whole: string): Markup {
  const lines = hunks.flatMap((hunk, index) => (index === 0 ? hunk.lines : ['⋮', ...hunk.lines]));
  const shown = lines.slice(0, SHOWN_LINES).map((line) => {
    const text = clip(line, SHOWN_CHARACTERS);
    if (line.startsWith('+')) return markup`<ins>${text}</ins>`;
    return line.startsWith('-') ? markup`<del>${text}</del>` : markup`<span>${text}</span>`;
  });
  return markup`<pre class="lines">${shown}</pre>
${lines.length > SHOWN_LINES && markup`<p>${whole} has ${counted(lines.length - SHOWN_LINES, 'further line')}.</p>`}`;
}
