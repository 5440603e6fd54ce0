import type { RunWarning } from '../harvester/warnings.js';

export const SOURCE_ARGUMENT = "a source's URL, or its registry's ivoid";

export const NO_SOURCES =
  'There are no sources. Add one with "spica sources add URL", or the whole VO with "spica sources add --rofr".';

/** The line that stands for the warnings that were counted but not kept, if there are any. */
export function moreWarnings({ code, count, messages }: RunWarning): string[] {
  return count > messages.length ? [`and ${count - messages.length} more of the kind "${code}"`] : [];
}
