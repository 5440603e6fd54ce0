export interface RecordParts {
  type?: string;
  status?: string;
  title?: string;
  description?: string;
  /** XML to put at the end of the curation element. */
  curation?: string;
  /** XML to put at the end of the content element. */
  content?: string;
  /** XML to put after the content element: capabilities, coverage, a tableset. */
  body?: string;
}

/** A small fictional record. The parts are inserted as they are, so they may hold markup. */
export function recordXml(identifier: string, parts: RecordParts = {}): string {
  return `<ri:Resource xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
    xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0" xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
    xmlns:vg="http://www.ivoa.net/xml/VORegistry/v1.0" xmlns:vstd="http://www.ivoa.net/xml/StandardsRegExt/v1.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="${parts.type ?? 'vs:CatalogService'}"
    created="2020-01-01T00:00:00Z" updated="2021-01-01T00:00:00Z" status="${parts.status ?? 'active'}">
  <title>${parts.title ?? 'A fictional catalogue'}</title>
  <identifier>${identifier}</identifier>
  <curation>
    <publisher>Fictional Data Centre</publisher>${parts.curation ?? ''}
    <contact><name>Fictional Help Desk</name><email>help@example.org</email></contact>
  </curation>
  <content>
    <subject>surveys</subject>
    <description>${parts.description ?? 'A fictional resource that exists only to be stored, found and compared in tests.'}</description>
    <referenceURL>https://example.org/about</referenceURL>${parts.content ?? ''}
  </content>${parts.body ?? ''}
</ri:Resource>`;
}
