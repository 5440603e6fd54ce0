import { child, text } from '../../../xml/tree.js';
import { identifyAnswer } from '../../registry/examples.js';
import { needsAnswer } from '../../registry/preconditions.js';
import { IDENTIFY } from '../../registry/requests.js';
import { contentOf, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/base-url',
  severity: 'error',
  summary: 'A baseURL that is not the address of the endpoint',
  reason: 'The Registry of Registries admits a registry only under the address that it gives for itself.',
  hint: 'Give the public address, exactly as you will register it. Behind a proxy, that is the address of the proxy.',
  good: identifyAnswer('<baseURL>https://example.org/oai</baseURL>'),
  bad: identifyAnswer('<baseURL>http://localhost:8080/oai</baseURL>'),
  skip: needsAnswer(IDENTIFY),
  *check(survey) {
    const value = text(child(contentOf(survey, IDENTIFY), 'baseURL'));
    const tested = survey.url.replace(/\?$/, '');
    if (value === tested) return;
    yield { query: IDENTIFY, value, message: `The baseURL is not ${tested}, the address that was tested.` };
  },
};
