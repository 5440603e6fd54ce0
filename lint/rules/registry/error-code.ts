import { answer } from '../../registry/examples.js';
import { needsEndpoint } from '../../registry/preconditions.js';
import { SUCCESS } from '../../registry/requests.js';
import type { RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/error-code',
  severity: 'error',
  summary: 'An illegal request that does not get its error code',
  reason:
    'OAI-PMH prescribes an error code for each kind of wrong request, sent in an ordinary response with HTTP ' +
    'status 200. Harvesters decide by it whether to start again, ask differently or give up.',
  hint: 'Answer with an error element that has the right code.',
  good: answer('verb=NoSuchVerb', '<error code="badVerb">There is no such verb.</error>'),
  bad: answer('verb=NoSuchVerb', '<error code="badArgument">There is no such verb.</error>'),
  skip: needsEndpoint,
  *check(survey) {
    for (const { query, expected, response, failure } of survey.exchanges.values()) {
      const [fix] = expected;
      if (fix === SUCCESS) continue;
      if (failure !== undefined) yield { query, fix, message: `The request must get the error ${fix}. ${failure}` };
      if (response === undefined) continue;
      const [value] = response.errorCodes;
      if (response.errorCodes.some((code) => expected.includes(code))) continue;
      yield { query, value, fix, message: `?${query} must get the error ${fix}, but gets ${value ?? 'none'}.` };
    }
  },
};
