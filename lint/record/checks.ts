import { rememberLatest } from '../../base/remember.js';
import { ucdChecker, type UcdVerdict } from '../../vocab/ucd/check.js';
import { checkUnit, type UnitVerdict } from '../../vocab/units/check.js';
import type { Field } from '../../voresource/tableset/field.js';
import { isElement, type XmlElement } from '../../xml/tree.js';
import type { Problem } from '../rule.js';
import { LONGEST_NAME } from '../text/names.js';
import type { RecordProblem, RecordRule, RecordSubject, Valued } from './subject.js';

type Check = RecordRule['check'];

function placed({ message, value, hint, fix, edits, isUnsafe }: Problem, at: XmlElement, text: string): RecordProblem {
  return { at, value: value ?? text, message, hint, fix, edits, isUnsafe };
}

type Judge = (value: string, subject: RecordSubject) => Problem | undefined;

function judgeAll(values: readonly Valued[], subject: RecordSubject, judge: Judge): RecordProblem[] {
  const problems: RecordProblem[] = [];
  for (const { at, value } of values) {
    const problem = judge(value, subject);
    if (problem !== undefined) problems.push(placed(problem, at, value));
  }
  return problems;
}

/** A check of the text of each element at a path. */
export function eachValue(path: string, judge: Judge): Check {
  return (subject) => judgeAll(subject.values(path), subject, judge);
}

const creatorNames = rememberLatest((subject: RecordSubject): Valued[] =>
  subject
    .values('curation/creator/name')
    .map(({ at, value }) => ({ at, value: value.slice(0, LONGEST_NAME).replace(/\s+/g, ' ') })),
);

/** A check of each creator's name, with its blanks normalised. */
export function eachCreator(judge: (name: string) => Problem | undefined): Check {
  return (subject) => judgeAll(creatorNames(subject), subject, judge);
}

/** A check of the resource's description, if it has one. */
export function eachDescription(judge: Judge): Check {
  return eachValue('content/description', (value, subject) => (value === '' ? undefined : judge(value, subject)));
}

export function eachColumnDescription(judge: (description: string, column: Field) => Problem | undefined): Check {
  return function* ({ columns }) {
    for (const column of columns) {
      const { description: value, descriptionElement: at } = column;
      if (value === undefined || at === undefined) continue;
      const problem = judge(value, column);
      if (problem !== undefined) yield placed(problem, at, value);
    }
  };
}

interface Faulty<Verdict> {
  readonly at: XmlElement;
  readonly value: string;
  readonly verdict: Verdict;
}

/** Several rules share one pass over the fields, which keeps only those with a fault. */
function eachFault<Verdict extends { readonly kind: string }>(
  part: 'unit' | 'ucd',
  checker: (subject: RecordSubject) => (value: string) => Verdict,
): (describe: (verdict: Verdict, value: string) => Problem | undefined) => Check {
  const faultsOf = rememberLatest((subject: RecordSubject): Faulty<Verdict>[] => {
    const judge = checker(subject);
    const faults: Faulty<Verdict>[] = [];
    for (const field of subject.fields) {
      const value = part === 'unit' ? field.unit : field.ucd;
      const at = part === 'unit' ? field.unitElement : field.ucdElement;
      if (value === undefined || at === undefined) continue;
      const verdict = judge(value);
      if (verdict.kind !== 'valid') faults.push({ at, value, verdict });
    }
    return faults;
  });
  return (describe) =>
    function* (subject) {
      const problems = new Map<string, Problem | undefined>();
      for (const { at, value, verdict } of faultsOf(subject)) {
        if (!problems.has(value)) problems.set(value, describe(verdict, value));
        const problem = problems.get(value);
        if (problem !== undefined) yield placed(problem, at, value);
      }
    };
}

export const eachFaultyUnit = eachFault<UnitVerdict>('unit', () => checkUnit);
export const eachFaultyUcd = eachFault<UcdVerdict>('ucd', ({ vocabularies }) => ucdChecker(vocabularies.ucds));

/** An element and all below it, in document order. */
export function descendants(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(element);
  for (const node of element.children) if (isElement(node)) descendants(node, found);
  return found;
}

/** The items whose key an earlier one has. */
export function repeats<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = keyOf(item);
    return key !== undefined && seen.size === seen.add(key).size;
  });
}
