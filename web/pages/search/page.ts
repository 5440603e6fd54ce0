import { counted } from '../../../base/text.js';
import { type Criteria, type Reading, resolveCriteria } from '../../../search/criteria.js';
import { PAGE_SIZE, type Searcher, type SearchResult } from '../../../search/searcher.js';
import { codeBlock, disclosure, emptyState, list, notice, pager, searchBox } from '../components.js';
import { consoleLink, downloadFormat, downloadLinks } from '../downloads.js';
import { feedAnnouncement, feedLink } from '../feeds/atom.js';
import { searchFeed } from '../feeds/search-feed.js';
import { type Content, type Markup, markup } from '../markup.js';
import { pyvoSnippet } from '../pyvo.js';
import type { Rendered } from '../render.js';
import type { Download, Page, Visit } from '../visit.js';
import { activeFilters } from './chips.js';
import { facetData, filterPanel, hiddenFilters, patienceOf } from './filters.js';
import { hitItem } from './hit.js';
import { notes, respelledText } from './notes.js';

function frame(visit: Visit, criteria: Criteria, results: Content, filters: Markup): Markup {
  return markup`<form role="search" id="search" action="${visit.link('/search')}">${searchBox(visit.get('q') ?? '')}${hiddenFilters(criteria)}</form>
<div class="search-layout"><div class="results">${results}</div>${filters}</div>`;
}

function asCode(visit: Visit, adql: string): Markup {
  const content = markup`<h2>ADQL</h2>${codeBlock(adql)}
<div>${consoleLink(visit, 'Edit it in the console', adql)}</div>
<h2>Python</h2>${codeBlock(pyvoSnippet(visit.baseUrl, adql))}`;
  return markup`<div class="as-code">${disclosure('This search in ADQL and pyvo', content)}</div>`;
}

function nothingFound(visit: Visit, { words }: Criteria): Markup {
  const hasFilters = [...visit.parameters.keys()].some((name) => name !== 'q' && name !== 'page');
  const way =
    hasFilters && words.length > 0
      ? markup`<a href="${visit.link('/search', { q: visit.get('q') })}">search without the filters</a>`
      : markup`<a href="${visit.link('/search')}">browse all resources</a>`;
  const advice = markup`A resource must have every word and pass every filter. Records describe whole surveys and catalogues,
so a single object is best found by its position. Try fewer words, or ${way}.`;
  return emptyState('Nothing matches', advice);
}

function results(visit: Visit, reading: Reading, result: SearchResult): Content {
  const { criteria } = reading;
  const { total, page, hits } = result;
  const unranked = criteria.cone === undefined ? 'latest update first' : 'tight footprints first';
  const order = criteria.words.length === 0 ? unranked : 'best match first';
  return markup`<div class="results-head"><h1>${counted(total, 'resource')}${total > 1 && markup` <small>${order}</small>`}</h1>
<a class="button quiet to-filters" href="#filters">Filters</a>${total > 0 && downloadLinks(visit)}</div>
${activeFilters(visit, criteria, result.vocabularies)}
${notes(visit, reading, result)}
${asCode(visit, result.adql)}
${total === 0 ? nothingFound(visit, criteria) : markup`<ol class="hits">${hits.map((hit) => hitItem(visit, hit, result))}</ol>`}
${pager(visit, page, Math.ceil(total / PAGE_SIZE))}${feedLink(visit, 'Follow this search in a feed reader')}`;
}

function refusal(visit: Visit, { criteria, problems, isUnavailable }: Reading): Page {
  const title = isUnavailable === true ? 'The name could not be looked up' : 'This search needs a correction';
  const links = Object.entries(problems).map(([name, problem]) => markup`<a href="#${name}">${problem}</a>`);
  const content = markup`<h1>${title}</h1>${notice('error', list(links))}`;
  const body = frame(visit, criteria, content, filterPanel(visit, criteria, problems));
  return {
    title,
    status: isUnavailable === true ? 503 : 400,
    data: { error: Object.values(problems).join(' '), problems },
    body,
  };
}

export async function searchPage(visit: Visit, searcher: Searcher): Promise<Page | Download | Rendered> {
  const reading = await resolveCriteria(visit.parameters, visit.site.runner.resolver);
  const { criteria, problems, object } = reading;
  if (Object.keys(problems).length > 0) return refusal(visit, reading);
  const { signal } = visit;
  if (visit.get('format') === 'atom') return searchFeed(visit, searcher, criteria);
  const format = downloadFormat(visit);
  if (format !== undefined) {
    return {
      name: 'resources',
      format,
      result: await visit.site.runner.run(await searcher.adqlOf(criteria), { signal }),
    };
  }

  const result = await searcher.search(criteria, visit.page, signal, patienceOf(visit));
  const { total, page, undeclared, ignoredWords, hits, facets, adql } = result;
  return {
    title: criteria.words.length === 0 ? 'Search' : `${criteria.words.join(' ')} · Search`,
    data: {
      total,
      page,
      pageSize: PAGE_SIZE,
      undeclared,
      ignoredWords,
      hits,
      facets: facetData(facets),
      adql,
      object,
      didYouMean: respelledText(visit, result),
      ucdSuggestions: result.ucdHints.flatMap(({ suggestions }) => suggestions),
      absent: result.absent,
    },
    head: feedAnnouncement(visit),
    body: frame(visit, criteria, results(visit, reading, result), filterPanel(visit, criteria, problems, result)),
  };
}
