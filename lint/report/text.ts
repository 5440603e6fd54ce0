import { counted } from '../quote.js';
import { SCORE_FORMULA } from '../score.js';
import {
  headline,
  historyRows,
  type PublisherReport,
  type Report,
  type ReportedFinding,
  skippedByReason,
  summarise,
} from './report.js';
import { fixSentence } from './wording.js';

/** So that a record's text cannot pass for a line of the report. */
function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

/** For a fix that is not one short text. */
function worded(finding: ReportedFinding): string {
  const sentence = fixSentence(finding);
  return sentence === undefined ? '' : `fix: ${sentence}`;
}

function findingLines(finding: ReportedFinding): string[] {
  const { file, url, ivoid, line, path, severity, rule, message, count, sourceLine, hint, fix } = finding;
  const place = `${file ?? ivoid ?? url ?? ''}${line === null ? '' : `:${line}`}`;
  const repeats = count > 1 ? ` (${counted(count, 'time')})` : '';
  const where = [path === '/' ? '' : `at ${path}`, file === undefined || ivoid === null ? '' : `in ${ivoid}`];
  const details = [
    sourceLine === undefined ? '' : `${line} | ${sourceLine}`,
    where.filter((part) => part !== '').join(' '),
    fix === null ? worded(finding) : `fix: ${fix}`,
    finding.fixKind === 'unsafe' ? 'unsafe: check the fix, then apply it with --fix --unsafe-fixes' : '',
    `hint: ${hint}`,
  ];
  return [
    oneLine(`${place}: ${severity} ${rule}: ${message}${repeats}`),
    ...details.filter((detail) => detail !== '').map((detail) => `    ${oneLine(detail)}`),
    '',
  ];
}

function publisherLines(publisher: PublisherReport): string[] {
  const fixes = publisher.fixes.flatMap(({ rule, severity, summary, hint, records, examples }, index) => [
    `${String(index + 1).padStart(3)}. ${counted(records, 'record')}: ${severity} ${rule}: ${summary}`,
    `     ${hint}`,
    ...examples.map(({ ivoid, line, message, fix }) => {
      return `     - ${oneLine(`${ivoid}${line === null ? '' : `:${line}`}: ${message}${fix === null ? '' : ` Fix: ${fix}`}`)}`;
    }),
    '',
  ]);
  const history = historyRows(publisher).map(
    ([time = '', score = '', change = '', records = '']) =>
      `  ${time}  ${score.padStart(5)}  ${change.padStart(6)}  ${records}`,
  );
  return [
    `${oneLine(headline(publisher))}.`,
    SCORE_FORMULA,
    '',
    ...(fixes.length === 0 ? [] : ['Fixes, by the number of records that each mends:', '', ...fixes]),
    'The score over past harvests:',
    ...history,
    '',
  ];
}

/** A publisher's report shows the ranked fixes in place of every finding. */
export function formatText(report: Report, publisher?: PublisherReport): string {
  const body = publisher === undefined ? report.findings.flatMap(findingLines) : publisherLines(publisher);
  const skipped = skippedByReason(report).map(([reason, rules]) => `Skipped ${rules}: ${oneLine(reason)}`);
  return `${[...body, ...skipped, `${summarise(report)}.`].join('\n')}\n`;
}
