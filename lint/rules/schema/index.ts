import type { RecordRule } from '../../record/subject.js';
import { rule as extension } from './extension.js';
import { rule as invalid } from './invalid.js';
import { rule as missing } from './missing.js';
import { rule as placeholder } from './placeholder.js';
import { rule as referenceUrl } from './reference-url.js';
import { rule as shortName } from './short-name.js';

export const SCHEMA_RULES: readonly RecordRule[] = [extension, invalid, missing, placeholder, referenceUrl, shortName];
