/**
 * Marks what a person must still fill in. It is valid in free text, in a short name, in an e-mail address and in a URL,
 * so a draft that holds it stays schema-valid.
 */
export const PLACEHOLDER = 'SPICA-TODO';
