import { select, text } from '../../../xml/tree.js';
import { answer, element } from '../../registry/examples.js';
import { needsAnswer } from '../../registry/preconditions.js';
import { LIST_METADATA_FORMATS } from '../../registry/requests.js';
import { contentOf, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/formats',
  severity: 'error',
  summary: 'A required metadata format that is not listed',
  reason: 'VO registries exchange records in the format ivo_vor, and OAI-PMH demands oai_dc of every repository.',
  hint: 'Support both formats, and list them in ListMetadataFormats.',
  good: answer(
    LIST_METADATA_FORMATS,
    element(
      'ListMetadataFormats',
      '<metadataFormat><metadataPrefix>ivo_vor</metadataPrefix>…</metadataFormat>',
      '<metadataFormat><metadataPrefix>oai_dc</metadataPrefix>…</metadataFormat>',
    ),
  ),
  bad: answer(
    LIST_METADATA_FORMATS,
    element('ListMetadataFormats', '<metadataFormat><metadataPrefix>oai_dc</metadataPrefix>…</metadataFormat>'),
  ),
  skip: needsAnswer(LIST_METADATA_FORMATS),
  *check(survey) {
    const listed = select(contentOf(survey, LIST_METADATA_FORMATS), 'metadataFormat', 'metadataPrefix').map((prefix) =>
      text(prefix),
    );
    for (const prefix of ['ivo_vor', 'oai_dc']) {
      if (!listed.includes(prefix)) yield { query: LIST_METADATA_FORMATS, message: `The format ${prefix} is missing.` };
    }
  },
};
