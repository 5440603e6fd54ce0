import { effectiveParameters } from '../../../store/records/effective-parameters.js';
import type { EffectiveInterface } from '../../../voresource/effective-parameters.js';
import { badge, code, copyable, emptyState, table } from '../components.js';
import { type Markup, markup } from '../markup.js';
import type { Page, Visit } from '../visit.js';
import { protocolName } from './access.js';
import { readHeading, resourcePage } from './frame.js';

function interfaceSection({ standardId, accessUrl, parameters }: EffectiveInterface): Markup {
  const title = standardId === undefined ? 'Custom service' : protocolName(standardId);
  const rows = parameters.map(({ name, use, description, unit, ucd, definedBy }) => [
    markup`<b class="name">${name}</b>`,
    description,
    badge(use === 'ignored' ? 'may be ignored' : use, use === 'required' ? 'info' : 'plain'),
    unit,
    code(ucd),
    definedBy,
  ]);
  return markup`<section class="columns"><h2>${title}</h2>${accessUrl !== undefined && copyable(accessUrl)}
${table(`Parameters of ${title}`, ['Name', 'Description', 'Use', 'Unit', 'UCD', 'Defined by'], rows)}</section>`;
}

export async function parametersPage(visit: Visit): Promise<Page> {
  const heading = await readHeading(visit);
  const interfaces = await effectiveParameters(visit.site.database.db, heading.ivoid);
  const content =
    interfaces.length === 0
      ? emptyState(
          'No parameters are listed',
          "Neither this record nor its standards' records in this registry list any.",
        )
      : [
          markup`<p class="muted">The parameters of each interface, merged with those that its standard prescribes.</p>`,
          interfaces.map(interfaceSection),
        ];
  return resourcePage(visit, heading, { interfaces }, content);
}
