import { isElement, type XmlElement } from '../../../xml/tree.js';
import { PLACEHOLDER } from '../../placeholder.js';
import type { RecordProblem, RecordRule } from '../../record/subject.js';

function* marks(at: XmlElement): Generator<RecordProblem> {
  for (const { local, value } of at.attributes) {
    if (!value.includes(PLACEHOLDER)) continue;
    yield { at, attribute: local, value, message: `The attribute ${local} of <${at.local}> is still to be filled in.` };
  }
  for (const node of at.children) {
    if (isElement(node)) {
      yield* marks(node);
    } else if (typeof node === 'string' && node.includes(PLACEHOLDER)) {
      yield { at, value: node.trim(), message: `<${at.local}> is still to be filled in.` };
    }
  }
}

export const rule: RecordRule = {
  name: 'schema/placeholder',
  severity: 'error',
  summary: 'A part that a draft leaves open',
  reason: `\`spica draft\` writes ${PLACEHOLDER} where only a person knows the answer. Such a record is not ready.`,
  hint: `Replace ${PLACEHOLDER} and the words around it, or remove the element if it is optional.`,
  good: '<title>Flares of nearby red dwarfs</title>',
  bad: `<title>${PLACEHOLDER}</title>`,
  check: ({ record }) => (record.xml.includes(PLACEHOLDER) ? marks(record.root) : []),
};
