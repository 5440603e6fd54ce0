import { escapeText } from '../../xml/escape.js';
import type { Severity } from '../finding.js';
import { counted } from '../quote.js';
import { SCORE_FORMULA } from '../score.js';
import { rankFixes, tallyFindings } from './ranking.js';
import {
  groupBy,
  headline,
  historyRows,
  type PublisherReport,
  type Report,
  type ReportedFinding,
  skippedByReason,
  summarise,
} from './report.js';

/** Keeps the file small enough to mail. */
const MOST_ROWS = 200;

const STYLE = `
body { font: 16px/1.45 system-ui, sans-serif; color: #1d2430; background: #fff; max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin-top: 2.2rem; font-size: 1.2rem }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .35rem .6rem; border-bottom: 1px solid #d8dde5; overflow-wrap: anywhere }
code { font-size: .88em; background: #f1f3f7; padding: .05rem .25rem; border-radius: 3px }
small { color: #535d6e }
.error, .warning, .info { font-size: .8rem; font-weight: 600; padding: .1rem .45rem; border-radius: 3px; white-space: nowrap }
.error { color: #8f1414; background: #fde4e4 }
.warning { color: #6b4500; background: #fdf0cf }
.info { color: #17497e; background: #e1edfb }`;

function code(text: string | null | undefined): string {
  return text === null || text === undefined ? '' : `<code>${escapeText(text)}</code>`;
}

function badge(severity: Severity): string {
  return `<span class="${severity}">${severity}</span>`;
}

/** The cells are markup. */
function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join('');
  const body = rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join('')}</tr>\n`).join('');
  return `<table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body}</tbody>\n</table>`;
}

function findingRow(finding: ReportedFinding, usualHint: string): string[] {
  const { file, url, ivoid, line, path, message, count, sourceLine, value, hint, fix } = finding;
  const place = [ivoid === null ? undefined : file, line === null ? undefined : `line ${line}`, path];
  const advice = fix === null && hint !== usualHint ? escapeText(hint) : code(fix);
  return [
    `${escapeText(ivoid ?? file ?? url ?? '')}<br><small>${escapeText(place.filter(Boolean).join(', '))}</small>`,
    `${escapeText(message)}${count > 1 ? ` (${counted(count, 'time')})` : ''}<br>${code(sourceLine ?? value)}`,
    advice,
  ];
}

interface Section {
  readonly overview: readonly string[];
  readonly details: string;
}

/** One for each rule, those that concern the most records first. */
function sections({ findings }: Report): Section[] {
  const byRule = groupBy(findings, ({ rule }) => rule);
  return rankFixes(tallyFindings(findings)).map(({ rule, severity, summary, reason, hint, records }) => {
    const found = byRule.get(rule) ?? [];
    const rows = found.slice(0, MOST_ROWS).map((finding) => findingRow(finding, hint));
    return {
      overview: [`<a href="#${rule}">${escapeText(summary)}</a>`, badge(severity), records.toLocaleString('en')],
      details: [
        `<h2 id="${rule}">${escapeText(summary)} ${badge(severity)}</h2>`,
        `<p>${escapeText(reason)} <strong>${escapeText(hint)}</strong> <small>${rule}</small></p>`,
        table(['Where', 'What is wrong', 'What to write'], rows),
        found.length > MOST_ROWS
          ? `<p>The JSON report lists ${counted(found.length - MOST_ROWS, 'further finding')}.</p>`
          : '',
      ].join('\n'),
    };
  });
}

function scoreSection(publisher: PublisherReport): string {
  const history = table(['Time', 'Score', 'Change', 'Size'], historyRows(publisher));
  return `<p>${escapeText(SCORE_FORMULA)}</p>\n<h2>The score over past harvests</h2>\n${history}`;
}

/** One file that loads nothing and runs nothing. */
export function formatHtml(report: Report, publisher?: PublisherReport): string {
  const title = escapeText(publisher === undefined ? 'Metadata report' : headline(publisher));
  const found = sections(report);
  const skipped = skippedByReason(report).map((row) => row.map(escapeText));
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
<p>Spica found ${summarise(report)}.</p>
${publisher === undefined ? '' : scoreSection(publisher)}
${
  found.length === 0
    ? ''
    : `<h2>What to fix first</h2>\n${table(
        ['Fault', 'Severity', 'Records'],
        found.map(({ overview }) => overview),
      )}`
}
${found.map(({ details }) => details).join('\n')}
${skipped.length === 0 ? '' : `<h2>Checks that could not run</h2>\n${table(['Why', 'Rules'], skipped)}`}
</main>
</body>
</html>
`;
}
