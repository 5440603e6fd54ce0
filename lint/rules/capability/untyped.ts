import { ivoaStandard } from '../../../vocab/standards.js';
import { attribute, children } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';

/** By the whole standardID: with a key such as #aux, a capability needs no type. */
const TYPES: ReadonlyMap<string | undefined, readonly string[]> = new Map([
  ['conesearch', ['cs:ConeSearch']],
  ['sia', ['sia:SimpleImageAccess']],
  ['ssa', ['ssap:SimpleSpectralAccess', 'ssap:ProtoSpectralAccess']],
  ['slap', ['slap:SimpleLineAccess']],
  ['tap', ['tr:TableAccess']],
  ['registry', ['vg:Harvest', 'vg:Search']],
]);

/** A type that is none of these may extend the right one. */
const STANDARD_TYPES = ['vr:Capability', ...[...TYPES.values()].flat()];

export const rule: RecordRule = {
  name: 'capability/untyped',
  severity: 'warning',
  summary: 'A standard capability without the type of its standard',
  reason: "The type holds the service's limits and its test query, which clients and validators go by.",
  hint: 'Give the capability its xsi:type, and add the elements that the type asks for.',
  good: `<capability xmlns:cs="http://www.ivoa.net/xml/ConeSearch/v1.0" xsi:type="cs:ConeSearch"
    standardID="ivo://ivoa.net/std/ConeSearch">…</capability>`,
  bad: '<capability standardID="ivo://ivoa.net/std/ConeSearch">…</capability>',
  *check({ root }) {
    for (const at of children(root, 'capability')) {
      const standard = attribute(at, 'standardID') ?? '';
      const expected = TYPES.get(ivoaStandard(standard.toLowerCase()));
      const isNamed = (type: string): boolean => type.endsWith(`:${at.type?.local ?? 'Capability'}`);
      if (expected === undefined || expected.some(isNamed) || !STANDARD_TYPES.some(isNamed)) continue;
      yield { at, message: `The capability ${quote(standard)} lacks xsi:type="${expected[0]}".` };
    }
  },
};
