import { type Command, Option } from 'commander';
import { formatHunks } from '../../base/hunks.js';
import { isoSecond } from '../../base/time.js';
import type { Database } from '../../db/database.js';
import { effectiveParameters } from '../../store/records/effective-parameters.js';
import { listVersions, readRecord, readSetAside, readVersion, type StoredRecord } from '../../store/records/records.js';
import { diffVersions } from '../../store/records/version-diff.js';
import { settingsOf, withDatabase } from '../context.js';
import { wholeNumber } from '../options/values.js';
import { note, noteLine, print, printTable, safeLine, safeText, writeData } from '../terminal.js';

interface Options {
  readonly history?: boolean;
  readonly diff?: boolean;
  readonly at?: number;
  readonly setAside?: boolean;
  readonly parameters?: boolean;
}

export function configure(command: Command): void {
  command
    .description('Print a stored record as XML.')
    .argument('<ivoid>', 'its identifier, in any case')
    .addOption(new Option('--history', 'list its versions').conflicts(['diff', 'at', 'setAside']))
    .option('--diff', 'show what changed from the version before')
    .option('--at <version>', 'take this version instead of the current one', wholeNumber(1, 2 ** 31 - 1))
    .addOption(new Option('--set-aside', 'print the copy that could not be used').conflicts(['diff', 'at']))
    .addOption(
      new Option('--parameters', "list a service's parameters, merged with its standard's").conflicts([
        'history',
        'diff',
        'at',
        'setAside',
      ]),
    )
    .action((ivoid: string, options: Options) =>
      withDatabase(settingsOf(command), (database) => show(database, ivoid, options)),
    );
}

async function show(database: Database, ivoid: string, options: Options): Promise<void> {
  const [record, unusable] = [await readRecord(database.db, ivoid), await readSetAside(database.db, ivoid)];
  if (unusable !== undefined)
    noteLine(`A copy from ${unusable.location} was set aside (see --set-aside): ${unusable.reason}`);
  if (options.setAside === true) {
    if (unusable === undefined) throw new Error(`No copy of ${ivoid} is set aside.`);
    return writeData(unusable.bytes);
  }
  if (record === undefined) throw new Error(`The registry holds no record ${ivoid}.`);
  if (options.history === true) return showHistory(database, record);
  if (options.parameters === true) {
    if (!(await showParameters(database, record, print)))
      note('Neither the record nor its standards list any parameters.');
    return;
  }

  const version = options.at === undefined ? record : await readVersion(database.db, ivoid, options.at);
  if (version === undefined)
    throw new Error(`No version ${options.at} of ${ivoid} is kept; --history lists those that are.`);
  if (options.diff === true) {
    const before = await readVersion(database.db, ivoid, version.version - 1);
    if (before === undefined)
      return note(`No version before number ${version.version} is kept, so there is nothing to compare.`);
    print(`--- version ${before.version}, ${isoSecond(before.storedAt)}, ${before.status}`);
    print(`+++ version ${version.version}, ${isoSecond(version.storedAt)}, ${version.status}`);
    await writeData(safeText(formatHunks(diffVersions(before.xml, version.xml))));
    return;
  }
  if (version.xml === null)
    throw new Error(`${ivoid} was deleted at ${isoSecond(version.storedAt)}; --history lists its versions.`);
  await writeData(`${version.xml}\n`);
  // On stderr, so that the output stays one XML document.
  if (version === record) await showParameters(database, record, note);
}

async function showHistory(database: Database, { ivoid }: StoredRecord): Promise<void> {
  const versions = await listVersions(database.db, ivoid);
  printTable([
    ['version', 'stored', 'status', 'origin', 'from'],
    ...versions.map(({ version, storedAt, status, origin, location }) => [
      String(version),
      isoSecond(storedAt),
      status,
      origin,
      location,
    ]),
  ]);
}

/** Returns whether there are any. */
async function showParameters(
  database: Database,
  { ivoid }: StoredRecord,
  write: (line: string) => void,
): Promise<boolean> {
  const interfaces = (await effectiveParameters(database.db, ivoid)).filter(({ parameters }) => parameters.length > 0);
  for (const { accessUrl = 'an interface', standardId = 'no standard', parameters } of interfaces) {
    write(safeLine(`Effective parameters of ${accessUrl} (${standardId}):`));
    const rows = parameters.map(({ name, use, definedBy, unit = '', description = '' }) => [
      name,
      use,
      definedBy,
      unit,
      description,
    ]);
    printTable([['name', 'use', 'listed by', 'unit', 'description'], ...rows], (line) => write(`  ${line}`));
  }
  return interfaces.length > 0;
}
