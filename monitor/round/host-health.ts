import type { Outcome } from '../../voresource/probes/observation.js';
import type { Asker } from '../asking/asker.js';
import { asCause } from '../asking/faults.js';
import { Postponed } from '../asking/turns.js';
import { checkService } from '../liveness/check.js';

/** After so many failures in a row, the host itself is in doubt. */
const DOUBT_AFTER = 3;
/** After so many, a host whose front page answers is left for a later round all the same. */
const PATIENCE = 9;
/** A proxy in front of a dead server answers with these. */
const GATEWAY_STATUSES = [502, 503, 504];

function isSilence({ state, httpStatus }: Outcome): boolean {
  return state === 'down' && (httpStatus === undefined || GATEWAY_STATUSES.includes(httpStatus));
}

/** Notices that a host is down, so that its other services need not each wait for that. HTTP and HTTPS count apart. */
export class HostHealth {
  private readonly silences = new Map<string, number>();
  private readonly verdicts = new Map<string, Outcome>();

  /** Without `mayPresume`, the services of a host that is down are left for later. */
  constructor(
    private readonly asker: Asker,
    private readonly mayPresume: boolean,
  ) {}

  note({ origin }: URL, outcome: Outcome): void {
    this.silences.set(origin, isSilence(outcome) ? (this.silences.get(origin) ?? 0) + 1 : 0);
  }

  /** The outcome of any request to this URL's host, if that is down. Throws `Postponed`. */
  async verdict({ host, origin }: URL, source: string | null): Promise<Outcome | undefined> {
    const known = this.verdicts.get(origin);
    const silences = this.silences.get(origin) ?? 0;
    if (silences >= PATIENCE) throw new Postponed(host, `${silences} services of ${host} in a row did not answer.`);
    if (known !== undefined || silences !== DOUBT_AFTER) return known;
    // A few slow services in a row prove nothing while the front page answers, be it with a 404.
    const front = await checkService(this.asker, { protocol: 'page', url: origin, request: new URL(origin), source });
    if (!isSilence(front)) return undefined;
    if (!this.mayPresume) throw new Postponed(host, `${host} is down, so its other services keep their states.`);
    const verdict: Outcome = { state: 'down', cause: asCause(`Not asked, since its host is down: ${front.cause}`) };
    this.verdicts.set(origin, verdict);
    return verdict;
  }
}
