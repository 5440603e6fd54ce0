import { branch, leaf, XML_DECLARATION } from '../xml/markup.js';

export interface Example {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly query: string;
}

export const EXAMPLES: readonly Example[] = [
  {
    id: 'words',
    name: 'Resources about a topic',
    description: 'ivo_hasword finds whole words in any case and form, so this also finds "variable star".',
    query: `SELECT TOP 100 ivoid, res_title
FROM rr.resource
WHERE 1 = ivo_hasword(res_description, 'variable stars')`,
  },
  {
    id: 'tap-services',
    name: 'TAP services and their URLs',
    description: 'NATURAL JOIN is all that it takes to combine the tables of the rr schema.',
    query: `SELECT ivoid, res_title, access_url
FROM rr.resource NATURAL JOIN rr.capability NATURAL JOIN rr.interface
WHERE standard_id = 'ivo://ivoa.net/std/tap' AND intf_role = 'std'`,
  },
  {
    id: 'columns',
    name: 'Tables with redshifts',
    description: 'A UCD says what a column holds, whatever its name is.',
    query: `SELECT TOP 100 ivoid, table_name, name, column_description
FROM rr.res_table NATURAL JOIN rr.table_column
WHERE ucd LIKE 'src.redshift%'`,
  },
  {
    id: 'position',
    name: 'Data around the Orion Nebula',
    description: 'Only resources that declare their coverage can be found by position.',
    query: `SELECT TOP 100 ivoid, res_title
FROM rr.resource NATURAL JOIN rr.stc_spatial
WHERE 1 = INTERSECTS(coverage, CIRCLE('', 83.82, -5.39, 1))`,
  },
  {
    id: 'time-and-spectrum',
    name: 'H-alpha data from the 2010s',
    description:
      "Times are held as MJD and spectral coverage as energy in Joule, which ivo_specconv(656.3, 'nm', 'J') works out.",
    query: `SELECT DISTINCT TOP 100 ivoid, res_title
FROM rr.resource NATURAL JOIN rr.stc_temporal NATURAL JOIN rr.stc_spectral
WHERE 1 = ivo_interval_overlaps(time_start, time_end, ivo_to_mjd('2010-01-01'), ivo_to_mjd('2020-01-01'))
  AND 3.027e-19 BETWEEN spectral_start AND spectral_end`,
  },
  {
    id: 'publishers',
    name: 'The largest publishers',
    description: 'The table rr.res_role has the publishers, creators, contributors and contacts.',
    query: `SELECT TOP 20 role_name, COUNT(*) AS resources
FROM rr.res_role
WHERE base_role = 'publisher'
GROUP BY role_name
ORDER BY resources DESC`,
  },
  {
    id: 'findings',
    name: 'The commonest flaws in records',
    description: 'Every record is checked on arrival, and the findings can be queried like the rest.',
    query: `SELECT rule, severity, COUNT(DISTINCT ivoid) AS records
FROM lint.finding
GROUP BY rule, severity
ORDER BY records DESC`,
  },
];

function exampleElement({ id, name, description, query }: Example, baseUrl: string): string {
  const tables = new Set(query.match(/\b(?:rr|lint)\.\w+/g));
  return branch('section', { id, resource: `#${id}`, typeof: 'example' }, [
    leaf('h2', name, { property: 'name' }),
    leaf('p', description),
    leaf('pre', query, { property: 'query' }),
    branch('p', {}, ['Tables:', ...[...tables].map((table) => leaf('code', table, { property: 'table' }))]),
    branch('p', {}, [
      leaf('a', 'Run it in the console', { href: `${baseUrl}/query?query=${encodeURIComponent(query)}` }),
    ]),
  ]);
}

/** DALI's examples document: XHTML with RDFa. */
export function examplesDocument(baseUrl: string): string {
  const title = 'Example queries';
  const html = branch('html', { xmlns: 'http://www.w3.org/1999/xhtml', lang: 'en' }, [
    branch('head', {}, [
      leaf('title', title),
      branch('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }, []),
      branch('link', { rel: 'icon', href: `${baseUrl}/assets/icon.svg` }, []),
      branch('link', { rel: 'stylesheet', href: `${baseUrl}/assets/site.css` }, []),
    ]),
    branch('body', { vocab: 'http://www.ivoa.net/rdf/examples#' }, [
      branch('main', { class: 'column' }, [
        branch('nav', { class: 'tabs' }, [
          leaf('a', 'The registry', { href: `${baseUrl}/` }),
          leaf('a', 'ADQL console', { href: `${baseUrl}/query` }),
        ]),
        leaf('h1', title),
        ...EXAMPLES.map((example) => exampleElement(example, baseUrl)),
      ]),
    ]),
  ]);
  return `${XML_DECLARATION}${html}\n`;
}
