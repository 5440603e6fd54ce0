import { clip } from '../../../base/text.js';
import type { TableMatch } from '../../../search/results/tables.js';
import type { SearchResult } from '../../../search/searcher.js';
import { SERVICE_TYPES } from '../../../search/service-types.js';
import { findWords } from '../../../search/results/words.js';
import { badge, byline, copyable, disclosure, time } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import { typeName } from '../resource/names.js';
import type { Visit } from '../visit.js';

const EXCERPT_LENGTH = 260;
const LEAD_LENGTH = 70;
const SHOWN_CREATORS = 3;
const SHOWN_SUBJECTS = 2;

function highlighted(text: string, forms: readonly string[]): Content {
  const found = findWords(text, forms);
  const marked = found.map(([start, end], index) => [
    text.slice(found[index - 1]?.[1] ?? 0, start),
    markup`<mark>${text.slice(start, end)}</mark>`,
  ]);
  return [marked, text.slice(found.at(-1)?.[1] ?? 0)];
}

/** The start of the description, or the stretch around the first match if that comes later. */
function excerpt(description: string, forms: readonly string[]): string {
  const text = description.replace(/\s+/g, ' ');
  const [first = 0] = findWords(text, forms)[0] ?? [];
  const start = first < EXCERPT_LENGTH - LEAD_LENGTH ? 0 : text.lastIndexOf(' ', first - LEAD_LENGTH) + 1;
  return (start > 0 ? '…' : '') + clip(text.slice(start), EXCERPT_LENGTH).replace(/ \S{0,30}…$/, '…');
}

/** The first few, and any that the search asked for. */
function someCreators(creators: string, forms: readonly string[]): string {
  const names = creators.split('; ');
  const shown = names.filter((name, index) => index < SHOWN_CREATORS || findWords(name, forms).length > 0);
  return clip(shown.join('; '), 160) + (shown.length < names.length ? ' et al.' : '');
}

function tableMatch(table: TableMatch, forms: readonly string[]): Markup {
  const { name, description, origin, columns, accessUrl, query } = table;
  const about = (text: string | null): Content => highlighted(excerpt(text ?? '', forms), forms);
  const items = columns.map(
    (column) =>
      markup`<li><code>${highlighted(column.name, forms)}</code> ${column.unit !== null && column.unit !== '' && badge(column.unit)} ${about(column.description)}</li>`,
  );
  return markup`<div class="table-match"><p>Table <code>${highlighted(name ?? '', forms)}</code>${origin === 'service' && ', as the service lists it'}
${columns.length === 0 && about(description)}</p>${items.length > 0 && markup`<ul>${items}</ul>`}
${accessUrl !== null && copyable(accessUrl)}${query !== null && copyable(query)}</div>`;
}

/** They are open where they are the reason for the hit. */
function tableMatches({ tables, title, description }: SearchResult['hits'][number], forms: readonly string[]): Content {
  const stemsIn = (texts: readonly (string | null)[]): string[] => {
    const text = texts.join(' ');
    return findWords(text, forms).map(([start, end]) => text.slice(start, Math.min(end, start + 4)).toLowerCase());
  };
  const own = stemsIn([title, description]);
  const parts = tables.flatMap((table) => [table, ...table.columns]).flatMap((part) => [part.name, part.description]);
  const isReason = own.length === 0 || stemsIn(parts).some((stem) => !own.includes(stem));
  const shown = tables.map((table) => tableMatch(table, forms));
  return tables.length > 0 && disclosure('Best matches in its tables', shown, isReason);
}

export function hitItem(
  visit: Visit,
  hit: SearchResult['hits'][number],
  { highlights, vocabularies }: SearchResult,
): Markup {
  const { ivoid, title, description, creators, publisher, updated, services, wavebands } = hit;
  const kinds = services.map((service) => badge(SERVICE_TYPES.get(service), 'info'));
  const subjects = hit.subjects.filter((subject) => findWords(subject, highlights).length > 0).slice(0, SHOWN_SUBJECTS);
  return markup`<li><h2><a href="${visit.resource(ivoid)}">${highlighted(title ?? ivoid, highlights)}</a></h2>
${byline([
  creators !== null && highlighted(someCreators(creators, highlights), highlights),
  publisher !== creators && clip(publisher ?? '', 100),
  updated && time(updated, 'day'),
])}
<p>${highlighted(excerpt(description ?? '', highlights), highlights)}</p>
${tableMatches(hit, highlights)}
<p class="tags">${kinds.length > 0 ? kinds : badge(typeName(hit.type))}
${wavebands.slice(0, 10).map((band) => badge(vocabularies.messenger.find(band) ?? clip(band, 30)))}
${subjects.map((subject) => badge(highlighted(subject, highlights)))}
<span class="identifier">${ivoid}</span></p></li>`;
}
