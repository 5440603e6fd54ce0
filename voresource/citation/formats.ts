import { fromTree } from '../../oai/provider/formats.js';
import type { MetadataFormat } from '../../oai/provider/repository.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { b2find, EUDAT_SCHEMA } from './b2find.js';
import { dataCite, DATACITE_NAMESPACE, DATACITE_SCHEMA } from './datacite.js';

/** What catalogues outside the VO harvest. */
export const CITATION_FORMATS: readonly MetadataFormat[] = [
  {
    prefix: 'oai_datacite',
    schema: DATACITE_SCHEMA,
    namespace: DATACITE_NAMESPACE,
    usesVocabularies: true,
    write: fromTree(dataCite),
  },
  {
    prefix: 'oai_b2find',
    schema: EUDAT_SCHEMA,
    namespace: NAMESPACES.eudc,
    usesVocabularies: true,
    write: fromTree(b2find),
  },
];
