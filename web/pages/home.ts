import { counted } from '../../base/text.js';
import { readIdentity } from '../../store/identity.js';

import type { FacetCount } from '../../search/facets/facet-table.js';
import { exactParameter, type Facet, type FacetName } from '../../search/facets/facets.js';
import type { Searcher } from '../../search/searcher.js';
import { code, emptyState, list, notice, searchForm } from './components.js';
import { type Markup, markup } from './markup.js';
import { facetData, facetLink, patienceOf } from './search/filters.js';
import type { Page, Visit } from './visit.js';

const BROWSED: readonly FacetName[] = ['service', 'waveband', 'subject', 'publisher'];
const SHOWN_VALUES = 7;

const SUGGESTIONS: readonly [text: string, parameters: Record<string, string>][] = [
  ['variable stars', { q: 'variable stars' }],
  ['around the Orion Nebula', { pos: '05:35:17 -05:23:28', radius: '1 deg' }],
  ['the 21 cm line', { spectrum: '21 cm' }],
  ['tables with redshifts', { ucd: 'src.redshift' }],
];

function browseList(visit: Visit, facet: Facet, counts: readonly FacetCount[]): Markup {
  const links = counts
    .slice(0, SHOWN_VALUES)
    .map((count) => facetLink(visit.link('/search', { [exactParameter(facet)]: count.value }), count));
  return markup`<section><h2>${facet.title}</h2>${list(links, 'counts')}</section>`;
}

function doors(visit: Visit): Markup {
  const door = (path: string, heading: string, text: string): Markup =>
    markup`<section class="card"><h2><a href="${visit.link(path)}">${heading}</a></h2><p>${text}</p></section>`;
  return markup`<div class="tiles">
${door('/query', 'Ask in ADQL', 'Query all the tables of the registry, with examples to start from.')}
${door('/about', 'Connect pyvo or TOPCAT', 'This is a RegTAP service, so the usual clients can search it.')}
${door('/publishers', 'Improve your records', 'See what keeps your data from being found, and what to fix first.')}
</div>`;
}

type Overview = Awaited<ReturnType<Searcher['overview']>>;

function browse(visit: Visit, overview: Overview | undefined): Markup {
  if (overview === undefined) {
    return notice(
      'info',
      'The resources are still being counted. You can search them already, or reload to browse them.',
    );
  }
  const lists = [...overview.facets]
    .filter(([facet, counts]) => BROWSED.includes(facet.name) && counts.length > 0)
    .map(([facet, counts]) => browseList(visit, facet, counts));
  if (overview.total > 0) return markup`<div class="tiles browse">${lists}</div>`;
  const advice = markup`Its operator can harvest the Virtual Observatory with ${code('spica sources add --rofr')},
or load records with ${code('spica import')}. The <a href="${visit.link('/status')}">status page</a> follows the harvest.`;
  return emptyState('This registry holds no records yet', advice);
}

export async function homePage(visit: Visit, searcher: Searcher): Promise<Page> {
  const overview = await searcher.overview(patienceOf(visit));
  const name = (await readIdentity(visit.site.database))?.title;
  const suggestions = SUGGESTIONS.map(
    ([text, parameters]) => markup`<a class="chip" href="${visit.link('/search', parameters)}">${text}</a>`,
  );
  const scope = overview === undefined ? 'all resources' : counted(overview.total, 'resource');

  const body = markup`<div class="hero">
${name !== undefined && markup`<p class="kicker">${name}</p>`}
<h1>Find data in the Virtual Observatory</h1>
<p class="lead">Search <a href="${visit.link('/search')}">${scope}</a> by topic, column, position, time and wavelength.</p>
${searchForm(visit)}
<p class="chips">Try ${suggestions}</p>
</div>
${browse(visit, overview)}
${doors(visit)}`;
  return {
    title: name ?? 'Find data in the Virtual Observatory',
    data: { name, total: overview?.total, facets: overview && facetData(overview.facets) },
    body,
  };
}
