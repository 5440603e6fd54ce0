#!/usr/bin/env node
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

handleInterruptions();
try {
  const program = await buildProgram(process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
