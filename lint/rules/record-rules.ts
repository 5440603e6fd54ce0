import type { RecordRule } from '../record/subject.js';
import { rule as placeholder } from './schema/placeholder.js';

export const RECORD_RULES: readonly RecordRule[] = [placeholder];
