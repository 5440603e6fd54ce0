import { adqlName } from '../../../adql/parse/keywords.js';
import { FUNCTIONS, signatureOf } from '../../../adql/functions/index.js';
import { qualifiedName, type TableDeclaration } from '../../../regtap/declaration.js';
import { SERVED_SCHEMAS } from '../../../tap/tap-schema.js';
import { code, disclosure, list } from '../components.js';
import { joined, type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

function tableEntry(visit: Visit, table: TableDeclaration): Markup {
  const name = qualifiedName(table);
  const columns = table.columns.map(
    (column) => markup`<code class="insertable">${adqlName(column.name)}</code>
<span class="muted">${joined([column.type, column.unit, column.indexes && 'indexed'], ', ')}</span><br>${column.description}`,
  );
  const sample = visit.link('/query', { query: `SELECT TOP 20 *\nFROM ${name}` });
  return disclosure(
    code(name),
    markup`<p>${table.description} <a href="${sample}" rel="nofollow">Show some rows</a></p><div data-table="${name}">${list(columns, 'spaced')}</div>`,
  );
}

/** What a query can name. */
export function schemaBrowser(visit: Visit): Markup {
  const schemas = SERVED_SCHEMAS.map(
    ({ description, tables }) =>
      markup`<p class="muted">${description}</p>${tables.map((table) => tableEntry(visit, table))}`,
  );
  const functions = FUNCTIONS.filter(({ feature }) => feature === 'udf').map((declaration) => {
    const signatures = declaration.overloads.map((overload) => code(signatureOf(declaration, overload)));
    return disclosure(code(declaration.name), markup`<p>${declaration.description}</p>${list(signatures, 'spaced')}`);
  });
  const names = FUNCTIONS.map(({ name }) => name).join(' ');
  return markup`<aside class="schema" aria-label="Schema" data-functions="${names}"><h2>Tables</h2>${schemas}<h2>Functions</h2>${functions}</aside>`;
}
