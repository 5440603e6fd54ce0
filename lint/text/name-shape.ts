const BEYOND_ASCII = /[^\0-\x7f]/gu;

function standIn(character: string): string {
  if (character === '’') return "'";
  if (/\p{Lu}/u.test(character)) return 'X';
  return /[\p{L}\p{M}]/u.test(character) ? 'x' : '?';
}

/**
 * A pattern for whole names, written in ASCII and good for all scripts: it sees any other capital as `X`, and any other
 * letter or mark as `x`. With Unicode's classes in them, the patterns would take longer to compile than a file to lint.
 */
export class NameShape {
  private readonly pattern: RegExp;

  constructor(pattern: string) {
    this.pattern = new RegExp(`^${pattern}$`, 'd');
  }

  test(name: string): boolean {
    return this.pattern.test(name.replace(BEYOND_ASCII, standIn));
  }

  /** What the pattern's named groups take of the name; undefined if it has another shape. */
  parts(name: string): Record<string, string> | undefined {
    const groups = this.pattern.exec(name.replace(BEYOND_ASCII, standIn))?.indices?.groups;
    if (groups === undefined) return undefined;
    const characters = Array.from(name);
    return Object.fromEntries(
      Object.entries(groups).map(([part, range]) => [part, characters.slice(...range).join('')]),
    );
  }
}
