import { answer, element } from '../../registry/examples.js';
import { LIST_MANAGED_RECORDS, LIST_SETS, SUCCESS } from '../../registry/requests.js';
import type { RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/unanswered',
  severity: 'error',
  summary: 'A legal request that is not answered',
  reason:
    'A harvester that gets an HTTP error, a web page or an OAI-PMH error in place of a list cannot fetch your ' +
    'records.',
  hint: 'Send the request yourself, and look at the response and at the log of your server.',
  good: answer(
    LIST_SETS,
    element('ListSets', '<set><setSpec>ivo_managed</setSpec><setName>Our records</setName></set>'),
  ),
  bad: answer(LIST_SETS, '<error code="noSetHierarchy">There are no sets.</error>'),
  *check(survey) {
    for (const { query, expected, response, failure } of survey.exchanges.values()) {
      if (expected[0] !== SUCCESS) continue;
      if (failure !== undefined) yield { query, message: failure };
      if (response === undefined) continue;
      const code = response.errorCodes.find((candidate) => !expected.includes(candidate));
      if (code !== undefined) {
        yield { query, value: code, message: `A legal request is refused with the error ${code}.` };
      } else if (response.errorCodes.length === 0 && response.content === undefined) {
        yield { query, message: 'The response has neither an error nor an element named after the verb.' };
      }
    }
    const failure = survey.listing?.failure;
    if (failure !== undefined) yield { query: LIST_MANAGED_RECORDS, message: `The list breaks off: ${failure}` };
  },
};
