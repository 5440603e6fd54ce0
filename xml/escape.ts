const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

// The quick tests match every surrogate; with the u flag, the replacements match only unpaired ones.
const TEXT_SUSPECT = /[&<>\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]/;
const TEXT_SPECIAL = new RegExp(TEXT_SUSPECT, 'gu');
const ATTRIBUTE_SUSPECT = /[&<>"\x00-\x1f\ud800-\udfff\ufffe\uffff]/;
const ATTRIBUTE_SPECIAL = new RegExp(ATTRIBUTE_SUSPECT, 'gu');

function escapeCharacter(character: string): string {
  return ESCAPES[character] ?? '\ufffd';
}

/** Text as element content. Characters that XML cannot hold become U+FFFD. */
export function escapeText(value: string): string {
  return TEXT_SUSPECT.test(value) ? value.replace(TEXT_SPECIAL, escapeCharacter) : value;
}

/** Text for an attribute value in double quotes. Characters that XML cannot hold become U+FFFD. */
export function escapeAttribute(value: string): string {
  return ATTRIBUTE_SUSPECT.test(value) ? value.replace(ATTRIBUTE_SPECIAL, escapeCharacter) : value;
}
