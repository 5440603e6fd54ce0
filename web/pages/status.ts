import type { Hold } from '../../harvester/deletions/holds.js';
import { readStatus, type RunStatus, type SourceStatus, type Status } from '../../harvester/status.js';
import { counted } from '../../lint/quote.js';
import {
  badge,
  byline,
  code,
  disclosure,
  emptyState,
  facts,
  figures,
  list,
  notice,
  number,
  section,
  table,
  time,
  type Tone,
} from './components.js';
import { type Content, type Markup, markup } from './markup.js';
import type { Page, Visit } from './visit.js';

const TONES: Readonly<Record<SourceStatus['state'] | RunStatus['state'], Tone>> = {
  new: 'plain',
  ok: 'good',
  harvesting: 'info',
  failing: 'error',
  paused: 'plain',
  delisted: 'warning',
  running: 'info',
  complete: 'good',
  incomplete: 'error',
};

const KINDS: Readonly<Record<SourceStatus['kind'], string>> = {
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

function runTable({ url, runs }: SourceStatus): Markup {
  const rows = runs.map(({ startedAt, state, full, counts, error, warnings }) => {
    const total = warnings.reduce((sum, { count }) => sum + count, 0);
    const remarks =
      total > 0 && disclosure(counted(total, 'warning'), list(warnings.flatMap(({ messages }) => messages)));
    const outcome = markup`${badge(state, TONES[state])} ${full && badge('full')} ${error}${remarks}`;
    return [time(startedAt), outcome, ...COUNTS.map(([key]) => number(counts[key]))];
  });
  return table(`Runs of ${url}`, ['Started', 'Outcome', ...COUNTS.map(([, numeric]) => ({ numeric }))], rows);
}

function holdNotice(visit: Visit, { reason, count, items, explanation, detail, nextStep }: Hold): Content {
  const isDelisting = reason === 'mass-delisting';
  const shown = items.map((item) => (isDelisting ? code(item) : markup`<a href="${visit.resource(item)}">${item}</a>`));
  const heading = count > shown.length ? 'The first of them' : isDelisting ? 'The registries' : 'The records';
  const text = markup`<p><b>${counted(count, isDelisting ? 'delisting' : 'deletion')} held back.</b> ${explanation} ${detail}</p>
<p>For the operator: ${nextStep}</p>`;
  return notice('warning', [text, disclosure(heading, list(shown))]);
}

function sourceCard(visit: Visit, source: SourceStatus): Markup {
  const { title, url, kind, state, records, lastSuccess, nextRun, error, failures, setAside, setAsideRecords, runs } =
    source;
  const unusable = setAsideRecords.map(({ ivoid, reason }) => markup`${code(ivoid)} ${reason}`);
  return markup`<li class="card"><h3>${title || url} ${badge(state, TONES[state])}</h3>${byline([KINDS[kind], url])}
${facts([
  ['Active records', number(records.active)],
  ['Last complete run', lastSuccess === null ? 'None yet' : time(lastSuccess)],
  ['Next run', nextRun === null ? 'None planned' : time(nextRun)],
])}
${error !== null && markup`<div class="notice error">${error}${failures > 1 && ` (${failures} runs in a row were incomplete.)`}</div>`}
${source.holds.map((hold) => holdNotice(visit, hold))}
${setAside > 0 && disclosure(`${counted(setAside, 'record')} set aside`, list(unusable))}
${runs.length > 0 && disclosure('Recent runs', runTable(source))}</li>`;
}

function authorityNotes({ unclaimedAuthorities, contestedAuthorities }: Status): Content {
  const notes = [
    ...contestedAuthorities.map(
      ({ authority, source, rivals }) =>
        markup`${code(authority)} is managed by ${source}, but also claimed by ${rivals.join(', ')}.`,
    ),
    ...unclaimedAuthorities.map(
      ({ authority, source }) => markup`No registry claims ${code(authority)}; its records come from ${source}.`,
    ),
  ];
  return notes.length > 0 && section('authorities', 'Authorities in doubt', list(notes));
}

function needsAttention(source: SourceStatus): boolean {
  return source.state === 'failing' || source.holds.length > 0;
}

export async function statusPage(visit: Visit): Promise<Page> {
  const status = await readStatus(visit.site.database);
  const { records, timetable } = status;
  const sources = status.sources.toSorted((a, b) => Number(needsAttention(b)) - Number(needsAttention(a)));
  const cards = markup`<p class="muted">Harvests follow the schedule ${code(timetable.pattern)} (UTC), with a full one every ${counted(timetable.fullDays, 'day')}.</p>
<ul class="sources">${sources.map((source) => sourceCard(visit, source))}</ul>`;
  const none = emptyState(
    'No source is harvested',
    markup`The operator can add one with ${code('spica sources add URL')}.`,
  );
  const body = markup`<h1>Status</h1>
${figures([
  ['Active records', number(records.active)],
  ['Inactive or deleted', number(records.inactive + records.deleted)],
  ['Sources', number(sources.length)],
  ['Needing attention', number(sources.filter(needsAttention).length)],
])}
${sources.length === 0 ? none : section('sources', 'Sources', cards)}${authorityNotes(status)}`;
  return { title: 'Status', data: status, body };
}
