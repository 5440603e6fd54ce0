import { listOf } from '../base/list-of.js';
import { XmlError } from './error.js';
import { MAX_DEPTH, tooDeep } from './limits.js';
import { declaredPrefix, isQualifiedName, NamespaceScope } from './namespaces.js';
import type { SourceOffsets } from './offsets.js';
import type { RepairLog } from './repair.js';
import { XSI_NAMESPACE, type XmlAttribute, type XmlElement, type XmlName, type XmlNode } from './tree.js';

/** What a piece of XML inherits from the document that it was cut out of. */
export interface XmlContext {
  /** URIs by prefix; the default namespace has the empty prefix. */
  readonly namespaces?: ReadonlyMap<string, string>;
  readonly firstLine?: number;
  readonly firstOffset?: number;
  readonly dtdEntities?: ReadonlySet<string>;
  /** An envelope's namespace. Elements that were left in it by mistake are read as unqualified. */
  readonly strayNamespace?: string;
}

export interface OpenElement {
  /** As it is written. */
  readonly name: string;
  readonly element: Unfinished;
  readonly firstChild: number;
}

const NO_ATTRIBUTES: readonly XmlAttribute[] = [];
const NO_CHILDREN: readonly XmlNode[] = [];

/** This and `Attribute` are classes for the reason that `listOf` gives. */
class Unfinished implements XmlElement {
  readonly kind = 'element';
  attributes = NO_ATTRIBUTES;
  type: XmlName | undefined = undefined;
  children = NO_CHILDREN;
  canonicalLine = 0;
  end = 0;

  constructor(
    readonly uri: string,
    readonly local: string,
    readonly line: number,
    readonly start: number,
  ) {}
}

class Attribute implements XmlAttribute {
  constructor(
    readonly uri: string,
    readonly local: string,
    readonly value: string,
  ) {}
}

/** Past so many elements, short texts that repeat, such as units and indentation, are held once. */
const MANY_ELEMENTS = 50_000;
const SHORT_TEXT = 40;
const MAX_SHARED_TEXTS = 5000;

export function malformed(reason: string, line: number): XmlError {
  return new XmlError('malformed-xml', `The XML is not well-formed. ${reason}.`, line);
}

function keyOf({ uri, local }: XmlName): string {
  return `${local} ${uri}`;
}

function addName(names: Set<string>, name: XmlName): boolean {
  return names.size < names.add(keyOf(name)).size;
}

/** Makes a tree of tags and text, and resolves its namespaces. */
export class TreeAssembler {
  root: XmlElement | undefined;
  innermost: OpenElement | undefined;
  private readonly scope: NamespaceScope;
  private readonly open: OpenElement[] = [];
  /** The children of all open elements. Cut from here, each list takes no more memory than it needs. */
  private readonly nodes: XmlNode[] = [];
  private written: { name: string; value: string }[] = [];
  private elements = 0;
  private sharedTexts: Map<string, readonly [string]> | undefined;
  private line = 0;
  private start = 0;

  constructor(
    private readonly context: XmlContext,
    private readonly log: RepairLog,
    private readonly offsets: SourceOffsets,
  ) {
    this.scope = new NamespaceScope(context.namespaces, log);
  }

  startTag(line: number, offset: number): void {
    this.start = this.offsets.tagStart(offset);
    this.line = line;
    if (this.open.length >= MAX_DEPTH) throw tooDeep(line);
    if (this.innermost === undefined && this.root !== undefined)
      throw malformed('There is a second root element', line);
  }

  attribute(name: string, value: string): void {
    const prefix = declaredPrefix(name);
    if (prefix === undefined) this.written.push({ name, value });
    else this.scope.declare(prefix, value, this.open.length, this.line);
  }

  openElement(name: string): void {
    const { line } = this;
    const { uri, local } = this.unstray(this.scope.resolve(name, line));
    const element = new Unfinished(uri, local, line, this.start);
    if (this.written.length > 0) this.resolveAttributes(element);
    this.root ??= element;
    if (++this.elements === MANY_ELEMENTS) this.sharedTexts = new Map();
    this.innermost = { name, element, firstChild: this.nodes.push(element) };
    this.open.push(this.innermost);
  }

  closeElement(offset: number): void {
    const { open, nodes } = this;
    const closed = open.pop();
    if (closed !== undefined) closed.element.end = this.offsets.tagEnd(offset);
    if (closed !== undefined && nodes.length > closed.firstChild) {
      const only = nodes.length === closed.firstChild + 1 ? nodes.pop() : undefined;
      closed.element.children =
        only === undefined ? nodes.splice(closed.firstChild) : (this.shared(only) ?? listOf(only));
    }
    this.innermost = open.length === 0 ? undefined : open[open.length - 1];
    this.scope.leave(open.length);
  }

  addText(value: string): void {
    if (this.innermost === undefined) return;
    const { nodes } = this;
    const last = nodes[nodes.length - 1];
    if (typeof last === 'string') nodes[nodes.length - 1] = last + value;
    else nodes.push(this.shared(value)?.[0] ?? value);
  }

  addMarkup(source: string): void {
    if (this.innermost !== undefined) this.nodes.push({ kind: 'markup', source });
  }

  /** A list of just this text. */
  private shared(node: XmlNode): readonly [string] | undefined {
    const { sharedTexts } = this;
    if (sharedTexts === undefined || typeof node !== 'string' || node.length > SHORT_TEXT) return undefined;
    if (sharedTexts.size >= MAX_SHARED_TEXTS) sharedTexts.clear();
    return sharedTexts.get(node) ?? sharedTexts.set(node, [node]).get(node);
  }

  private resolveAttributes(element: Unfinished): void {
    const attributes = listOf<XmlAttribute>();
    // Few elements have more than one qualified attribute, and only those need the set.
    let first: XmlName | undefined;
    let qualified: Set<string> | undefined;
    for (const { name, value } of this.written) {
      const resolved = this.scope.resolve(name, this.line, false);
      const { uri, local } = resolved;
      if (uri !== '') {
        if (first === undefined) first = resolved;
        else if (!addName((qualified ??= new Set([keyOf(first)])), resolved))
          throw malformed('An attribute is given twice', this.line);
      }
      const type = local === 'type' && uri === XSI_NAMESPACE ? value.trim() : undefined;
      if (type !== undefined && isQualifiedName(type)) {
        element.type = this.unstray(this.scope.resolve(type, this.line));
      } else {
        attributes.push(new Attribute(uri, local, value));
      }
    }
    if (attributes.length > 0) element.attributes = attributes;
    this.written = [];
  }

  private unstray(name: XmlName): XmlName {
    if (name.uri !== this.context.strayNamespace) return name;
    this.log.add('envelope-namespace', () => ({
      message: `"${name.local}" was left in the namespace ${name.uri} and was read as unqualified.`,
      line: this.line,
    }));
    return { uri: '', local: name.local };
  }
}
