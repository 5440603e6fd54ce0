import { counted } from '../../../base/text.js';
import type { TableEntry } from '../../../voresource/tableset/read.js';
import { asOf, type LiveRule, probesFor } from '../../live/subject.js';
import { isOfTapItself, matchTables, plainName, someNames, whyNoTables } from '../../live/tables.js';
import { quote } from '../../quote.js';

function lacking(names: readonly string[], others: readonly string[]): string[] {
  const known = new Set(others.map(plainName));
  return names.filter((name) => !known.has(plainName(name)));
}

/** Either side may name a table without its columns, which is no difference. */
function columnDifferences({ columns }: TableEntry, live: readonly string[]): string[] {
  const own = columns.flatMap(({ name }) => name ?? []);
  if (own.length === 0 || live.length === 0) return [];
  return [['the service', lacking(own, live)] as const, ['the record', lacking(live, own)] as const]
    .filter(([, names]) => names.length > 0)
    .map(([side, names]) => `${side} lacks ${counted(names.length, 'column')}, ${someNames(names)}`);
}

export const rule: LiveRule = {
  name: 'service/tableset-differs',
  severity: 'warning',
  summary: 'A table that the TAP service does not have, or has with other columns',
  reason: 'Users choose a service by the tables and columns in its record, and their queries then fail.',
  hint: "Make the record's tableset from the service's VOSI tables.",
  good: `<capability standardID="ivo://ivoa.net/std/TAP">
  <interface role="std"><accessURL>https://aurora.example.org/tap</accessURL></interface>
</capability>
<tableset><schema><table><name>dr2.stars</name></table></schema></tableset>`,
  bad: `<capability standardID="ivo://ivoa.net/std/TAP">
  <!-- Its tables are dr2.stars and dr2.galaxies. -->
  <interface role="std"><accessURL>https://aurora.example.org/tap</accessURL></interface>
</capability>
<tableset><schema><table><name>dr1.stars</name></table></schema></tableset>`,
  skip: whyNoTables,
  *check(subject) {
    const [probe] = probesFor(subject, 'tables');
    if (probe?.tables === undefined) return;
    for (const [table, liveName] of matchTables(subject.root, probe.tables.keys())) {
      const { name = '', nameElement = table.element } = table;
      if (isOfTapItself(name)) continue;
      const place = { at: nameElement, value: name };
      if (liveName === undefined) {
        yield { ...place, message: `The service has no table ${quote(name)}${asOf(probe)}.` };
        continue;
      }
      const differences = columnDifferences(table, probe.tables.get(liveName) ?? []).join('; ');
      if (differences !== '') yield { ...place, message: `In ${quote(name)}, ${differences}${asOf(probe)}.` };
    }
  },
};
