import { guessIdentifier, readOaiRecord, RECORD_NEIGHBOURS } from '../oai/client/record.js';
import { narrowed, unpack, type ByteSource } from '../xml/decode.js';
import { XmlError } from '../xml/error.js';
import { OAI_NAMESPACE } from '../xml/prefixes.js';
import { parseFragment, type Fragment } from '../xml/split/fragment.js';
import type { EnvelopeElement, Selector, SplitEvent } from '../xml/split/scanner.js';
import { splitStream } from '../xml/split/split.js';
import type { Repair } from '../xml/tree.js';
import { binaryFormat, describeOaiError, describeRoot } from './other-content.js';
import { entryFromOai, unusableEntry, unwrapped } from './read-entry.js';
import { recordFromTree } from './read-record.js';
import type { RecordEntry, UnusableEntry } from './record.js';

const RESOURCE_ATTRIBUTES = new Set(['created', 'updated', 'status']);

const isOaiError = (local: string, parent: string | undefined): boolean => local === 'error' && parent === 'OAI-PMH';

const selectRecords: Selector = ({ local, uri, attributeNames, parent }) => {
  if (local === 'record') {
    const isOai = uri === OAI_NAMESPACE || parent?.local === 'ListRecords' || parent?.local === 'GetRecord';
    return isOai && RECORD_NEIGHBOURS;
  }
  if (local === 'Resource' || isOaiError(local, parent?.local)) return true;
  // VOResource leaves the name of a record's element open, so others are known by their attributes.
  const isTyped = attributeNames.some((name) => name.endsWith(':type'));
  const isDated = attributeNames.some((name) => RESOURCE_ATTRIBUTES.has(name));
  return local === 'resource' ? isTyped || isDated || parent === undefined : isTyped && isDated;
};

/** An entry for a fault of a whole file. */
export function fileFault(code: string, reason: string): UnusableEntry {
  return { kind: 'unusable', identifier: undefined, code, reason, line: undefined, bytes: new Uint8Array() };
}

function noRecords(content: string): UnusableEntry {
  return fileFault('no-records', `The file holds no VOResource record: ${content}.`);
}

function entryFromFragment(fragment: Fragment): RecordEntry {
  if (fragment.local === 'record') return entryFromOai(readOaiRecord(fragment));
  try {
    return { kind: 'record', record: recordFromTree(unwrapped(parseFragment(fragment, OAI_NAMESPACE))) };
  } catch (error) {
    return unusableEntry(error, fragment.bytes, guessIdentifier(fragment));
  }
}

/** Follows the events of one document. */
class DocumentReader {
  private count = 0;
  private firstElement: string | undefined;
  private lastChild: string | undefined;
  private oaiError: string | undefined;
  private readonly open: EnvelopeElement[] = [];
  /** The root element around the last record, until it is closed. */
  private unfinished: EnvelopeElement | undefined;
  /** A bare record waits for what may follow it, since junk around it counts among its repairs. */
  private bare: RecordEntry | undefined;
  private junk: Repair | undefined;

  *take(event: SplitEvent): Generator<RecordEntry> {
    if (event.kind === 'fragment' && isOaiError(event.fragment.local, event.fragment.parent)) {
      this.oaiError ??= describeOaiError(event.fragment);
    } else if (event.kind === 'fragment') {
      yield* this.fragment(event.fragment);
    } else if (event.kind === 'open') {
      this.firstElement ??= event.element.local;
      if (this.open.length === 1) this.lastChild = event.element.local;
      this.open.push(event.element);
    } else if (event.kind === 'close') {
      if (this.open.pop() === this.unfinished) this.unfinished = undefined;
    } else if (event.kind === 'text' || (event.kind === 'declaration' && this.count === 0)) {
      const what = event.kind === 'text' ? 'outside the record' : 'before the XML declaration';
      this.junk ??= { code: 'junk', message: `What stands ${what} was ignored.`, line: event.line };
    }
  }

  *flush(): Generator<RecordEntry> {
    const { bare, junk } = this;
    if (bare === undefined) return;
    this.bare = this.junk = undefined;
    if (bare.kind !== 'record' || junk === undefined) yield bare;
    else yield { kind: 'record', record: { ...bare.record, repairs: [...bare.record.repairs, junk] } };
  }

  *finish(): Generator<RecordEntry> {
    yield* this.flush();
    if (this.count === 0) {
      yield noRecords(this.content());
    } else if (this.unfinished !== undefined) {
      const reason = `The file ends before </${this.unfinished.local}>, so records may be missing.`;
      yield fileFault('malformed-xml', reason);
    }
  }

  private content(): string {
    if (this.oaiError !== undefined) return `it is ${this.oaiError}`;
    if (this.firstElement !== undefined) return describeRoot(this.firstElement, this.lastChild);
    return this.junk === undefined ? 'it is empty' : 'it is not XML';
  }

  private *fragment(fragment: Fragment): Generator<RecordEntry> {
    yield* this.flush();
    this.count++;
    const entry = entryFromFragment(fragment);
    if (this.open.length === 0) {
      this.bare = entry;
      return;
    }
    const isReported = fragment.fault === 'cut-off' && entry.kind === 'unusable';
    this.unfinished = isReported ? undefined : this.open[0];
    yield entry;
  }
}

/**
 * Streams the records of one document: a bare record, a saved OAI-PMH response, or any wrapper around records.
 * Faults become entries, so there is always at least one.
 */
export async function* readRecordBytes(bytes: Uint8Array | ByteSource): AsyncGenerator<RecordEntry> {
  const reader = new DocumentReader();
  try {
    const stream = await unpack(bytes instanceof Uint8Array ? [bytes] : bytes);
    const format = binaryFormat(stream.head);
    if (format !== undefined) {
      await stream.close();
      yield noRecords(`it is ${format}`);
      return;
    }
    for await (const event of splitStream(narrowed(stream), selectRecords)) {
      yield* reader.take(event);
      // Nothing can follow a root element, so there is no need to unpack the rest of one that is too large.
      if (event.kind === 'fragment' && event.fragment.fault === 'too-large' && !event.fragment.parent) break;
    }
    yield* reader.finish();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    yield* reader.flush();
    yield unusableEntry(error, new Uint8Array(), undefined);
  }
}
