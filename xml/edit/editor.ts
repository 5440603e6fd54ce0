import { marginOf, type Span, startOfBlanks } from './outline.js';
import { Source, type Splice } from './source.js';

/** Changes parts of a document and leaves every other byte alone. New parts follow its encoding and line ends. */
export class Editor {
  readonly text: string;
  private readonly source: Source;
  private readonly splices: Splice[] = [];

  /** Throws an `XmlError` if the bytes cannot be edited. */
  constructor(bytes: Buffer) {
    this.source = new Source(bytes);
    this.text = this.source.text;
  }

  /** The blanks before an element that starts its line. */
  marginOf(span: Span): string {
    return marginOf(this.text, span) ?? '';
  }

  /** Puts markup in the place of the first of `old`, and removes the others. */
  replace(old: readonly Span[], markup: string): void {
    old.forEach(({ start, end }, index) => {
      if (index === 0) this.splices.push({ start, end, text: markup });
      else this.splices.push({ start: startOfBlanks(this.text, start), end, text: '' });
    });
  }

  /** Puts markup on new lines after a place. */
  insert(at: number, markup: string): void {
    this.splices.push({ start: at, end: at, text: `\n${markup}` });
  }

  bytes(): Buffer {
    return this.source.spliced(this.splices);
  }
}
