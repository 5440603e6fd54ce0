import { escapeAttribute, escapeText } from './escape.js';
import { NAMESPACES } from './prefixes.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

type Value = string | number | undefined;

/** Attributes with a space before each; those without a value are left out. */
export function attributes(values: Readonly<Record<string, Value>>): string {
  let text = '';
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined) text += ` ${name}="${escapeAttribute(String(value))}"`;
  }
  return text;
}

/** An element with text, or nothing if there is no value. */
export function leaf(name: string, value: Value, values: Readonly<Record<string, Value>> = {}): string {
  return value === undefined ? '' : `<${name}${attributes(values)}>${escapeText(String(value))}</${name}>`;
}

/** An element around markup, one child a line. */
export function branch(name: string, values: Readonly<Record<string, Value>>, children: readonly string[]): string {
  const content = children.filter((child) => child !== '').join('\n');
  return content === '' ? `<${name}${attributes(values)}/>` : `<${name}${attributes(values)}>\n${content}\n</${name}>`;
}

export function namespaceAttributes(prefixes: readonly (keyof typeof NAMESPACES)[]): Record<string, string> {
  return Object.fromEntries(prefixes.map((prefix) => [`xmlns:${prefix}`, NAMESPACES[prefix]]));
}

/** A whole document whose root also declares these canonical prefixes. */
export function xmlDocument(
  name: string,
  values: Readonly<Record<string, Value>>,
  prefixes: readonly (keyof typeof NAMESPACES)[],
  children: readonly string[],
): string {
  return `${XML_DECLARATION}${branch(name, { ...values, ...namespaceAttributes(prefixes) }, children)}\n`;
}
