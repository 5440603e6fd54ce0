import { BUILT_IN_VOCABULARIES, type Vocabularies } from '../vocab/vocabularies.js';
import type { ResourceRecord } from '../voresource/record.js';
import { mapCapabilities } from './mapping/capabilities.js';
import { mapCoverage } from './mapping/coverage.js';
import { mapAltIdentifiers, mapDates, mapRoles } from './mapping/curation.js';
import { mapResourceDetails } from './mapping/details.js';
import { mapRelationships, mapResource, mapSubjects, mapValidations } from './mapping/resource.js';
import { RowSet } from './mapping/row-set.js';
import { mapStandard } from './mapping/standards.js';
import { mapTableset } from './mapping/tableset.js';

/** A record's rows in the rr and stdreg tables. RegTAP holds active records only, so any other has none. */
export function mapRecord(record: ResourceRecord, vocabularies: Vocabularies = BUILT_IN_VOCABULARIES): RowSet {
  const rows = new RowSet(record.ivoid);
  if (record.status !== 'active') return rows;
  const { root } = record;
  mapResource(rows, root, vocabularies);
  mapRoles(rows, root);
  mapDates(rows, root, vocabularies);
  mapAltIdentifiers(rows, root);
  mapSubjects(rows, root, vocabularies);
  mapRelationships(rows, root, vocabularies);
  mapValidations(rows, root);
  mapResourceDetails(rows, root);
  mapCapabilities(rows, root);
  mapTableset(rows, root);
  mapCoverage(rows, root);
  mapStandard(rows, root);
  return rows;
}
