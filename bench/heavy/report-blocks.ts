/** Loaded into the server, to print the CPU time in ms of each long stretch without a turn of its event loop. */
import { readFileSync } from 'node:fs';

const TICK_MS = 5;
const LONG_MS = 10;

/** Of the main thread alone, so other work on the machine does not count. */
function cpuMs(): number {
  return Number.parseInt(readFileSync('/proc/thread-self/schedstat', 'utf8')) / 1e6;
}

let before = cpuMs();
setInterval(() => {
  const now = cpuMs();
  if (now - before > LONG_MS) console.error(`block ${Math.round(now - before)}`);
  before = now;
}, TICK_MS).unref();
