import { countActive, listActive } from '../../../store/resources/listing.js';
import { branch, leaf, xmlDocument } from '../../../xml/markup.js';
import type { Rendered } from '../render.js';
import { PageError, type Visit } from '../visit.js';

/** Filters combine without end, and a crawler would try them all. */
const ENDLESS = ['/search?', '/query?', '/resource/', '/tap/', '/changes'];

/** The protocol allows 50,000, but other visitors wait while a sitemap is written. */
const SITEMAP_URLS = 5000;

export function robots(visit: Visit): Rendered {
  const rules = ENDLESS.map((path) => `Disallow: ${visit.link(path)}\n`).join('');
  const content = `User-agent: *\n${rules}\nSitemap: ${visit.baseUrl}/sitemap.xml\n`;
  return { status: 200, type: 'text/plain', content };
}

function sitemapDocument(root: string, entries: readonly string[]): Rendered {
  const content = xmlDocument(root, { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }, [], entries);
  return { status: 200, type: 'application/xml; charset=utf-8', content };
}

/** The start page and the active resources or, if they are many, an index of the pages that list them. */
export async function sitemap(visit: Visit, size = SITEMAP_URLS): Promise<Rendered> {
  const { db } = visit.site.database;
  const pages = Math.max(1, Math.ceil((await countActive(db)) / size));
  const location = (link: string): string => leaf('loc', visit.absolute(link));
  if (visit.page > pages) throw new PageError(404, 'There is no such page', 'The sitemap has fewer pages.');
  if (pages > 1 && visit.ordinal('page') === undefined) {
    const links = Array.from({ length: pages }, (_, index) => visit.link('/sitemap.xml', { page: index + 1 }));
    return sitemapDocument(
      'sitemapindex',
      links.map((link) => branch('sitemap', {}, [location(link)])),
    );
  }
  const resources = await listActive(db, (visit.page - 1) * size, size);
  return sitemapDocument('urlset', [
    visit.page === 1 ? branch('url', {}, [location(visit.link('/'))]) : '',
    ...resources.map(({ ivoid, storedAt }) =>
      branch('url', {}, [location(visit.resource(ivoid)), leaf('lastmod', storedAt.toISOString())]),
    ),
  ]);
}
