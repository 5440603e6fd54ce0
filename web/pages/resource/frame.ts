import { clip } from '../../../lint/quote.js';
import { readSetAside } from '../../../store/records/records.js';
import { registryPart } from '../../../vocab/ivoid.js';
import type { RecordStatus } from '../../../voresource/record.js';
import { copyable, notice, tabs } from '../components.js';
import { type Content, markup } from '../markup.js';
import { type Page, PageError, type Visit } from '../visit.js';
import { typeName } from './names.js';

/** What every page of a resource starts with. Only an active one has more than its identifier. */
export interface Heading {
  readonly ivoid: string;
  readonly identifier: string;
  readonly authority: string;
  readonly status: RecordStatus;
  readonly version: number;
  readonly title: string | null;
  readonly shortName: string | null;
  readonly type: string | null;
  readonly hasTables: boolean;
  readonly hasInterfaces: boolean;
}

const HEADING = `
  SELECT ivoid, identifier, authority, status, version, res_title AS title, short_name AS "shortName", res_type AS type,
    EXISTS (SELECT FROM rr.res_table WHERE ivoid = record.ivoid) AS "hasTables",
    EXISTS (SELECT FROM rr.interface WHERE ivoid = record.ivoid AND intf_type = 'vs:paramhttp') AS "hasInterfaces"
  FROM spica.record LEFT JOIN rr.resource USING (ivoid)
  WHERE ivoid IN ($1, $2) ORDER BY ivoid = $1 DESC LIMIT 1`;

/** The resource that the parameter `id` names, in any case, and with or without a standard's key. */
export async function readHeading(visit: Visit): Promise<Heading> {
  const id = visit.get('id')?.trim();
  if (id === undefined) {
    throw new PageError(
      400,
      'Which resource?',
      'This page needs an identifier, as in /resource?id=ivo://example.org/survey.',
    );
  }
  const { pool, db } = visit.site.database;
  const [heading] = (await pool.query<Heading>(HEADING, [id.toLowerCase(), registryPart(id)])).rows;
  if (heading !== undefined) return heading;
  const unusable = await readSetAside(db, id);
  const message =
    unusable === undefined
      ? `This registry holds no record ${clip(id, 200)}. It may not have been harvested yet.`
      : `The record ${id} came in, but could not be used. ${unusable.reason}`;
  throw new PageError(404, 'There is no such resource', message, clip(id, 200));
}

export function resourcePage(visit: Visit, heading: Heading, data: object, content: Content): Page {
  const { ivoid, identifier, status, shortName, type, hasTables, hasInterfaces } = heading;
  const title = heading.title ?? identifier;
  const views: readonly (readonly [path: string, name: string, isShown: boolean])[] = [
    ['/resource', 'Overview', true],
    ['/resource/columns', 'Columns', hasTables],
    ['/resource/parameters', 'Parameters', hasInterfaces],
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
