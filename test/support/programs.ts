import { execFile, type ExecFileOptions } from 'node:child_process';
import { promisify } from 'node:util';
import { cleanEnvironment } from './cli.js';

/** Runs another program to its end, without blocking a server in this process. Throws if it fails. */
export async function runProgram(file: string, args: readonly string[], options: ExecFileOptions = {}) {
  const settings = { env: cleanEnvironment(), maxBuffer: 2 ** 28, ...options, encoding: 'utf8' } as const;
  return (await promisify(execFile)(file, args, settings)).stdout;
}

/** Debian's Python, which has Debian's packages. The script prints JSON. */
export async function runPython(script: string, ...args: string[]) {
  return JSON.parse(await runProgram('/usr/bin/python3', ['-W', 'ignore', '-c', script, ...args]));
}
