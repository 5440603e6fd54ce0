import type { RecordRule } from '../../record/subject.js';
import { rule as repaired } from './repaired.js';

export const XML_RULES: readonly RecordRule[] = [repaired];
