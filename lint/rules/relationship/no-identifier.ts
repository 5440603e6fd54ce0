import { ivoidProblem } from '../../../vocab/ivoid.js';
import { attribute, child, children, select, text, type XmlElement } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';

/** Software and papers are rightly cited by name: they are no VO resources. */
function isCitation(relationship: XmlElement): boolean {
  return text(child(relationship, 'relationshipType'))?.toLowerCase() === 'cites';
}

export const rule: RecordRule = {
  name: 'relationship/no-identifier',
  severity: 'warning',
  summary: 'A related resource without an identifier',
  reason: 'Programs cannot follow a name.',
  hint: 'Give its IVOID in the attribute ivo-id or, if it is not registered, its DOI in altIdentifier.',
  good: '<relatedResource ivo-id="ivo://aurora.example/dr1">First release</relatedResource>',
  bad: '<relatedResource>First release</relatedResource>',
  *check({ root }) {
    const links = select(root, 'content', 'relationship').filter((relationship) => !isCitation(relationship));
    for (const at of links.flatMap((link) => children(link, 'relatedResource'))) {
      const value = text(at) ?? '';
      if (attribute(at, 'ivo-id') !== undefined || attribute(at, 'altIdentifier') !== undefined) continue;
      const hint = ivoidProblem(value) === undefined ? 'Give this IVOID in the attribute ivo-id too.' : undefined;
      yield { at, value, hint, message: `The related resource ${quote(value)} has no ivo-id.` };
    }
  },
};
