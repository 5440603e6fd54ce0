import { escapeAttribute, escapeText } from './escape.js';
import { countLineFeeds } from './lines.js';
import { canonicalPrefix, derivedPrefix, XML_NAMESPACE } from './prefixes.js';
import { XSI_NAMESPACE, type XmlElement, type XmlName } from './tree.js';

/** Namespace URIs by prefix. */
type Bindings = Map<string, string>;

function declarations(bindings: Bindings): string {
  return [...bindings]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([prefix, uri]) => ` xmlns:${prefix}="${escapeAttribute(uri)}"`)
    .join('');
}

const PIECE_LENGTH = 64 * 1024;
const MAX_KNOWN_TAGS = 1000;
const knownTags = new Map<string, { start: string; end: string }>();

/** Most elements have one of a few names and no attributes. */
function bareTags(name: string): { start: string; end: string } {
  let tags = knownTags.get(name);
  if (tags === undefined) {
    // A copy, since a slice would keep its whole record in memory.
    const copy = structuredClone(name);
    tags = { start: ['<', copy, '>'].join(''), end: ['</', copy, '>'].join('') };
    if (knownTags.size >= MAX_KNOWN_TAGS) knownTags.clear();
    knownTags.set(copy, tags);
  }
  return tags;
}

class Serialiser {
  /** A prefix is declared on the root for the first namespace that needs it. */
  private readonly rootBindings: Bindings = new Map();
  /** What each prefix means in the element being written. */
  private readonly scope: Bindings = new Map();
  /** The prefixes that the current start tag uses. */
  private readonly used: Bindings = new Map();
  /** What the prefixes that the current start tag redeclares meant before. */
  private shadowed: Bindings | undefined;
  private line = 1;
  private rootName: string | undefined;
  /** What follows the root's name and declarations: the finished pieces, and the one that grows. */
  private readonly pieces: string[] = [];
  private xml = '';

  document(root: XmlElement): string {
    this.element(root);
    // xmlns="" keeps the unqualified elements out of the default namespace of an envelope.
    return [`<${this.rootName} xmlns=""${declarations(this.rootBindings)}`, ...this.pieces, this.xml].join('');
  }

  private element(element: XmlElement): void {
    element.canonicalLine = this.line;
    if (this.xml.length > PIECE_LENGTH) {
      // Until it is copied, a string that was added to is a tree of its parts, and several times as large.
      this.pieces.push(structuredClone(this.xml));
      this.xml = '';
    }
    const isBare = element.uri === '' && element.type === undefined && element.attributes.length === 0;
    if (isBare && element.children.length > 0 && this.rootName !== undefined) {
      const { start, end } = bareTags(element.local);
      this.xml += start;
      this.content(element);
      this.xml += end;
      return;
    }
    if (this.used.size > 0) this.used.clear();
    // The type chooses first: there the prefix is what readers compare.
    let attributes = '';
    if (element.type !== undefined) {
      attributes = ` ${this.prefix(XSI_NAMESPACE)}:type="${this.name(element.type)}"`;
    }
    const name = this.name(element);
    for (const attribute of element.attributes) {
      attributes += ` ${this.name(attribute)}="${escapeAttribute(attribute.value)}"`;
    }
    const shadowed = this.shadowed;
    this.shadowed = undefined;
    if (shadowed !== undefined) {
      attributes = declarations(new Map([...this.used].filter(([prefix]) => shadowed.has(prefix)))) + attributes;
    }

    if (this.rootName === undefined) this.rootName = name;
    else this.xml += `<${name}`;
    const isEmpty = element.children.length === 0;
    this.xml += isEmpty ? `${attributes}/>` : `${attributes}>`;
    this.content(element);
    if (!isEmpty) this.xml += `</${name}>`;
    shadowed?.forEach((uri, prefix) => this.scope.set(prefix, uri));
  }

  private content(element: XmlElement): void {
    for (const node of element.children) {
      if (typeof node === 'string') {
        this.xml += escapeText(node);
        this.line += countLineFeeds(node);
      } else if (node.kind === 'markup') {
        this.xml += node.source;
        this.line += countLineFeeds(node.source);
      } else {
        this.element(node);
      }
    }
  }

  private name(name: XmlName): string {
    return name.uri === '' ? name.local : `${this.prefix(name.uri)}:${name.local}`;
  }

  private prefix(uri: string): string {
    if (uri === XML_NAMESPACE) return 'xml';
    let prefix = canonicalPrefix(uri);
    // Two versions of a schema share a prefix, but one start tag can bind it only once.
    if ((this.used.get(prefix) ?? uri) !== uri) prefix = derivedPrefix(uri);
    this.used.set(prefix, uri);

    const bound = this.scope.get(prefix);
    if (bound === undefined) this.rootBindings.set(prefix, uri);
    else if (bound !== uri) (this.shadowed ??= new Map()).set(prefix, bound);
    this.scope.set(prefix, uri);
    return prefix;
  }
}

/** Standalone XML with canonical prefixes and no XML declaration. Sets every element's `canonicalLine`. */
export function serialise(root: XmlElement): string {
  return new Serialiser().document(root);
}
