import { MANAGED_SET } from '../../../oai/protocol.js';
import { select, text } from '../../../xml/tree.js';
import { answer, element } from '../../registry/examples.js';
import { needsAnswer } from '../../registry/preconditions.js';
import { LIST_SETS } from '../../registry/requests.js';
import { contentOf, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/managed-set',
  severity: 'error',
  summary: 'No set ivo_managed',
  reason: 'Full registries harvest this set, to get each record once and from its publisher.',
  hint: 'Put all records that originate in your registry into the set ivo_managed, and list it in ListSets.',
  good: answer(
    LIST_SETS,
    element('ListSets', '<set><setSpec>ivo_managed</setSpec><setName>Our records</setName></set>'),
  ),
  bad: answer(LIST_SETS, element('ListSets', '<set><setSpec>local</setSpec><setName>Our records</setName></set>')),
  skip: needsAnswer(LIST_SETS),
  *check(survey) {
    if (select(contentOf(survey, LIST_SETS), 'set', 'setSpec').some((spec) => text(spec) === MANAGED_SET)) return;
    yield { query: LIST_SETS, message: 'ListSets does not list the set ivo_managed.' };
  },
};
