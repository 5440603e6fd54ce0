import { type Finding, SEVERITIES } from '../../../lint/finding.js';
import { counted } from '../../../lint/quote.js';
import { readFindings } from '../../../store/findings/lint-reports.js';
import { MOST_ROWS, readDetails } from '../../../store/resources/details.js';
import { readRelationships } from '../../../store/resources/relationships.js';
import { readTableset } from '../../../store/resources/tables.js';
import { loadVocabularies } from '../../../store/vocabularies/stored.js';
import { disclosure, section } from '../components.js';
import { findingList } from '../lint/findings.js';
import { type Markup, markup } from '../markup.js';
import type { Page, Visit } from '../visit.js';
import { accessSection } from './access.js';
import { coverageSection, footprintsOf } from './coverage.js';
import { readHeading, resourcePage } from './frame.js';
import { relationshipSection } from './relationships.js';
import { standardSection } from './standard.js';
import { creatorLine, factsPanel, paragraphs } from './summary.js';
import { tableSection } from './tables.js';

const OPEN_FINDINGS = 5;

function findingSection(visit: Visit, findings: readonly Finding[]): Markup {
  const gravestFirst = SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
  const listed = (start: number, end: number): Markup =>
    findingList(visit, gravestFirst.slice(start, end), { isStored: true, namesRecord: true });
  return section('findings', 'Metadata findings', [
    findings.length === 0
      ? markup`<p class="muted">No rule finds a flaw in this record.</p>`
      : listed(0, OPEN_FINDINGS),
    findings.length > OPEN_FINDINGS &&
      disclosure(counted(findings.length - OPEN_FINDINGS, 'further finding'), [
        listed(OPEN_FINDINGS, MOST_ROWS),
        findings.length > MOST_ROWS && markup`<p>The JSON of this page has the rest.</p>`,
      ]),
  ]);
}

export async function overviewPage(visit: Visit): Promise<Page> {
  const { database } = visit.site;
  const heading = await readHeading(visit);
  const { ivoid } = heading;
  const [details, tableset, relationships, findings, vocabularies] = await Promise.all([
    readDetails(database, ivoid),
    readTableset(database, ivoid),
    readRelationships(database, ivoid),
    readFindings(database, ivoid),
    loadVocabularies(database.db),
  ]);
  const related = relationshipSection(visit, ivoid, relationships);
  if (details === undefined) return resourcePage(visit, heading, { relationships }, related);

  const spatial = footprintsOf(details);
  const content = markup`<div class="overview">
<div class="description">${creatorLine(visit, details)}${paragraphs(details.description)}</div>
${factsPanel(visit, heading, details, vocabularies)}
<div>${accessSection(visit, details.interfaces)}${coverageSection(details, spatial)}${tableSection(visit, ivoid, tableset)}
${standardSection(details.standard)}${related}${findingSection(visit, findings)}</div></div>`;
  return resourcePage(visit, heading, { ...details, spatial, ...tableset, relationships, findings }, content);
}
