import { counted } from '../../../lint/quote.js';
import { historyRows, type PublisherReport, type RankedFix } from '../../../lint/report/report.js';
import { SCORE_FORMULA } from '../../../lint/score.js';
import { readAuthorityFindings, readPublisherReport } from '../../../store/findings/lint-reports.js';
import { byline, disclosure, emptyState, figures, number, pager, section, table } from '../components.js';
import { findingList, ruleLink, scoreBar, severityBadge } from './findings.js';
import { type Markup, markup } from '../markup.js';
import { trendPlot } from '../plots/trend.js';
import { publisherTabs } from './publishers.js';
import { type Page, PageError, type Visit } from '../visit.js';

const PAGE_SIZE = 100;
const OPEN_FIXES = 2;

function fixItem(visit: Visit, authority: string, fix: RankedFix, rank: number): Markup {
  const { rule, severity, summary, reason, hint, records, occurrences, examples } = fix;
  const details = markup`${findingList(visit, examples, { isStored: true, commonHint: hint })}
${occurrences > examples.length && markup`<p><a href="${visit.publisher(authority, { rule })}">All findings of this rule</a></p>`}`;
  return markup`<li class="card"><h3>${summary} ${severityBadge(severity)}</h3>
${byline([markup`<b>${counted(records, 'record')}</b>`, occurrences > records && counted(occurrences, 'place'), ruleLink(visit, rule)])}
<p>${reason} <b>${hint}</b></p>${disclosure('Examples', details, rank < OPEN_FIXES)}</li>`;
}

async function findingsPage(visit: Visit, { authority, fixes }: PublisherReport, rule: string): Promise<Page> {
  const fix = fixes.find((candidate) => candidate.rule === rule);
  if (fix === undefined)
    throw new PageError(404, 'No such findings', `No record of ${authority} breaks the rule ${rule}.`);
  const { page } = visit;
  const selection = { rule, limit: PAGE_SIZE + 1, offset: (page - 1) * PAGE_SIZE };
  const findings = await readAuthorityFindings(visit.site.database, authority, selection);
  const hasMore = findings.splice(PAGE_SIZE).length > 0;
  const body = markup`${publisherTabs(visit)}<p class="kicker"><a href="${visit.publisher(authority)}">${authority}</a></p>
<h1>${fix.summary}</h1>${byline([severityBadge(fix.severity), counted(fix.records, 'record'), ruleLink(visit, rule)])}
<p>${fix.reason} <b>${fix.hint}</b></p>
${findingList(visit, findings, { isStored: true, commonHint: fix.hint })}${pager(visit, page, page + Number(hasMore))}`;
  return { title: `${rule} in ${authority}`, data: { authority, rule, page, hasMore, findings }, body };
}

export async function publisherPage(visit: Visit, name: string): Promise<Page> {
  const report = await readPublisherReport(visit.site.database, name);
  if (report === undefined) {
    throw new PageError(
      404,
      'There is no such publisher',
      `This registry has never held a record of the authority ${name}.`,
      name,
    );
  }
  const wantedRule = visit.get('rule');
  if (wantedRule !== undefined) return findingsPage(visit, report, wantedRule);

  const { authority, score, records, errors, warnings, fixes, history } = report;
  const recordsLink = markup`<a href="${visit.link('/search', { q: `ivo://${authority}/` })}">${number(records)}</a>`;
  const trend = markup`${trendPlot(history)}
${disclosure('As a table', table('Scores over time', ['Time', { numeric: 'Score' }, { numeric: 'Change' }, 'Size'], historyRows(report)))}
<p class="muted">${SCORE_FORMULA}</p>`;
  const ranked = markup`<ol class="fixes">${fixes.map((fix, rank) => fixItem(visit, authority, fix, rank))}</ol>`;
  const clean = emptyState(
    'Nothing to fix',
    records === 0 ? 'No record is active.' : 'No rule finds a flaw in these records.',
  );
  const body = markup`${publisherTabs(visit)}<h1>${authority}</h1>
${figures([
  ['Score of 100', scoreBar(score)],
  ['Active records', recordsLink],
  ['Errors', number(errors)],
  ['Warnings', number(warnings)],
])}
<div class="split">${fixes.length === 0 ? clean : section('fixes', 'What to fix first', ranked)}${section('trend', 'Trend', trend)}</div>`;
  return { title: authority, data: report, body };
}
