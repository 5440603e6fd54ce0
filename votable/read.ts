import sax from 'sax';
import { decodeStream, type ByteSource } from '../xml/decode.js';
import { XmlError } from '../xml/error.js';
import { VotableDocument } from './document.js';
import { type OnUnreadable, VotableError, type VotableEvent } from './types.js';

/** XML reads every line end as LF, but sax leaves that to its caller. */
async function* withPlainLineEnds(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const text of texts) {
    yield (afterReturn && text.startsWith('\n') ? text.slice(1) : text).replace(/\r\n?/g, '\n');
    afterReturn = text.endsWith('\r');
  }
}

function createParser(document: VotableDocument): sax.SAXParser {
  const parser = sax.parser(true);
  parser.onopentag = ({ name, attributes }): void => {
    const values: Record<string, string> = {};
    for (const [key, value] of Object.entries<string | sax.QualifiedAttribute>(attributes)) {
      if (typeof value === 'string') values[key] = value;
    }
    document.start(name.slice(name.indexOf(':') + 1), values);
  };
  parser.onclosetag = (): void => document.end();
  parser.ontext = parser.oncdata = (text): void => document.text(text);
  parser.onerror = (error): never => {
    const [fault = ''] = error.message.split('\n');
    throw new VotableError(document.seenRoot ? `the XML is broken (${fault})` : 'it does not start as XML does');
  };
  return parser;
}

/**
 * Streams the tables of a VOTable of any version, in any ordinary encoding, gzipped or not. `maxCharacters` bounds the
 * unpacked text.
 */
export async function* readVotable(
  bytes: ByteSource,
  maxCharacters = Infinity,
  onUnreadable?: OnUnreadable,
): AsyncGenerator<VotableEvent> {
  const document = new VotableDocument(onUnreadable);
  const parser = createParser(document);
  let characters = 0;
  let line = 1;
  try {
    for await (const text of withPlainLineEnds(decodeStream(bytes))) {
      characters += text.length;
      if (characters > maxCharacters) throw new VotableError(`it unpacks to more than ${maxCharacters} characters`);
      parser.write(text);
      yield* document.take();
    }
    line = parser.line + 1;
    if (!document.seenRoot) throw new VotableError('it has no VOTABLE element');
    parser.close();
  } catch (error) {
    if (error instanceof XmlError) throw new VotableError(error.message);
    if (!(error instanceof VotableError)) throw error;
    throw new VotableError(`Not a readable VOTable at line ${Math.max(line, parser.line + 1)}: ${error.message}.`);
  }
}
