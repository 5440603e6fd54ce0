import type { TableDeclaration } from '../declaration.js';
import { BTREE, column, PARENT_IVOID, TO_RESOURCE } from './columns.js';

const part = { schema: 'lint', std: false, life: 'derived', foreignKeys: [TO_RESOURCE] } as const;

const PLACE = [
  column('path', 'unicodeChar', null, 'Where in the record the value stands.'),
  column('line', 'integer', null, 'The line in the stored XML.'),
  column('found_value', 'unicodeChar', null, 'The offending value.'),
  column('message', 'unicodeChar', null, 'What is wrong.'),
];

/** What is wrong with the records that we hold. */
export const LINT_TABLES = [
  {
    ...part,
    name: 'finding',
    description: 'What the metadata linter found in active records.',
    columns: [
      PARENT_IVOID,
      column('rule', 'char', null, 'The rule, as group/name.', BTREE),
      column('severity', 'char', null, 'error (breaks a standard), warning (hurts discovery) or info.'),
      ...PLACE,
      column('hint', 'unicodeChar', null, 'How to mend it.'),
      column('fix', 'unicodeChar', null, 'The corrected value, where one is certain.'),
      column('occurrences', 'integer', null, 'How many places in the record this row stands for.'),
    ],
  },
  {
    ...part,
    name: 'problem',
    description: 'Values that could not be put into the rr tables and are NULL there.',
    columns: [PARENT_IVOID, ...PLACE],
  },
] as const satisfies readonly TableDeclaration[];
