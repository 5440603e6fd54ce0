import { groupBy } from '../../../base/group-by.js';
import { withCommas } from '../../../base/text.js';
import { ALL_RULES, findRule, groupOf, rulesNamed } from '../../../lint/rules/all-rules.js';
import type { RuleInfo } from '../../../lint/rule.js';
import { mostAffected } from '../../../store/findings/lint-reports.js';
import { byline, code, list, section, table } from '../components.js';
import { prose, ruleLink, severityBadge } from './findings.js';
import { type Markup, markup } from '../markup.js';
import { publisherTabs } from './publishers.js';
import { type Page, PageError, type Visit } from '../visit.js';

export function rulesPage(visit: Visit): Page {
  return listing(visit, ALL_RULES);
}

function listing(visit: Visit, rules: readonly RuleInfo[]): Page {
  const groups = [...groupBy(rules, ({ name }) => groupOf(name))];
  const item = ({ name, severity, summary }: RuleInfo): Markup =>
    markup`${severityBadge(severity)}<div>${summary}<br>${ruleLink(visit, name)}</div>`;
  const body = markup`${publisherTabs(visit)}<h1>Rules</h1>
<p class="lead">An error breaks a standard, a warning makes a resource harder to find, and an info is advice.</p>
<p class="chips">${groups.map(([group]) => markup`<a class="chip" href="#${group}">${group}</a>`)}</p>
<div class="newspaper">${groups.map(([group, members]) => section(group, group, list(members.map(item), 'findings')))}</div>`;
  return { title: 'Rules', data: { rules }, body };
}

export async function rulePage(visit: Visit, name: string): Promise<Page> {
  const rule = findRule(name);
  if (rule === undefined) {
    const group = rulesNamed(name).flatMap((member) => findRule(member) ?? []);
    if (group.length > 0) return listing(visit, group);
    throw new PageError(404, 'There is no such rule', `No rule is named ${name}. The page /rules lists them all.`);
  }
  const affected = await mostAffected(visit.site.database, name);
  const rows = affected.map(({ authority, records }) => [
    markup`<div class="authority"><a href="${visit.publisher(authority, { rule: name })}">${authority}</a></div>`,
    withCommas(records),
  ]);
  const example = (heading: string, tone: string, xml: string): Markup =>
    markup`<h3>${heading}</h3><pre class="${tone}">${xml.trim()}</pre>`;
  const examples = [
    rule.given !== undefined && example('If the registry holds', 'plain', rule.given),
    example('This is reported', 'error', rule.bad),
    example('This passes', 'good', rule.good),
  ];
  const here =
    rows.length === 0
      ? markup`<p>No stored finding is of this rule.</p>`
      : table('Most affected authorities', ['Authority', { numeric: 'Records' }], rows);
  const body = markup`${publisherTabs(visit)}<div class="narrow"><h1>${rule.summary}</h1>${byline([severityBadge(rule.severity), code(name)])}
${section('reason', 'Why it matters', markup`<p>${prose(rule.reason)}</p>`)}
${section('hint', 'What to do', markup`<p>${prose(rule.hint)}</p>${examples}`)}
${section('affected', 'In this registry', here)}</div>`;
  return { title: name, data: { ...rule, affected }, body };
}
