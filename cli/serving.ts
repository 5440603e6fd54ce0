import { type Command, Option } from 'commander';
import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { errorCode } from '../base/errors.js';
import type { Database } from '../db/database.js';
import { type RunningServer, type ServerOptions, startServer } from '../web/server.js';
import { wholeNumber } from './options/values.js';

export interface ListenOptions {
  readonly host: string;
  readonly port: number;
  readonly logLevel: string;
}

export function addListenOptions(command: Command, logLevel: 'info' | 'warn'): Command {
  const levels = ['debug', 'info', 'warn', 'error', 'silent'];
  return command
    .addOption(new Option('--host <address>', 'the address to listen on').env('SPICA_HOST').default('127.0.0.1'))
    .addOption(
      new Option('--port <number>', 'the port; 0 takes a free one')
        .env('SPICA_PORT')
        .argParser(wholeNumber(0, 65_535))
        .default(8080),
    )
    .addOption(
      new Option('--log-level <level>', 'what to log').env('SPICA_LOG_LEVEL').choices(levels).default(logLevel),
    );
}

/** JSON lines on stderr. */
export function createLogger(level: string): Logger {
  const formatters = { level: (label: string): object => ({ level: label }) };
  return pino({ level, formatters, timestamp: stdTimeFunctions.isoTime }, destination(2));
}

export async function listen(database: Database, options: ServerOptions): Promise<RunningServer> {
  try {
    return await startServer(database, options);
  } catch (cause) {
    if (errorCode(cause) !== 'EADDRINUSE') throw cause;
    throw new Error(`Port ${options.port} on ${options.host} is in use. Choose another with --port.`, { cause });
  }
}
