import type { RecordRule } from '../../record/subject.js';
import { rule as deprecated } from './deprecated.js';
import { rule as missing } from './missing.js';
import { rule as order } from './order.js';
import { rule as placeholder } from './placeholder.js';
import { rule as syntax } from './syntax.js';
import { rule as ucd1 } from './ucd1.js';
import { rule as unknownWord } from './unknown-word.js';

export const UCD_RULES: readonly RecordRule[] = [deprecated, missing, order, placeholder, syntax, ucd1, unknownWord];
