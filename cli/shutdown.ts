import { constants } from 'node:os';

const cleanUps = new Set<() => Promise<void>>();
let politeStop: AbortController | undefined;

/** Has `cleanUp` run if the process must exit in mid-work. Returns the function that withdraws it. */
export function onAbruptExit(cleanUp: () => Promise<void>): () => void {
  cleanUps.add(cleanUp);
  return () => cleanUps.delete(cleanUp);
}

/** For a command that winds down by itself: the first SIGINT or SIGTERM aborts this signal, the second exits. */
export function stopSignal(): AbortSignal {
  politeStop ??= new AbortController();
  return politeStop.signal;
}

async function exitAbruptly(code: number): Promise<void> {
  process.exitCode = code;
  // Work that is still under way fails as its database goes, which is no news to the user.
  process.stderr.write = (): boolean => true;
  for (const cleanUp of [...cleanUps].reverse()) await cleanUp().catch(() => undefined);
  process.exit(code);
}

/** Even an interrupted command must not leave the embedded server running. */
export function handleInterruptions(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (politeStop?.signal.aborted === false) politeStop.abort(new Error(`Stopped by ${signal}.`));
      else void exitAbruptly(128 + constants.signals[signal]);
    });
  }
  // A reader such as `head` has seen enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.stderr.write(`spica: cannot write the output: ${error.message}\n`);
    void exitAbruptly(error.code === 'EPIPE' ? Number(process.exitCode ?? 0) : 1);
  });
  process.stderr.on('error', () => undefined);
}
