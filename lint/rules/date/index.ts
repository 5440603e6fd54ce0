import type { RecordRule } from '../../record/subject.js';
import { rule as future } from './future.js';
import { rule as malformed } from './malformed.js';
import { rule as order } from './order.js';

export const DATE_RULES: readonly RecordRule[] = [future, malformed, order];
