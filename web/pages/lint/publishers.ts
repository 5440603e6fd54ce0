import { counted, withCommas } from '../../../base/text.js';
import type { AuthorityScore } from '../../../lint/report/report.js';
import { SCORE_FORMULA } from '../../../lint/score.js';
import { listAuthorityScores } from '../../../store/findings/publisher-report.js';
import { countSetAside } from '../../../store/findings/unscored.js';
import { byline, emptyState, table, tabs } from '../components.js';
import { scoreBar } from './findings.js';
import { joined, type Markup, markup } from '../markup.js';
import type { Page, Visit } from '../visit.js';

const ORDERS = new Map<string, (a: AuthorityScore, b: AuthorityScore) => number>([
  ['records', (a, b): number => b.records - a.records],
  ['score', (a, b): number => (b.score ?? 0) - (a.score ?? 0)],
  ['name', (a, b): number => (a.authority < b.authority ? -1 : 1)],
]);

export function publisherTabs(visit: Visit): Markup {
  const links = Object.entries({ '/publishers': 'Scores', '/lint': 'Check a record', '/rules': 'Rules' });
  return tabs(
    'For publishers',
    links.map(([path, text]) => [visit.link(path), text, visit.path.startsWith(path)]),
  );
}

export async function publishersPage(visit: Visit): Promise<Page> {
  const order = [...ORDERS.keys()].find((name) => name === visit.get('sort')) ?? 'records';
  const authorities = (await listAuthorityScores(visit.site.database)).sort(ORDERS.get(order));
  const setAside = await countSetAside(visit.site.database.db);
  const nameCell = (authority: string, unvalidated: number): Markup => {
    const unusable = setAside.get(authority);
    const notes = [
      unusable !== undefined && `${counted(unusable, 'record')} set aside`,
      unvalidated > 0 && `${withCommas(unvalidated)} not fully validated`,
    ];
    return markup`<div class="authority"><a href="${visit.publisher(authority)}">${authority}</a>${notes.some(Boolean) && byline(notes)}</div>`;
  };
  const scored = new Set(authorities.map(({ authority }) => authority));
  const rows = [
    ...authorities.map(({ authority, score, records, errorFindings, warningFindings, unvalidated }) => [
      nameCell(authority, unvalidated),
      scoreBar(score),
      ...[records, errorFindings, warningFindings].map(withCommas),
    ]),
    ...[...setAside.keys()]
      .filter((name) => !scored.has(name))
      .sort()
      .map((name) => [nameCell(name, 0), '–', '0', '–', '–']),
  ];
  const sorters = [...ORDERS.keys()].map((name) =>
    name === order ? markup`<b>${name}</b>` : markup`<a href="${visit.with({ sort: name })}">${name}</a>`,
  );
  const headings = ['Authority', 'Score', { numeric: 'Records' }, { numeric: 'Errors' }, { numeric: 'Warnings' }];
  const scores = markup`<p class="muted">Sort by ${joined(sorters, ' · ')}</p>${table('Scores', headings, rows)}
<p class="muted">${SCORE_FORMULA}</p>`;
  const body = markup`${publisherTabs(visit)}<h1>Publishers</h1>
<p class="lead">Every record is checked as it comes in. Choose your naming authority to see which fixes would help most.</p>
${rows.length > 0 ? scores : emptyState('No publisher has records here yet', 'Scores appear after the first harvest or import.')}`;
  return { title: 'Publishers', data: { authorities, setAside: Object.fromEntries(setAside) }, body };
}
