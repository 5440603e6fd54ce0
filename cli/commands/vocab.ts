import type { Command } from 'commander';
import { errorMessage } from '../../base/errors.js';
import { HttpClient } from '../../http/http-client.js';
import { storeVocabularies } from '../../store/vocabularies/update.js';
import { downloadVocabularies } from '../../vocab/update/download.js';
import { isSchemaFile, MAX_FILE_BYTES } from '../../vocab/update/files.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';
import type { VocabularyFiles } from '../../vocab/vocabularies.js';
import { settingsOf, withDatabase } from '../context.js';
import { count, print } from '../terminal.js';
import { rebuild } from './reindex.js';

const SILENCE_MS = 60_000;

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
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .action(async ({ from = [undefined] }: { from?: (string | undefined)[] }) => {
      const files = new Map<string, string>();
      for (const origin of from) for (const [name, text] of await gather(origin).catch(refuse)) files.set(name, text);
      await withDatabase(settingsOf(update), async (database) => {
        await storeVocabularies(database, files).catch(refuse);
        print(describe(files));
        await rebuild(database);
      });
    });
}

function refuse(cause: unknown): never {
  throw new Error(`${errorMessage(cause).replace(/\.?$/, '.')} The vocabularies stay as they were.`, { cause });
}

function gather(origin: string | undefined): Promise<VocabularyFiles> {
  if (origin !== undefined && !/^https?:\/\//i.test(origin)) return readVocabularyFolder(origin);
  const http = new HttpClient({ idleTimeoutMs: SILENCE_MS });
  return downloadVocabularies(
    (url, accept) => http.getBytes(url, { headers: { accept }, maxBytes: MAX_FILE_BYTES }),
    origin,
  );
}

function describe(files: VocabularyFiles): string {
  const terms = [...files.keys()].filter((name) => !isSchemaFile(name));
  const schemas = files.size === terms.length ? [] : [count(files.size - terms.length, 'XML schema')];
  return `Loaded ${[...terms, ...schemas].join(', ')}.`;
}
