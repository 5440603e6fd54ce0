import { type Command, Option } from 'commander';
import { unboundedQueryWarnings } from '../../db/query-session.js';
import { readStatus, type SourceStatus, type Status } from '../../harvester/status.js';
import { settingsOf, withDatabase } from '../context.js';
import { describeOutcomes } from '../outcomes.js';
import { moreWarnings, NO_SOURCES } from '../source-words.js';
import { count, formatTime, note, print, safeLine } from '../terminal.js';

/** These have lines of their own, which show the present and not just the last run. */
const SHOWN_ELSEWHERE = [
  'held-deletions',
  'held-delistings',
  'set-aside',
  'unclaimed-authority',
  'contested-authority',
];

export function configure(command: Command): void {
  command
    .addOption(new Option('--format <format>', 'how to print it').choices(['text', 'json']).default('text'))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .action(async ({ format }: { format: string }) => {
      const status = await withDatabase(settingsOf(command), async (database) => ({
        ...(await readStatus(database)),
        warnings: await unboundedQueryWarnings(database),
      }));
      if (format === 'json') print(JSON.stringify(status, undefined, 2));
      else printStatus(status);
      for (const warning of status.warnings) note(`Warning: ${safeLine(warning)}`);
    });
}

function printStatus({ records, sources, unclaimedAuthorities, contestedAuthorities }: Status): void {
  print(`${count(records.active, 'active record')}, ${records.inactive} inactive, ${records.deleted} deleted.`);
  if (sources.length === 0) print(NO_SOURCES);
  for (const source of sources) {
    print(`\n${safeLine(`${source.url} ${source.title}`).trim()}`);
    for (const [label, lines] of describeSource(source)) {
      lines.forEach((line, index) => print(`  ${(index === 0 ? label : '').padEnd(16)}${safeLine(line)}`));
    }
  }
  if (unclaimedAuthorities.length + contestedAuthorities.length > 0) print('');
  for (const { authority, source } of unclaimedAuthorities) {
    print(safeLine(`The authority ${authority} is unclaimed; its records are taken from ${source}.`));
  }
  for (const { authority, source, rivals } of contestedAuthorities) {
    print(safeLine(`The authority ${authority} is managed by ${source}, but also claimed by ${rivals.join(', ')}.`));
  }
}

function describeSource(source: SourceStatus): [label: string, lines: readonly string[]][] {
  const { records, holds, setAside, setAsideRecords, runs } = source;
  const time = (value: string | null): string => (value === null ? 'never' : formatTime(new Date(value)));
  const lastRun = runs.slice(0, 1);
  const warnings = lastRun.flatMap((run) => run.warnings).filter(({ code }) => !SHOWN_ELSEWHERE.includes(code));
  return [
    ['state', [`${source.state} (${source.kind})`]],
    ['records', [`${records.active} active, ${records.inactive} inactive, ${records.deleted} deleted`]],
    ['last success', [`${time(source.lastSuccess)} (full: ${time(source.lastFullSuccess)})`]],
    ['last run', lastRun.map((run) => `${time(run.startedAt)}, ${run.state}: ${describeOutcomes(run.counts)}`)],
    ['error', source.error === null ? [] : [source.error]],
    ['failed runs', source.failures === 0 ? [] : [`${source.failures} in a row`]],
    ['warnings', warnings.flatMap((warning) => [...warning.messages, ...moreWarnings(warning)])],
    ...holds.map(({ reason, count: held, explanation, detail, nextStep, items }): [string, string[]] => [
      reason === 'mass-delisting' ? 'held delistings' : 'held deletions',
      [`${held} (${reason}). ${explanation}`, detail ?? [], nextStep, items].flat(),
    ]),
    [
      'set aside',
      setAside === 0
        ? []
        : [String(setAside), ...setAsideRecords.map(({ ivoid, reason }) => `${ivoid ?? '?'}: ${reason}`)],
    ],
    ['next run', [time(source.nextRun)]],
  ];
}
