import type { StructuredPatchHunk } from 'diff';

/**
 * A line's end as `diffVersions` sees it, markup that only looks as if it held tags, or a tag with its slash, local name
 * and the text after it. The last two stop before their `>`, which may end a line.
 */
const MARK =
  /\n|>(?=<(?!\/))|<!--(?:(?!><(?!\/)).)*?--(?=>)|<(\/?)(?:[^\s/>:!?]+:)?([^\s/>!?]+)[^>\n]*(?=>([^<]{0,100}))/g;

/** Elements that only hold a list, or that a table's name includes. */
const UNTOLD = new Set(['tableset', 'schema']);

export interface PlacedHunk extends StructuredPatchHunk {
  /** For the index of each line that starts a change, where in the record that is. */
  readonly places?: Readonly<Record<number, string>>;
}

interface Step {
  readonly local: string;
  name?: string | undefined;
}

function describe(path: readonly Step[]): string {
  const steps = path.slice(1).filter(({ local }, index) => !UNTOLD.has(local) || index >= path.length - 3);
  const told = steps.slice(-6).map(({ local, name }) => (name === undefined ? local : `${local} ${name}`));
  return told.join(' › ') || 'the resource element';
}

/** For each wanted line, the element that it opens or lies in, such as "table main › column ra › unit". */
function placesIn(xml: string | null, wanted: ReadonlySet<number>): Map<number, string> {
  const paths = new Map<number, Step[]>();
  const open: Step[] = [];
  let line = 1;
  const note = (): void => void (wanted.has(line) && !paths.has(line) && paths.set(line, [...open]));
  for (const [mark, slash, local, text = ''] of wanted.size === 0 || xml === null ? [] : xml.matchAll(MARK)) {
    if (local !== undefined && slash === '') {
      const parent = open.at(-1);
      if (local === 'name' && parent !== undefined) parent.name ??= text.replace(/\s+/g, ' ').trim();
      open.push({ local, name: /\sstandardID="([^"]{1,100})"/.exec(mark)?.[1] });
    }
    note();
    if (mark === '\n' || mark === '>') line += 1;
    else if (slash === '/' || mark.endsWith('/')) open.pop();
  }
  note();
  return new Map([...paths].map(([number, path]) => [number, describe(path)]));
}

/** Where each change starts, as a line of the old version (negative) or of the new one. */
function startsOf({ lines, oldStart, newStart }: StructuredPatchHunk): [index: number, line: number][] {
  const starts: [number, number][] = [];
  let [before, after] = [oldStart, newStart];
  for (const [index, line] of lines.entries()) {
    const isFirst = !line.startsWith(' ') && (lines[index - 1] ?? ' ').startsWith(' ');
    if (isFirst) starts.push([index, line.startsWith('-') ? -before : after]);
    if (!line.startsWith('+')) before += 1;
    if (!line.startsWith('-')) after += 1;
  }
  return starts;
}

/** Names the table or element of each change that `diffVersions` found. */
export function placeHunks(
  hunks: readonly StructuredPatchHunk[],
  before: string | null,
  after: string | null,
): PlacedHunk[] {
  const starts = hunks.map(startsOf);
  const lines = starts.flat().map(([, line]) => line);
  const inOld = placesIn(before, new Set(lines.filter((line) => line < 0).map((line) => -line)));
  const inNew = placesIn(after, new Set(lines.filter((line) => line > 0)));
  const placeOf = (line: number): string => inOld.get(-line) ?? inNew.get(line) ?? '';
  return hunks.map((hunk, number) => ({
    ...hunk,
    places: Object.fromEntries(starts[number]?.map(([index, line]) => [index, placeOf(line)]) ?? []),
  }));
}
