import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';

/** Throws the signal's reason. */
export async function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  await setTimeout(milliseconds, undefined, { signal }).catch(() => signal?.throwIfAborted());
}

export async function untilAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort');
}

/**
 * Aborts `controller` when one of the signals does, until the function that it returns is called. `AbortSignal.any`
 * would leave a little behind on a long-lived signal each time.
 */
export function followAborts(
  controller: AbortController,
  ...signals: readonly (AbortSignal | undefined)[]
): () => void {
  const follow = (): void => {
    for (const signal of signals) if (signal?.aborted) controller.abort(signal.reason);
  };
  for (const signal of signals) signal?.addEventListener('abort', follow);
  follow();
  return () => signals.forEach((signal) => signal?.removeEventListener('abort', follow));
}
