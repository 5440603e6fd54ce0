import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createTestDatabase, sqlRows } from '../support/database.js';

/** Each column of the type `Schema`, with whether it can be read as null. */
function typedColumns() {
  const path = fileURLToPath(new URL('../../db/schema/index.ts', import.meta.url));
  const program = ts.createProgram([path], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const schema = program.getSourceFile(path)!.statements.find(ts.isInterfaceDeclaration)!;
  const members = (type: ts.Type) =>
    type.getProperties().map((member) => [member.name, checker.getTypeOfSymbol(member)] as const);
  return members(checker.getTypeAtLocation(schema)).flatMap(([table, row]) =>
    members(row).map(([column, type]) => {
      const selected = new Map(members(type)).get('__select__') ?? type;
      const isNullable = selected.isUnion() && selected.types.some(({ flags }) => flags & ts.TypeFlags.Null);
      return { name: `${table}.${column}`, isNullable };
    }),
  );
}

test('the typed schema has the tables, columns and NULLs of a migrated database', async () => {
  const stored = await sqlRows(
    await createTestDatabase(),
    `SELECT concat_ws('.', table_schema, table_name, column_name), is_nullable = 'YES', table_type = 'VIEW'
     FROM information_schema.columns JOIN information_schema.tables USING (table_schema, table_name)
     WHERE table_schema NOT IN ('pg_catalog', 'information_schema') AND table_name NOT LIKE 'kysely%'`,
  );
  const typed = typedColumns();
  expect(typed.map(({ name }) => name).sort()).toEqual(stored.map(([name]) => name).sort());

  // PostgreSQL takes every column of a view for nullable.
  const inTables = new Map(stored.filter(([, , isView]) => !isView).map(([name, isNullable]) => [name, isNullable]));
  expect(typed.filter(({ name, isNullable }) => inTables.get(name) === !isNullable)).toEqual([]);
});
