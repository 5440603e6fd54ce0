/** Finds where the n-th occurrence of a character in one text stands in another. Offsets must come in rising order. */
function follower(parsed: string, source: string, character: string): (offset: number) => number {
  if (parsed === source) return (offset) => offset;
  let inParsed = -1;
  let inSource = -1;
  return (offset) => {
    while (inParsed < offset) {
      inParsed = parsed.indexOf(character, inParsed + 1);
      inSource = source.indexOf(character, inSource + 1);
      if (inParsed < 0) break;
    }
    return inSource;
  };
}

/**
 * Turns the offsets of tags in a text that was normalised and mended into offsets in the document as it is written.
 * Neither step adds or removes an angle bracket, so counting those is enough.
 */
export class SourceOffsets {
  private readonly opening: (offset: number) => number;
  private readonly closing: (offset: number) => number;

  constructor(
    parsed: string,
    source: string,
    private readonly first = 0,
  ) {
    this.opening = follower(parsed, source, '<');
    this.closing = follower(parsed, source, '>');
  }

  tagStart(offset: number): number {
    return this.first + this.opening(offset);
  }

  tagEnd(offset: number): number {
    return this.first + this.closing(offset - 1) + 1;
  }
}
