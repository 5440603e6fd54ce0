import { attribute, children } from '../../../xml/tree.js';
import { hasType } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'capability/no-standard',
  severity: 'info',
  summary: 'A data service that names no standard protocol',
  reason: 'Clients search for services by protocol, so only people with a browser find this one.',
  hint: 'If the service speaks a VO protocol, add a capability with its standardID.',
  good: '<capability standardID="ivo://ivoa.net/std/TAP">…</capability>',
  bad: '<capability><interface xsi:type="vr:WebBrowser">…</interface></capability>',
  *check(subject) {
    const capabilities = children(subject.root, 'capability');
    if (!hasType(subject, 'DataService', 'CatalogService')) return;
    if (capabilities.some((capability) => attribute(capability, 'standardID') !== undefined)) return;
    yield { at: capabilities[0] ?? subject.root, message: 'No capability has a standardID.' };
  },
};
