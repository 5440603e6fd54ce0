import { type Verb, VERBS } from '../protocol.js';
import { readRange } from './datestamp.js';
import { quoted, Refusal } from './refusal.js';

/** A request whose arguments are legal for its verb and well-formed. */
export interface OaiRequest {
  readonly verb: Verb;
  readonly given: URLSearchParams;
}

interface Signature {
  readonly required: readonly string[];
  readonly optional: readonly string[];
}

const LIST: Signature = { required: ['metadataPrefix'], optional: ['from', 'until', 'set', 'resumptionToken'] };

const SIGNATURES: Readonly<Record<Verb, Signature>> = {
  Identify: { required: [], optional: [] },
  ListMetadataFormats: { required: [], optional: ['identifier'] },
  ListSets: { required: [], optional: ['resumptionToken'] },
  GetRecord: { required: ['identifier', 'metadataPrefix'], optional: [] },
  ListIdentifiers: LIST,
  ListRecords: LIST,
};

// The response repeats these arguments, and the schema restricts them there.
const UNRESERVED = /^[\w\-.!~*'()]+$/;

function readVerb(given: URLSearchParams): Verb {
  const [name, ...others] = given.getAll('verb');
  const verb = VERBS.find((candidate) => candidate === name);
  if (others.length > 0) throw new Refusal('badVerb', 'The argument "verb" is repeated.');
  if (verb !== undefined) return verb;
  const fault = name === undefined ? 'The argument "verb" is missing' : `${quoted(name)} is not a verb of OAI-PMH`;
  throw new Refusal('badVerb', `${fault}. The verbs are ${VERBS.join(', ')}.`);
}

function checkNames(verb: Verb, given: URLSearchParams): void {
  const { required, optional } = SIGNATURES[verb];
  const seen = new Set<string>();
  for (const [name, value] of given) {
    if (name === 'verb') continue;
    if (!required.includes(name) && !optional.includes(name)) {
      throw new Refusal('badArgument', `${verb} takes no argument ${quoted(name)}.`);
    }
    if (seen.has(name)) throw new Refusal('badArgument', `The argument "${name}" is repeated.`);
    if (value === '' && name !== 'resumptionToken') {
      throw new Refusal('badArgument', `The argument "${name}" is empty.`);
    }
    seen.add(name);
  }
  if (seen.has('resumptionToken')) {
    if (seen.size > 1) throw new Refusal('badArgument', 'A resumptionToken must be sent with the verb alone.');
    return;
  }
  const missing = required.find((name) => !seen.has(name));
  if (missing !== undefined) throw new Refusal('badArgument', `${verb} needs the argument "${missing}".`);
}

function checkValues(given: URLSearchParams): void {
  const prefix = given.get('metadataPrefix');
  if (prefix !== null && !UNRESERVED.test(prefix)) {
    throw new Refusal('badArgument', `${quoted(prefix)} has characters that a metadataPrefix cannot have.`);
  }
  const set = given.get('set');
  if (set !== null && !set.split(':').every((part) => UNRESERVED.test(part))) {
    throw new Refusal('badArgument', `${quoted(set)} does not have the form of a setSpec.`);
  }
  readRange(given);
}

/** Throws a `Refusal` with badVerb or badArgument. */
export function readRequest(given: URLSearchParams): OaiRequest {
  const verb = readVerb(given);
  checkNames(verb, given);
  checkValues(given);
  return { verb, given };
}
