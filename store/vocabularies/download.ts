import { errorMessage } from '../../base/errors.js';
import { HttpError } from '../../http/error.js';
import { HttpClient, httpUrl } from '../../http/http-client.js';
import { type RetryOptions, withRetries } from '../../http/retry.js';
import { DOWNLOADS } from '../../vocab/update/download.js';
import { loadFile, MAX_FILE_BYTES, type MissingFile } from '../../vocab/update/files.js';
import { buildVocabularies, type VocabularyFiles } from '../../vocab/vocabularies.js';

const SILENCE_MS = 60_000;
/** A host that answers for none of this many files in a row is not asked for the rest. */
const MAX_UNANSWERED = 3;

export interface DownloadOptions extends RetryOptions {
  /** It has the files under the IVOA's paths, below its own URL. */
  readonly mirror?: string | undefined;
  readonly onMissing: (missing: MissingFile) => void;
}

/** Gets each file that can be had and read, and tells of each other one. */
export async function downloadVocabularies(options: DownloadOptions): Promise<VocabularyFiles> {
  const { mirror, signal, onMissing } = options;
  const http = new HttpClient({ idleTimeoutMs: SILENCE_MS });
  const files = new Map<string, string>();
  const unanswered = new Map<string, number>();
  for (const { name, label, url: home, accept, mayNotExist = false } of DOWNLOADS) {
    const url = httpUrl(mirror === undefined ? home : mirror.replace(/\/$/, '') + new URL(home).pathname);
    const silences = unanswered.get(url.host) ?? 0;
    if (silences >= MAX_UNANSWERED) {
      onMissing({ name: label, reason: `${url.host} does not answer, and was not asked for it.` });
      continue;
    }
    unanswered.delete(url.host);
    try {
      const request = { headers: { accept }, maxBytes: MAX_FILE_BYTES, signal };
      const file = loadFile(name, await withRetries(() => http.getBytes(url, request), options), url.href);
      buildVocabularies(new Map([[file.name, file.content]]));
      files.set(file.name, file.content);
    } catch (error) {
      signal?.throwIfAborted();
      const fault = error instanceof HttpError ? error : undefined;
      if (fault?.code === 'network' || fault?.code === 'timeout') unanswered.set(url.host, silences + 1);
      onMissing({
        name: label,
        reason: errorMessage(error),
        isExpected: mayNotExist && fault?.response?.status === 404,
      });
    }
  }
  return files;
}
