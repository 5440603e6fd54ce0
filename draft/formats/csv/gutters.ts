/** Where the columns of aligned lines lie. */

/** A name, with its unit if brackets follow it. */
export const HEADING = /"[^"]*"|\S+(?: [([][^()[\]]*[)\]](?!\S))?/g;

export function unquoted(cell: string): string {
  return cell.trim().replace(/^"(.*)"$/, '$1');
}

export function starts(line: string, pattern: RegExp): number[] {
  return Array.from(line.matchAll(pattern), ({ index }) => index);
}

/**
 * Where the columns start, by the places at which all lines are blank. Words that one blank parts are one column if one
 * name stands over them; with more names, each word must have its own.
 */
export function gutters(header: string, rows: readonly string[]): number[] | undefined {
  const lines = [header.replace(HEADING, (name) => 'x'.repeat(name.length)), ...rows];
  const width = Math.max(...lines.map((line) => line.length));
  const filled = Array.from({ length: width }, (_, at) =>
    lines.some((line) => line.charAt(at).trim() !== '') ? 'x' : ' ',
  ).join('');
  const names = starts(header, HEADING);
  const cuts: number[] = [];
  for (const { 0: group, index } of filled.matchAll(/x+( x+)*/g)) {
    const own = names.filter((at) => at >= index && at < index + group.length);
    const words = own.length === 1 ? [index] : starts(group, /x+/g).map((at) => index + at);
    if (
      words.length !== own.length ||
      own.some((at, place) => at < (words[place] ?? 0) || at >= (words[place + 1] ?? Infinity))
    )
      return undefined;
    cuts.push(...words);
  }
  return cuts;
}

/** A value that is longer than those before it may start before its column does. */
export function cutAt(line: string, cuts: readonly number[]): string[] | undefined {
  const moved = cuts.map((cut, place) =>
    place === 0 ? 0 : line.charAt(cut).trim() === '' ? cut : line.lastIndexOf(' ', cut) + 1,
  );
  if (moved.some((cut, place) => place > 0 && cut <= (cuts[place - 1] ?? 0))) return undefined;
  return moved.map((cut, place) => unquoted(line.slice(cut, moved[place + 1])));
}
