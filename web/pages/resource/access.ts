import { counted } from '../../../base/text.js';
import { SERVICE_TYPES, serviceTypeOf } from '../../../search/service-types.js';
import type { Interface } from '../../../store/resources/details.js';
import type { Observation } from '../../../voresource/probes/observation.js';
import { badge, byline, copyable, disclosure, externalLink, list, section } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';
import { stateBadge, stateDetails } from './state.js';

const SHOWN_INTERFACES = 8;

/** What only programs and monitors ask for. */
function isHousekeeping({ standardId }: Interface): boolean {
  return /^ivo:\/\/ivoa\.net\/std\/(vosi|dali)\b/.test(standardId ?? '');
}

export function protocolName(standardId: string): string {
  return SERVICE_TYPES.get(serviceTypeOf(standardId) ?? '') ?? standardId.replace(/^ivo:\/\/ivoa\.net\/std\//i, '');
}

function interfaceItem(visit: Visit, entry: Interface, observation: Observation | undefined): Markup {
  const { standardId, hasStandard, description, type, version, accessUrl, mirrorUrls, needsLogin } = entry;
  const isPage = type === 'vr:webbrowser';
  const name = isPage ? 'Web page' : standardId === null ? 'Custom service' : protocolName(standardId);
  const standard =
    standardId !== null && hasStandard ? markup`<a href="${visit.resource(standardId)}">${standardId}</a>` : standardId;
  const mirrors = mirrorUrls?.split(/#(?=\w+:\/\/)/) ?? [];
  return markup`<h3>${isPage ? externalLink(accessUrl ?? '', name) : name} ${stateBadge(observation)}
${/#.*aux/.test(standardId ?? '') && badge('part of a larger service')} ${needsLogin === true && badge('needs a login', 'warning')}</h3>
${byline([description, standard, version !== null && `version ${version}`])}
${accessUrl !== null && copyable(accessUrl)}${stateDetails(observation)}
${mirrors.length > 0 && disclosure(counted(mirrors.length, 'mirror'), mirrors.map(copyable))}`;
}

/** Where tables can be queried: by TAP if that is offered, and else by the first standard service or the first at all. */
export function tableAddress(interfaces: readonly Interface[]): Content {
  const usable = interfaces.filter((entry) => !isHousekeeping(entry) && entry.accessUrl !== null);
  const services = usable.filter(({ type, standardId }) => type !== 'vr:webbrowser' && standardId !== null);
  const best = services.find(({ standardId }) => serviceTypeOf(standardId ?? '') === 'tap') ?? services[0] ?? usable[0];
  if (best === undefined) return undefined;
  const name = services.includes(best) ? protocolName(best.standardId ?? '') : 'Access';
  return markup`<p class="kicker">${name} at</p>${copyable(best.accessUrl ?? '')}`;
}

export function accessSection(
  visit: Visit,
  interfaces: readonly Interface[],
  observations: readonly Observation[],
): Content {
  if (interfaces.length === 0) return undefined;
  const byIndex = new Map(observations.map((observation) => [observation.intfIndex, observation]));
  const main = interfaces.filter((entry) => !isHousekeeping(entry)).slice(0, SHOWN_INTERFACES);
  const others = interfaces.filter((entry) => !main.includes(entry));
  const items = (entries: readonly Interface[]): Content =>
    list(
      entries.map((entry) => interfaceItem(visit, entry, byIndex.get(entry.index ?? 0))),
      'access',
    );
  return section('access', 'Access', [
    items(main),
    others.length > 0 && disclosure(counted(others.length, 'further endpoint'), items(others), main.length === 0),
  ]);
}
