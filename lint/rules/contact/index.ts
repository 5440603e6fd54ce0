import type { RecordRule } from '../../record/subject.js';
import { rule as email } from './email.js';

export const CONTACT_RULES: readonly RecordRule[] = [email];
