import { MemoryRepository } from '../../../oai/provider/memory-repository.js';
import { parseXml } from '../../../xml/parse.js';
import { attribute, child, children, select, text, type XmlElement } from '../../../xml/tree.js';

export function smallRecord(identifier: string, description = 'A fictional service.') {
  return `<ri:Resource xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="vr:Service" status="active" created="2020-01-01T00:00:00Z" updated="2020-01-01T00:00:00Z">
  <title>Stars &amp; more</title>
  <identifier>${identifier}</identifier>
  <curation>
    <publisher>Example Observatory</publisher>
    <contact><name>Example Observatory help desk</name><email>help@example.org</email></contact>
  </curation>
  <content>
    <subject>astrometry</subject>
    <description>${description}</description>
    <referenceURL>https://example.org/info</referenceURL>
  </content>
</ri:Resource>`;
}

export function repositoryOf(count: number) {
  const repository = new MemoryRepository();
  for (let index = 0; index < count; index++) {
    const identifier = `ivo://list.example/${index}`;
    repository.put({ identifier, xml: smallRecord(identifier), datestamp: new Date('2024-05-01T12:00:00.500Z') });
  }
  return repository;
}

/** A response, read strictly: one that needs mending fails the test. */
export function readResponse(xml: string) {
  const { root, repairs } = parseXml(xml);
  if (repairs.length > 0) throw new Error(`The response needed repairs: ${JSON.stringify(repairs)}`);
  const content: XmlElement | undefined = children(root)[2];
  const token = child(content, 'resumptionToken');
  return {
    xml,
    content,
    responseDate: text(child(root, 'responseDate')) ?? '',
    request: child(root, 'request'),
    error: attribute(child(root, 'error'), 'code'),
    headers: [...children(content, 'header'), ...select(content, 'record', 'header')].map((header) => ({
      identifier: text(child(header, 'identifier')),
      datestamp: text(child(header, 'datestamp')),
      sets: children(header, 'setSpec').map((set) => text(set)),
      deleted: attribute(header, 'status') === 'deleted',
    })),
    metadata: select(content, 'record', 'metadata').flatMap((metadata) => children(metadata)),
    token: token && {
      value: text(token),
      cursor: Number(attribute(token, 'cursor')),
      completeListSize: Number(attribute(token, 'completeListSize')),
    },
  };
}

export type OaiResponse = ReturnType<typeof readResponse>;

/** All pages of a list. `between` runs before each further page. */
export async function allPages(
  ask: (query: string) => Promise<OaiResponse>,
  query: string,
  between?: (pagesSoFar: number) => unknown,
) {
  const verb = new URLSearchParams(query).get('verb');
  const pages = [await ask(query)];
  for (let token = pages[0]?.token?.value; token !== undefined; token = pages.at(-1)?.token?.value) {
    await between?.(pages.length);
    pages.push(await ask(`verb=${verb}&resumptionToken=${token}`));
  }
  return pages;
}
