import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Command } from 'commander';
import { inject, vi } from 'vitest';
import { buildProgram } from '../../cli/program.js';
import type { Database } from '../../db/database.js';
import { afterFile, scratchFolder } from './scratch.js';

export interface SpicaOptions extends Pick<SpawnOptions, 'cwd' | 'uid' | 'gid'> {
  /** Work on this database and its data folder. Without it, `--data` or SPICA_DATA gets an embedded server. */
  database?: Database;
  env?: Record<string, string>;
}

/** The environment without what would send a test's Spica to a real database or through a proxy. */
export function cleanEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^SPICA_|_proxy$/i.test(name)));
}

/** Starts `spica` as a process of its own. One still running when the test file is done is stopped. */
export function startSpica(args: readonly string[], { database, env, ...options }: SpicaOptions = {}) {
  const settings = {
    SPICA_DATA: database?.settings.dataDir ?? scratchFolder(),
    SPICA_DATABASE_URL: database?.settings.databaseUrl ?? '',
    // Node would read these certificates at every start, which takes longer than many a command.
    NODE_EXTRA_CA_CERTS: undefined,
  };
  const child = spawn(process.execPath, [join(inject('compiled'), 'cli/main.js'), ...args], {
    ...options,
    env: { ...cleanEnvironment(), ...settings, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const done = once(child, 'close').then(() => ({ code: child.exitCode, ...output }));
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return done;
  };
  afterFile(stop);

  /** Waits until stdout or stderr matches. */
  async function waitForOutput(pattern: RegExp) {
    const find = () => pattern.exec(output.stdout + output.stderr);
    await Promise.race([done, vi.waitUntil(() => find() ?? child.exitCode !== null, { timeout: 150_000 })]);
    const match = find();
    if (match === null) throw new Error(`spica ended without printing ${pattern}:\n${output.stderr}`);
    return match;
  }
  return { child, output, done, stop, waitForOutput };
}

/** Runs `spica` to its end. */
export function runSpica(args: readonly string[], options: SpicaOptions = {}) {
  return startSpica(args, options).done;
}

/** Starts `spica serve` on a free port, and returns once it listens. */
export async function serveSpica(args: readonly string[] = ['--no-harvest'], options: SpicaOptions = {}) {
  const running = startSpica(['serve', '--port', '0', ...args], options);
  const [, url] = await running.waitForOutput(/listening on (http:\/\/[\d.:]+)/);
  return { ...running, url: url! };
}

/** All commands with their options, by what one types: `spica`, `spica sources add`. */
export async function everyCommand() {
  const named = (command: Command, name: string): [string, Command][] => [
    [name, command],
    ...command.commands.flatMap((inner) => named(inner, `${name} ${inner.name()}`)),
  ];
  const names = (await buildProgram([])).commands.map((command) => command.name());
  return new Map(named(await buildProgram(names), 'spica'));
}
