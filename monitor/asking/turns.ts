import { sleep } from '../../base/signals.js';
import { isoSecond } from '../../base/time.js';
import { namesHost } from '../../http/addresses.js';
import { type Gate, HostGate } from '../../http/host-gate.js';
import type { Manners } from './manners.js';

/** A host that asks for a longer wait is left for a later round. */
export const LONGEST_WAIT_MS = 60_000;

/** The host is on the list of those to leave alone. */
export class LeftAlone extends Error {
  override readonly name = 'LeftAlone';
}

/** The host may not be asked again for now. This says nothing about its services. */
export class Postponed extends Error {
  override readonly name = 'Postponed';

  constructor(
    readonly host: string,
    message: string,
  ) {
    super(message);
  }
}

/** Where processes agree on whose turn it is. */
export interface HostBook {
  /** Waits until no other process is asking the host, and counts a request. Throws `Postponed`. */
  claim(host: string, signal: AbortSignal | undefined): Promise<Claim>;
}

export interface Claim {
  /** What is left of the wait that the last request, in any process, called for. */
  readonly waitMs: number;
  /** Never fails. */
  release(nextWaitMs: number): Promise<void>;
}

export function refuseLongWait(host: string, waitMs: number, { pauseMs }: Manners): void {
  if (waitMs <= Math.max(LONGEST_WAIT_MS, pauseMs)) return;
  const until = isoSecond(new Date(Date.now() + waitMs));
  throw new Postponed(host, `${host} has asked us to wait until ${until}.`);
}

/** One request at a time to a host, with a pause between two. Every request passes here, also after a redirect. */
export class Turns implements Gate {
  private readonly gate = new HostGate();
  private readonly notBefore = new Map<string, number>();
  private readonly releasing = new Set<Promise<void>>();

  constructor(
    private readonly manners: Manners,
    private readonly book: HostBook | undefined,
  ) {}

  async enter(host: string, signal?: AbortSignal): Promise<() => void> {
    this.refuseIfListed(host);
    const leave = await this.gate.enter(host, signal);
    let claim: Claim | undefined;
    let hasLeft = false;
    const end = (): void => {
      if (hasLeft) return;
      hasLeft = true;
      const release = (claim?.release(this.waitMs(host)) ?? Promise.resolve()).then(() => {
        this.releasing.delete(release);
        leave();
      });
      this.releasing.add(release);
    };
    try {
      // Waiting before the claim lets another process have the next turn.
      await this.wait(host, signal);
      claim = await this.book?.claim(host, signal);
      this.holdBack(host, claim?.waitMs ?? 0);
      await this.wait(host, signal);
    } catch (error) {
      end();
      throw error;
    }
    return () => {
      if (!hasLeft) this.holdBack(host, this.manners.pauseMs);
      end();
    };
  }

  /** Has the host's next request wait. Other processes learn of it if the turn has not ended yet. */
  holdBack(host: string, waitMs: number): void {
    this.notBefore.set(host, performance.now() + Math.max(waitMs, this.waitMs(host)));
  }

  /** Returns when the turns that have ended are given back. */
  async settle(): Promise<void> {
    await Promise.all(this.releasing);
  }

  refuseIfListed(host: string): void {
    // A host without a port may stand for either scheme, and a name with a final dot is the same name.
    const urls = (): URL[] =>
      ['http', 'https'].map((scheme) => new URL(`${scheme}://${host.replace(/(?<=[a-z])\.(?=(:\d+)?$)/, '')}`));
    if (this.manners.skipHosts.some((entry) => urls().some((url) => namesHost(entry, url)))) {
      throw new LeftAlone(`${host} is on the list of hosts to leave alone.`);
    }
  }

  private waitMs(host: string): number {
    return Math.max(0, (this.notBefore.get(host) ?? 0) - performance.now());
  }

  private async wait(host: string, signal: AbortSignal | undefined): Promise<void> {
    const waitMs = this.waitMs(host);
    refuseLongWait(host, waitMs, this.manners);
    if (waitMs > 0) await sleep(Math.ceil(waitMs), signal);
  }
}
