import type { RecordRule } from '../../record/subject.js';
import { rule as duplicateKey } from './duplicate-key.js';
import { rule as duplicateNamespace } from './duplicate-namespace.js';
import { rule as interfaceRole } from './interface-role.js';
import { rule as keyCase } from './key-case.js';
import { rule as keyEnumeration } from './key-enumeration.js';
import { rule as keySyntax } from './key-syntax.js';
import { rule as status } from './status.js';
import { rule as use } from './use.js';
import { rule as utype } from './utype.js';

export const STANDARD_RULES: readonly RecordRule[] = [
  duplicateKey,
  duplicateNamespace,
  interfaceRole,
  keyCase,
  keyEnumeration,
  keySyntax,
  status,
  use,
  utype,
];
