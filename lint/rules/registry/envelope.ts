import { NAMESPACES } from '../../../xml/prefixes.js';
import { answer } from '../../registry/examples.js';
import { needsEndpoint } from '../../registry/preconditions.js';
import { LIST_MANAGED_RECORDS } from '../../registry/requests.js';
import type { RegistryRule } from '../../registry/survey.js';

const UTC_SECONDS = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;

export const rule: RegistryRule = {
  name: 'registry/envelope',
  severity: 'error',
  summary: 'A response that is not a proper OAI-PMH document',
  reason:
    'Harvesters with a strict XML parser stop at the first fault, and all of them take the time of their next ' +
    'harvest from responseDate.',
  hint: 'Write responses with an XML library, in the form that section 3.2 of OAI-PMH 2.0 gives.',
  good: answer('verb=NoSuchVerb', '<request>https://example.org/oai</request>\n<error code="badVerb"/>'),
  bad: answer(
    'verb=NoSuchVerb',
    '<request verb="NoSuchVerb">https://example.org/oai</request>\n<error code="badVerb"/>',
  ),
  skip: needsEndpoint,
  *check(survey) {
    for (const { query, response } of survey.exchanges.values()) {
      if (response === undefined) continue;
      const { root, responseDate, request, errorCodes, repairs } = response;
      for (const { message } of repairs) yield { query, message };
      if (root.uri !== NAMESPACES.oai) {
        yield { query, value: root.uri, fix: NAMESPACES.oai, message: 'The root element is in the wrong namespace.' };
      }
      if (!UTC_SECONDS.test(responseDate ?? '')) {
        yield { query, value: responseDate, message: 'The responseDate is not of the form YYYY-MM-DDThh:mm:ssZ.' };
      }
      if (request === undefined) {
        yield { query, message: 'The request element is missing.' };
      } else if (
        request.attributes.length > 0 &&
        errorCodes.some((code) => code === 'badVerb' || code === 'badArgument')
      ) {
        yield { query, message: 'With badVerb and badArgument, the request element must have no attributes.' };
      }
    }
    for (const message of survey.listing?.warnings ?? []) yield { query: LIST_MANAGED_RECORDS, message };
  },
};
