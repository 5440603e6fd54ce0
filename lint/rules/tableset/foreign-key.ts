import type { TableEntry } from '../../../voresource/tableset/read.js';
import { child, children, select, text, type XmlElement } from '../../../xml/tree.js';
import { plainName } from '../../live/tables.js';
import { quote } from '../../quote.js';
import type { RecordProblem, RecordRule } from '../../record/subject.js';

function byName(tables: readonly TableEntry[]): Map<string, TableEntry> {
  const loosely = tables.flatMap((table) =>
    [`${table.schema?.name}.${table.name}`, table.name?.split('.').at(-1)].map(
      (name) => [plainName(name), table] as const,
    ),
  );
  return new Map([...loosely, ...tables.map((table) => [plainName(table.name), table] as const)]);
}

export const rule: RecordRule = {
  name: 'tableset/foreign-key',
  severity: 'warning',
  summary: 'A foreign key that names a table or a column that is not there',
  reason: 'Clients offer joins by these keys, and such a join fails.',
  hint: 'Name a table of this tableset, and columns that the two tables have.',
  good: `<table><name>patrol.stars</name></table>
<table><name>patrol.flares</name><foreignKey><targetTable>patrol.stars</targetTable></foreignKey></table>`,
  bad: `<table><name>patrol.stars</name></table>
<table><name>patrol.flares</name><foreignKey><targetTable>patrol.star</targetTable></foreignKey></table>`,
  *check({ tables }) {
    let targets: Map<string, TableEntry> | undefined;
    const columnNames = new Map<TableEntry, Set<string>>();
    function* unknownColumns(key: XmlElement, side: string, table: TableEntry): Generator<RecordProblem> {
      const names = columnNames.get(table) ?? new Set(table.columns.map(({ name }) => plainName(name)));
      columnNames.set(table, names);
      // A table may be listed without its columns.
      for (const at of names.size === 0 ? [] : select(key, 'fkColumn', side)) {
        const value = text(at) ?? '';
        if (names.has(plainName(value))) continue;
        yield { at, value, message: `The table ${quote(table.name ?? '')} has no column ${quote(value)}.` };
      }
    }
    for (const table of tables) {
      for (const key of children(table.element, 'foreignKey')) {
        const at = child(key, 'targetTable');
        const value = text(at) ?? '';
        const target = (targets ??= byName(tables)).get(plainName(value));
        yield* unknownColumns(key, 'fromColumn', table);
        if (target !== undefined) yield* unknownColumns(key, 'targetColumn', target);
        else if (at !== undefined) yield { at, value, message: `The tableset has no table ${quote(value)}.` };
      }
    }
  },
};
