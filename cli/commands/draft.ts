import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { errorMessage } from '../../base/errors.js';
import { replaceFile } from '../../base/replace-file.js';
import type { DatabaseSettings } from '../../db/database.js';
import { about } from '../../draft/files.js';
import { hasDatabase } from '../../draft/identity.js';
import { RecordFile } from '../../draft/into/refresh.js';
import { KIND_NAMES, kindOf } from '../../draft/kinds.js';
import type { DataOptions } from '../../draft/options.js';
import { keepEarlier } from '../../draft/output.js';
import { draftRecord, type Facts, withIdentity } from '../../draft/record.js';
import { writeSheet } from '../../draft/sheet.js';
import { surveyFiles } from '../../draft/survey-files.js';
import type { Table } from '../../draft/tables.js';
import { toNumber } from '../../draft/values/numbers.js';
import { TIME_FORMATS } from '../../draft/values/times.js';
import { PLACEHOLDER } from '../../lint/placeholder.js';
import { MAX_ORDER } from '../../sky/moc.js';
import { readIdentity } from '../../store/identity.js';
import { ivoidProblem } from '../../vocab/ivoid.js';
import { spectralUnit } from '../../vocab/units/spectral.js';
import { settingsOf, UsageError, withDatabase } from '../context.js';
import { parser, repeated, wholeNumber } from '../options/values.js';
import { noteLine, writeData } from '../terminal.js';

interface Options extends Facts, Omit<DataOptions, 'type'> {
  readonly into?: string;
  readonly output?: string;
  readonly writeColumns?: string;
}

interface Drafted {
  readonly record: string | Buffer;
  readonly tables: readonly Table[];
  /** Whether all that a person wrote into the file of --output is still in the record. */
  readonly keepsAll: boolean;
}

function ivoid(value: string): string {
  const problem = ivoidProblem(value);
  if (problem !== undefined) throw new InvalidArgumentError(`It is not an IVOA identifier: ${problem}.`);
  return value;
}

const words = parser((value) => value.trim() || undefined, 'more than blanks');
const shortName = parser((value) => /^.{1,16}$/u.exec(value.trim())?.[0], '1 to 16 characters long');
const url = parser(
  (value) => (/^https?:\/\/\S+$/.test(value) && URL.canParse(value) ? value : undefined),
  'an http or https URL',
);
const columns = parser(
  (value) =>
    /^([^,]+)(?:,([^,]+))?$/
      .exec(value)?.[0]
      .split(',')
      .map((name) => name.trim()),
  'one name, or two with a comma',
);
const delimiter = parser(
  (value) => (/^(tab|\\t)$/.test(value) ? '\t' : /^[^"\r\n]$/.exec(value)?.[0]),
  'one character, or "tab"',
);
const doi = parser(
  (value) => /^(?:doi:|https?:\/\/(?:dx\.)?doi\.org\/)?(10\.\d{4,}\/\S+)$/i.exec(value.trim())?.[1],
  'a DOI such as 10.5072/example',
);
const bibcode = parser((value) => /^\d{4}\S{15}$/.exec(value.trim())?.[0], 'a bibcode, which has 19 characters');

export function configure(command: Command): void {
  const fact = (flags: string, help: string): Option => new Option(flags, help).conflicts('into');
  command
    .description('Print a record with the coverage and tables of data files or, without files, a template.')
    .argument('[paths...]', 'FITS, VOTable, Parquet, ECSV, CDS, IPAC, CSV, VOSI or JSON files, or folders of them')
    .option('--identifier <ivoid>', "the record's identifier", ivoid)
    .addOption(fact('--type <kind>', 'the kind of resource').choices(KIND_NAMES).default('catalog'))
    .option('--into <record>', 'print this record, with its coverage and tableset refreshed')
    .option('--output <file>', 'write to this file, which may be the record of --into')
    .option('--columns <sheet>', 'take descriptions, units and UCDs from this CSV')
    .option('--write-columns <sheet>', 'also write such a CSV, to be filled in')
    .optionsGroup('What only you can know:')
    .addOption(fact('--title <text>', 'the title').argParser(words))
    .addOption(fact('--short-name <text>', 'a name of up to 16 characters').argParser(shortName))
    .addOption(fact('--description <text>', 'the description').argParser(words))
    .addOption(
      fact('--subject <term>', 'a term of the Unified Astronomy Thesaurus; may be repeated').argParser(repeated(words)),
    )
    .addOption(fact('--creator <name>', 'an author; may be repeated').argParser(repeated(words)))
    .addOption(fact('--publisher <name>', 'who makes it available').argParser(words))
    .addOption(fact('--contact <name>', 'whom to ask').argParser(words))
    .addOption(fact('--email <address>', "the contact's address").argParser(words))
    .addOption(fact('--reference-url <url>', 'a page about the resource').argParser(url))
    .addOption(fact('--access-url <url>', 'the service, or the page that has the data').argParser(url))
    .addOption(fact('--cone-search <url>', 'a cone search on the data').argParser(url))
    .addOption(fact('--tap-service <ivoid>', 'a registered TAP service that has the data').argParser(ivoid))
    .addOption(fact('--tap-url <url>', "that service's URL").argParser(url))
    .option('--tap-table <name>', "the table's name in that service", words)
    .addOption(fact('--doi <doi>', "the resource's own DOI").argParser(doi))
    .addOption(fact('--bibcode <bibcode>', 'the article that it comes from').argParser(bibcode))
    .addOption(fact('--licence <licence>', 'an SPDX identifier such as CC-BY-4.0, a URL, or words').argParser(words))
    .optionsGroup('How to read the data:')
    .option('--order <n>', 'the HEALPix order of the MOC', wholeNumber(0, MAX_ORDER), 6)
    .option('--ra <column>', 'the column of right ascensions')
    .option('--dec <column>', 'the column of declinations')
    .addOption(new Option('--glon <column>', 'the column of galactic longitudes').conflicts(['ra', 'dec']))
    .addOption(new Option('--glat <column>', 'the column of galactic latitudes').conflicts(['ra', 'dec']))
    .addOption(new Option('--ra-unit <unit>', 'the unit of the longitudes').choices(['deg', 'h', 'rad']))
    .option('--time <columns>', 'the column of times, or START,END', columns)
    .addOption(new Option('--time-format <format>', 'how times are written').choices(TIME_FORMATS))
    .addOption(
      new Option('--time-origin <jd>', 'the Julian Date that times count from')
        .argParser(parser(toNumber, 'a number'))
        .conflicts('timeFormat'),
    )
    .option('--time-gap <days>', 'start a new interval after a longer gap', wholeNumber(1, 10_000_000), 365)
    .option('--spectral <columns>', 'the column of wavelengths, frequencies or energies, or MIN,MAX', columns)
    .option('--spectral-unit <unit>', 'their unit', parser(spectralUnit, 'a unit such as nm, GHz or keV'))
    .option('--band <column>', 'the column of filter names')
    .option('--facility <name>', 'the telescope, such as JWST or HST, that the filters belong to', words)
    .option('--delimiter <character>', 'what separates the cells of a CSV', delimiter)
    .addOption(new Option('--decimal <mark>', 'what marks the decimals in a CSV').choices(['point', 'comma']))
    .action(async (paths: string[], options: Options) => {
      const { into, output, writeColumns } = options;
      checkTargets(paths, options);
      const drafted = await (into === undefined
        ? draft(paths, options, settingsOf(command))
        : refresh(into, paths, options));
      if (writeColumns !== undefined) {
        await save(writeColumns, writeSheet(drafted.tables), '');
        noteLine(`fill in ${writeColumns}, and draft again with --columns`);
      }
      if (output === undefined) return writeData(drafted.record);
      if (drafted.keepsAll) return about(output, () => replaceFile(output, drafted.record));
      const advice = into === undefined ? `; to refresh a record and keep what you wrote in it, use --into` : '';
      return save(output, drafted.record, advice);
    });
}

function checkTargets(paths: readonly string[], { output, writeColumns, into, columns: sheet }: Options): void {
  if (paths.length === 0 && (writeColumns ?? sheet) !== undefined)
    throw new UsageError('A sheet of columns needs data files.');
  const isAmong = (target: string, files: readonly (string | undefined)[]): boolean =>
    files.some((file) => file !== undefined && resolve(file) === resolve(target));
  if (output !== undefined && isAmong(output, [...paths, sheet]))
    throw new UsageError(`--output would overwrite the data in ${output}.`);
  if (writeColumns !== undefined && isAmong(writeColumns, [...paths, into, output])) {
    throw new UsageError(`--write-columns would overwrite ${writeColumns}.`);
  }
}

function save(path: string, content: string | Buffer, advice: string): Promise<void> {
  return about(path, async () => {
    const copy = await keepEarlier(path, content);
    await replaceFile(path, content);
    if (copy !== undefined) noteLine(`the earlier ${path} is kept as ${copy}${advice}`);
  });
}

async function completeFacts(facts: Facts, settings: DatabaseSettings): Promise<Facts> {
  if (facts.publisher && facts.email && facts.referenceUrl && facts.identifier) return facts;
  try {
    const identity = (await hasDatabase(settings)) ? await withDatabase(settings, readIdentity) : undefined;
    return identity === undefined ? facts : withIdentity(facts, identity, noteLine);
  } catch (error) {
    noteLine(`this registry's identity could not be read, and is not used: ${errorMessage(error)}`);
    return facts;
  }
}

async function draft(paths: readonly string[], options: Options, settings: DatabaseSettings): Promise<Drafted> {
  if (paths.length > 0 && options.identifier === undefined) {
    throw new UsageError('Give the --identifier of the new record, or an existing record with --into.');
  }
  const { type, coneSearch, tapService, tapUrl, licence, facility } = options;
  if (!kindOf(type, undefined, true).holdsData) {
    if (paths.length > 0)
      throw new UsageError(`A record of the type ${type} has no coverage or tables; give it no data files.`);
    if (coneSearch ?? tapService ?? tapUrl ?? licence ?? facility)
      throw new UsageError(`A record of the type ${type} takes no cone search, TAP service, licence or facility.`);
  }
  const survey = paths.length === 0 ? undefined : await surveyFiles(paths, options, noteLine);
  const record = draftRecord(await completeFacts(options, settings), survey);
  const open = new Set(
    Array.from(record.matchAll(new RegExp(`<(\\w+)[^<>]*>[^<]*${PLACEHOLDER}`, 'g')), ([, name]) => name),
  );
  if (open.size > 0) noteLine(`still to be filled in, where it says ${PLACEHOLDER}: ${[...open].join(', ')}`);
  return { record, tables: survey?.finishedTables() ?? [], keepsAll: false };
}

async function refresh(path: string, paths: readonly string[], options: Options): Promise<Drafted> {
  if (paths.length === 0) throw new UsageError('Name the data files that --into takes the coverage and tables from.');
  const file = await about(path, async () => new RecordFile(await readFile(path)));
  const { ivoid: own } = file.record;
  if (options.identifier !== undefined && options.identifier.toLowerCase() !== own) {
    throw new UsageError(`${path} is the record of ${own}, not of ${options.identifier}.`);
  }
  const record = file.refreshed(await surveyFiles(paths, options, noteLine));
  return { record, tables: file.tables, keepsAll: !file.hasLosses && resolve(path) === resolve(options.output ?? '') };
}
