import type { Severity } from '../../../lint/finding.js';
import { clip, counted } from '../../../lint/quote.js';
import type { ReportedFinding } from '../../../lint/report/report.js';
import { badge, byline, code } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

export function severityBadge(severity: Severity): Markup {
  return badge(severity, severity);
}

export function scoreBar(score: number | null): Content {
  if (score === null) return '–';
  return markup`<span class="score"><svg aria-hidden="true"><rect width="100%" height="100%" rx="3"/>
<rect class="${score >= 90 ? 'good' : score >= 70 ? 'warning' : 'error'}" width="${score}%" height="100%" rx="3"/></svg>${score.toFixed(1)}</span>`;
}

export function ruleLink(visit: Visit, rule: string): Markup {
  return markup`<a class="identifier" href="${visit.link(`/rules/${rule}`)}">${rule}</a>`;
}

/** What the page around a list of findings already says. */
export interface Setting {
  /** Whether the lines are those of stored records, which can be linked to. */
  readonly isStored: boolean;
  readonly namesRecord?: boolean;
  /** The hint of the one rule that all findings are of. */
  readonly commonHint?: string;
}

function findingItem(visit: Visit, finding: ReportedFinding, { isStored, namesRecord, commonHint }: Setting): Markup {
  const { ivoid, rule, severity, message, count, path, line, value, sourceLine, hint, fix } = finding;
  const stored = isStored && ivoid !== null ? ivoid : undefined;
  const lineLink = markup`<a href="${visit.link('/resource/xml', { id: stored, line: line ?? undefined })}#line" rel="nofollow">line ${line}</a>`;
  const found = sourceLine ?? (value === null || message.includes(value) ? undefined : value);
  return markup`<li>${commonHint === undefined && severityBadge(severity)}<div>
<p>${message}${count > 1 && markup` <span class="muted">(${counted(count, 'time')})</span>`}</p>
${found !== undefined && markup`<p>${code(clip(found, 200))}</p>`}
${fix === null ? hint !== commonHint && markup`<p class="muted">${hint}</p>` : markup`<p class="muted">Write ${code(clip(fix, 500))} instead.</p>`}
${byline([
  namesRecord !== true && (stored === undefined ? ivoid : markup`<a href="${visit.resource(stored)}">${stored}</a>`),
  line !== null && (stored === undefined ? `line ${line}` : lineLink),
  path !== '/' && path,
  commonHint === undefined && ruleLink(visit, rule),
])}</div></li>`;
}

export function findingList(visit: Visit, findings: readonly ReportedFinding[], setting: Setting): Markup {
  return markup`<ul class="findings">${findings.map((finding) => findingItem(visit, finding, setting))}</ul>`;
}
