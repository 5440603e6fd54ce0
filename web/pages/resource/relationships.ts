import { groupBy } from '../../../lint/report/report.js';
import type { Relationship } from '../../../store/resources/relationships.js';
import { list, number, section } from '../components.js';
import { type Content, markup } from '../markup.js';
import type { Visit } from '../visit.js';
import { relationshipName } from './names.js';

function target(visit: Visit, { ivoid, name, title }: Relationship): Content {
  if (ivoid !== null && title !== null) return markup`<a href="${visit.resource(ivoid)}">${title}</a>`;
  return markup`${name} ${ivoid !== null && markup`<span class="identifier">${ivoid} (not in this registry)</span>`}`;
}

export function relationshipSection(visit: Visit, ivoid: string, relationships: readonly Relationship[]): Content {
  const heading = ({ direction, type }: Relationship): string =>
    direction === 'out' ? relationshipName(type) : `Named under “${relationshipName(type)}” by`;
  const groups = [...groupBy(relationships, heading)].map(([name, members]) => {
    const further = (members[0]?.total ?? 0) - members.length;
    const more =
      further > 0 &&
      markup`<p><a href="${visit.link('/search', { related: ivoid })}">and ${number(further)} more</a></p>`;
    return markup`<h3>${name}</h3>${list(members.map((member) => target(visit, member)))}${more}`;
  });
  return groups.length > 0 && section('relationships', 'Related resources', groups);
}
