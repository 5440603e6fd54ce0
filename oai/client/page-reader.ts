import { XmlError } from '../../xml/error.js';
import { parseFragment, type Fragment } from '../../xml/split/fragment.js';
import type { EnvelopeElement, Selector, SplitEvent } from '../../xml/split/scanner.js';
import { attribute, rawText, text, type XmlElement } from '../../xml/tree.js';
import { PROTOCOL_ERROR_CODES, type Verb } from '../protocol.js';
import { OaiError, OaiProtocolError, type OaiWarning } from './errors.js';
import { RECORD_NEIGHBOURS } from './record.js';

/** What a response says besides its items. */
export interface OaiPage {
  readonly responseDate: Date | undefined;
  /** Undefined on the last page. */
  readonly resumptionToken: string | undefined;
  readonly completeListSize: number | undefined;
}

const ENVELOPE_FIELDS = new Set(['responseDate', 'request', 'error', 'resumptionToken']);
/** The parts of a record count too, so that a record whose own tag is broken is not lost in silence. */
const RECORD_ITEMS = ['record', 'header', 'metadata'];
const ITEMS: Readonly<Record<Exclude<Verb, 'Identify'>, readonly string[]>> = {
  ListMetadataFormats: ['metadataFormat'],
  ListSets: ['set'],
  ListIdentifiers: ['header'],
  ListRecords: RECORD_ITEMS,
  GetRecord: RECORD_ITEMS,
};
const HTML_ELEMENT = /^(html|head|body|title|h1|p|div|br|b|pre)$/i;

/** A time without a zone is UTC, as the protocol has it. */
export function parseUtcDate(value: string | undefined): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))? ?(Z|[+-]\d\d:?\d\d)?$/i.exec(value ?? '') ?? [];
  const date = new Date(`${day}T${time}${zone.toUpperCase()}`);
  return day === undefined || Number.isNaN(date.getTime()) ? undefined : date;
}

/** A token is opaque, spaces included. Only the indentation of a pretty-printer is taken off. */
function tokenOf(element: XmlElement): string | undefined {
  const token = rawText(element);
  if (token.trim() === '') return undefined;
  return token.includes('\n') ? token.trim() : token;
}

/** Follows the events of one response, lets the items through and judges the envelope. */
export class PageReader {
  private place: 'before' | 'inside' | 'after' = 'before';
  private firstElement: string | undefined;
  private hasAnswer = false;
  private junk: string | undefined;
  private hasBrokenToken = false;
  private readonly errors: OaiError[] = [];
  private responseDate: Date | undefined;
  private token: XmlElement | undefined;

  constructor(
    private readonly verb: Verb,
    private readonly url: string,
    private readonly warn: (warning: OaiWarning) => void,
  ) {}

  /** Whether the root element has ended, so that nothing can be missing. */
  get isComplete(): boolean {
    return this.place === 'after';
  }

  readonly select: Selector = ({ local, parent }) => {
    if (this.place !== 'inside') return false;
    if (ENVELOPE_FIELDS.has(local)) return true;
    if (this.verb === 'Identify') return parent?.local === 'Identify';
    if (!ITEMS[this.verb].includes(local)) return false;
    return local === 'record' ? RECORD_NEIGHBOURS : { follower: 'resumptionToken' };
  };

  /** Returns the item that the event brings, if any. */
  take(event: SplitEvent): Fragment | undefined {
    switch (event.kind) {
      case 'fragment':
        if (event.fragment.fault === 'cut-off') return undefined;
        if (!ENVELOPE_FIELDS.has(event.fragment.local)) return event.fragment;
        this.field(event.fragment);
        break;
      case 'open':
        this.open(event.element);
        break;
      case 'close':
        if (this.place === 'inside' && event.element.local === 'OAI-PMH') this.place = 'after';
        break;
      case 'text':
        this.noteJunk(JSON.stringify(event.text));
        if (this.place === 'inside' && event.text.includes('resumptionToken')) this.hasBrokenToken = true;
        break;
      case 'declaration':
        this.noteJunk(this.place === 'before' ? 'blank lines or other text' : 'a second XML declaration');
    }
    return undefined;
  }

  /** Throws an `OaiError` unless the response was a whole answer to the verb. */
  finish(contentType: string): OaiPage {
    if (this.place === 'before') throw this.notOai(contentType);
    if (this.place === 'inside') throw new OaiError('cut-off', 'The response ends before </OAI-PMH>.', this.url);
    if (this.junk !== undefined) this.warn({ code: 'junk', message: this.junk });
    // An empty list is the least telling of several errors.
    const error = this.errors.find(({ code }) => code !== 'noRecordsMatch') ?? this.errors[0];
    if (error !== undefined) throw error;
    if (!this.hasAnswer) throw new OaiError('not-oai', `The response has no ${this.verb} element.`, this.url);
    if (this.hasBrokenToken && this.token === undefined) {
      throw new OaiError('not-oai', 'The resumptionToken element is not well-formed.', this.url);
    }
    return this.page();
  }

  page(): OaiPage {
    const size = attribute(this.token, 'completeListSize') ?? '';
    return {
      responseDate: this.responseDate,
      resumptionToken: this.token && tokenOf(this.token),
      completeListSize: /^\d+$/.test(size) ? Number(size) : undefined,
    };
  }

  private open({ local }: EnvelopeElement): void {
    this.firstElement ??= local;
    if (this.place === 'before' && local === 'OAI-PMH') this.place = 'inside';
    else if (this.place === 'inside' && local === this.verb) this.hasAnswer = true;
    else this.noteJunk(`<${local}>`);
  }

  private noteJunk(what: string): void {
    this.junk ??= `The response has ${what} ${this.place} its root element; this was ignored.`;
  }

  private field(fragment: Fragment): void {
    if (fragment.local === 'request') return;
    let root: XmlElement;
    try {
      const parsed = parseFragment(fragment);
      root = parsed.root;
      for (const { message } of parsed.repairs) {
        if (root.local === 'resumptionToken') this.warn({ code: 'repair', message: `In the token: ${message}` });
      }
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      throw new OaiError('not-oai', `The ${fragment.local} element cannot be read. ${error.message}`, this.url);
    }
    if (root.local === 'responseDate') this.responseDate ??= parseUtcDate(text(root));
    else if (root.local === 'error') this.errors.push(this.protocolError(root));
    else if (this.token === undefined || tokenOf(root) !== undefined) this.token = root;
  }

  private protocolError(element: XmlElement): OaiError {
    const stated = attribute(element, 'code') ?? 'an error';
    const code = PROTOCOL_ERROR_CODES.find((known) => known.toLowerCase() === stated.toLowerCase());
    const detail = text(element)?.replace(/\s+/g, ' ').slice(0, 500);
    const message = `The repository answered ${this.verb} with ${stated}${detail === undefined ? '.' : `: ${detail}`}`;
    return code === undefined
      ? new OaiError('not-oai', message, this.url)
      : new OaiProtocolError(code, message, this.url);
  }

  private notOai(contentType: string): OaiError {
    if (this.firstElement === undefined && this.junk === undefined) {
      return new OaiError('cut-off', 'The response is empty.', this.url);
    }
    if (this.firstElement === undefined ? /html/i.test(contentType) : HTML_ELEMENT.test(this.firstElement)) {
      return new OaiError('html-page', `${this.url} answered with an HTML page, not with OAI-PMH.`, this.url);
    }
    const found = this.firstElement === undefined ? 'is not XML' : `has the root element <${this.firstElement}>`;
    return new OaiError('not-oai', `${this.url} does not speak OAI-PMH: its answer ${found}.`, this.url);
  }
}
