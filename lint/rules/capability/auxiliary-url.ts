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
    const services = referencesOfKind(subject, 'served-by').map(({ target }) => subject.facts.get(target));
    // The URL may be that of a service which we do not hold; relationship/unknown-target reports that.
    if (services.includes(undefined)) return;
    const offered = services.flatMap((service) => service?.urls ?? []);
    for (const reference of referencesOfKind(subject, 'auxiliary')) {
      const { target, value } = reference;
      const urls = [...new Set(offered.filter(([standard]) => standard === target).map(([, url]) => url))];
      if (urls.length === 0 || urls.includes(value) || urls.map(comparable).includes(comparable(value))) continue;
      const fix = urls.length === 1 ? urls[0] : undefined;
      yield {
        reference,
        value,
        fix,
        message: `${quote(value)} is not an access URL of the service that serves this resource.`,
      };
    }
  },
};
