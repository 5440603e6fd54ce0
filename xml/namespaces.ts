import { remember } from '../base/remember.js';
import { XmlError } from './error.js';
import { assumedNamespace, XML_NAMESPACE } from './prefixes.js';
import type { RepairLog } from './repair.js';
import { sharedName, type XmlName } from './tree.js';

const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
const NAME_START = 'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u3001-\\ud7ff';
const NC_NAME = `[${NAME_START}][\\u0300-\\u036f${NAME_START}\\d.\\xb7-]*`;
const QUALIFIED_NAME = new RegExp(`^(?!xmlns:)${NC_NAME}(?::${NC_NAME})?$`);

const splitName = remember((name): { prefix: string; local: string } | undefined => {
  if (!QUALIFIED_NAME.test(name)) return undefined;
  const colon = name.indexOf(':');
  return { prefix: sharedName(name.slice(0, Math.max(colon, 0))), local: sharedName(name.slice(colon + 1)) };
});

const sharedUri = remember(sharedName);

export function isQualifiedName(name: string): boolean {
  return splitName(name) !== undefined;
}

/** The prefix that an attribute declares: empty for `xmlns`, undefined if it is no declaration. */
export function declaredPrefix(attributeName: string): string | undefined {
  if (attributeName === 'xmlns') return '';
  return attributeName.startsWith('xmlns:') ? attributeName.slice('xmlns:'.length) : undefined;
}

/** The namespaces in scope while a document is read. sax's own would not know those of an envelope. */
export class NamespaceScope {
  private readonly bindings: Map<string, string>;
  /** The binding of the empty prefix, which nearly every element asks for. */
  private defaultUri: string;
  private readonly undo: { depth: number; prefix: string; uri: string }[] = [];

  constructor(
    inherited: ReadonlyMap<string, string> | undefined,
    private readonly log: RepairLog,
  ) {
    this.bindings = new Map(inherited);
    this.defaultUri = inherited?.get('') ?? '';
  }

  declare(prefix: string, uri: string, depth: number, line: number): void {
    if (uri === XMLNS_NAMESPACE) throw new XmlError('malformed-xml', `The namespace ${uri} is reserved.`, line);
    this.undo.push({ depth, prefix, uri: this.bindings.get(prefix) ?? '' });
    this.bind(prefix, sharedUri(uri));
  }

  /** Forgets what the element at `depth` declared. */
  leave(depth: number): void {
    const { undo } = this;
    for (let last = undo.at(-1); last?.depth === depth; last = undo.at(-1)) {
      this.bind(last.prefix, last.uri);
      undo.pop();
    }
  }

  /** Resolves an element's name or an xsi:type value; with `useDefault` off, an attribute's name. */
  resolve(name: string, line: number, useDefault = true): XmlName {
    if (!name.includes(':')) return { uri: useDefault ? this.defaultUri : '', local: name };
    const parts = splitName(name);
    if (parts === undefined) throw new XmlError('malformed-xml', `"${name}" is not a valid XML name.`, line);
    return { uri: this.lookUp(parts.prefix, line), local: parts.local };
  }

  private bind(prefix: string, uri: string): void {
    this.bindings.set(prefix, uri);
    if (prefix === '') this.defaultUri = uri;
  }

  private lookUp(prefix: string, line: number): string {
    if (prefix === 'xml') return XML_NAMESPACE;
    const declared = this.bindings.get(prefix);
    if (declared) return declared;
    const uri = assumedNamespace(prefix);
    this.log.add('undeclared-prefix', () => ({
      message: `The prefix "${prefix}" is not declared and was taken for ${uri}.`,
      line,
    }));
    return uri;
  }
}
