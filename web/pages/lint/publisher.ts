import { counted, withCommas } from '../../../base/text.js';
import { caveatsOf, historyRows, pointsOf, setAsideReason, trendOf } from '../../../lint/report/publisher.js';
import type { PublisherReport, RankedFix, ReportedFinding } from '../../../lint/report/report.js';
import { SCORE_FORMULA } from '../../../lint/score.js';
import { readAuthorityFindings } from '../../../store/findings/lint-reports.js';
import { readPublisherReport } from '../../../store/findings/publisher-report.js';
import {
  badge,
  byline,
  disclosure,
  emptyState,
  figures,
  list,
  notice,
  pager,
  section,
  table,
  time,
} from '../components.js';
import { feedAnnouncement, feedLink } from '../feeds/atom.js';
import { findingsFeed } from '../feeds/findings-feed.js';
import { type Content, type Markup, markup } from '../markup.js';
import { trendPlot } from '../plots/trend.js';
import type { Rendered } from '../render.js';
import { type Page, PageError, type Visit } from '../visit.js';
import { findingList, prose, ruleLink, scoreBar, severityBadge, skippedList } from './findings.js';
import { harvestSection } from './harvest-request.js';
import { placed } from './places.js';
import { publisherTabs } from './publishers.js';

const PAGE_SIZE = 100;
const OPEN_FIXES = 2;

function sizeOf(visit: Visit, fix: RankedFix): Markup {
  const { rule, records, findings, occurrences } = fix;
  return byline([
    markup`<b>${pointsOf(fix)}</b>`,
    `${counted(findings, 'finding')} in ${counted(records, 'record')}`,
    occurrences > findings && counted(occurrences, 'place'),
    ruleLink(visit, rule),
  ]);
}

function fixItem(visit: Visit, authority: string, fix: RankedFix, examples: ReportedFinding[], rank: number): Markup {
  const { rule, severity, summary, reason, hint, findings } = fix;
  const details = markup`${findingList(visit, examples, { isStored: true, commonHint: hint })}
${findings > examples.length && markup`<p><a href="${visit.publisher(authority, { rule })}">All findings of this rule</a></p>`}`;
  return markup`<li class="card"><h3>${summary} ${severityBadge(severity)}</h3>${sizeOf(visit, fix)}
<p>${prose(reason)} <b>${prose(hint)}</b></p>${disclosure('Examples', details, rank < OPEN_FIXES)}</li>`;
}

async function findingsPage(visit: Visit, { authority, fixes }: PublisherReport, rule: string): Promise<Page> {
  const fix = fixes.find((candidate) => candidate.rule === rule);
  if (fix === undefined)
    throw new PageError(404, 'No such findings', `No record of ${authority} breaks the rule ${rule}.`);
  const { page, pages } = visit.paging(fix.findings, PAGE_SIZE);
  const selection = { rule, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE };
  // A program that pages on must come to an end.
  const isPastEnd = visit.page > pages;
  const findings = await readAuthorityFindings(visit.site.database, authority, selection);
  const body = markup`${publisherTabs(visit)}<p class="kicker"><a href="${visit.publisher(authority)}">${authority}</a></p>
<h1>${fix.summary} ${severityBadge(fix.severity)}</h1>${sizeOf(visit, fix)}
<p>${prose(fix.reason)} <b>${prose(fix.hint)}</b></p>
${isPastEnd && notice('info', `The list ends before page ${withCommas(visit.page)}. This is its last page.`)}
${findingList(visit, await placed(visit, findings), { isStored: true, commonHint: fix.hint })}${pager(visit, page, pages)}`;
  const data = { authority, rule, page: visit.page, hasMore: page < pages, findings: isPastEnd ? [] : findings };
  return { title: `${rule} in ${authority}`, data, body };
}

function standing(visit: Visit, report: PublisherReport): Markup {
  const { authority, score, records, errorFindings, warningFindings, setAsideCount, history } = report;
  const recordsLink = markup`<a href="${visit.link('/search', { q: `ivo://${authority}/` })}">${withCommas(records)}</a>`;
  const scores = table(
    'Scores over time',
    ['Time', { numeric: 'Score' }, { numeric: 'Change' }, 'Size'],
    historyRows(report),
  );
  const caveats = caveatsOf(report).map(prose);
  const trend = markup`<div id="trend">${trendPlot(history)}<p class="muted">${trendOf(report)}</p>
${disclosure('The score and its history', markup`<p class="muted">${SCORE_FORMULA}</p>${scores}`)}</div>`;
  return markup`<div class="split"><div>${figures([
    ['Score of 100', scoreBar(score)],
    ['Active records', recordsLink],
    ['Errors', withCommas(errorFindings)],
    ['Warnings', withCommas(warningFindings)],
    ...(setAsideCount > 0
      ? [['Set aside', markup`<a href="#set-aside">${withCommas(setAsideCount)}</a>`] as const]
      : []),
  ])}${caveats.length > 0 && notice('warning', list(caveats))}</div>${history.length > 0 && trend}</div>`;
}

function setAsideSection({ setAside, setAsideCount }: PublisherReport): Content {
  if (setAside.length === 0) return undefined;
  const items = setAside.map(
    (record) => markup`${badge('unusable', 'error')}<div><p>${setAsideReason(record)}</p>
${byline([record.ivoid ?? 'No identifier could be read', markup`first seen ${time(record.seenAt)}`])}</div>`,
  );
  const rest =
    setAsideCount > items.length && markup`<p>These are ${items.length} of ${withCommas(setAsideCount)}.</p>`;
  return section('set-aside', 'Set aside', [list(items, 'findings'), rest]);
}

async function fixesSection(visit: Visit, report: PublisherReport): Promise<Content> {
  const { authority, fixes, records, setAsideCount, skipped } = report;
  if (fixes.length === 0) {
    if (setAsideCount > 0) return undefined;
    if (records === 0) return emptyState('No record is active', 'So there is nothing to check, and no score.');
    return skipped.length === 0
      ? emptyState('Nothing to fix', 'No rule finds a flaw in these records.')
      : emptyState('No flaw found so far', 'But not every check has run.');
  }
  const examples = await placed(
    visit,
    fixes.flatMap((fix) => fix.examples),
  );
  const items = fixes.map((fix, rank) => {
    const own = examples.filter(({ rule }) => rule === fix.rule);
    return fixItem(visit, authority, fix, own, rank);
  });
  return section('fixes', 'What to fix first', markup`<ol class="fixes">${items}</ol>`);
}

export async function publisherPage(visit: Visit, name: string): Promise<Page | Rendered> {
  const report = await readPublisherReport(visit.site.database, name);
  if (report === undefined) {
    const message = `No record of the authority ${name} has come to this registry.`;
    throw new PageError(404, 'There is no such publisher', message, name);
  }
  if (visit.get('format') === 'atom') return findingsFeed(visit, report.authority);
  const wantedRule = visit.get('rule');
  if (wantedRule !== undefined) return findingsPage(visit, report, wantedRule);

  const body = markup`${publisherTabs(visit)}<h1>${report.authority}</h1>${standing(visit, report)}
${setAsideSection(report)}${await fixesSection(visit, report)}${skippedList(report)}
${feedLink(visit, 'Follow new findings in a feed reader')}${await harvestSection(visit, report.authority)}`;
  return { title: report.authority, data: report, body, head: feedAnnouncement(visit) };
}
