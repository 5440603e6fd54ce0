#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { CommanderError } from 'commander';
import { errorMessage } from '../base/errors.js';
import { UsageError } from './context.js';
import { buildProgram } from './program.js';
import { handleInterruptions } from './shutdown.js';
import { note } from './terminal.js';

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  note(`spica: ${errorMessage(error)}`);
  if (process.env.SPICA_DEBUG && error instanceof Error) note(error.stack ?? '');
  return error instanceof UsageError ? 2 : 1;
}

// After one large record, V8 would take all trees for long-lived, and collect them the slow way.
setFlagsFromString('--no-allocation-site-pretenuring');
// Where memory is plentiful, V8 would let garbage grow to four times what is in use.
setFlagsFromString('--heap-growing-percent=150');
// V8 would start to optimise the XSD validator within one file, which delays the command and gains nothing.
setFlagsFromString('--wasm-tiering-budget=200000000');
// Later versions of Node define this. Without it, pg loads all of fetch just to learn where it runs.
if (!('navigator' in globalThis)) Object.assign(globalThis, { navigator: { userAgent: 'Node.js/20' } });
handleInterruptions();
try {
  const program = await buildProgram(process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
