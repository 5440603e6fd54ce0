import { clip } from '../../../base/text.js';
import type { Criteria } from '../../../search/criteria.js';
import type { Searcher } from '../../../search/searcher.js';
import type { Rendered } from '../render.js';
import type { Visit } from '../visit.js';
import { atomFeed, type Entry, FEED_ENTRIES } from './atom.js';

const SUMMARY_LENGTH = 1000;

/** The matches of a search whose records came or changed last. */
export async function searchFeed(visit: Visit, searcher: Searcher, criteria: Criteria): Promise<Rendered> {
  const hits = await searcher.latest(criteria, FEED_ENTRIES, visit.signal);
  const entries = hits.map(({ ivoid, title, description, publisher, subjects, version, changedAt }): Entry => ({
    link: visit.resource(ivoid),
    edition: `version-${version}`,
    title: `${version === 1 ? 'New' : 'Changed'}: ${title ?? ivoid}`,
    updated: changedAt,
    summary: clip(description ?? ivoid, SUMMARY_LENGTH),
    author: publisher ?? undefined,
    categories: subjects,
  }));
  const terms = [...visit.parameters]
    .filter(([name]) => name !== 'format' && name !== 'page')
    .map(([name, value]) => (name === 'q' ? value : `${name}=${value}`));
  return atomFeed(visit, `New and changed resources${terms.length === 0 ? '' : `: ${terms.join(', ')}`}`, entries);
}
