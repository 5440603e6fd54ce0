import { clip } from '../../../lint/quote.js';
import type { Criteria, Problems } from '../../../search/criteria.js';
import type { FacetCount } from '../../../search/facet-table.js';
import { type Facet, labelOf } from '../../../search/facets.js';
import type { SearchResult } from '../../../search/searcher.js';
import { NO_RESOLVER } from '../../../tap/resolver/resolver.js';
import type { Vocabularies } from '../../../vocab/vocabularies.js';
import { disclosure, list, number } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

const SHOWN_VALUES = 6;

export function facetData(facets: SearchResult['facets']): Record<string, readonly FacetCount[]> {
  return Object.fromEntries(Array.from(facets, ([{ name }, counts]) => [name, counts]));
}

export function facetLink(href: string, { label, count }: FacetCount): Markup {
  return markup`<a href="${href}" rel="nofollow"><span>${clip(label, 80)}</span> <span class="count">${number(count)}</span></a>`;
}

function field(visit: Visit, problems: Problems, name: string, label: string, example: string): Markup {
  const problem = problems[name];
  return markup`<div class="field"><label for="${name}">${label}</label>
<input id="${name}" name="${name}" form="search" value="${visit.get(name)}" placeholder="${example}" autocomplete="off"${
    problem !== undefined && markup` aria-invalid="true" aria-describedby="${name}-problem"`
  }>${problem !== undefined && markup`<p class="problem" id="${name}-problem">${problem}</p>`}</div>`;
}

function coverageFields(visit: Visit, { undeclared }: Criteria, problems: Problems): Markup {
  const input = (name: string, label: string, example: string): Markup => field(visit, problems, name, label, example);
  const isOpen =
    visit.parameters.size === 0 ||
    ['pos', 'radius', 'from', 'to', 'spectrum'].some((name) => visit.parameters.has(name));
  const fields = markup`${input('pos', visit.site.runner.resolver === NO_RESOLVER ? 'Position (ICRS)' : 'Position (ICRS) or object name', '05:35:17 -05:23:28')}${input('radius', 'Radius (degrees, or with a unit)', '10 arcmin')}
<div class="pair">${input('from', 'From', '2015-09-14')}${input('to', 'Until', 'MJD 60000')}</div>
${input('spectrum', 'Wavelength, frequency or energy', '2-10 keV')}
<label class="check"><input type="checkbox" name="undeclared" value="include" form="search"${undeclared && markup` checked`}>
Include resources that declare no coverage</label>
<button form="search" class="quiet">Apply</button>`;
  return markup`<section>${disclosure(markup`<h2>Position, time, spectrum</h2>`, fields, isOpen)}</section>`;
}

function facetSection(visit: Visit, { filters }: Criteria, facet: Facet, counts: readonly FacetCount[]): Content {
  const offered = counts.filter(
    ({ value }) => !filters.some((filter) => filter.facet === facet && filter.value === value),
  );
  if (offered.length === 0) return undefined;
  const links = offered.map((count) => facetLink(visit.toggle(facet.name, count.value), count));
  const other =
    facet.example !== undefined &&
    markup`<div class="other"><input name="${facet.name}" form="search" aria-label="Another value for ${facet.title}" placeholder="${facet.example}"><button form="search" class="quiet">Add</button></div>`;
  const further = links.slice(SHOWN_VALUES);
  return markup`<section><h2>${facet.title}</h2>${list(links.slice(0, SHOWN_VALUES), 'counts')}
${further.length > 0 ? disclosure('More', [list(further, 'counts'), other]) : other}</section>`;
}

/** The fields belong to the form around the search box, wherever they stand. */
export function filterPanel(
  visit: Visit,
  criteria: Criteria,
  problems: Problems,
  facets?: SearchResult['facets'],
): Markup {
  return markup`<aside class="filters" id="filters" aria-label="Filters">${coverageFields(visit, criteria, problems)}
${[...(facets ?? [])].map(([facet, counts]) => facetSection(visit, criteria, facet, counts))}</aside>`;
}

/** Keeps the chosen filters when the form is sent again. */
export function hiddenFilters({ filters, related }: Criteria): Content {
  const hidden = (name: string, value: string): Markup => markup`<input type="hidden" name="${name}" value="${value}">`;
  return [
    filters.map(({ facet, value }) => hidden(facet.name, value)),
    related !== undefined && hidden('related', related),
  ];
}

/** The conditions in force, each a link that lifts it. */
export function activeFilters(visit: Visit, { filters, related }: Criteria, vocabularies: Vocabularies): Content {
  const chip = (title: string, text: string, href: string): Markup =>
    markup`<a class="chip chosen" href="${href}" rel="nofollow"><span class="unseen">Remove </span>${title}: <b>${clip(text, 80)}</b></a>`;
  const group = (title: string, labels: Readonly<Record<string, string>>): Markup[] => {
    const names = Object.keys(labels).filter((name) => visit.parameters.has(name));
    const text = names.map((name) => `${labels[name]}${visit.get(name)}`).join(' ');
    return names.length === 0
      ? []
      : [chip(title, text, visit.with(Object.fromEntries(names.map((name) => [name, undefined]))))];
  };
  const chips = [
    ...filters.map(({ facet, value }) =>
      chip(facet.title, labelOf(facet, value, vocabularies), visit.toggle(facet.name, value)),
    ),
    ...(related === undefined ? [] : group('Related to', { related: '' })),
    ...group('Position', { pos: '', radius: 'with radius ' }),
    ...group('Time', { from: 'from ', to: 'until ' }),
    ...group('Spectrum', { spectrum: '' }),
  ];
  const clear = markup`<a href="${visit.link('/search', { q: visit.get('q') })}">Clear all</a>`;
  return chips.length > 0 && markup`<p class="chips">${chips}${chips.length > 1 && clear}</p>`;
}
