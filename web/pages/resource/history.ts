import { MEGABYTE, megabytes } from '../../../base/bytes.js';
import { counted } from '../../../base/text.js';
import type { Database } from '../../../db/database.js';
import { type PlacedHunk, placeHunks } from '../../../store/records/diff-places.js';
import { readXml } from '../../../store/records/read-xml.js';
import { listVersions, type VersionSummary } from '../../../store/records/records.js';
import { diffWithin, hasMoreLines } from '../../../store/records/version-diff.js';
import { measureVersions } from '../../../store/records/version-sizes.js';
import { badge, notice, section, table, time } from '../components.js';
import { difference } from '../difference.js';
import { type Content, markup } from '../markup.js';
import { type Page, PageError, type Visit } from '../visit.js';
import { readHeading, resourcePage } from './frame.js';

const MAX_COMPARED_BYTES = 32 * MEGABYTE;
const MAX_COMPARED_LINES = 1_000_000;
const MAX_REWRITTEN_LINES = 400_000;
const TOO_LARGE = `This page compares versions of up to ${megabytes(MAX_COMPARED_BYTES)} and ${counted(MAX_COMPARED_LINES, 'line')}, or fewer if they differ in very many places. Download the two to compare them.`;

const ORIGINS: Readonly<Record<VersionSummary['origin'], string>> = {
  harvest: 'Harvested',
  mirror: 'Mirrored',
  import: 'Imported',
  published: 'Published here',
};

/** The location of any other version is a path on the operator's machine. */
function sourceOf({ origin, location }: VersionSummary): string | null {
  return origin === 'harvest' || origin === 'mirror' ? location : null;
}

function changesOf(hunks: readonly PlacedHunk[]): Content {
  return hunks.length === 0 ? markup`<p>The XML is the same in both.</p>` : difference(hunks, 'The JSON of this page');
}

/** Undefined if one of the two is too large. */
async function compare(database: Database, ivoid: string, from: number, to: number): Promise<PlacedHunk[] | undefined> {
  if ((await measureVersions(database.db, ivoid, [from, to])).largestBytes > MAX_COMPARED_BYTES) return undefined;
  const xmlOf = async (version: number): Promise<string | null> => (await readXml(database, ivoid, version)) ?? null;
  const [before, after] = [await xmlOf(from), await xmlOf(to)];
  if ([before, after].some((xml) => hasMoreLines(xml, MAX_COMPARED_LINES))) return undefined;
  const hunks = diffWithin(before, after, MAX_REWRITTEN_LINES);
  return hunks && placeHunks(hunks, before, after);
}

export async function historyPage(visit: Visit): Promise<Page> {
  const { database } = visit.site;
  const heading = await readHeading(visit);
  const { ivoid } = heading;
  const kept = (await listVersions(database.db, ivoid)).reverse();
  const chosen = visit.ordinal('version') ?? heading.version;
  if (!kept.some(({ version }) => version === chosen)) throw noSuchVersion(chosen);
  const earlier = kept.find(({ version }) => version < chosen)?.version;
  const hunks = earlier === undefined ? undefined : await compare(database, ivoid, earlier, chosen);
  const changes = { from: earlier, to: chosen, ...(hunks ? { hunks } : { error: TOO_LARGE }) };

  const versions = kept.map((entry) => ({ ...entry, location: sourceOf(entry) }));
  const rows = versions.map(({ version, status, storedAt, origin, location }, index) => [
    markup`<b>${version}</b> ${status !== 'active' && badge(status, 'warning')}`,
    markup`<a href="${visit.link('/resource/xml', { id: ivoid, version })}">XML</a>${
      index < versions.length - 1 && markup` · <a href="${visit.with({ version })}#changes">Changes</a>`
    }`,
    time(storedAt),
    `${ORIGINS[origin]}${location === null ? '' : ` from ${location}`}`,
  ]);
  const content = [
    table('Versions', ['Version', 'Show', 'Stored', 'Origin'], rows),
    earlier === undefined
      ? markup`<p class="muted">There is no earlier version to compare with.</p>`
      : section(
          'changes',
          `Changes from version ${earlier} to ${chosen}`,
          hunks ? changesOf(hunks) : notice('warning', TOO_LARGE),
        ),
  ];
  return resourcePage(visit, heading, { versions, changes: earlier === undefined ? null : changes }, content);
}

export function noSuchVersion(version: number): PageError {
  return new PageError(
    404,
    'There is no such version',
    `Version ${version} of this record never was, or is no longer kept.`,
  );
}
