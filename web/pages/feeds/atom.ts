/** Atom, RFC 4287. */
import { branch, leaf, xmlDocument } from '../../../xml/markup.js';
import { type Markup, markup } from '../markup.js';
import type { Rendered } from '../render.js';
import type { Visit } from '../visit.js';

export const FEED_ENTRIES = 100;

export interface Entry {
  /** Of a page of ours. */
  readonly link: string;
  /** Tells this entry from others with the same link, so that a reader shows each as new. */
  readonly edition: string;
  readonly title: string;
  readonly updated: Date;
  readonly summary: string;
  readonly author?: string | undefined;
  readonly categories: readonly string[];
}

function entryElement(visit: Visit, { link, edition, title, updated, summary, author, categories }: Entry): string {
  return branch('entry', {}, [
    leaf('id', `${visit.absolute(link)}#${edition}`),
    leaf('title', title),
    branch('link', { href: visit.absolute(link) }, []),
    leaf('updated', updated.toISOString()),
    author === undefined ? '' : branch('author', {}, [leaf('name', author)]),
    ...categories.map((term) => branch('category', { term }, [])),
    leaf('summary', summary),
  ]);
}

/** The feed of the visited page. The entries come newest first. */
export function atomFeed(visit: Visit, title: string, entries: readonly Entry[]): Rendered {
  const self = visit.absolute(visit.with({ format: 'atom' }));
  const site = visit.site.look.title ?? 'Spica';
  const latest = Math.max(0, ...entries.map(({ updated }) => updated.getTime()));
  const content = xmlDocument(
    'feed',
    { xmlns: 'http://www.w3.org/2005/Atom' },
    [],
    [
      leaf('id', self),
      leaf('title', `${title} · ${site}`),
      leaf('updated', new Date(latest).toISOString()),
      branch('author', {}, [leaf('name', site)]),
      branch('link', { rel: 'self', type: 'application/atom+xml', href: self }, []),
      branch('link', { type: 'text/html', href: visit.absolute(visit.with({ format: undefined })) }, []),
      ...entries.map((entry) => entryElement(visit, entry)),
    ],
  );
  return { status: 200, type: 'application/atom+xml; charset=utf-8', content };
}

/** For the head of a page that has a feed, where feed readers look for it. */
export function feedAnnouncement(visit: Visit): Markup {
  return markup`<link rel="alternate" type="application/atom+xml" href="${visit.with({ format: 'atom' })}">`;
}

export function feedLink(visit: Visit, text: string): Markup {
  return markup`<p class="muted"><a href="${visit.with({ format: 'atom' })}" rel="nofollow">${text}</a> (Atom)</p>`;
}
