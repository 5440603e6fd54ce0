import { expect, test } from 'vitest';
import { dataPath } from '../support/conformance-data.js';
import { BARE_RECORD, RICH_RECORD } from '../support/citations.js';
import { createTestDatabase, sqlRows, storeFiles, storeRecords } from '../support/database.js';
import { runPython } from '../support/programs.js';
import { startTestServer } from '../support/server.js';

/** Harvests a format, and validates each record. EUDAT's schema comes with DaCHS. */
const SCRIPT = `
import json, sys, urllib.parse, urllib.request
from lxml import etree

url, prefix, schema_path, xml_xsd = sys.argv[1:]
class Local(etree.Resolver):
    def resolve(self, location, _, context):
        if location.endswith("/xml.xsd"): return self.resolve_filename(xml_xsd, context)
parser = etree.XMLParser()
parser.resolvers.add(Local())
schema = etree.XMLSchema(etree.parse(schema_path, parser))
O = "{http://www.openarchives.org/OAI/2.0/}"
query, count, errors = {"metadataPrefix": prefix}, 0, []
while query:
    page = etree.parse(urllib.request.urlopen(url + "/oai?verb=ListRecords&" + urllib.parse.urlencode(query)))
    for metadata in page.iter(O + "metadata"):
        count += 1
        if not schema.validate(metadata[0]): errors.append(str(schema.error_log.last_error))
    token = page.findtext(".//" + O + "resumptionToken")
    query = token and {"resumptionToken": token}
print(json.dumps([count, errors]))`;

const SCHEMAS = [['oai_b2find', '/usr/lib/python3/dist-packages/gavo/resources/schemata/eudat-core.xsd']];
// No package has DataCite's schema; see CONTRIBUTING.md.
if (process.env.SPICA_DATACITE_SCHEMA) SCHEMAS.push(['oai_datacite', process.env.SPICA_DATACITE_SCHEMA]);

test.each(SCHEMAS)('real and flawed records are valid as %s', async (prefix, schema) => {
  const database = await createTestDatabase();
  await storeFiles(database, [dataPath('records'), dataPath('standards')]);
  await storeRecords(database, [RICH_RECORD, BARE_RECORD]);
  const [count] = (await sqlRows(database, "SELECT count(*)::int FROM spica.record WHERE status <> 'deleted'"))[0]!;
  expect(count).toBeGreaterThan(100);
  const { url } = await startTestServer(database);
  expect(await runPython(SCRIPT, url, prefix, schema, dataPath('xsd/xml.xsd'))).toEqual([count, []]);
});
