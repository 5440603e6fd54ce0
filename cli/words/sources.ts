import { errorMessage } from '../../base/errors.js';
import type { RunWarning } from '../../db/schema/sources.js';
import { baseUrlOf } from '../../oai/client/request-url.js';
import { UsageError } from '../context.js';

export const SOURCE_ARGUMENT = "a source's URL, or its registry's ivoid";

export const NO_SOURCES =
  'There are no sources. Add one with "spica sources add URL", or the whole VO with "spica sources add --rofr".';

/** The line that stands for the warnings that were counted but not kept, if there are any. */
export function moreWarnings({ code, count, messages }: RunWarning): string[] {
  return count > messages.length ? [`and ${count - messages.length} more of the kind "${code}"`] : [];
}

export function checkedUrl(url: string): string {
  try {
    return baseUrlOf(url);
  } catch (error) {
    throw new UsageError(errorMessage(error));
  }
}
