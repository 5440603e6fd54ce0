import { connect, isIP, type Socket } from 'node:net';
import { errorCode } from '../base/errors.js';

/** RFC 8305, section 5. */
const HEAD_START_MS = 250;
/** What a machine says of a family that it has no route for, which tells nothing of the host. */
const NO_ROUTE = new Set<string | undefined>(['ENETUNREACH', 'EADDRNOTAVAIL', 'EAFNOSUPPORT']);

export interface DialOptions {
  readonly timeoutMs: number;
  readonly signal: AbortSignal;
  /** Starts one attempt. */
  readonly open?: (address: string, port: number) => Socket;
}

/** IPv4 and IPv6 by turns, beginning as the resolver did. */
function byTurns(addresses: readonly string[]): string[] {
  const first = addresses.filter((address) => isIP(address) === isIP(addresses[0] ?? ''));
  const second = addresses.filter((address) => !first.includes(address));
  return addresses.flatMap((_, index) => [first[index], second[index]]).filter((address) => address !== undefined);
}

/**
 * Connects to whichever address answers first. Each gets a head start, and keeps trying when the next joins in. Node's
 * `autoSelectFamily` drops an attempt at that point, and so never reaches a far host whose last address has no route.
 */
export function dial(addresses: readonly string[], port: number, options: DialOptions): Promise<Socket> {
  const { timeoutMs, signal, open = (host): Socket => connect({ host, port }) } = options;
  const [waiting, trying] = [byTurns(addresses), new Set<Socket>()];
  const errors: Error[] = [];
  return new Promise((resolve, reject) => {
    let headStart: NodeJS.Timeout | undefined;
    const deadline = setTimeout(() => {
      end(Object.assign(new Error('No connection could be made in time.'), { code: 'ETIMEDOUT' }));
    }, timeoutMs);
    const onAbort = (): void => end(new Error('The request was given up.'));

    function end(outcome: Socket | Error): void {
      clearTimeout(headStart);
      clearTimeout(deadline);
      signal.removeEventListener('abort', onAbort);
      for (const socket of trying) if (socket !== outcome) socket.destroy();
      trying.clear();
      if (outcome instanceof Error) reject(outcome);
      else resolve(outcome);
    }

    function tryNext(): void {
      clearTimeout(headStart);
      const address = waiting.shift();
      if (address === undefined) {
        const telling = errors.find((error) => !NO_ROUTE.has(errorCode(error))) ?? errors[0];
        if (trying.size === 0) end(telling ?? new Error('The host has no address.'));
        return;
      }
      const socket = open(address, port);
      trying.add(socket);
      socket.once('connect', () => end(socket));
      socket.on('error', (error) => {
        if (!trying.delete(socket)) return;
        errors.push(error);
        tryNext();
      });
      headStart = setTimeout(tryNext, HEAD_START_MS);
    }

    signal.addEventListener('abort', onAbort);
    if (signal.aborted) onAbort();
    else tryNext();
  });
}
