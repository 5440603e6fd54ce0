import type { OaiProtocolErrorCode } from '../protocol.js';

/** A request that is answered with one of the protocol's error codes. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: OaiProtocolErrorCode,
    message: string,
  ) {
    super(message);
  }
}

const MAX_QUOTED = 200;

/** A harvester's argument, for a message. */
export function quoted(value: string): string {
  return `"${value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value}"`;
}
