import type { RecordRule } from '../../record/subject.js';
import { rule as longDescription } from './long-description.js';
import { rule as nameRepeated } from './name-repeated.js';
import { rule as noDescription } from './no-description.js';
import { rule as placeholder } from './placeholder.js';

export const COLUMN_RULES: readonly RecordRule[] = [longDescription, nameRepeated, noDescription, placeholder];
