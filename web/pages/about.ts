import { VERSION } from '../../package-info.js';
import { readIdentity } from '../../store/identity.js';
import { code, codeBlock, copyable, facts, section } from './components.js';
import { markup } from './markup.js';
import type { Page, Visit } from './visit.js';

export async function aboutPage(visit: Visit): Promise<Page> {
  const identity = await readIdentity(visit.site.database);
  const [tap, oai] = [`${visit.baseUrl}/tap`, `${visit.baseUrl}/oai`];
  const pyvo = `export IVOA_REGISTRY=${tap}
python -c "import pyvo; print(pyvo.registry.search(keywords=['quasars']))"`;

  const clients = markup`<p>The records are in the tables of RegTAP 1.2, behind this TAP service:</p>
${copyable(tap)}
<h3>pyvo</h3>
<p>pyvo asks the registry that this variable names:</p>
${codeBlock(pyvo)}
<h3>TOPCAT</h3>
<p>To query the tables, open <i>VO → Table Access Protocol (TAP) Query</i>, paste the address into <i>TAP URL</i> and
press <i>Use Service</i>. To find services, paste it into the <i>Registry</i> field of the Cone Search, SIA or SSA window,
with RegTAP as the protocol.</p>
<p>The <a href="${visit.link('/query')}">ADQL console</a> lists the tables, and has examples.</p>`;

  const harvesters = markup`<p>Other registries can harvest the records over OAI-PMH, in the formats ${code('ivo_vor')},
${code('oai_dc')}, ${code('oai_datacite')} and ${code('oai_b2find')}. The set ${code('ivo_managed')} holds those that are published here.</p>
${copyable(oai)}
${codeBlock(`curl '${oai}?verb=ListRecords&metadataPrefix=ivo_vor'`)}
<p>A harvester starts with <a href="${visit.link('/oai', { verb: 'Identify' })}">Identify</a>.</p>`;

  const { title, organisation, email, authorities } = identity ?? {};
  const body = markup`<div class="narrow"><h1>About this registry</h1>
<p class="lead">A registry is the catalogue of the Virtual Observatory. It holds no observations, but a record for each
data collection and service: what it has, who made it, and where to reach it.</p>
<p>The records are written by their publishers. This registry collects them from
<a href="${visit.link('/status')}">its sources</a>, keeps their earlier versions, and
<a href="${visit.link('/publishers')}">reports their flaws</a>. A mistake in a record is best told to the contact on its page.</p>
${
  identity &&
  facts([
    ['Name', title],
    ['Run by', organisation],
    ['Contact', email],
    ['Authorities', authorities?.join(', ')],
  ])
}
${section('tap', 'Search from a program', clients)}
${section('oai', 'Harvest the records', harvesters)}
${section('json', 'Pages as JSON', markup`<p>Add ${code('format=json')} to the address of any page to get its data.</p>`)}
</div>`;
  return { title: 'About', data: { title, organisation, email, authorities, tap, oai, version: VERSION }, body };
}
