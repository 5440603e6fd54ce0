import { nearest } from '../../vocab/nearest.js';
import { SettingsError } from '../ci/settings-file.js';
import type { RuleInfo } from '../rule.js';
import { rule as duplicate } from './identifier/duplicate.js';
import { RECORD_RULES } from './record-rules.js';
import { REFERENCE_RULES } from './reference-rules.js';
import { REGISTRY_RULES } from './registry/index.js';
import { SERVICE_RULES } from './service/index.js';
import { rule as unreadable } from './xml/unreadable.js';

/** What the reference says about every rule, as plain data and sorted by name. */
export const ALL_RULES: readonly RuleInfo[] = [
  ...RECORD_RULES,
  ...REFERENCE_RULES,
  ...REGISTRY_RULES,
  ...SERVICE_RULES,
  duplicate,
  unreadable,
]
  .map(({ name, severity, fixes, summary, reason, hint, good, bad, given }) => {
    return { name, severity, fixes, summary, reason, hint, good, bad, given };
  })
  .sort((a, b) => (a.name < b.name ? -1 : 1));

const BY_NAME = new Map(ALL_RULES.map((rule) => [rule.name, rule]));

export function findRule(name: string): RuleInfo | undefined {
  return BY_NAME.get(name);
}

export function groupOf(name: string): string {
  return name.slice(0, name.indexOf('/'));
}

/** The names of the rules that a rule's or a group's name stands for. */
export function rulesNamed(name: string): string[] {
  const wanted = name.replace(/\/\*?$/, '');
  return [...BY_NAME.keys()].filter((rule) => rule === wanted || groupOf(rule) === wanted);
}

/** The same for a name that a user has written, which must exist. */
export function expandRule(name: string): string[] {
  const rules = rulesNamed(name);
  if (rules.length > 0) return rules;
  const similar = nearest(
    name,
    [...BY_NAME.keys()].flatMap((rule) => [rule, groupOf(rule)]),
  );
  throw new SettingsError(
    `There is no rule or group ${name}.${similar === undefined ? '' : ` The nearest is ${similar}.`}`,
  );
}
