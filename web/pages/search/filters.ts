import { clip, withCommas } from '../../../base/text.js';
import type { Criteria, Problems } from '../../../search/criteria.js';
import type { FacetCount } from '../../../search/facets/facet-table.js';
import { countedValue, exactParameter, type Facet, FACETS } from '../../../search/facets/facets.js';
import type { SearchResult } from '../../../search/searcher.js';
import { NO_RESOLVER } from '../../../tap/resolver/resolver.js';
import { disclosure, list, notice } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

const SHOWN_VALUES = 6;
/** After a start, a large registry takes longer than this to read what it counts. */
const PATIENCE_MS = 1500;

/** How long a page waits for its counts. A program asks for them, so it waits until they are there. */
export function patienceOf(visit: Visit): number {
  return visit.get('format') === 'json' ? Infinity : PATIENCE_MS;
}

export function facetData(facets: SearchResult['facets']): Record<string, readonly object[]> {
  return Object.fromEntries(
    Array.from(facets ?? [], ([facet, counts]) => [
      facet.name,
      counts.map((count) => ({ ...count, parameter: exactParameter(facet) })),
    ]),
  );
}

export function facetLink(href: string, { label, count }: FacetCount): Markup {
  return markup`<a href="${href}" rel="nofollow"><span>${clip(label, 80)}</span> <span class="count">${withCommas(count)}</span></a>`;
}

function field(visit: Visit, problems: Problems, name: string, label: string, example: string): Markup {
  const problem = problems[name];
  return markup`<div class="field"><label for="${name}">${label}</label>
<input id="${name}" name="${name}" form="search" value="${visit.get(name)}" placeholder="${example}" autocomplete="off"${
    problem !== undefined && markup` aria-invalid="true" aria-describedby="${name}-problem"`
  }>${problem !== undefined && markup`<p class="problem" id="${name}-problem">${problem}</p>`}</div>`;
}

function coverageFields(visit: Visit, { undeclared, cone }: Criteria, problems: Problems): Markup {
  const input = (name: string, label: string, example: string): Markup => field(visit, problems, name, label, example);
  const isOpen =
    visit.parameters.size === 0 ||
    cone !== undefined ||
    ['pos', 'radius', 'from', 'to', 'spectrum'].some((name) => visit.parameters.has(name));
  const fields = markup`${input('pos', visit.site.runner.resolver === NO_RESOLVER ? 'Position (ICRS)' : 'Position (ICRS) or object name', '05:35:17 -05:23:28')}${input('radius', 'Radius (degrees, or with a unit)', '10 arcmin')}
<div class="pair">${input('from', 'From', '2015-09-14')}${input('to', 'Until', 'MJD 60000')}</div>
${input('spectrum', 'Wavelength, frequency or energy', '2-10 keV')}
<label class="check"><input type="checkbox" name="undeclared" value="include" form="search"${undeclared && markup` checked`}>
Include resources that declare no coverage</label>
<button form="search" class="quiet">Apply</button>`;
  return markup`<section>${disclosure(markup`<h2>Position, time, spectrum</h2>`, fields, isOpen)}</section>`;
}

function facetSection(
  visit: Visit,
  { filters }: Criteria,
  facet: Facet,
  { facets, vocabularies }: SearchResult,
): Content {
  const chosen = filters
    .filter((filter) => filter.facet === facet && (filter.isExact || facet.name === 'ucd'))
    .map(({ value }) => countedValue(facet, value, vocabularies));
  const offered = (facets?.get(facet) ?? []).filter(({ value }) => !chosen.includes(value));
  if (offered.length === 0 && facet.example === undefined) return undefined;
  const links = offered.map((count) => facetLink(visit.toggle(exactParameter(facet), count.value), count));
  const other =
    facet.example !== undefined &&
    markup`<div class="other"><input name="${facet.name}" form="search" aria-label="Another value for ${facet.title}" placeholder="${facet.example}" autocomplete="off"><button form="search" class="quiet">Add</button></div>`;
  const further = links.slice(SHOWN_VALUES);
  // The field stands outside the fold, since nothing hidden may filter a search.
  return markup`<section><h2>${facet.title}</h2>${list(links.slice(0, SHOWN_VALUES), 'counts')}
${further.length > 0 && disclosure('More', list(further, 'counts'))}${other}</section>`;
}

/** The fields belong to the form around the search box, wherever they stand. */
export function filterPanel(visit: Visit, criteria: Criteria, problems: Problems, result?: SearchResult): Markup {
  return markup`<aside class="filters" id="filters" aria-label="Filters" tabindex="-1">${coverageFields(visit, criteria, problems)}
${result?.isMonitored === true && !criteria.working && markup`<section><a href="${visit.with({ working: 'only' })}" rel="nofollow">Only services that work</a></section>`}
${result && result.facets === undefined && notice('info', 'The registry has just started, and is still reading the values of these filters. Reload the page in a moment to see them.')}
${result && FACETS.map((facet) => facetSection(visit, criteria, facet, result))}</aside>`;
}

/** Keeps the chosen filters when the form is sent again. */
export function hiddenFilters({ filters, related, working }: Criteria): Content {
  const hidden = (name: string, value: string): Markup => markup`<input type="hidden" name="${name}" value="${value}">`;
  return [
    filters.map(({ parameter, value }) => hidden(parameter, value)),
    working && hidden('working', 'only'),
    related !== undefined && hidden('related', related),
  ];
}
