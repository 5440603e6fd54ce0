export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** A name with its namespace resolved. `uri` is empty for an unqualified name. */
export interface XmlName {
  readonly uri: string;
  readonly local: string;
}

export interface XmlAttribute extends XmlName {
  readonly value: string;
}

/** A comment or a processing instruction, kept as written with its delimiters. */
export interface XmlMarkup {
  readonly kind: 'markup';
  readonly source: string;
}

export interface XmlElement extends XmlName {
  readonly kind: 'element';
  /** Without namespace declarations and without xsi:type. */
  readonly attributes: readonly XmlAttribute[];
  /** The resolved xsi:type. */
  readonly type: XmlName | undefined;
  readonly children: readonly XmlNode[];
  /** The line of the start tag in the text that was parsed. */
  readonly line: number;
  /** The line of the start tag in the canonical text; serialising sets it. */
  canonicalLine: number;
  /** Where it starts and ends in the document's text as it is written, in UTF-16 code units after any byte order mark. */
  readonly start: number;
  readonly end: number;
}

export type XmlNode = XmlElement | XmlMarkup | string;

/** A fault that was mended on reading. */
export interface Repair {
  /** A stable name, such as `control-character`. */
  readonly code: string;
  readonly message: string;
  readonly line?: number;
  /** Until it is placed: an offset in the element at fault, counted like that element's `start`. */
  readonly offset?: number;
  /** The element at fault, by its number in document order, which canonical XML keeps. Absent for the root. */
  readonly element?: number;
}

/** The engine's one shared copy of a name, which compares at once and keeps no record in memory. */
export function sharedName(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}

export function isElement(node: XmlNode): node is XmlElement {
  return typeof node !== 'string' && node.kind === 'element';
}

/** Child elements by local name alone, because real records put them in all sorts of namespaces. */
export function children(parent: XmlElement | undefined, local?: string): XmlElement[] {
  const found: XmlElement[] = [];
  for (const node of parent?.children ?? []) {
    if (isElement(node) && (local === undefined || node.local === local)) found.push(node);
  }
  return found;
}

export function child(parent: XmlElement | undefined, local: string): XmlElement | undefined {
  for (const node of parent?.children ?? []) {
    if (isElement(node) && node.local === local) return node;
  }
  return undefined;
}

function collect(element: XmlElement, path: readonly string[], depth: number, found: XmlElement[]): void {
  if (depth === path.length) return void found.push(element);
  for (const node of element.children) {
    if (isElement(node) && node.local === path[depth]) collect(node, path, depth + 1, found);
  }
}

/** All elements at a path of local names below `parent`, in document order. */
export function select(parent: XmlElement | undefined, ...path: readonly string[]): XmlElement[] {
  const found: XmlElement[] = [];
  if (parent !== undefined) collect(parent, path, 0, found);
  return found;
}

/** The element's string value, as in XPath: all text below it, untrimmed. */
export function rawText(element: XmlElement): string {
  let value = '';
  for (const node of element.children) {
    if (typeof node === 'string') value += node;
    else if (node.kind === 'element') value += rawText(node);
  }
  return value;
}

/** The trimmed text; undefined if the element is missing or blank. */
export function text(element: XmlElement | undefined): string | undefined {
  return element === undefined ? undefined : rawText(element).trim() || undefined;
}

/** The texts of those elements that have one. */
export function texts(elements: readonly XmlElement[]): string[] {
  return elements.map(text).filter((value) => value !== undefined);
}

export function textsAt(parent: XmlElement | undefined, ...path: readonly string[]): string[] {
  return texts(select(parent, ...path));
}

/** The trimmed value of an unqualified attribute; undefined if it is missing or blank. */
export function attribute(element: XmlElement | undefined, local: string): string | undefined {
  for (const candidate of element?.attributes ?? []) {
    if (candidate.local === local && candidate.uri === '') return candidate.value.trim() || undefined;
  }
  return undefined;
}
