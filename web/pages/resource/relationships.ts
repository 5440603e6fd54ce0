import { groupBy } from '../../../base/group-by.js';
import { withCommas } from '../../../base/text.js';
import { PAGE_RELATIONSHIPS, readRelationships, type Relationship } from '../../../store/resources/relationships.js';
import { badge, emptyState, list, pager, section } from '../components.js';
import { type Content, markup } from '../markup.js';
import type { Page, Visit } from '../visit.js';
import { readHeading, resourcePage } from './frame.js';
import { relationshipName } from './names.js';

function heading({ direction, type }: Pick<Relationship, 'direction' | 'type'>): string {
  return direction === 'out' ? relationshipName(type) : `Named under “${relationshipName(type)}” by`;
}

function target(visit: Visit, { ivoid, name, title, status }: Relationship): Content {
  if (ivoid !== null && status !== null) {
    return markup`<a href="${visit.resource(ivoid)}">${title ?? name ?? ivoid}</a> ${status !== 'active' && badge(status, 'warning')}`;
  }
  return markup`${name} ${ivoid !== null && markup`<span class="identifier">${ivoid} (not in this registry)</span>`}`;
}

export function relationshipSection(visit: Visit, ivoid: string, relationships: readonly Relationship[]): Content {
  const groups = [...groupBy(relationships, ({ direction, type }) => `${direction} ${type}`).values()].map(
    (members) => {
      const { direction = 'out', type = null, total = 0 } = members[0] ?? {};
      const all = visit.link('/resource/related', { id: ivoid, direction, type: type ?? undefined });
      const more =
        total > members.length && markup`<p><a href="${all}">and ${withCommas(total - members.length)} more</a></p>`;
      return markup`<h3>${heading({ direction, type })}</h3>${list(members.map((member) => target(visit, member)))}${more}`;
    },
  );
  return groups.length > 0 && section('relationships', 'Related resources', groups);
}

/** All relationships of one direction and type, also those with resources that a search cannot find. */
export async function relatedPage(visit: Visit): Promise<Page> {
  const resource = await readHeading(visit);
  const { page } = visit;
  const kind = { direction: visit.get('direction') === 'in' ? 'in' : 'out', type: visit.get('type') ?? null } as const;
  const relationships = await readRelationships(visit.site.database, resource.ivoid, { ...kind, page });
  const total = relationships[0]?.total ?? 0;
  const search = markup`<a href="${visit.link('/search', { related: resource.ivoid })}">Search among the related resources</a>`;
  const content =
    total === 0
      ? emptyState('No such relationships', search)
      : markup`<h2>${heading(kind)} <small>${withCommas(total)}</small></h2><p>${search}</p>
${list(relationships.map((member) => target(visit, member)))}${pager(visit, page, Math.ceil(total / PAGE_RELATIONSHIPS))}`;
  return resourcePage(visit, resource, { total, page, pageSize: PAGE_RELATIONSHIPS, relationships }, content);
}
