import { ucdChecker, type UcdVerdict } from '../../vocab/ucd/check.js';
import { checkUnit, type UnitVerdict } from '../../vocab/units/check.js';
import { isElement, type XmlElement } from '../../xml/tree.js';
import type { Problem } from '../rule.js';
import { LONGEST_NAME } from '../text/names.js';
import type { Field } from './fields.js';
import type { RecordProblem, RecordRule, RecordSubject } from './subject.js';

type Check = RecordRule['check'];

/** A check of the text of each element at a path. */
export function eachValue(path: string, judge: (value: string, subject: RecordSubject) => Problem | undefined): Check {
  return (subject) => {
    const problems: RecordProblem[] = [];
    for (const { at, value } of subject.values(path)) {
      const problem = judge(value, subject);
      if (problem !== undefined) problems.push({ at, value, ...problem });
    }
    return problems;
  };
}

export function eachCreator(judge: (name: string) => Problem | undefined): Check {
  return eachValue('curation/creator/name', (value) => {
    const name = value.slice(0, LONGEST_NAME);
    return judge(/\s\s|[^\S ]/.test(name) ? name.replace(/\s+/g, ' ') : name);
  });
}

/** A check of the resource's description, if it has one. */
export function eachDescription(judge: (value: string, subject: RecordSubject) => Problem | undefined): Check {
  return eachValue('content/description', (value, subject) => (value === '' ? undefined : judge(value, subject)));
}

export function eachColumnDescription(judge: (description: string, column: Field) => Problem | undefined): Check {
  return function* ({ columns }) {
    for (const column of columns) {
      const { description: value, descriptionElement: at } = column;
      if (value === undefined || at === undefined) continue;
      const problem = judge(value, column);
      if (problem !== undefined) yield { at, value, ...problem };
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
  const known = new WeakMap<RecordSubject, Faulty<Verdict>[]>();
  function findFaults(subject: RecordSubject): Faulty<Verdict>[] {
    const judge = checker(subject);
    const faults: Faulty<Verdict>[] = [];
    for (const field of subject.fields) {
      const value = part === 'unit' ? field.unit : field.ucd;
      const at = part === 'unit' ? field.unitElement : field.ucdElement;
      if (value === undefined || at === undefined) continue;
      const verdict = judge(value);
      if (verdict.kind !== 'valid') faults.push({ at, value, verdict });
    }
    known.set(subject, faults);
    return faults;
  }
  return (describe) =>
    function* (subject) {
      const problems = new Map<string, Problem | undefined>();
      for (const { at, value, verdict } of known.get(subject) ?? findFaults(subject)) {
        if (!problems.has(value)) problems.set(value, describe(verdict, value));
        const problem = problems.get(value);
        if (problem !== undefined) yield { at, value, message: problem.message, hint: problem.hint, fix: problem.fix };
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
