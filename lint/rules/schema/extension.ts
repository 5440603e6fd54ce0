import { prefixedName } from '../../../xml/prefixes.js';
import { descendants } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { needsSchemas } from '../../record/validation.js';

export const rule: RecordRule = {
  name: 'schema/extension',
  severity: 'info',
  summary: 'A type from a schema that is not loaded',
  reason: 'The element could not be validated. Often the namespace is that of an outdated version, or is misspelt.',
  hint: 'Use the current namespace. For an extension, load its schema with `spica vocab update --from DIR`.',
  good: '<ri:Resource xsi:type="vr:Resource">…</ri:Resource>',
  bad: '<ri:Resource xmlns:x="urn:example:extension" xsi:type="x:Telescope">…</ri:Resource>',
  skip: needsSchemas,
  *check({ root, schemas }) {
    for (const at of descendants(root)) {
      if (at.type === undefined || at.type.uri === '' || schemas?.knows(at.type.uri) !== false) continue;
      const message = `Elements with a type from ${at.type.uri} were not validated.`;
      yield { at, attribute: 'xsi:type', value: prefixedName(at.type), message };
    }
  },
};
