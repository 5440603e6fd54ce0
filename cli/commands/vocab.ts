import type { Command } from 'commander';
import { errorMessage } from '../../base/errors.js';
import { counted } from '../../base/text.js';
import { downloadVocabularies } from '../../store/vocabularies/download.js';
import { storeVocabularies, withoutUnfitSchemas } from '../../store/vocabularies/update.js';
import { isSchemaFile, type MissingFile } from '../../vocab/update/files.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';
import type { VocabularyFiles } from '../../vocab/vocabularies.js';
import { settingsOf, withDatabase } from '../context.js';
import { repeated } from '../options/values.js';
import { noteLine, print } from '../terminal.js';
import { rebuild } from './reindex.js';

const NOTHING = 'No file could be loaded.';

export function configure(command: Command): void {
  const update = command.command('update');
  update
    .description(
      'Load the vocabularies, the UCD list and the XML schemas from www.ivoa.net (that of OAI-PMH from ' +
        'www.openarchives.org), and rebuild what depends on them.',
    )
    .option(
      '--from <folder>',
      'load whichever of them this folder holds, or all from the URL of a mirror; may be repeated',
      repeated(),
    )
    .action(async ({ from = [undefined] }: { from?: (string | undefined)[] }) => {
      const files = new Map<string, string>();
      for (const origin of from) for (const [name, text] of await gather(origin).catch(refuse)) files.set(name, text);
      if (files.size === 0) refuse(NOTHING);
      await withDatabase(settingsOf(update), async (database) => {
        // A folder is the user's to mend. A download is not, so it counts for what it brings.
        const usable = from.every(isFolder) ? files : await withoutUnfitSchemas(database, files, reportMissing);
        if (usable.size === 0) refuse(NOTHING);
        await storeVocabularies(database, usable).catch(refuse);
        print(describe(usable));
        await rebuild(database);
      });
    });
}

function refuse(cause: unknown): never {
  throw new Error(`${errorMessage(cause).replace(/\.?$/, '.')} The vocabularies stay as they were.`, { cause });
}

function reportMissing({ name, reason, isExpected }: MissingFile): void {
  noteLine(`Not loaded${isExpected === true ? ' (optional)' : ''}: ${name}. ${reason}`);
  if (isExpected !== true) process.exitCode = 1;
}

function isFolder(origin: string | undefined): boolean {
  return origin !== undefined && !/^https?:\/\//i.test(origin);
}

function gather(origin: string | undefined): Promise<VocabularyFiles> {
  if (origin !== undefined && isFolder(origin)) return readVocabularyFolder(origin, reportMissing);
  return downloadVocabularies({ mirror: origin, onMissing: reportMissing, onRetry: (why) => noteLine(why) });
}

function describe(files: VocabularyFiles): string {
  const terms = [...files.keys()].filter((name) => !isSchemaFile(name));
  const schemas = files.size === terms.length ? [] : [counted(files.size - terms.length, 'XML schema')];
  return `Loaded ${[...terms, ...schemas].join(', ')}.`;
}
