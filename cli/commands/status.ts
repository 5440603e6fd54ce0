import { type Command, Option } from 'commander';
import { counted } from '../../base/text.js';
import { isoSecond } from '../../base/time.js';
import { describePostgres, type RunningBuild } from '../../db/embedded/running-build.js';
import { type Health, readHealth, type SourceHealth } from '../../health/health.js';
import { andMore, detailsOf, needsAttention, type Problem } from '../../health/problem.js';
import { settingsOf, withDatabase } from '../context.js';
import { describeTotals } from '../words/monitor.js';
import { describeOutcomes } from '../words/outcomes.js';
import { moreWarnings, NO_SOURCES } from '../words/sources.js';
import { print, safeLine } from '../terminal.js';

type Entry = readonly [label: string, lines: readonly string[]];

/** These are among the problems, which show the present and not just the last run. */
const SHOWN_ELSEWHERE = [
  'held-deletions',
  'held-delistings',
  'set-aside',
  'unclaimed-authority',
  'contested-authority',
];

const HEADINGS = { error: 'Error', warning: 'Warning', note: 'Note' };

export function configure(command: Command): void {
  command
    .addOption(new Option('--format <format>', 'how to print it').choices(['text', 'json']).default('text'))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .option('--check', 'exit with 1 if something needs attention')
    .action(async ({ format, check }: { format: string; check?: true }) => {
      const health = await withDatabase(settingsOf(command), async (database) => ({
        ...(await readHealth(database, 'operator')),
        postgres: await describePostgres(database),
      }));
      if (format === 'json') print(JSON.stringify(health, undefined, 2));
      else printHealth(health);
      if (check && !health.healthy) process.exitCode = 1;
    });
}

/** The problems come last, where a terminal leaves them in view. */
function printHealth({
  records,
  sources,
  problems,
  harvesterRunning,
  monitor,
  postgres,
}: Health & { postgres: RunningBuild }): void {
  print(`${counted(records.active, 'active record')}, ${records.inactive} inactive, ${records.deleted} deleted.`);
  if (sources.length === 0) print(NO_SOURCES);
  for (const source of sources) {
    const own = problems.filter((problem) => problem.source === source.url);
    printBlock(`${source.url} ${source.title}`, describeSource(source, own, harvesterRunning));
  }
  if (records.active > 0) printBlock('Services', describeTotals(monitor));
  printBlock(postgres.summary, [['next step', postgres.advice === null ? [] : [postgres.advice]]]);
  for (const problem of problems.toReversed()) {
    printBlock(`${HEADINGS[problem.severity]}: ${problem.summary}`, detailsOf(problem));
  }
  const { length } = problems.filter(needsAttention);
  print(`\n${length === 0 ? 'Nothing needs' : counted(length, 'problem needs', 'problems need')} attention.`);
}

function printBlock(heading: string, entries: readonly Entry[]): void {
  print(`\n${safeLine(heading).trim()}`);
  for (const [label, lines] of entries) {
    lines.forEach((line, index) => print(`  ${(index === 0 ? label : '').padEnd(16)}${safeLine(line)}`));
  }
}

/** Scripts read these labels. */
function describeSource(source: SourceHealth, problems: readonly Problem[], harvesterRunning: boolean): Entry[] {
  const { records, failures, heldDeletions, heldIdentifiers, setAside, setAsideRecords, runs, nextRun } = source;
  const time = (value: string | null): string => (value === null ? 'never' : isoSecond(new Date(value)));
  const lastRun = runs.slice(0, 1);
  const warnings = lastRun.flatMap((run) => run.warnings).filter(({ code }) => !SHOWN_ELSEWHERE.includes(code));
  const unusable = setAsideRecords.map(({ ivoid, reason }) => `${ivoid ?? '?'}: ${reason}`);
  return [
    ['state', [`${source.state} (${source.kind})`]],
    ['records', [`${records.active} active, ${records.inactive} inactive, ${records.deleted} deleted`]],
    ['last success', [`${time(source.lastSuccess)} (full: ${time(source.lastFullSuccess)})`]],
    ['last run', lastRun.map((run) => `${time(run.startedAt)}, ${run.state}: ${describeOutcomes(run.counts)}`)],
    ['error', source.error === null ? [] : [source.error]],
    ['failed runs', failures === 0 ? [] : [`${failures} in a row`]],
    ['warnings', warnings.flatMap((warning) => [...warning.messages, ...moreWarnings(warning)])],
    [
      'held deletions',
      heldDeletions === 0
        ? []
        : [`${heldDeletions}; see below`, ...heldIdentifiers, ...andMore(heldDeletions, heldIdentifiers)],
    ],
    ['set aside', setAside === 0 ? [] : [String(setAside), ...unusable, ...andMore(setAside, unusable)]],
    ['see below', problems.map(({ summary }) => summary)],
    [
      'next run',
      [time(nextRun), ...(harvesterRunning || nextRun === null ? [] : ['but only if a server is harvesting; none is'])],
    ],
  ];
}
