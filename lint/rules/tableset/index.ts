import type { RecordRule } from '../../record/subject.js';
import { rule as duplicateColumn } from './duplicate-column.js';
import { rule as duplicateTable } from './duplicate-table.js';
import { rule as foreignKey } from './foreign-key.js';
import { rule as missing } from './missing.js';

export const TABLESET_RULES: readonly RecordRule[] = [duplicateColumn, duplicateTable, missing, foreignKey];
