import { isPlaceholder, saysTheSame } from '../text/words.js';
import { PLACEHOLDER } from '../placeholder.js';
import type { Problem } from '../rule.js';
import { eachValue } from './checks.js';
import { hasType, isStandard, titleOf } from './kinds.js';
import type { RecordRule, RecordSubject } from './subject.js';

export const NO_UAT = 'The Unified Astronomy Thesaurus is not loaded. Run `spica vocab update` to get it.';

type SubjectKind = 'term' | 'draft' | 'placeholder' | 'protocol' | 'title' | 'several' | 'scheme' | 'free-text';

const PROTOCOL =
  /^(?:ivoa |vo )?(?:tap|obstap|obscore|epn-?tap|adql|scs|siap?(?: ?v?[12])?|ssap?|slap|soda|datalink|hips|vosi|votable|oai-pmh|(?:simple )?cone[ -]?search|table access|simple (?:image|spectral|line) access)(?: protocol)?(?: services?)?$/i;
const TERM_SHAPE = /^[a-z\d-]+$/;

/** Each subject gets one finding at most, for the first of these faults. */
function classify(value: string, subject: RecordSubject): SubjectKind {
  const { uat } = subject.vocabularies;
  if (uat?.vocabulary.terms.has(value) === true) return 'term';
  if (value.includes(PLACEHOLDER)) return 'draft';
  if (isPlaceholder(value)) return 'placeholder';
  // A standard or a tutorial can really be about a protocol.
  if (PROTOCOL.test(value) && !isStandard(subject) && !hasType(subject, 'Document')) return 'protocol';
  const mayBeTerm = uat === undefined && TERM_SHAPE.test(value);
  if (mayBeTerm || /^(?:https?|ivo):\/\//.test(value)) return 'free-text';
  if (saysTheSame(value, titleOf(subject)) && uat?.conceptOf(value) === undefined) return 'title';
  if (/[^,;|][,;|] ?[^\s\d,;|]/.test(value.replace(/\s+/g, ' ')) && !isLabel(value, subject)) return 'several';
  return /[^:]:\s?[^:\s]/.test(value) ? 'scheme' : 'free-text';
}

function isLabel(value: string, { vocabularies: { uat } }: RecordSubject): boolean {
  return uat?.vocabulary.terms.get(uat.conceptOf(value) ?? '')?.label?.toLowerCase() === value.toLowerCase();
}

export function eachSubject(
  kind: SubjectKind,
  describe: (value: string, subject: RecordSubject) => Problem | undefined,
): RecordRule['check'] {
  return eachValue('content/subject', (value, subject) =>
    classify(value, subject) === kind ? describe(value, subject) : undefined,
  );
}

/** The term to write instead, as a fix if it is certain and as a hint if not. */
export function advice(value: string, { vocabularies: { uat } }: RecordSubject): Pick<Problem, 'fix' | 'hint'> {
  const isCurrent = (term: string | undefined): boolean =>
    term !== undefined && uat?.vocabulary.terms.get(term)?.deprecated !== true;
  const certain = uat?.conceptOf(value);
  if (isCurrent(certain)) return { fix: certain };
  const hint = (): string | undefined => {
    const likely = uat?.suggest(value);
    return isCurrent(likely) ? `The nearest UAT term is ${likely}. Use it if it says what you mean.` : undefined;
  };
  return { hint };
}
