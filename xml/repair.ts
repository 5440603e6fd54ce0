import { decodeHTMLStrict } from 'entities/decode';
import { XmlError } from './error.js';
import { countLineFeeds } from './lines.js';
import type { Repair } from './tree.js';

/** Collects repairs. Repeats of one kind are folded into the first and counted. */
export class RepairLog {
  private readonly byCode = new Map<string, { first: Repair; count: number }>();

  add(code: string, describe: () => Omit<Repair, 'code'>): void {
    const known = this.byCode.get(code);
    if (known === undefined) this.byCode.set(code, { first: { code, ...describe() }, count: 1 });
    else known.count++;
  }

  list(): Repair[] {
    return [...this.byCode.values()].map(({ first, count }) =>
      count === 1 ? first : { ...first, message: `${first.message} (${count} times in all)` },
    );
  }
}

const SUSPECT = /[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/;
const ILLEGAL = new RegExp(SUSPECT, 'gu');
const PREDEFINED = new Set(['amp', 'lt', 'gt', 'quot', 'apos']);
const VERBATIM_ENDS: Readonly<Record<string, string>> = { '<!--': '-->', '<![CDATA[': ']]>', '<?': '?>' };

export function isXmlCharacter(codePoint: number): boolean {
  return codePoint <= 0x10ffff && String.fromCodePoint(codePoint).search(ILLEGAL) === -1;
}

/** Mends the text of one document or record, leaving every line where it is. */
export class Mender {
  constructor(
    private readonly log: RepairLog,
    private readonly firstLine: number,
    /** Finds the tag that starts at an offset of the text that is being mended in the document as it is written. */
    private readonly tagStart?: (text: string, offset: number) => number,
  ) {}

  /** Removes the characters that XML cannot hold. */
  characters(text: string): string {
    if (!SUSPECT.test(text)) return text;
    return text.replace(ILLEGAL, (character, offset: number) => this.illegal(character.charCodeAt(0), text, offset));
  }

  /** Mends bare ampersands, HTML entities and references to illegal characters. */
  references(text: string, dtdEntities: ReadonlySet<string>): string {
    const pattern = /<!--|<!\[CDATA\[|<\?|&(?:(#\d{1,20}|#[xX][\da-fA-F]{1,20}|[\p{L}_:][\p{L}\d_:.-]{0,99});)?/gu;
    const parts: string[] = [];
    let copied = 0;
    for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) {
      const end = VERBATIM_ENDS[match[0]];
      if (end !== undefined) {
        const at = text.indexOf(end, pattern.lastIndex);
        if (at === -1) break;
        pattern.lastIndex = at;
        continue;
      }
      const name = match[1];
      if (name !== undefined && PREDEFINED.has(name)) continue;
      if (name !== undefined && dtdEntities.has(name)) {
        const message = `The entity &${name}; is declared in a DTD, and such entities are never expanded.`;
        throw new XmlError('dtd-entity', message, this.lineAt(text, match.index));
      }
      const mended = name?.startsWith('#')
        ? this.numeric(name, text, match.index)
        : this.named(match[0], text, match.index);
      parts.push(text.slice(copied, match.index), mended);
      copied = pattern.lastIndex;
    }
    return parts.join('') + text.slice(copied);
  }

  private numeric(name: string, text: string, offset: number): string {
    const codePoint = Number(name.replace('#', '0'));
    return isXmlCharacter(codePoint) ? `&${name};` : this.illegal(codePoint, text, offset);
  }

  private named(reference: string, text: string, offset: number): string {
    const meaning = decodeHTMLStrict(reference);
    if (meaning === reference) {
      this.note('bare-ampersand', 'A bare & was read as &amp;.', text, offset);
      return `&amp;${reference.slice(1)}`;
    }
    this.note('html-entity', `The HTML entity ${reference} is not defined in XML and was replaced.`, text, offset);
    return Array.from(meaning, (character) => `&#${character.codePointAt(0)};`).join('');
  }

  private illegal(codePoint: number, text: string, offset: number): string {
    const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
    this.note('control-character', `The character ${name} is not allowed in XML and was removed.`, text, offset);
    // A vertical tab or a form feed separates words.
    return codePoint === 0x0b || codePoint === 0x0c ? ' ' : '';
  }

  private note(code: string, message: string, text: string, offset: number): void {
    this.log.add(code, () => ({ message, line: this.lineAt(text, offset), offset: this.sourceOffset(text, offset) }));
  }

  /** Within a tag, its start; in text, just before the next tag. */
  private sourceOffset(text: string, offset: number): number | undefined {
    const [last, next] = [text.lastIndexOf('<', offset), text.indexOf('<', offset)];
    if (last < 0 || this.tagStart === undefined) return undefined;
    if (text.indexOf('>', last) > offset) return this.tagStart(text, last);
    return next < 0 ? undefined : this.tagStart(text, next) - 1;
  }

  private lineAt(text: string, offset: number): number {
    return this.firstLine + countLineFeeds(text.slice(0, offset));
  }
}

/** The names of the general entities that a DOCTYPE declares. */
export function declaredEntities(doctype: string): string[] {
  return Array.from(doctype.matchAll(/<!ENTITY\s+([^\s%"'>]+)/g), (match) => match[1] ?? '');
}
