import { ivoaStandard, protocolOfStandard } from '../../../voresource/probes/protocols.js';
import { attribute, children, textsAt, type XmlElement } from '../../../xml/tree.js';
import { asOf, type LiveRule, probesFor, whyUntold } from '../../live/subject.js';
import { quote } from '../../quote.js';

interface Declared {
  readonly at: XmlElement;
  readonly standardId: string;
  readonly urls: readonly string[];
}

/** What two standardIDs of one protocol share. */
function kindOf(standardId: string): string {
  return protocolOfStandard(ivoaStandard(standardId) ?? '') ?? standardId.toLowerCase();
}

/** Nobody searches for a service by its VOSI or DALI endpoints, and an auxiliary capability is another service's. */
function isCompared({ standardId }: { readonly standardId: string }): boolean {
  return standardId !== '' && !/^(vosi|dali)\b|#(.*-)?aux\b/.test(ivoaStandard(standardId) ?? '');
}

/** A service behind a proxy seldom knows its scheme, and TAP 1.1 may name the children of the base URL. */
function plainUrl(url: string): string {
  const address = URL.parse(url)?.href ?? url;
  return address.replace(/^https?:\/\//, '').replace(/(\/a?sync)?\/?[?&]?$/, '');
}

function declaredIn(root: XmlElement): Declared[] {
  return children(root, 'capability').map((at) => ({
    at,
    standardId: attribute(at, 'standardID') ?? '',
    urls: textsAt(at, 'interface', 'accessURL'),
  }));
}

export const rule: LiveRule = {
  name: 'service/capabilities-differ',
  severity: 'warning',
  summary: "Capabilities that are not those in the service's VOSI document",
  reason:
    'VOSI has a service and its record list the same capabilities. Where they do not, one of them is out of date.',
  hint: "Copy the capabilities from the service's capabilities endpoint, or correct them there.",
  good: `<capability standardID="ivo://ivoa.net/std/TAP">
  <interface role="std"><accessURL>https://aurora.example.org/tap</accessURL></interface>
</capability>`,
  bad: `<capability standardID="ivo://ivoa.net/std/TAP">
  <!-- Its VOSI capabilities name TAP alone. -->
  <interface role="std"><accessURL>https://aurora.example.org/tap</accessURL></interface>
</capability>
<capability standardID="ivo://ivoa.net/std/ConeSearch">
  <interface role="std"><accessURL>https://aurora.example.org/tap/scs?</accessURL></interface>
</capability>`,
  skip(subject) {
    const reason = whyUntold(probesFor(subject, 'capabilities'), ({ capabilities }) => capabilities === undefined);
    return reason && `The service's capabilities could not be fetched. ${reason}`;
  },
  *check(subject) {
    const [probe] = probesFor(subject, 'capabilities');
    if (probe?.capabilities === undefined) return;
    const declared = declaredIn(subject.root);
    // The document of a TAP service speaks for the record's other services only if the record names it.
    const isNamed = declared.some(({ standardId }) => ivoaStandard(standardId) === 'vosi#capabilities');
    const isBelow = (url: string): boolean => `${plainUrl(url)}/`.startsWith(`${plainUrl(probe.url)}/`);
    for (const { at, standardId, urls } of declared.filter(isCompared)) {
      if (!isNamed && !urls.some(isBelow)) continue;
      const live = probe.capabilities.filter((one) => kindOf(one.standardId) === kindOf(standardId));
      const liveUrls = live.flatMap(({ accessUrls }) => accessUrls);
      const known = new Set(liveUrls.map(plainUrl));
      if (live.length === 0) {
        const message = `The service does not list the capability ${quote(standardId)}${asOf(probe)}.`;
        yield { at, attribute: 'standardID', value: standardId, message };
      } else if (liveUrls[0] !== undefined && urls.length > 0 && !urls.some((url) => known.has(plainUrl(url)))) {
        const message = `For ${quote(standardId)}, the service gives the URL ${quote(liveUrls[0])}${asOf(probe)}.`;
        yield { at, value: urls[0], message };
      }
    }
    const kinds = new Set(declared.map(({ standardId }) => kindOf(standardId)));
    for (const standardId of new Set(probe.capabilities.filter(isCompared).map((one) => one.standardId))) {
      if (kinds.has(kindOf(standardId))) continue;
      yield {
        at: probe.element,
        message: `The record lacks the service's capability ${quote(standardId)}${asOf(probe)}.`,
      };
    }
  },
};
