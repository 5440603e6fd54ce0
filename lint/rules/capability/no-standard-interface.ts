import { attribute, children } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { protocolOf, standardInterfaces } from '../../record/capabilities.js';
import type { RecordRule } from '../../record/subject.js';

/** Their endpoints support a service, and clients do not search the registry for them. */
const SUPPORTING = ['vosi', 'dali', 'delegation'];

export const rule: RecordRule = {
  name: 'capability/no-standard-interface',
  severity: 'warning',
  summary: 'A standard capability without a standard interface',
  reason: 'Clients such as pyvo and TOPCAT take the access URL only from an interface with role="std".',
  hint: 'Add role="std" to the interface that speaks the protocol.',
  good: `<capability standardID="ivo://ivoa.net/std/ConeSearch">
  <interface xsi:type="vs:ParamHTTP" role="std">…</interface>
</capability>`,
  bad: `<capability standardID="ivo://ivoa.net/std/ConeSearch">
  <interface xsi:type="vs:ParamHTTP">…</interface>
</capability>`,
  *check({ root }) {
    for (const at of children(root, 'capability')) {
      const protocol = protocolOf(at);
      if (protocol === undefined || SUPPORTING.includes(protocol) || standardInterfaces(at).length > 0) continue;
      const value = attribute(at, 'standardID') ?? '';
      yield { at, value, message: `The capability ${quote(value)} has no interface with the role std.` };
    }
  },
};
