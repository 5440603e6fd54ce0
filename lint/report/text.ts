import { counted } from '../../base/text.js';
import type { Place } from '../finding.js';
import { SCORE_FORMULA } from '../score.js';
import { caveatsOf, headline, historyRows, pointsOf, setAsideReason, trendOf } from './publisher.js';
import { MOST_PLACES } from './quotes.js';
import { type PublisherReport, type Report, type ReportedFinding, skippedByReason, summarise } from './report.js';
import { fixSentence } from './wording.js';

/** So that a record's text cannot pass for a line of the report. */
function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

/** The bare text where it replaces a value, and else a sentence. */
function fixLine(found: ReportedFinding | Place): string {
  const advice = found.value === null || found.fix === null ? fixSentence(found) : found.fix;
  return advice === undefined ? '' : `fix: ${advice}`;
}

/** The further places of a finding, if the first one's fix is not theirs. */
function otherFixes({ places = [] }: ReportedFinding): string[] {
  if (new Set(places.map(fixLine)).size < 2) return [];
  const lines = places
    .slice(1, MOST_PLACES)
    .map(
      (place) => `at ${place.path}${place.line === null ? '' : `, line ${place.line}`}: ${fixLine(place) || 'no fix'}`,
    );
  return places.length > MOST_PLACES
    ? [...lines, `and ${counted(places.length - MOST_PLACES, 'further place')}`]
    : lines;
}

function findingLines(finding: ReportedFinding): string[] {
  const { file, url, ivoid, line, path, severity, rule, message, count, sourceLine, hint } = finding;
  const place = `${file ?? ivoid ?? url ?? ''}${line === null ? '' : `:${line}`}`;
  const repeats = count > 1 ? ` (${counted(count, 'time')})` : '';
  const where = [path === '/' ? '' : `at ${path}`, file === undefined || ivoid === null ? '' : `in ${ivoid}`];
  const details = [
    sourceLine === undefined ? '' : `${line} | ${sourceLine}`,
    where.filter((part) => part !== '').join(' '),
    fixLine(finding),
    ...otherFixes(finding),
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
  const fixes = publisher.fixes.flatMap((ranked, index) => {
    const { rule, severity, summary, hint, records, examples } = ranked;
    return [
      `${String(index + 1).padStart(3)}. ${counted(records, 'record')}: ${severity} ${rule}: ${summary} (${pointsOf(ranked)})`,
      `     ${hint}`,
      ...examples.map(({ ivoid, line, message, fix, count }) => {
        const advice =
          fix === null ? '' : ` Fix${count > 1 ? ` for the first of ${counted(count, 'place')}` : ''}: ${fix}`;
        return `     - ${oneLine(`${ivoid}${line === null ? '' : `:${line}`}: ${message}${advice}`)}`;
      }),
      '',
    ];
  });
  const setAside = publisher.setAside.map(
    (record) => `  ${oneLine(`${record.ivoid ?? 'No identifier'}: ${setAsideReason(record)}`)}`,
  );
  const history = historyRows(publisher).map(
    ([time = '', score = '', change = '', records = '']) =>
      `  ${time}  ${score.padStart(5)}  ${change.padStart(6)}  ${records}`,
  );
  return [
    `${oneLine(headline(publisher))}. ${trendOf(publisher)}`.trim(),
    ...caveatsOf(publisher),
    SCORE_FORMULA,
    '',
    ...(setAside.length === 0 ? [] : ['Set aside:', ...setAside, '']),
    ...(fixes.length === 0 ? [] : ['Fixes, by the points that each gains:', '', ...fixes]),
    ...(history.length === 0 ? [] : ['The score over past harvests:', ...history, '']),
  ];
}

/** A publisher's report shows the ranked fixes in place of every finding. */
export function formatText(report: Report, publisher?: PublisherReport): string {
  const body = publisher === undefined ? report.findings.flatMap(findingLines) : publisherLines(publisher);
  const skipped = skippedByReason(report).map(([reason, rules]) => `Skipped ${rules}: ${oneLine(reason)}`);
  return `${[...body, ...skipped, `${summarise(report)}.`].join('\n')}\n`;
}
