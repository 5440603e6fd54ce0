import { MANAGED_SET } from '../../../oai/protocol.js';
import { authorityOf } from '../../../vocab/ivoid.js';
import { select, text } from '../../../xml/tree.js';
import { answer, element } from '../../registry/examples.js';
import { needsAnswer } from '../../registry/preconditions.js';
import { LIST_SETS } from '../../registry/requests.js';
import { contentOf, registryIdentifier, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/reserved-set',
  severity: 'error',
  summary: 'A set of your own whose name starts with ivo_',
  reason: 'These names are reserved for sets that the IVOA defines.',
  hint: 'Rename the set.',
  good: answer(LIST_SETS, element('ListSets', '<set><setSpec>images</setSpec><setName>Image services</setName></set>')),
  bad: answer(
    LIST_SETS,
    element('ListSets', '<set><setSpec>ivo_images</setSpec><setName>Image services</setName></set>'),
  ),
  skip: needsAnswer(LIST_SETS),
  *check(survey) {
    // The Registry of Registries alone has the set ivo_publishers.
    const isRofr = authorityOf(registryIdentifier(survey) ?? '') === 'ivoa.net';
    const defined = isRofr ? [MANAGED_SET, 'ivo_publishers'] : [MANAGED_SET];
    for (const spec of select(contentOf(survey, LIST_SETS), 'set', 'setSpec')) {
      const value = text(spec) ?? '';
      if (value.startsWith('ivo_') && !defined.includes(value)) {
        yield { query: LIST_SETS, value, message: `The set ${value} has a reserved name.` };
      }
    }
  },
};
