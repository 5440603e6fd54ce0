import { groupBy } from '../../base/group-by.js';
import { counted } from '../../base/text.js';
import { utcMinute } from '../../base/time.js';
import { escapeAttribute, escapeText } from '../../xml/escape.js';
import type { Severity } from '../finding.js';
import { SCORE_FORMULA } from '../score.js';
import { caveatsOf, headline, historyRows, pointsOf, setAsideReason, trendOf } from './publisher.js';
import { type ShownPlace, shownPlaces } from './quotes.js';
import { rankFixes, tallyFindings } from './ranking.js';
import {
  type PublisherReport,
  type RankedFix,
  type Report,
  type ReportedFinding,
  skippedByReason,
  summarise,
} from './report.js';

/** Places of one rule. Keeps the file small enough to mail. */
export const MOST_ROWS = 200;

const STYLE = `
body { font: 16px/1.45 system-ui, sans-serif; color: #1d2430; background: #fff; max-width: 72rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h1 { font-size: 1.5rem }
h2 { margin-top: 2.2rem; font-size: 1.2rem }
table { border-collapse: collapse; width: 100%; table-layout: fixed }
th, td { text-align: left; vertical-align: top; padding: .35rem .6rem; border-bottom: 1px solid #d8dde5 }
code { font-size: .88em; background: #f1f3f7; padding: .05rem .25rem; border-radius: 3px }
small { color: #535d6e }
li { margin: .3rem 0 }
.caveat { padding: .5rem .8rem; background: #fdf0cf }
.error, .warning, .info { font-size: .8rem; font-weight: 600; padding: .1rem .45rem; border-radius: 3px; white-space: nowrap }
.error { color: #8f1414; background: #fde4e4 }
.warning { color: #6b4500; background: #fdf0cf }
.info { color: #17497e; background: #e1edfb }
@media (max-width: 44rem) {
  thead { display: none }
  table, tbody, tr, td { display: block }
  tr { padding: .5rem 0; border-bottom: 1px solid #d8dde5 }
  td { padding: .15rem 0; border: 0 }
  td:empty { display: none }
  td::before { content: attr(data-label) ": "; font-weight: 600 }
}`;

/** Escaped, and with places where a narrow screen may break a long identifier, path or UCD. */
function breakable(text: string): string {
  return text
    .split(/(?<=[;>])|(?=<)|(?<=\w)(?=\/)/)
    .map(escapeText)
    .join('<wbr>');
}

function code(text: string | undefined): string {
  return text === undefined || text === '' ? '' : `<code>${breakable(text)}</code>`;
}

/** Hints and reasons put commands between backticks. */
function prose(text: string): string {
  return escapeText(text).replace(/`([^`]+)`/g, '<code>$1</code>');
}

function badge(severity: Severity): string {
  return `<span class="${severity}">${severity}</span>`;
}

/** The text is markup. It stays plain unless the registry's address is known. */
function link({ registryUrl }: Report, path: string, parameters: Record<string, string>, text: string): string {
  if (registryUrl === undefined) return text;
  const query = new URLSearchParams(parameters).toString();
  const address = `${registryUrl}${path}${query && '?'}${query}${'path' in parameters ? '#line' : ''}`;
  return `<a href="${escapeAttribute(address)}">${text}</a>`;
}

/** The cells are markup. */
function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join('');
  const cells = (row: readonly string[]): string[] =>
    row.map((cell, index) => `<td data-label="${headings[index]}">${cell}</td>`);
  const body = rows.map((row) => `<tr>${cells(row).join('')}</tr>\n`).join('');
  return `<table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body}</tbody>\n</table>`;
}

/** Only in a file does a line mean something to the reader, who lacks the registry's copy of a record. */
function whereOf(report: Report, { file, url, ivoid, version }: ReportedFinding, { path, line }: ShownPlace): string {
  const name = breakable(ivoid ?? file ?? url ?? '');
  const steps = path === '/' ? '' : breakable(path);
  if (version !== undefined && ivoid !== null) {
    const element = link(report, '/resource/xml', { id: ivoid, version: String(version), path }, steps);
    const marked = steps && `<br><small>${element}</small>`;
    return `${link(report, '/resource/findings', { id: ivoid }, name)}${marked}`;
  }
  const inFile =
    file === undefined ? [] : [ivoid === null ? '' : escapeText(file), line === null ? '' : `line ${line}`];
  return `${name}<br><small>${[...inFile, steps].filter(Boolean).join(', ')}</small>`;
}

function rowsOf(report: Report, finding: ReportedFinding): string[][] {
  return shownPlaces(finding).map((place) => {
    const { found, fix, isUnsafe } = place;
    const advice = fix === undefined ? prose(finding.hint) : `${fix.before}${code(fix.code)}${fix.after}`;
    return [
      whereOf(report, finding, place),
      `${escapeText(finding.message)}${found === undefined ? '' : `<br>${code(found)}`}`,
      `${advice}${isUnsafe ? ' <small>Check this first.</small>' : ''}`,
    ];
  });
}

function ruleSection(report: Report, fix: RankedFix, findings: readonly ReportedFinding[], authority?: string): string {
  const { rule, severity, summary, reason, hint, occurrences } = fix;
  const rows = findings
    .slice(0, MOST_ROWS)
    .flatMap((finding) => rowsOf(report, finding))
    .slice(0, MOST_ROWS);
  const more =
    authority === undefined || report.registryUrl === undefined
      ? 'The advice holds for the others too.'
      : link(report, `/publishers/${encodeURIComponent(authority)}`, { rule }, 'The registry lists the others.');
  return [
    `<h2 id="${rule}">${escapeText(summary)} ${badge(severity)}</h2>`,
    `<p>${prose(reason)} <strong>${prose(hint)}</strong> <small>${link(report, `/rules/${rule}`, {}, rule)}</small></p>`,
    table(['Where', 'What is wrong', 'What to write'], rows),
    occurrences > rows.length ? `<p>These are ${rows.length} of ${counted(occurrences, 'place')}. ${more}</p>` : '',
  ].join('\n');
}

function overview(fixes: readonly RankedFix[], isScored: boolean): string {
  const items = fixes.map((fix) => {
    const size = `${counted(fix.findings, 'finding')} in ${counted(fix.records, 'record')}`;
    const points = isScored ? `<strong>${pointsOf(fix)}</strong>, ` : '';
    return `<li><a href="#${fix.rule}">${escapeText(fix.summary)}</a> ${badge(fix.severity)}<br><small>${points}${size}</small></li>`;
  });
  return items.length === 0 ? '' : `<h2>What to fix first</h2>\n<ol>\n${items.join('\n')}\n</ol>`;
}

function scoreSection(report: Report, publisher: PublisherReport): string {
  const { authority, history, setAside, setAsideCount } = publisher;
  const page = link(report, `/publishers/${encodeURIComponent(authority)}`, {}, 'The registry has the present state.');
  const scores = table(['Time', 'Score', 'Change', 'Size'], historyRows(publisher));
  const unusable = setAside.map((record) =>
    [record.ivoid ?? 'No identifier', utcMinute(record.seenAt), setAsideReason(record)].map(escapeText),
  );
  return [
    `<p>${trendOf(publisher)} ${report.registryUrl === undefined ? '' : page}</p>`,
    ...caveatsOf(publisher).map((caveat) => `<p class="caveat">${caveat}</p>`),
    history.length > 0 &&
      `<details><summary>The score and its history</summary><p>${escapeText(SCORE_FORMULA)}</p>${scores}</details>`,
    unusable.length > 0 && `<h2>Set aside</h2>\n${table(['Record', 'Seen', 'Why'], unusable)}`,
    setAsideCount > unusable.length && `<p>These are ${unusable.length} of ${counted(setAsideCount, 'record')}.</p>`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** One file that loads nothing and runs nothing. */
export function formatHtml(report: Report, publisher?: PublisherReport, now = new Date()): string {
  const title = escapeText(publisher === undefined ? 'Metadata report' : headline(publisher));
  const fixes = rankFixes(tallyFindings(report.findings), report.records);
  const byRule = groupBy(report.findings, ({ rule }) => rule);
  const skipped = skippedByReason(report).map((row) => row.map(prose));
  const origin = report.findings.some(({ version }) => version !== undefined)
    ? "<p><small>The quotes are from the registry's copy of each record, whose layout and prefixes may differ from yours. A path counts from the record's own element.</small></p>"
    : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}
</style>
</head>
<body>
<main>
<h1>${title}</h1>
<p>On ${utcMinute(now)}, Spica found ${summarise(report)}.</p>
${publisher === undefined ? '' : scoreSection(report, publisher)}
${overview(fixes, publisher !== undefined)}
${origin}
${fixes.map((fix) => ruleSection(report, fix, byRule.get(fix.rule) ?? [], publisher?.authority)).join('\n')}
${skipped.length === 0 ? '' : `<h2>Checks that could not run</h2>\n${table(['Why', 'Rules'], skipped)}`}
</main>
</body>
</html>
`;
}
