import { decodeXML } from 'entities/decode';
import sax from 'sax';
import { XmlError } from './error.js';
import { MAX_DEPTH, MEGABYTE, tooDeep } from './limits.js';
import { declaredPrefix, isQualifiedName, NamespaceScope } from './namespaces.js';
import { declaredEntities, type RepairLog } from './repair.js';
import { XSI_NAMESPACE, type XmlAttribute, type XmlElement, type XmlName, type XmlNode } from './tree.js';

/** What a piece of XML inherits from the document that it was cut out of. */
export interface XmlContext {
  /** URIs by prefix; the default namespace has the empty prefix. */
  readonly namespaces?: ReadonlyMap<string, string>;
  readonly firstLine?: number;
  readonly dtdEntities?: ReadonlySet<string>;
  /** An envelope's namespace. Elements that were left in it by mistake are read as unqualified. */
  readonly strayNamespace?: string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
// Without a prototype, &constructor; is as unknown as any other name.
Object.setPrototypeOf(ENTITIES, null);
const NO_ATTRIBUTES: readonly XmlAttribute[] = [];
const WRITE_SIZE = 2 * MEGABYTE;

/** One strict pass of sax over a text whose line ends are normalised. */
export class TreeBuilder {
  /** The entities that the text's own DOCTYPE declares, once `build` has passed it. */
  dtdEntities: readonly string[] = [];
  private readonly parser = sax.parser(true);
  private readonly scope: NamespaceScope;
  private readonly open: { name: string; line: number; children: XmlNode[] }[] = [];
  private root: XmlElement | undefined;
  private written: { name: string; value: string }[] = [];
  private tagLine = 0;
  /** Where the tag's name or its last attribute ended. */
  private cursor = 0;

  constructor(
    private readonly text: string,
    private readonly context: XmlContext,
    private readonly log: RepairLog,
  ) {
    this.scope = new NamespaceScope(context.namespaces, log);
    const parser = this.parser;
    parser.ENTITIES = ENTITIES;
    // sax would refuse attribute values and comments of more than 64 kB.
    Object.assign(parser, { bufferCheckPosition: Infinity });
    parser.onerror = (error): void => this.fail(this.explain(error));
    parser.onsgmldeclaration = (): void => this.fail('Unexpected <! declaration');
    parser.ondoctype = (): void => void (this.dtdEntities = declaredEntities(text.slice(0, parser.position)));
    parser.onopentagstart = (): void => this.startTag();
    parser.onattribute = (attribute): void => this.attribute(attribute);
    parser.onopentag = (tag): void => this.openElement(tag.name);
    parser.onclosetag = (): void => this.closeElement();
    parser.ontext = parser.oncdata = (value): void => this.addText(value);
    parser.oncomment = (comment): void => this.addMarkup(`<!--${comment}-->`);
    parser.onprocessinginstruction = ({ name }): void => this.instruction(name);
  }

  build(): XmlElement {
    for (let at = 0; at < this.text.length; at += WRITE_SIZE) {
      if (at > 0) this.compactBuffers();
      this.parser.write(this.text.slice(at, at + WRITE_SIZE));
    }
    const unclosed = this.open.at(-1);
    if (unclosed !== undefined) this.fail(`The text ends inside <${unclosed.name}> of line ${unclosed.line}`);
    if (this.root === undefined) this.fail('There is no element');
    this.parser.close();
    return this.root;
  }

  /** sax grows these a character at a time, at 32 bytes each until something reads them. */
  private compactBuffers(): void {
    for (const name of ['attribValue', 'comment', 'procInstBody', 'doctype', 'tagName', 'attribName', 'textNode']) {
      /^/.test(String(Reflect.get(this.parser, name)));
    }
  }

  private get line(): number {
    return this.parser.line + (this.context.firstLine ?? 1);
  }

  private fail(reason: string): never {
    throw new XmlError('malformed-xml', `The XML is not well-formed. ${reason}.`, this.line);
  }

  private explain(error: Error): string {
    const reason = (error.message.split('\n')[0] ?? '').replace(/\.$/, '');
    const unclosed = this.open.at(-1);
    if (reason !== 'Unexpected close tag' || unclosed === undefined) return reason;
    return `Found ${this.markupSource().slice(0, 100)} while <${unclosed.name}> of line ${unclosed.line} is open`;
  }

  private markupSource(): string {
    return this.text.slice(this.parser.startTagPosition - 1, this.parser.position);
  }

  private startTag(): void {
    this.cursor = this.parser.position;
    this.tagLine = this.text[this.cursor - 1] === '\n' ? this.line - 1 : this.line;
    if (this.open.length >= MAX_DEPTH) throw tooDeep(this.tagLine);
    if (this.open.length === 0 && this.root !== undefined) this.fail('There is a second root element');
  }

  private attribute({ name, value }: { name: string; value: string }): void {
    const end = this.parser.position - 1;
    const start = this.text.lastIndexOf(this.text.charAt(end), end - 1);
    this.rejectSkippedAttribute(start, name.length + 2);
    this.cursor = end + 1;
    // XML 1.0, section 3.3.3: a literal tab or line feed reads as a space, a character reference does not.
    const normalised = /[\t\n]/.test(value) ? this.normalisedValue(start + 1, end) : value;
    const prefix = declaredPrefix(name);
    if (prefix === undefined) this.written.push({ name, value: normalised });
    else this.scope.declare(prefix, normalised, this.open.length, this.tagLine);
  }

  private normalisedValue(start: number, end: number): string {
    return decodeXML(this.text.slice(start, end).replace(/[\t\n]/g, ' '));
  }

  /** sax drops a repeated attribute without a word, which leaves a gap between those it reports. */
  private rejectSkippedAttribute(next: number, usualGap: number): void {
    if (next - this.cursor > usualGap && /["']/.test(this.text.slice(this.cursor, next))) {
      this.fail('An attribute is given twice');
    }
  }

  private openElement(name: string): void {
    this.rejectSkippedAttribute(this.parser.position, 2);
    const line = this.tagLine;
    const { uri, local } = this.unstray(this.scope.resolve(name, line));
    const { attributes, type } =
      this.written.length === 0 ? { attributes: NO_ATTRIBUTES, type: undefined } : this.resolveAttributes();
    const children: XmlNode[] = [];
    const element: XmlElement = { kind: 'element', uri, local, attributes, type, children, line, canonicalLine: 0 };
    this.root ??= element;
    this.open.at(-1)?.children.push(element);
    this.open.push({ name, line, children });
  }

  private resolveAttributes(): Pick<XmlElement, 'attributes' | 'type'> {
    const attributes: XmlAttribute[] = [];
    let type: XmlName | undefined;
    let qualified: Set<string> | undefined;
    for (const { name, value } of this.written) {
      const { uri, local } = this.scope.resolve(name, this.tagLine, false);
      if (uri !== '' && this.written.length > 1) {
        const key = `${local} ${uri}`;
        if ((qualified ??= new Set()).has(key)) this.fail('An attribute is given twice');
        qualified.add(key);
      }
      if (local === 'type' && uri === XSI_NAMESPACE && isQualifiedName(value.trim())) {
        type = this.unstray(this.scope.resolve(value.trim(), this.tagLine));
      } else {
        attributes.push({ uri, local, value });
      }
    }
    this.written = [];
    return { attributes, type };
  }

  private unstray(name: XmlName): XmlName {
    if (name.uri !== this.context.strayNamespace) return name;
    this.log.add('envelope-namespace', () => ({
      message: `"${name.local}" was left in the namespace ${name.uri} and was read as unqualified.`,
      line: this.tagLine,
    }));
    return { uri: '', local: name.local };
  }

  private closeElement(): void {
    this.open.pop();
    this.scope.leave(this.open.length);
  }

  private addText(value: string): void {
    const children = this.open.at(-1)?.children;
    if (children === undefined) return;
    const last = children.at(-1);
    if (typeof last === 'string') children[children.length - 1] = last + value;
    else children.push(value);
  }

  private addMarkup(source: string): void {
    this.open.at(-1)?.children.push({ kind: 'markup', source });
  }

  private instruction(target: string): void {
    if (this.open.length === 0) return;
    if (target.toLowerCase() === 'xml') {
      const message = 'An XML declaration inside the document was removed.';
      this.log.add('xml-declaration', () => ({ message, line: this.line }));
      return;
    }
    const source = this.markupSource();
    const isValid =
      isQualifiedName(target) && !target.includes(':') && /^(\s|\?>)/.test(source.slice(target.length + 2));
    if (!isValid) this.fail('Invalid processing instruction');
    this.addMarkup(source);
  }
}
