import { counted, withCommas } from '../../base/text.js';
import { RECENT_RUNS, type RunStatus } from '../../harvester/status.js';
import { type Health, readHealth, type SourceHealth } from '../../health/health.js';
import { andMore, needsAttention, type Problem } from '../../health/problem.js';
import {
  badge,
  byline,
  code,
  disclosure,
  emptyState,
  facts,
  figures,
  list,
  section,
  table,
  time,
  type Tone,
  withCode,
} from './components.js';
import { type Content, type Markup, markup } from './markup.js';
import { servicesSection } from './status-services.js';
import type { Page, Visit } from './visit.js';

const OPEN_ITEMS = 3;
const QUOTED_COMMAND = /"(spica [^"]+)"/;

const TONES: Readonly<Record<SourceHealth['state'] | RunStatus['state'], Tone>> = {
  new: 'plain',
  ok: 'good',
  degraded: 'warning',
  harvesting: 'info',
  failing: 'error',
  paused: 'plain',
  delisted: 'warning',
  running: 'info',
  complete: 'good',
  incomplete: 'error',
};

const KINDS: Readonly<Record<SourceHealth['kind'], string>> = {
  publisher: 'Publishing registry',
  mirror: 'Mirror',
  rofr: 'Registry of Registries',
};

const COUNTS = [
  ['new', 'New'],
  ['changed', 'Changed'],
  ['unchanged', 'Unchanged'],
  ['deleted', 'Deleted'],
  ['setAside', 'Set aside'],
  ['refused', 'Refused'],
] as const;

function runTable({ url, runs }: SourceHealth): Markup {
  const rows = runs.map(({ startedAt, state, full, counts, error, warnings }) => {
    const total = warnings.reduce((sum, { count }) => sum + count, 0);
    const messages = warnings.flatMap((warning) => warning.messages);
    const remarks =
      total > 0 && disclosure(counted(total, 'warning'), list([...messages, ...andMore(total, messages)]));
    const outcome = markup`${badge(state, TONES[state])} ${full && badge('full')} ${error}${remarks}`;
    return [time(startedAt), outcome, ...COUNTS.map(([key]) => withCommas(counts[key]))];
  });
  return table(`Runs of ${url}`, ['Started', 'Outcome', ...COUNTS.map(([, numeric]) => ({ numeric }))], rows);
}

/** Some items are records that have a page. */
function itemOf(visit: Visit, { kind }: Problem, item: string): Content {
  const hasPage = (kind === 'held' || kind === 'many-deleted') && item.startsWith('ivo://');
  return hasPage ? markup`<a href="${visit.resource(item)}">${item}</a>` : item;
}

function contactOf({ adminEmail }: Problem): Content {
  const isAddress = adminEmail !== null && /^[\w.+-]+@[\w.-]+$/.test(adminEmail);
  return isAddress ? markup`<a href="mailto:${adminEmail}">${adminEmail}</a>` : adminEmail;
}

function problemNotice(visit: Visit, problem: Problem): Markup {
  const { severity, summary, cause, nextStep, adminEmail, items, itemCount } = problem;
  const heading =
    itemCount > items.length
      ? `The first ${items.length} of ${withCommas(itemCount)}`
      : itemCount === 1
        ? 'Which one'
        : `All ${itemCount}`;
  const shown = list(items.map((item) => itemOf(visit, problem, item)));
  return markup`<div class="notice ${severity === 'note' ? 'plain' : severity}"><p><b>${summary}.</b> ${cause}</p>
<p>For the operator: ${withCode(nextStep, QUOTED_COMMAND)} ${adminEmail !== null && markup`Contact: ${contactOf(problem)}`}</p>
${items.length > 0 && disclosure(heading, shown, items.length <= OPEN_ITEMS)}</div>`;
}

function nextRunOf({ nextRun, state }: SourceHealth, { harvesterRunning }: Health): Content {
  if (nextRun === null || !harvesterRunning) return 'None planned';
  return state === 'harvesting' ? 'Under way' : time(nextRun);
}

function sourceCard(visit: Visit, source: SourceHealth, health: Health): Markup {
  const { title, url, kind, state, records, lastSuccess, runs } = source;
  const runsHeading = runs.length < RECENT_RUNS ? 'Recent runs' : `Recent runs: the latest ${RECENT_RUNS}`;
  return markup`<li class="card"><h3>${title || url} ${badge(state, TONES[state])}</h3>${byline([KINDS[kind], url])}
${facts([
  ['Active records', withCommas(records.active)],
  ['Last complete run', lastSuccess === null ? 'None yet' : time(lastSuccess)],
  ['Next run', nextRunOf(source, health)],
])}
${problemsOf(health, url).map((problem) => problemNotice(visit, problem))}
${runs.length > 0 && disclosure(runsHeading, runTable(source))}</li>`;
}

function problemsOf({ problems }: Health, url: string | null): Problem[] {
  return problems.filter(({ source }) => source === url);
}

export async function statusPage(visit: Visit): Promise<Page> {
  const health = await readHealth(visit.site.database, 'visitor');
  const { records, timetable, problems, harvesterRunning } = health;
  const gravestFirst = [
    ...problems.filter(needsAttention).map(({ source }) => source),
    ...health.sources.map(({ url }) => url),
  ];
  const sources = health.sources.toSorted((a, b) => gravestFirst.indexOf(a.url) - gravestFirst.indexOf(b.url));
  const schedule = harvesterRunning
    ? markup`Harvests follow the schedule ${code(timetable.pattern)} (UTC), with a full one every ${counted(timetable.fullDays, 'day')}.`
    : 'No server is harvesting on schedule.';
  const cards = markup`<p class="muted">${schedule}</p>
<ul class="sources">${sources.map((source) => sourceCard(visit, source, health))}</ul>`;
  const none = emptyState(
    'No source is harvested',
    markup`The operator can add one with ${code('spica sources add URL')}.`,
  );
  const general = problemsOf(health, null);
  const notices = (shown: readonly Problem[]): Content => shown.map((problem) => problemNotice(visit, problem));
  const notes = general.filter((problem) => !needsAttention(problem));
  const body = markup`<h1>Status</h1>
${figures([
  ['Active records', withCommas(records.active)],
  ['Inactive or deleted', withCommas(records.inactive + records.deleted)],
  ['Sources', withCommas(sources.length)],
  ['Needing attention', withCommas(problems.filter(needsAttention).length)],
])}
${notices(general.filter(needsAttention))}
${sources.length === 0 ? none : section('sources', 'Sources', cards)}${servicesSection(health.monitor)}
${notes.length > 0 && section('notes', 'Notes', notices(notes))}`;
  return { title: 'Status', data: health, body };
}
