import { child, text } from '../../../xml/tree.js';
import { identifyAnswer } from '../../registry/examples.js';
import { needsAnswer } from '../../registry/preconditions.js';
import { IDENTIFY } from '../../registry/requests.js';
import { contentOf, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/granularity',
  severity: 'warning',
  summary: 'Datestamps that name only the day',
  reason: 'Without seconds, every incremental harvest fetches the changes of a whole day again.',
  hint: 'Keep datestamps to the second, and accept from and until in that form too.',
  good: identifyAnswer('<granularity>YYYY-MM-DDThh:mm:ssZ</granularity>'),
  bad: identifyAnswer('<granularity>YYYY-MM-DD</granularity>'),
  skip: needsAnswer(IDENTIFY),
  *check(survey) {
    const value = text(child(contentOf(survey, IDENTIFY), 'granularity'));
    if (value !== 'YYYY-MM-DDThh:mm:ssZ') yield { query: IDENTIFY, value, message: 'The granularity is not seconds.' };
  },
};
