/** Loaded into a measured process, to print its peak memory in kB as it ends. */
import { existsSync, readFileSync } from 'node:fs';

const STATUS = '/proc/self/status';

process.on('exit', () => {
  // On Linux, maxRSS is never below that of the process which started this one.
  const own = existsSync(STATUS) ? /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, 'utf8'))?.[1] : undefined;
  console.error(`peak ${own ?? process.resourceUsage().maxRSS}`);
});
