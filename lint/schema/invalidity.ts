import type { XmlElement } from '../../xml/tree.js';
import type { RecordProblem } from '../record/subject.js';
import type { Fault } from '../run-rules.js';

export const INVALID = 'schema/invalid';

/** A breach of the schemas. Unless it has `within`, it concerns a value or an attribute. */
export interface Invalidity extends RecordProblem {
  /** The element whose children are not as they should be. */
  readonly within?: XmlElement | undefined;
  /** Whether libxml2 found it, which is less exact about what is wrong. */
  readonly isFromValidator?: boolean;
}

const CHILDREN = '*';

/** Drops each invalidity that another error reports: one of a rule that knows more, or an earlier one. */
export function withoutRepeats(faults: Fault<Invalidity>[]): Fault<Invalidity>[] {
  if (!faults.some(({ rule }) => rule.name === INVALID)) return faults;
  const reported = new Map<XmlElement, Set<string>>();
  const has = (at: XmlElement, part: string): boolean => reported.get(at)?.has(part) === true;
  const add = (at: XmlElement, part: string): void =>
    void reported.set(at, (reported.get(at) ?? new Set<string>()).add(part));
  const partOf = ({ attribute, lacks }: Invalidity): string =>
    attribute === undefined ? (lacks ?? '') : `@${attribute}`;

  for (const { rule, problem } of faults) {
    // A repair stands at the root, wherever it was made.
    if (rule.name === INVALID || rule.severity !== 'error' || rule.name === 'xml/repaired') continue;
    add(problem.at, partOf(problem));
    if (problem.lacks !== undefined && !problem.lacks.startsWith('@')) add(problem.at, CHILDREN);
  }
  return faults.filter(({ rule, problem }) => {
    if (rule.name !== INVALID) return true;
    const { at, within, lacks, isFromValidator = false } = problem;
    const isRepeat =
      within !== undefined && lacks === undefined ? isFromValidator && has(within, CHILDREN) : has(at, partOf(problem));
    // Without the right type, the validator objects to all that the element holds.
    const followsFromType = isFromValidator && has(within ?? at, '@xsi:type');
    add(within ?? at, within === undefined ? partOf(problem) : CHILDREN);
    return !isRepeat && !followsFromType;
  });
}
