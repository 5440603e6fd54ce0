import { counted } from '../../base/text.js';
import type { PlacedHunk } from '../../store/records/diff-places.js';
import { changedWords, type Piece } from './changed-words.js';
import { type Content, type Markup, markup } from './markup.js';

const SHOWN_LINES = 2000;
/** Of a long piece, so many characters are shown at each end. */
const UNCHANGED_ENDS = 150;
const CHANGED_ENDS = 1000;

function shortened(text: string, ends: number): Content {
  if (text.length <= 2 * ends + 50) return text;
  const gap = markup`<i class="muted"> [${counted(text.length - 2 * ends, 'more character')}] </i>`;
  return [text.slice(0, ends), gap, text.slice(-ends)];
}

function linesOf(pieces: readonly Piece[]): Content[][] {
  const lines: Content[][] = [[]];
  for (const { text, isChanged } of pieces) {
    for (const [index, part] of text.split('\n', SHOWN_LINES + 1).entries()) {
      if (index > 0) lines.push([]);
      if (part === '') continue;
      lines
        .at(-1)
        ?.push(isChanged ? markup`<mark>${shortened(part, CHANGED_ENDS)}</mark>` : shortened(part, UNCHANGED_ENDS));
    }
  }
  return lines;
}

/** Lines that were removed and those that came in their place, with the words marked that differ. */
function change(lines: readonly string[]): Markup[] {
  const side = (sign: string): string[] => lines.filter((line) => line.startsWith(sign)).map((line) => line.slice(1));
  const [removed, added] = [side('-'), side('+')];
  const whole = (texts: readonly string[]): Content[] => texts.map((text) => shortened(text, CHANGED_ENDS));
  const [before = [], after = []] =
    removed.length > 0 && added.length > 0
      ? changedWords(removed.join('\n'), added.join('\n')).map(linesOf)
      : [whole(removed), whole(added)];
  return [...before.map((line) => markup`<del>-${line}</del>`), ...after.map((line) => markup`<ins>+${line}</ins>`)];
}

function hunkLines(lines: readonly string[], places: PlacedHunk['places']): Content[] {
  const isChange = (index: number): boolean => /^[+-]/.test(lines[index] ?? '');
  return lines.map((line, index) => {
    if (!isChange(index)) return markup`<span>${shortened(line, UNCHANGED_ENDS)}</span>`;
    if (isChange(index - 1)) return undefined;
    let end = index;
    while (isChange(end)) end += 1;
    const place = places?.[index];
    return [place !== undefined && markup`<b class="info">In ${place}:</b>`, change(lines.slice(index, end))];
  });
}

/** The hunks of a unified diff. `whole` names what has the lines that are left out. */
export function difference(hunks: readonly PlacedHunk[], whole: string): Markup {
  let left = SHOWN_LINES;
  const shown = hunks.map(({ lines, places }, index) => {
    const content = left > 0 && [index > 0 && markup`<span>⋮</span>`, hunkLines(lines.slice(0, left), places)];
    left -= lines.length;
    return content;
  });
  return markup`<pre class="lines">${shown}</pre>
${left < 0 && markup`<p>${whole} has ${counted(-left, 'further line')}.</p>`}`;
}
