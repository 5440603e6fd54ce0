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
import { draftRecord, type Facts, withIdentity } from '../../draft/record.js';
import type { DataOptions } from '../../draft/survey.js';
import { surveyFiles } from '../../draft/survey-files.js';
import { toNumber } from '../../draft/values/numbers.js';
import { TIME_FORMATS } from '../../draft/values/times.js';
import { PLACEHOLDER } from '../../lint/placeholder.js';
import { MAX_ORDER } from '../../sky/moc.js';
import { readIdentity } from '../../store/identity.js';
import { ivoidProblem } from '../../vocab/ivoid.js';
import { spectralUnit } from '../../vocab/units/spectral.js';
import { settingsOf, UsageError, wholeNumber, withDatabase } from '../context.js';
import { note, safeLine, writeData } from '../terminal.js';

interface Options extends Facts, DataOptions {
  readonly into?: string;
  readonly output?: string;
}

/** A parser for an option, from a function that returns undefined for what it refuses. */
function parser<T>(read: (value: string) => T | undefined, demand: string): (value: string) => T {
  return (value) => {
    const result = read(value);
    if (result === undefined) throw new InvalidArgumentError(`It must be ${demand}.`);
    return result;
  };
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
const repeated = (value: string, earlier: readonly string[] = []): string[] => [...earlier, words(value)];

export function configure(command: Command): void {
  const fact = (flags: string, help: string): Option => new Option(flags, help).conflicts('into');
  command
    .description('Print a record with the coverage and tables of data files or, without files, a template.')
    .argument('[paths...]', 'VOTable, VOSI tables, CSV, TSV or JSON files, or folders of them')
    .option('--identifier <ivoid>', "the record's identifier", ivoid)
    .addOption(fact('--type <kind>', 'the kind of resource').choices(KIND_NAMES).default('catalog'))
    .option('--into <record>', 'print this record, with its coverage and tableset refreshed')
    .option('--output <file>', 'write to this file, which may be the record of --into')
    .optionsGroup('What only you can know:')
    .addOption(fact('--title <text>', 'the title').argParser(words))
    .addOption(fact('--short-name <text>', 'a name of up to 16 characters').argParser(shortName))
    .addOption(fact('--description <text>', 'the description').argParser(words))
    .addOption(
      fact('--subject <term>', 'a term of the Unified Astronomy Thesaurus; may be repeated').argParser(repeated),
    )
    .addOption(fact('--creator <name>', 'an author; may be repeated').argParser(repeated))
    .addOption(fact('--publisher <name>', 'who makes it available').argParser(words))
    .addOption(fact('--contact <name>', 'whom to ask').argParser(words))
    .addOption(fact('--email <address>', "the contact's address").argParser(words))
    .addOption(fact('--reference-url <url>', 'a page about the resource').argParser(url))
    .addOption(fact('--access-url <url>', 'the service, or the page that has the data').argParser(url))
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
    .option('--delimiter <character>', 'what separates the cells of a CSV', delimiter)
    .addOption(new Option('--decimal <mark>', 'what marks the decimals in a CSV').choices(['point', 'comma']))
    .action(async (paths: string[], options: Options) => {
      const { into, output } = options;
      if (output !== undefined && paths.some((path) => resolve(path) === resolve(output))) {
        throw new UsageError(`--output would overwrite the data in ${output}.`);
      }
      const record = await (into === undefined
        ? draft(paths, options, settingsOf(command))
        : refresh(into, paths, options));
      await (output === undefined ? writeData(record) : about(output, () => replaceFile(output, record)));
    });
}

function say(message: string): void {
  note(safeLine(message));
}

async function completeFacts(facts: Facts, settings: DatabaseSettings): Promise<Facts> {
  if (facts.publisher && facts.email && facts.referenceUrl && facts.identifier) return facts;
  try {
    const identity = (await hasDatabase(settings)) ? await withDatabase(settings, readIdentity) : undefined;
    return identity === undefined ? facts : withIdentity(facts, identity, say);
  } catch (error) {
    say(`this registry's identity could not be read, and is not used: ${errorMessage(error)}`);
    return facts;
  }
}

async function draft(paths: readonly string[], options: Options, settings: DatabaseSettings): Promise<string> {
  if (paths.length > 0 && options.identifier === undefined) {
    throw new UsageError('Give the --identifier of the new record, or an existing record with --into.');
  }
  if (paths.length > 0 && !kindOf(options.type, undefined, true).holdsData) {
    throw new UsageError(`A record of the type ${options.type} has no coverage or tables; give it no data files.`);
  }
  const survey = paths.length === 0 ? undefined : await surveyFiles(paths, options, say);
  const record = draftRecord(await completeFacts(options, settings), survey);
  const open = new Set(
    Array.from(record.matchAll(new RegExp(`<(\\w+)[^<>]*>[^<]*${PLACEHOLDER}`, 'g')), ([, name]) => name),
  );
  if (open.size > 0) say(`still to be filled in, where it says ${PLACEHOLDER}: ${[...open].join(', ')}`);
  return record;
}

async function refresh(path: string, paths: readonly string[], options: Options): Promise<Buffer> {
  if (paths.length === 0) throw new UsageError('Name the data files that --into takes the coverage and tables from.');
  const file = await about(path, async () => new RecordFile(await readFile(path)));
  const { ivoid: own } = file.record;
  if (options.identifier !== undefined && options.identifier.toLowerCase() !== own) {
    throw new UsageError(`${path} is the record of ${own}, not of ${options.identifier}.`);
  }
  return file.refreshed(await surveyFiles(paths, options, say));
}
