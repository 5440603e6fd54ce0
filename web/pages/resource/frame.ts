import { clip } from '../../../base/text.js';
import { readSetAside } from '../../../store/records/records.js';
import { isWithheld } from '../../../store/records/withholding.js';
import { findHeading, type Heading } from '../../../store/resources/heading.js';
import { copyable, notice, tabs } from '../components.js';
import { type Content, markup } from '../markup.js';
import { type Page, PageError, type Visit } from '../visit.js';
import { typeName } from './names.js';

/** The resource that the parameter `id` names. */
export async function readHeading(visit: Visit): Promise<Heading> {
  const id = visit.get('id')?.trim();
  if (id === undefined) {
    throw new PageError(
      400,
      'Which resource?',
      'This page needs an identifier, as in /resource?id=ivo://example.org/survey.',
    );
  }
  const { database } = visit.site;
  const heading = await findHeading(database, id);
  if (
    (heading?.status ?? 'deleted') === 'deleted' &&
    (await isWithheld(database.db, heading?.ivoid ?? id.toLowerCase()))
  ) {
    throw new PageError(
      410,
      'This record is withheld',
      `The operator of this registry keeps ${clip(id, 200)} out of it.`,
    );
  }
  if (heading !== undefined) return heading;
  const unusable = await readSetAside(database.db, id);
  const message =
    unusable === undefined
      ? `This registry holds no record ${clip(id, 200)}. It may not have been harvested yet.`
      : `The record ${id} came in, but could not be used. ${unusable.reason}`;
  throw new PageError(404, 'There is no such resource', message, clip(id, 200));
}

export function resourcePage(visit: Visit, heading: Heading, data: object, content: Content): Page {
  const { ivoid, identifier, status, shortName, type, hasTables, hasLiveTables, hasInterfaces } = heading;
  const title = heading.title ?? identifier;
  const views: readonly (readonly [path: string, name: string, isShown: boolean])[] = [
    ['/resource', 'Overview', true],
    ['/resource/columns', 'Columns', hasTables],
    ['/resource/tables', 'Live tables', hasLiveTables],
    ['/resource/parameters', 'Parameters', hasInterfaces],
    ['/resource/findings', 'Findings', status !== 'deleted'],
    ['/resource/history', 'History', true],
    ['/resource/xml', 'XML', true],
  ];
  const here = visit.path.replace(/\/$/, '');
  const shown = views.filter(([, , isShown]) => isShown);
  const view = views.slice(1).find(([path]) => path === here)?.[1];
  const body = markup`<div class="resource-head"><p class="kicker">${typeName(type)}${shortName !== null && ` · ${clip(shortName, 100)}`}</p>
<h1>${title}</h1>${copyable(identifier)}</div>
${tabs(
  'This resource',
  shown.map(([path, name]) => [visit.link(path, { id: ivoid }), name, path === here]),
)}
${status !== 'active' && notice('warning', `This record is ${status}, so searches do not find it. Its history is still here.`)}
${content}`;
  return { title: view === undefined ? title : `${view} · ${title}`, data: { ...heading, ...data }, body };
}
