import { readFindings } from '../../../store/findings/lint-reports.js';
import { withPlaces } from '../../../store/findings/places.js';
import { readObservations } from '../../../store/observations/states.js';
import { readDetails } from '../../../store/resources/details.js';
import { readPublicationYear } from '../../../store/resources/publication-year.js';
import { readRelationships } from '../../../store/resources/relationships.js';
import { readTableset } from '../../../store/resources/tables.js';
import { loadVocabularies } from '../../../store/vocabularies/stored.js';
import { MOST_LINTED_BYTES } from '../lint/places.js';
import { markup } from '../markup.js';
import type { Page, Visit } from '../visit.js';
import { accessSection } from './access.js';
import { citationHead, citationSection, workOf } from './citation.js';
import { coverageSection, footprintsOf } from './coverage.js';
import { findingSection, gravestOf } from './findings.js';
import { readHeading, resourcePage } from './frame.js';
import { liveTableSection, readFirstLiveTables } from './live-tables.js';
import { relationshipSection } from './relationships.js';
import { standardSection } from './standard.js';
import { creatorLine, factsPanel, paragraphs } from './summary.js';
import { tableSection } from './tables.js';

export async function overviewPage(visit: Visit): Promise<Page> {
  const { database } = visit.site;
  const heading = await readHeading(visit);
  const { ivoid } = heading;
  const [details, tableset, relationships, findings, vocabularies, observed, liveTables, year] = await Promise.all([
    readDetails(database, ivoid),
    readTableset(database, ivoid),
    readRelationships(database, ivoid),
    readFindings(database, ivoid),
    loadVocabularies(database.db),
    readObservations(database.db, [ivoid]),
    readFirstLiveTables(visit, heading),
    readPublicationYear(database.db, ivoid),
  ]);
  const observations = observed.get(ivoid) ?? [];
  const related = relationshipSection(visit, ivoid, relationships);
  if (details === undefined) return resourcePage(visit, heading, { relationships }, related);

  const work = workOf(visit, heading, details, year);
  const spatial = footprintsOf(details);
  const gravest =
    visit.get('format') === 'json' ? [] : await withPlaces(database, gravestOf(findings), MOST_LINTED_BYTES);
  const content = markup`<div class="overview">
<div class="description">${creatorLine(visit, details)}${paragraphs(details.description)}</div>
${factsPanel(visit, heading, details, vocabularies, observations)}
<div>${accessSection(visit, details.interfaces, observations)}${coverageSection(details, spatial)}${tableSection(visit, ivoid, tableset)}
${liveTableSection(visit, ivoid, liveTables)}${standardSection(details.standard)}${related}${citationSection(visit, heading, details, work)}${findingSection(visit, ivoid, gravest, findings.length)}</div></div>`;
  const data = { ...details, spatial, ...tableset, relationships, findings, observations, liveTables };
  return { ...resourcePage(visit, heading, data, content), head: citationHead(visit, heading, details, work) };
}
