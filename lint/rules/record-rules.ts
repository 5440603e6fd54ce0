import type { RecordRule } from '../record/subject.js';
import { CAPABILITY_RULES } from './capability/index.js';
import { COLUMN_RULES } from './column/index.js';
import { CONTACT_RULES } from './contact/index.js';
import { COVERAGE_RULES } from './coverage/index.js';
import { CREATOR_RULES } from './creator/index.js';
import { DATE_RULES } from './date/index.js';
import { DESCRIPTION_RULES } from './description/index.js';
import { IDENTIFIER_RULES } from './identifier/index.js';
import { RELATIONSHIP_RULES } from './relationship/index.js';
import { SCHEMA_RULES } from './schema/index.js';
import { STANDARD_RULES } from './standard/index.js';
import { SUBJECT_RULES } from './subject/index.js';
import { TABLESET_RULES } from './tableset/index.js';
import { UCD_RULES } from './ucd/index.js';
import { UNIT_RULES } from './unit/index.js';
import { VOCABULARY_RULES } from './vocabulary/index.js';
import { XML_RULES } from './xml/index.js';

/** The rules that look at one record by itself. */
export const RECORD_RULES: readonly RecordRule[] = [
  ...XML_RULES,
  ...SCHEMA_RULES,
  ...IDENTIFIER_RULES,
  ...DATE_RULES,
  ...VOCABULARY_RULES,
  ...CREATOR_RULES,
  ...CONTACT_RULES,
  ...SUBJECT_RULES,
  ...DESCRIPTION_RULES,
  ...COVERAGE_RULES,
  ...RELATIONSHIP_RULES,
  ...CAPABILITY_RULES,
  ...TABLESET_RULES,
  ...COLUMN_RULES,
  ...UCD_RULES,
  ...UNIT_RULES,
  ...STANDARD_RULES,
];
