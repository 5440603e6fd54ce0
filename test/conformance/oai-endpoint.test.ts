import { beforeAll, expect, test } from 'vitest';
import { compileSchemas } from '../../lint/xsd.js';
import { dataPath } from '../support/conformance-data.js';
import { sqlRows, storeRecords } from '../support/database.js';
import { runProgram, runPython } from '../support/programs.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { startInitialisedServer, type TestServer } from '../support/server.js';
import { readVocabularyFolder } from '../../vocab/update/folder.js';

let server: TestServer;
let active: string[];
const get = async (query: string) => (await fetch(`${server.url}/oai?${query}`)).text();

beforeAll(async () => {
  server = await startInitialisedServer();
  // Only records that were valid on arrival can be valid in a response.
  const flawed = ['flares', 'hydrogen', 'protocol', 'quasars'].map((name) => `ivo://attic.example/${name}`);
  await storeRecords(
    server.database,
    [...flawed, 'ivo://standards.example/emulsions'].map((id) => recordXml(id, { status: 'deleted' })),
  );
  active = (await sqlRows(server.database, "SELECT identifier FROM spica.record WHERE status = 'active'"))
    .flat()
    .sort();
});

test('every kind of response is valid', async () => {
  const schemas = (await compileSchemas(await readVocabularyFolder(dataPath())))!;
  const hostile = encodeURIComponent('"<&>\x01é');
  const queries = [
    ...['Identify', 'ListSets', 'ListMetadataFormats', 'ListRecords', hostile].map((verb) => `verb=${verb}`),
    ...['ivo_vor', 'oai_dc', hostile].flatMap((prefix) => [
      ...['ListRecords', 'ListIdentifiers', 'ListRecords&from=2999-01-01', `ListRecords&set=${hostile}`].map(
        (verb) => `verb=${verb}&metadataPrefix=${prefix}`,
      ),
      ...['ivo://own.example/regtap', 'ivo://attic.example/flares', hostile].map(
        (id) => `verb=GetRecord&metadataPrefix=${prefix}&identifier=${id}`,
      ),
    ]),
    `verb=ListRecords&resumptionToken=${hostile}`,
    `verb=Identify&${hostile}=1`,
  ];
  const planned = queries.length;
  for (const query of queries) {
    const xml = await get(query);
    expect([query, schemas.validate(xml)]).toEqual([query, []]);
    const token = /<resumptionToken[^>]*>([^<]+)/.exec(xml)?.[1];
    if (token !== undefined) queries.push(`${query.split('&')[0]}&resumptionToken=${token}`);
  }
  expect(queries.length).toBeGreaterThan(planned + 10);
  expect(schemas.validate((await get('verb=Identify')).replace('<full>', '<wrong/><full>'))).not.toEqual([]);
});

test("Perl's oai_pmh harvests all of it", async () => {
  const output = await runProgram('oai_pmh', [
    '--request',
    'ListRecords',
    '--metadataPrefix',
    'ivo_vor',
    `${server.url}/oai`,
  ]);
  const records = output.split('\f').filter((record) => record.includes('<ri:Resource'));
  expect(records.map((record) => /^identifier: (.*)/m.exec(record)![1]).sort()).toEqual(active);
  expect(output.match(/^status: deleted/gm)).toHaveLength(5);
});

test("DaCHS's oaiclient harvests all of it", async () => {
  const script = `
import io, json, sys
from xml import sax
from gavo.protocols import oaiclient

pages = []
oaiclient.OAIQuery(sys.argv[1], "ListRecords", contentCallback=pages.append).talkOAI(oaiclient.RecordParser)
prefixes = oaiclient.CanonicalPrefixes(sys.argv[2] + "/prefixes")
found = []
for page in pages:
    handler, reader = oaiclient.OAIRecordsParser(prefixes), sax.make_parser()
    reader.setFeature(sax.handler.feature_namespaces, True)
    reader.setContentHandler(handler)
    reader.parse(io.BytesIO(page))
    found += [record["ivoid"] for _, record in handler.getResult() if "<ri:Resource" in record["oaixml"]]
print(json.dumps(sorted(found)))`;
  expect(await runPython(script, `${server.url}/oai`, scratchFolder())).toEqual(active);
});
