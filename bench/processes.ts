import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const MAIN = join(import.meta.dirname, '../cli/main.js');
const REPORT_PEAK = new URL('report-peak.js', import.meta.url).href;

/** An operator's SPICA_DATABASE_URL would send the fictional records into a real registry. */
function environment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('SPICA_')));
}

export interface Finished {
  readonly seconds: number;
  readonly output: string;
  /** The process's peak resident memory, worker threads included. */
  readonly megabytes: number;
}

export interface Running {
  readonly pid: number;
  /** Its stderr so far. */
  readonly log: () => string;
  readonly finished: Promise<Finished>;
  readonly firstLine: Promise<string>;
  readonly stop: () => Promise<Finished>;
}

function start(file: string, args: readonly string[]): Running {
  const started = performance.now();
  const child = spawn(file, args, { env: environment(), stdio: ['ignore', 'pipe', 'pipe'] });
  let [output, log] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log += text));
  const finished = once(child, 'close').then(() => {
    if (child.exitCode !== 0) throw new Error(`${args.join(' ')} failed:\n${log}${output}`);
    const peak = [...log.matchAll(/^peak (\d+)$/gm)].at(-1)?.[1];
    return { seconds: (performance.now() - started) / 1000, output: output.trim(), megabytes: Number(peak) / 1024 };
  });
  const firstLine = Promise.race([once(child.stdout, 'data'), finished]).then(() => output);
  firstLine.catch(() => undefined);
  return { pid: child.pid ?? 0, log: () => log, finished, firstLine, stop: () => (child.kill(), finished) };
}

/** `probe` is a module that the process loads first. */
export function startSpicaWith(probe: string, dataDir: string, ...args: string[]): Running {
  return start(process.execPath, ['--import', probe, MAIN, '--data', dataDir, ...args]);
}

export function startSpica(dataDir: string, ...args: string[]): Running {
  return startSpicaWith(REPORT_PEAK, dataDir, ...args);
}

export function runCommand(file: string, args: readonly string[]): Promise<Finished> {
  return start(file, args).finished;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? NaN;
}

/** Of several runs, after one that warms up. */
export async function medianSeconds(runs: number, work: () => Promise<unknown>): Promise<number> {
  await work();
  const times: number[] = [];
  while (times.length < runs) times.push(await timed(work));
  return quantile(times, 0.5);
}
