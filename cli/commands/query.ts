import { text } from 'node:stream/consumers';
import { type Command, Option } from 'commander';
import { TapError } from '../../tap/errors.js';
import { writeResult } from '../../tap/formats/write-result.js';
import { csvFormat, TSV } from '../../votable/write/delimited.js';
import type { Format } from '../../votable/write/format.js';
import { JSON_FORMAT } from '../../votable/write/json.js';
import { TABLEDATA } from '../../votable/write/votable.js';
import { DEFAULT_LIMITS } from '../../tap/limits.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { createResolver, type ResolverOptions } from '../../tap/resolver/resolver.js';
import { settingsOf, withDatabase } from '../context.js';
import { resolverOption } from '../options/resolver.js';
import { printResultTable } from '../result-table.js';
import { safeText, writeData } from '../terminal.js';

const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['csv', csvFormat({ lineEnd: '\n' })],
  ['tsv', TSV],
  ['json', JSON_FORMAT],
  ['votable', TABLEDATA],
]);

/** The operator's own query may take its time, and so may a pager. */
const DAY = 86_400;
const LIMITS = {
  ...DEFAULT_LIMITS,
  defaultRows: 2 ** 52,
  syncSeconds: DAY,
  deliverySeconds: DAY,
  stallSeconds: DAY,
  temporaryBytes: Infinity,
};

const EXCERPT_WIDTH = 70;

/** The query's line, and a mark under the place of the error. */
function marked(query: string, { message, position }: TapError): string {
  if (position === undefined) return message;
  const characters = Array.from(query.split(/\r\n|\r|\n/)[position.line - 1] ?? '');
  const start = Math.max(0, position.column - EXCERPT_WIDTH);
  const shown = (end: number): string => safeText(characters.slice(start, end).join('').replaceAll('\t', ' '));
  return `${message}\n  ${shown(position.column + EXCERPT_WIDTH)}\n  ${' '.repeat(shown(position.column - 1).length)}^`;
}

export function configure(command: Command): void {
  command
    .description('Run an ADQL query on the registry, without a limit on rows.')
    .argument('<adql>', 'the query, or - to read it from standard input')
    .addOption(
      new Option('--format <format>', 'how to print the result').choices(['table', ...FORMATS.keys()]).default('table'),
    )
    .addOption(resolverOption())
    .action(async (adql: string, options: { format: string; resolver?: ResolverOptions | false }) => {
      const query = adql === '-' ? await text(process.stdin) : adql;
      await withDatabase(settingsOf(command), async (database) => {
        const runner = new QueryRunner(database, LIMITS, createResolver(database, options.resolver));
        const result = await runner.run(query).catch((error: unknown) => {
          throw error instanceof TapError ? new Error(marked(query, error), { cause: error }) : error;
        });
        const format = FORMATS.get(options.format);
        if (format === undefined) return printResultTable(result);
        for await (const piece of writeResult(format, result)) await writeData(piece);
      });
    });
}
