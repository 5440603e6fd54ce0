import { readFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { errorMessage } from '../base/errors.js';
import { wholeNumber } from '../cli/options/values.js';
import { decodeBytes } from '../xml/decode.js';
import { MONITOR_PARTS } from './monitor/measure.js';
import type { PeerCommands } from './peer.js';
import { FULL_SIZE } from './registry/records.js';
import { CHANGED_RECORDS } from './registry/source.js';

export const PARTS = ['harvest', 'incremental', 'queries', 'polygon', 'serving', 'load', 'lint'] as const;
export type Part = (typeof PARTS)[number];

export interface BenchOptions extends PeerCommands {
  readonly keep?: string;
  readonly only?: readonly Part[];
  readonly scale: number;
  readonly rounds: number;
  readonly peer?: string;
  readonly queries?: Record<string, string>;
  readonly vocab?: readonly string[];
  readonly draft?: boolean;
  readonly writing?: boolean;
  readonly heavy?: true | string;
  readonly monitor?: true | string;
}

function scaleFactor(value: string): number {
  const scale = Number(value);
  if (Number.isFinite(scale) && Math.round(scale * FULL_SIZE) >= CHANGED_RECORDS) return scale;
  throw new InvalidArgumentError(`It must be a number that gives at least ${CHANGED_RECORDS} records.`);
}

function readJson(file: string): unknown {
  try {
    return JSON.parse(decodeBytes(readFileSync(file)).text);
  } catch (error) {
    throw new InvalidArgumentError(`It cannot be read as JSON: ${errorMessage(error)}`);
  }
}

function readQueries(file: string): Record<string, string> {
  const parsed = readJson(file);
  const entries = parsed instanceof Object && !Array.isArray(parsed) ? Object.entries(parsed) : [];
  if (entries.length > 0 && entries.every(([, query]) => typeof query === 'string')) return Object.fromEntries(entries);
  throw new InvalidArgumentError('It must hold an object of names and queries, with at least one query.');
}

export function benchCommand(): Command {
  return new Command('npm run bench --')
    .description(
      'Measures Spica on a generated registry. It needs about 3 GB of temporary space for each unit of scale.',
    )
    .option('--scale <factor>', `the size, in units of ${FULL_SIZE} records`, scaleFactor, 1)
    .option('--keep <folder>', 'work in this folder and keep it; a later run finds the registry loaded there')
    .addOption(new Option('--only <parts...>', 'measure these parts alone').choices(PARTS))
    .option('--peer <tap-url>', 'another RegTAP service to compare with; it must hold the same rows')
    .option('--peer-load <program>', 'loads the peer from a folder of CSV files, one for each table')
    .option('--peer-parse <program>', "runs the peer's OAI-PMH parser on files, and prints seconds=N")
    .option('--peer-tune <program>', "gives the peer's PostgreSQL the settings NAME=VALUE, or with none its defaults")
    .option('--rounds <count>', "how often the first harvest and the peer's load take turns", wholeNumber(1, 100), 1)
    .option('--queries <file>', 'a JSON object of names and queries, instead of the built-in ones', readQueries)
    .option('--vocab <folders...>', 'also time lint with the vocabularies and XML schemas in these folders')
    .option('--writing', 'also time queries during two further harvests that write every record')
    .option('--draft', 'instead, draft from 10 million FITS rows, in turns with STILTS making their MOC')
    .addOption(
      new Option('--monitor [part]', 'instead, time spica monitor on fictional services').choices(
        Object.keys(MONITOR_PARTS),
      ),
    )
    .option(
      '--heavy [pattern]',
      'instead, send the heaviest requests that the limits allow, or those whose names match',
    );
}
