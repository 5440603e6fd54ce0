import { quote } from '../../quote.js';
import { parseUrl } from '../../record/capabilities.js';
import { needsTargets, type ReferenceRule, referencesOfKind } from '../../reference-rule.js';

/** A final slash or question mark makes no difference to clients. */
function comparable(url: string): string {
  return (parseUrl(url)?.href ?? url).replace(/[/?&]{1,3}$/, '');
}

export const rule: ReferenceRule = {
  name: 'capability/auxiliary-url',
  severity: 'warning',
  fixes: 'unsafe',
  summary: 'An auxiliary capability whose URL is not that of its service',
  reason: 'Clients take the two for different services, and one of the URLs is probably out of date.',
  hint: 'Copy the access URL from the record of the service.',
  given: `<identifier>ivo://aurora.example/tap</identifier>
<capability standardID="ivo://ivoa.net/std/TAP">
  <interface role="std"><accessURL>https://example.org/tap</accessURL></interface>
</capability>`,
  good: `<content>
  <relationship>
    <relationshipType>IsServedBy</relationshipType>
    <relatedResource ivo-id="ivo://aurora.example/tap">Aurora TAP</relatedResource>
  </relationship>
</content>
<capability standardID="ivo://ivoa.net/std/TAP#aux">
  <interface role="std"><accessURL>https://example.org/tap</accessURL></interface>
</capability>`,
  bad: `<content>
  <relationship>
    <relationshipType>IsServedBy</relationshipType>
    <relatedResource ivo-id="ivo://aurora.example/tap">Aurora TAP</relatedResource>
  </relationship>
</content>
<capability standardID="ivo://ivoa.net/std/TAP#aux">
  <interface role="std"><accessURL>https://old.example.org/tap</accessURL></interface>
</capability>`,
  skip: (subject) =>
    referencesOfKind(subject, 'auxiliary').length === 0
      ? undefined
      : needsTargets(subject, referencesOfKind(subject, 'served-by')),
  *check(subject) {
    const auxiliaries = referencesOfKind(subject, 'auxiliary');
    const services = new Set(referencesOfKind(subject, 'served-by').map(({ target }) => subject.facts.get(target)));
    // The URL may be that of a service which we do not hold; relationship/unknown-target reports that.
    if (auxiliaries.length === 0 || services.has(undefined)) return;
    const offered = new Map<string, Map<string, string>>();
    for (const [standard, url] of [...services].flatMap((service) => service?.urls ?? [])) {
      offered.set(standard, (offered.get(standard) ?? new Map<string, string>()).set(comparable(url), url));
    }
    for (const reference of auxiliaries) {
      const { target, value } = reference;
      const urls = offered.get(target);
      if (urls === undefined || urls.has(comparable(value))) continue;
      const [fix] = urls.size === 1 ? urls.values() : [];
      yield {
        reference,
        value,
        fix,
        message: `${quote(value)} is not an access URL of the service that serves this resource.`,
      };
    }
  },
};
