import { child } from '../../../xml/tree.js';
import { hasType } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'tableset/missing',
  severity: 'warning',
  summary: 'A catalogue without a tableset',
  reason: 'Searches for a quantity go by the names, UCDs and descriptions of columns.',
  hint: 'Describe the tables and their columns in a tableset element. `spica draft` writes one from a catalogue.',
  good: '<tableset><schema><name>patrol</name><table><name>patrol.flares</name></table></schema></tableset>',
  bad: '<ri:Resource xsi:type="vs:CatalogService">…</ri:Resource>',
  *check(subject) {
    if (!hasType(subject, 'CatalogService', 'CatalogResource') || subject.tables.length > 0) return;
    yield { at: child(subject.root, 'tableset') ?? subject.root, message: 'The record describes no table.' };
  },
};
