import type { RecordRule } from '../../record/subject.js';
import { rule as deprecatedType } from './deprecated-type.js';
import { rule as noIdentifier } from './no-identifier.js';
import { rule as unknownType } from './unknown-type.js';

export const RELATIONSHIP_RULES: readonly RecordRule[] = [deprecatedType, noIdentifier, unknownType];
