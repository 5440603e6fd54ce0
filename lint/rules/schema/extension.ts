import { clip } from '../../../base/text.js';
import { descendants } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { needsSchemas } from '../../record/validation.js';

export const rule: RecordRule = {
  name: 'schema/extension',
  severity: 'info',
  summary: 'A type from a schema that is not loaded',
  reason:
    'The element cannot be validated in full, which is reported as a skipped check and never as a finding. ' +
    'Often the namespace is that of an outdated version, or is misspelt.',
  hint: 'Use the current namespace. For an extension, load its schema with `spica vocab update --from DIR`.',
  good: '<ri:Resource xsi:type="vr:Resource">…</ri:Resource>',
  bad: '<ri:Resource xmlns:x="urn:example:extension" xsi:type="x:Telescope">…</ri:Resource>',
  skip: needsSchemas,
  skipPart({ root, schemas }) {
    const namespaces = new Set(descendants(root).flatMap(({ type }) => type?.uri || []));
    const unknown = [...namespaces].filter((uri) => schemas?.knows(uri) === false).sort();
    if (unknown.length === 0) return undefined;
    return `Elements with a type from ${clip(unknown.join(', '), 500)} were not validated in full. ${rule.hint}`;
  },
  check: () => [],
};
