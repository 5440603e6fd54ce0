/** What Windows-1252 has at 0x80 to 0x9F. Where it has nothing, decoders keep the control character. */
const HIGH_HALF = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const CONTINUATION = `[\\x80-\\xbf${HIGH_HALF}]`;

/** UTF-8 that was read as Latin-1 or Windows-1252, the replacement character, and control characters. */
export const DAMAGE = new RegExp(
  `[ÂÃ]${CONTINUATION}|â${CONTINUATION}{2}|[ÄÅÎÏÐÑ][\\xa1-\\xaa\\xac\\xaf-\\xba\\xbc-\\xbf€‚„†‡ˆ‰™]|[\\x7f-\\x9f\\ufffd]`,
);

/** What all damage starts with. Looking for it first is much quicker. */
const SUSPECT = /[\x7f-\x9fÂÃÄÅÎÏÐÑâ\ufffd]/;

export function isDamaged(text: string): boolean {
  return SUSPECT.test(text) && DAMAGE.test(text);
}

/** The text that was meant; undefined if the damage cannot be undone. */
export function undoMojibake(text: string): string | undefined {
  const bytes = Array.from(text, (character) => {
    const high = HIGH_HALF.indexOf(character);
    return high < 0 ? character.charCodeAt(0) : 0x80 + high;
  });
  if (bytes.some((byte) => byte > 0xff)) return undefined;
  const decoded = Buffer.from(bytes).toString();
  return DAMAGE.test(decoded) ? undefined : decoded;
}
