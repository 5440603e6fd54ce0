import { NO_SCHEMAS } from '../../record/validation.js';
import { answer, element } from '../../registry/examples.js';
import { needsAnswer } from '../../registry/preconditions.js';
import { IDENTIFY, LIST_SETS } from '../../registry/requests.js';
import type { RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/schema',
  severity: 'error',
  summary: 'A response that is not valid against the XML schemas',
  reason:
    "The IVOA's validator checks responses against the schemas of OAI-PMH and VOResource, and does not admit a " +
    'registry that fails.',
  hint: 'Change the response so that it follows the schema.',
  good: answer(
    LIST_SETS,
    element('ListSets', '<set><setSpec>ivo_managed</setSpec><setName>Our records</setName></set>'),
  ),
  bad: answer(LIST_SETS, element('ListSets', '<set><setSpec>ivo_managed</setSpec></set>')),
  skip: (survey) =>
    needsAnswer(IDENTIFY)(survey) ??
    (survey.exchanges.get(IDENTIFY)?.response?.schemaErrors === undefined ? NO_SCHEMAS : undefined),
  *check(survey) {
    for (const { query, response } of survey.exchanges.values()) {
      for (const message of response?.schemaErrors ?? []) yield { query, message };
    }
  },
};
