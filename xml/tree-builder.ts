import { decodeXML } from 'entities/decode';
import sax from 'sax';
import { MEGABYTE } from '../base/bytes.js';
import { isQualifiedName } from './namespaces.js';
import { SourceOffsets } from './offsets.js';
import { declaredEntities, type RepairLog } from './repair.js';
import { malformed, TreeAssembler, type XmlContext } from './tree-assembler.js';
import type { XmlElement } from './tree.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
// Without a prototype, &constructor; is as unknown as any other name.
Object.setPrototypeOf(ENTITIES, null);
const WRITE_SIZE = 2 * MEGABYTE;

/** One strict pass of sax over a text whose line ends are normalised. Offsets count in `source`, where they are not. */
export class TreeBuilder {
  /** The entities that the text's own DOCTYPE declares, once `build` has passed it. */
  dtdEntities: readonly string[] = [];
  private readonly parser = sax.parser(true);
  private readonly tree: TreeAssembler;
  /** Where the tag's name or its last attribute ended. */
  private cursor = 0;

  constructor(
    private readonly text: string,
    private readonly context: XmlContext,
    private readonly log: RepairLog,
    source = text,
  ) {
    this.tree = new TreeAssembler(context, log, new SourceOffsets(text, source, context.firstOffset));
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
    parser.onclosetag = (): void => this.tree.closeElement(parser.position);
    parser.ontext = parser.oncdata = (value): void => this.tree.addText(value);
    parser.oncomment = (comment): void => this.tree.addMarkup(`<!--${comment}-->`);
    parser.onprocessinginstruction = ({ name }): void => this.instruction(name);
  }

  build(): XmlElement {
    for (let at = 0; at < this.text.length; at += WRITE_SIZE) {
      if (at > 0) this.compactBuffers();
      this.parser.write(this.text.slice(at, at + WRITE_SIZE));
    }
    const unclosed = this.tree.innermost;
    if (unclosed !== undefined) this.fail(`The text ends inside <${unclosed.name}> of line ${unclosed.element.line}`);
    if (this.tree.root === undefined) this.fail('There is no element');
    this.parser.close();
    return this.tree.root;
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
    throw malformed(reason, this.line);
  }

  private explain(error: Error): string {
    const reason = (error.message.split('\n')[0] ?? '').replace(/\.$/, '');
    const unclosed = this.tree.innermost;
    if (reason !== 'Unexpected close tag' || unclosed === undefined) return reason;
    return `Found ${this.markupSource().slice(0, 100)} while <${unclosed.name}> of line ${unclosed.element.line} is open`;
  }

  private markupSource(): string {
    return this.text.slice(this.parser.startTagPosition - 1, this.parser.position);
  }

  private startTag(): void {
    this.cursor = this.parser.position;
    this.tree.startTag(
      this.text[this.cursor - 1] === '\n' ? this.line - 1 : this.line,
      this.parser.startTagPosition - 1,
    );
  }

  private attribute({ name, value }: { name: string; value: string }): void {
    const end = this.parser.position - 1;
    const start = this.text.lastIndexOf(this.text.charAt(end), end - 1);
    this.rejectSkippedAttribute(start, name.length + 2);
    this.cursor = end + 1;
    // XML 1.0, section 3.3.3: a literal tab or line feed reads as a space, a character reference does not.
    this.tree.attribute(name, /[\t\n]/.test(value) ? this.normalisedValue(start + 1, end) : value);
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
    this.tree.openElement(name);
  }

  private instruction(target: string): void {
    if (this.tree.innermost === undefined) return;
    if (target.toLowerCase() === 'xml') {
      const message = 'An XML declaration inside the document was removed.';
      this.log.add('xml-declaration', () => ({ message, line: this.line }));
      return;
    }
    const source = this.markupSource();
    const isValid =
      isQualifiedName(target) && !target.includes(':') && /^(\s|\?>)/.test(source.slice(target.length + 2));
    if (!isValid) this.fail('Invalid processing instruction');
    this.tree.addMarkup(source);
  }
}
