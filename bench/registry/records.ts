/** Fictional records with the sizes and shapes of the real registry, most of which is catalogues. */
import { namespaceAttributes, attributes } from '../../xml/markup.js';
import { coverage } from './coverage.js';
import { Random } from './random.js';
import { columnName, creator, phrase, prose, subject, ucd, UNITS } from './words.js';

export const AUTHORITY = 'big.example';
export const FULL_SIZE = 30_000;

/** One record in this many is a TAP service, which serves the catalogues after it. */
const RECORDS_A_SERVICE = 300;
const RECORDS_A_GIANT = 3000;

const NAMESPACES = attributes(namespaceAttributes(['ri', 'vr', 'vs', 'vg', 'cs', 'xsi']));

export function identifierOf(index: number): string {
  return `ivo://${AUTHORITY}/${index % RECORDS_A_SERVICE === 0 ? 'tap' : 'cat'}/${index}`;
}

function capability(standard: string, url: string, type = ''): string {
  return `
<capability standardID="ivo://ivoa.net/std/${standard}"${type}><interface xsi:type="vs:ParamHTTP" role="std"><accessURL use="base">${url}</accessURL></interface></capability>`;
}

function column(random: Random, index: number): string {
  const unit = random.chance(0.55) ? `<unit>${random.favourite(UNITS)}</unit>` : '';
  const type = random.favourite(['float', 'double', 'int', 'char', 'short']);
  return `
<column><name>${columnName(random, index)}</name><description>${phrase(random, 2, 11)}</description>${unit}<ucd>${ucd(random)}</ucd><dataType xsi:type="vs:VOTableType"${type === 'char' ? ' arraysize="*"' : ''}>${type}</dataType>${random.chance(0.6) ? '<flag>nullable</flag>' : ''}</column>`;
}

function tableset(random: Random, index: number): string {
  const tables = index % RECORDS_A_GIANT === 0 ? 150 : random.skewed(1, 3);
  const table = (number: number): string => `
<table><name>cat${index}.t${number}</name><description>${phrase(random, 4, 20)}</description>${random.times(random.skewed(6, 50), (place) => column(random, place))}</table>`;
  return `\n<tableset><schema><name>cat${index}</name>${random.times(tables, table)}</schema></tableset>`;
}

function resource(
  type: string,
  identifier: string,
  random: Random,
  revision: number,
  content: string,
  rest: string,
): string {
  return `<ri:Resource xmlns=""${NAMESPACES} xsi:type="${type}" status="active" created="2015-03-01T12:00:00Z" updated="${2020 + revision}-06-01T12:00:00Z">
<title>${phrase(random, 4, 12)}</title><shortName>${phrase(random, 1, 2).slice(0, 16).trim()}</shortName><identifier>${identifier}</identifier>
<curation><publisher>Fictional Data Centre ${random.skewed(1, 50)}</publisher>${random.times(random.skewed(1, 20), () => `<creator><name>${creator(random)}</name></creator>`)}
<date role="Created">2015-03-01</date><contact><name>Fictional Help Desk</name><email>help@${AUTHORITY}</email></contact></curation>
<content>${random.times(random.integer(1, 5), () => `<subject>${subject(random)}</subject>`)}
<description>${prose(random, random.skewed(2, 16))}</description>
<referenceURL>https://${AUTHORITY}/about</referenceURL><type>Catalog</type><contentLevel>Research</contentLevel>${content}</content>${rest}
</ri:Resource>`;
}

/** The same for the same arguments. A later revision has other content. */
export function recordXml(index: number, revision = 0): string {
  const random = new Random(index + 2 ** 24 * revision);
  const service = index - (index % RECORDS_A_SERVICE);
  const tapUrl = `https://${AUTHORITY}/tap/${service}`;
  if (index === service) {
    return resource(
      'vs:CatalogService',
      identifierOf(index),
      random,
      revision,
      '',
      capability('TAP', tapUrl) + tableset(random, index),
    );
  }
  const served = `<relationship><relationshipType>IsServedBy</relationshipType><relatedResource ivo-id="${identifierOf(service)}">Table service</relatedResource></relationship>`;
  const access = [
    `\n<capability><interface xsi:type="vr:WebBrowser"><accessURL use="full">https://${AUTHORITY}/cat/${index}</accessURL></interface></capability>`,
    capability('TAP#aux', tapUrl),
    random.chance(0.7)
      ? capability('ConeSearch', `https://${AUTHORITY}/cone/${index}?`, ' xsi:type="cs:ConeSearch"')
      : '',
  ];
  return resource(
    'vs:CatalogService',
    identifierOf(index),
    random,
    revision,
    served,
    access.join('') + coverage(random) + tableset(random, index),
  );
}

export function registryXml(): string {
  const claim = `<full>false</full><managedAuthority>${AUTHORITY}</managedAuthority>`;
  return resource('vg:Registry', `ivo://${AUTHORITY}/registry`, new Random(0), 0, '', claim);
}
