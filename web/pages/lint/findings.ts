import { groupBy } from '../../../base/group-by.js';
import { counted } from '../../../base/text.js';
import { SEVERITIES, type Severity } from '../../../lint/finding.js';
import { type ShownPlace, shownPlaces } from '../../../lint/report/quotes.js';
import { type Report, type ReportedFinding, skippedByReason } from '../../../lint/report/report.js';
import { badge, byline, code, disclosure, list, withCode } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

/** Further places of a finding are folded away. */
const OPEN_PLACES = 3;
const MOST_FINDINGS = 500;
/** Shared among the findings of a list, each of which has its first. */
const PAGE_PLACES = 5000;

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

/** Hints and reasons put commands between backticks. */
export function prose(text: string): Content {
  return withCode(text, /`([^`]+)`/);
}

/** What the page around a list of findings already says. */
export interface Setting {
  /** Whether the lines are those of stored records, which can be linked to. */
  readonly isStored: boolean;
  readonly namesRecord?: boolean;
  /** The hint of the one rule that all findings are of. */
  readonly commonHint?: string;
}

/** Line 1 is left out, since many records have no other. */
function whereOf(visit: Visit, { ivoid, version }: ReportedFinding, place: ShownPlace, isStored: boolean): Content {
  const [line, path] = [place.line ?? undefined, place.path === '/' ? undefined : place.path];
  const text = [line !== undefined && (line > 1 || !path) && `line ${line}`, path].filter(Boolean).join(', ');
  if (!isStored || ivoid === null || text === '') return text;
  return markup`<a href="${visit.link('/resource/xml', { id: ivoid, version, line, path })}#line" rel="nofollow">${text}</a>`;
}

function placeItem(visit: Visit, finding: ReportedFinding, place: ShownPlace, { isStored }: Setting): Markup {
  const { found, fix, isUnsafe } = place;
  return markup`<div class="place">${found !== undefined && markup`<p>${code(found)}</p>`}
${fix !== undefined && markup`<p>${fix.before}${fix.code !== '' && code(fix.code)}${fix.after}${isUnsafe && markup` <span class="muted">Check this first.</span>`}</p>`}
${byline([whereOf(visit, finding, place, isStored)])}</div>`;
}

function findingItem(visit: Visit, finding: ReportedFinding, places: readonly ShownPlace[], setting: Setting): Markup {
  const { ivoid, rule, severity, message, count, hint } = finding;
  const { isStored, namesRecord, commonHint } = setting;
  const items = places.map((place) => placeItem(visit, finding, place, setting));
  const open = items.length > OPEN_PLACES + 1 ? OPEN_PLACES : items.length;
  const record =
    isStored && ivoid !== null
      ? markup`<a href="${visit.link('/resource/findings', { id: ivoid })}" rel="nofollow">${ivoid}</a>`
      : ivoid;
  const hasAdvice = hint === commonHint || places.every(({ fix }) => fix !== undefined);
  return markup`<li>${commonHint === undefined && severityBadge(severity)}<div>
<p>${message}${count > 1 && markup` <span class="muted">(${counted(count, 'place')})</span>`}</p>
${byline([namesRecord !== true && record, commonHint === undefined && ruleLink(visit, rule)])}
${!hasAdvice && markup`<p class="muted">${prose(hint)}</p>`}
${items.slice(0, open)}${items.length > open && disclosure(counted(items.length - open, 'further place'), items.slice(open))}
${count > items.length && markup`<p class="muted">Not shown here: ${counted(count - items.length, 'further place')}, whose values and fixes may differ.</p>`}
</div></li>`;
}

export function findingList(visit: Visit, findings: readonly ReportedFinding[], setting: Setting): Markup {
  let left = PAGE_PLACES;
  const items = findings.map((finding) => {
    const places = shownPlaces(finding).slice(0, Math.max(1, left));
    left -= places.length;
    return findingItem(visit, finding, places, setting);
  });
  return markup`<ul class="findings">${items}</ul>`;
}

export function gravestFirst<Found extends ReportedFinding>(findings: readonly Found[]): Found[] {
  return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}

/** A report's findings. If they are too many, the rules take turns within a severity, so that none hides another. */
export function reportList(visit: Visit, { findings }: Report, setting: Setting): Markup {
  const byRule = [...groupBy(findings, ({ rule }) => rule).values()];
  const turns = new Map(byRule.flatMap((found) => found.map((finding, turn) => [finding, turn] as const)));
  const inTurn = gravestFirst([...findings].sort((a, b) => (turns.get(a) ?? 0) - (turns.get(b) ?? 0)));
  const hidden = new Set(inTurn.slice(MOST_FINDINGS));
  const rest = [...groupBy(hidden, ({ severity }) => severity)].map(([name, some]) => counted(some.length, name));
  const shown = gravestFirst(findings.filter((finding) => !hidden.has(finding)));
  return markup`${hidden.size > 0 && markup`<p>These are the gravest ${MOST_FINDINGS}. The JSON of this page also has the other ${rest.join(' and ')}.</p>`}
${findingList(visit, shown, setting)}`;
}

export function skippedList(report: Pick<Report, 'skipped'>): Content {
  const items = skippedByReason(report).map(
    ([reason, rules]) => markup`${prose(reason)} <span class="muted">${rules}</span>`,
  );
  return items.length > 0 && markup`<section><h2>Checks that could not run</h2>${list(items)}</section>`;
}
