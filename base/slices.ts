const SLICE_LENGTH = 64 * 1024;
const LOOK_AHEAD = 1000;

/** A long text in pieces. Each starts with a match of `boundary` if one is near, and never inside a character. */
export function* slices(text: string, boundary = /\w/): Generator<string> {
  for (let start = 0; start < text.length;) {
    let end = start + SLICE_LENGTH;
    const found = text.slice(end, end + LOOK_AHEAD).search(boundary);
    if (found >= 0) end += found;
    else if (/[\udc00-\udfff]/.test(text.charAt(end))) end += 1;
    yield text.slice(start, end);
    start = end;
  }
}
