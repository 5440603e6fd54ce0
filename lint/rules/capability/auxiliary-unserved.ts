import { attribute, children, select } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { auxiliaryOf, isServedBy } from '../../record/capabilities.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'capability/auxiliary-unserved',
  severity: 'error',
  summary: 'An auxiliary capability without an IsServedBy relationship',
  reason: 'Only this relationship leads from the data to the record of the service, with its limits and features.',
  hint: 'Add a relationship of the type IsServedBy, whose ivo-id is the identifier of the service.',
  good: `<content>
  <relationship>
    <relationshipType>IsServedBy</relationshipType>
    <relatedResource ivo-id="ivo://aurora.example/tap">Aurora TAP</relatedResource>
  </relationship>
</content>
<capability standardID="ivo://ivoa.net/std/TAP#aux">…</capability>`,
  bad: '<capability standardID="ivo://ivoa.net/std/TAP#aux">…</capability>',
  *check({ root }) {
    const services = select(root, 'content', 'relationship')
      .filter(isServedBy)
      .flatMap((served) => children(served, 'relatedResource'));
    if (services.some((service) => attribute(service, 'ivo-id') !== undefined)) return;
    for (const at of children(root, 'capability')) {
      if (auxiliaryOf(at) === undefined) continue;
      const value = attribute(at, 'standardID') ?? '';
      yield {
        at,
        value,
        message: `The record has the capability ${quote(value)}, but names no service that it IsServedBy.`,
      };
    }
  },
};
