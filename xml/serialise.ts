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

  document(root: XmlElement): string {
    const xml = this.element(root);
    const nameEnd = xml.search(/[ />]/);
    // xmlns="" keeps the unqualified elements out of the default namespace of an envelope.
    return `${xml.slice(0, nameEnd)} xmlns=""${declarations(this.rootBindings)}${xml.slice(nameEnd)}`;
  }

  private element(element: XmlElement): string {
    element.canonicalLine = this.line;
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

    const content = this.content(element);
    shadowed?.forEach((uri, prefix) => this.scope.set(prefix, uri));
    return content === '' ? `<${name}${attributes}/>` : `<${name}${attributes}>${content}</${name}>`;
  }

  private content(element: XmlElement): string {
    let content = '';
    for (const node of element.children) {
      if (typeof node === 'string') {
        content += escapeText(node);
        this.line += countLineFeeds(node);
      } else if (node.kind === 'markup') {
        content += node.source;
        this.line += countLineFeeds(node.source);
      } else {
        content += this.element(node);
      }
    }
    return content;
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
