import { attribute, children } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { repeats } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'standard/duplicate-namespace',
  severity: 'error',
  summary: 'Two schemas of a standard with one namespace',
  reason: 'The namespace is what identifies a schema within the record.',
  hint: 'Keep one schema element for each namespace, and let it point to the newest version.',
  good: `<schema namespace="urn:example:v1">…</schema>
<schema namespace="urn:example:v2">…</schema>`,
  bad: `<schema namespace="urn:example:v1">…</schema>
<schema namespace="urn:example:v1">…</schema>`,
  *check({ root }) {
    for (const at of repeats(children(root, 'schema'), (schema) => attribute(schema, 'namespace'))) {
      const value = attribute(at, 'namespace') ?? '';
      yield { at, attribute: 'namespace', value, message: `There is already a schema for ${quote(value)}.` };
    }
  },
};
