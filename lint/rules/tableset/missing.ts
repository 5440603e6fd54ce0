import { child } from '../../../xml/tree.js';
import { protocolsOf } from '../../record/capabilities.js';
import { hasType } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';

/** Services for images, spectra and lines have this type too, but the protocol says what their columns are. */
const FIXED_COLUMNS = ['sia', 'ssa', 'slap', 'datalink', 'soda'];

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
    const protocols = protocolsOf(subject.root).filter((protocol) => protocol !== 'vosi');
    if (protocols.length > 0 && protocols.every((protocol) => FIXED_COLUMNS.includes(protocol))) return;
    yield { at: child(subject.root, 'tableset') ?? subject.root, message: 'The record describes no table.' };
  },
};
