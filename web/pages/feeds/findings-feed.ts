import { counted } from '../../../base/text.js';
import { findRule } from '../../../lint/rules/all-rules.js';
import { readNewFindings } from '../../../store/changes/new-findings.js';
import type { Rendered } from '../render.js';
import type { Visit } from '../visit.js';
import { atomFeed, type Entry, FEED_ENTRIES } from './atom.js';

function describe([rule, places]: readonly [string, number]): string {
  return `${rule}, in ${counted(places, 'new place')}. ${findRule(rule)?.summary ?? ''}`;
}

export async function findingsFeed(visit: Visit, authority: string): Promise<Rendered> {
  const found = await readNewFindings(visit.site.database, authority, FEED_ENTRIES);
  const entries = found.map(({ sequence, ivoid, title, changedAt, added }): Entry => ({
    link: visit.link('/resource/findings', { id: ivoid }),
    edition: `change-${sequence}`,
    title: `New findings in ${title ?? ivoid}`,
    updated: changedAt,
    summary: [ivoid, ...Object.entries(added).map(describe)].join('\n'),
    categories: Object.keys(added),
  }));
  return atomFeed(visit, `New findings of ${authority}`, entries);
}
