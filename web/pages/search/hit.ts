import { clip } from '../../../lint/quote.js';
import type { Hit } from '../../../search/hits.js';
import type { SearchResult } from '../../../search/searcher.js';
import { SERVICE_TYPES } from '../../../search/service-types.js';
import { findWords } from '../../../search/words.js';
import { badge, byline, time } from '../components.js';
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

export function hitItem(visit: Visit, hit: Hit, { highlights, vocabularies }: SearchResult): Markup {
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
<p class="tags">${kinds.length > 0 ? kinds : badge(typeName(hit.type))}
${wavebands.slice(0, 10).map((band) => badge(vocabularies.messenger.find(band) ?? clip(band, 30)))}
${subjects.map((subject) => badge(highlighted(subject, highlights)))}
<span class="identifier">${ivoid}</span></p></li>`;
}
