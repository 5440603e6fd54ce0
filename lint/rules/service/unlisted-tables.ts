import { counted } from '../../../base/text.js';
import { child, select, text, type XmlElement } from '../../../xml/tree.js';
import { asOf, type LiveRule, probesFor } from '../../live/subject.js';
import { isOfTapItself, matchTables, someNames, whyNoTables } from '../../live/tables.js';

/** The other tables of such a service stand in other records. */
function sharesItsService(root: XmlElement): boolean {
  const types = select(root, 'content', 'relationship', 'relationshipType');
  return types.some((type) => /^(is)?(service-?for|served-?by)$/i.test(text(type) ?? ''));
}

export const rule: LiveRule = {
  name: 'service/unlisted-tables',
  severity: 'info',
  summary: 'Tables of a TAP service that its record does not list',
  reason: 'A search of the registry by table or column does not find them.',
  hint: 'Add them to the tableset. If they have records of their own, name those in an IsServiceFor relationship.',
  good: `<capability standardID="ivo://ivoa.net/std/TAP">
  <interface role="std"><accessURL>https://aurora.example.org/tap</accessURL></interface>
</capability>
<tableset><schema>
  <table><name>dr2.stars</name></table><table><name>dr2.galaxies</name></table>
</schema></tableset>`,
  bad: `<capability standardID="ivo://ivoa.net/std/TAP">
  <!-- Its tables are dr2.stars and dr2.galaxies. -->
  <interface role="std"><accessURL>https://aurora.example.org/tap</accessURL></interface>
</capability>
<tableset><schema><table><name>dr2.stars</name></table></schema></tableset>`,
  skip: whyNoTables,
  *check(subject) {
    const { root } = subject;
    const [probe] = probesFor(subject, 'tables');
    if (probe?.tables === undefined || sharesItsService(root)) return;
    const listed = new Set(matchTables(root, probe.tables.keys()).values());
    const others = [...probe.tables.keys()].filter((name) => !listed.has(name) && !isOfTapItself(name)).sort();
    if (others.length === 0) return;
    const message = `The record lacks ${counted(others.length, 'table')} of the service: ${someNames(others)}${asOf(probe)}.`;
    yield { at: child(root, 'tableset') ?? probe.element, message };
  },
};
