import { groupBy } from '../../base/group-by.js';
import type { RuleInfo } from '../../lint/rule.js';
import { ALL_RULES, groupOf } from '../../lint/rules/all-rules.js';

const INTRODUCTION = `# Lint rules

An error breaks a standard, a warning hurts discovery, and an info is advice. [lint.md](lint.md) says how to run the
rules. The examples show only the part of a record that matters; those of the group \`registry\` show a request and the
part of its response that matters. The group \`service\` runs only where [services are asked](monitoring.md#findings).

This page is generated from the files in \`lint/rules\`. After changing a rule, run
\`npx vitest run test/lint/rule-reference.test.ts --update\`.
`;

function example(caption: string, xml: string | undefined): string[] {
  return xml === undefined ? [] : [`${caption}:`, `\`\`\`xml\n${xml}\n\`\`\``];
}

/** Markdown would take a star for emphasis. */
function prose(text: string): string {
  return text.replaceAll('*', '\\*');
}

function section({ name, severity, fixes, summary, reason, hint, given, bad, good }: RuleInfo): string[] {
  return [
    `### ${name}`,
    `**${severity}**: ${prose(summary)}.${fixes === undefined ? '' : ` Has ${fixes} [fixes](lint.md#fixing).`}`,
    prose(`${reason} ${hint}`),
    ...example('With this in another record', given),
    ...example('Reported', bad),
    ...example('Accepted', good),
  ];
}

/** The text of docs/rules.md. */
export function ruleReference(): string {
  const groups = [...groupBy(ALL_RULES, ({ name }) => groupOf(name))];
  const contents = groups.map(([group]) => `[${group}](#${group})`).join(' · ');
  const sections = groups.flatMap(([group, rules]) => [`## ${group}`, ...rules.flatMap(section)]);
  return `${INTRODUCTION}\n${[contents, ...sections].join('\n\n')}\n`;
}
