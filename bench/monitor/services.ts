import { writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Answer } from '../../monitor/mock/host.js';
import { tableElement } from '../../voresource/tableset/write.js';

const COLUMNS_A_TABLE = 25;

export function serviceIdentifier(number: number): string {
  return `ivo://bench.example/${number}`;
}

/** A file with one fictional record for each list of capabilities. They name no other address. */
export function writeRecords(file: string, records: readonly (readonly string[])[]): void {
  const resources = records.map(
    (capabilities, number) => `<ri:Resource xsi:type="vs:CatalogService" status="active"
      created="2020-01-01T00:00:00Z" updated="2020-01-01T00:00:00Z">
      <title>Fictional service ${number}</title><identifier>${serviceIdentifier(number)}</identifier>
      ${capabilities.join('')}</ri:Resource>`,
  );
  writeFileSync(
    file,
    `<ri:VOResources xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
      xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      ${resources.join('\n')}</ri:VOResources>`,
  );
}

export function capability(standard: string, url: string): string {
  return `<capability standardID="ivo://ivoa.net/std/${standard}">
    <interface xsi:type="vs:ParamHTTP" role="std"><accessURL>${url}</accessURL></interface></capability>`;
}

function* tableset(bytes: number): Generator<string> {
  yield `<vosi:tableset xmlns:vosi="http://www.ivoa.net/xml/VOSITables/v1.0"
    xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <schema><name>fictional</name>`;
  for (let [number, sent] = [0, 0]; sent < bytes; number++) {
    const columns = Array.from({ length: COLUMNS_A_TABLE }, (_, place) => ({
      name: `magnitude_${place}`,
      description: `The magnitude in band ${place} of the fictional survey ${number}`,
      unit: 'mag',
      ucd: 'phot.mag;em.opt',
      datatype: 'float',
    }));
    const description = `Photometry of the variable stars of the fictional survey ${number}`;
    const text = tableElement({ name: `fictional.photometry_${number}`, description, columns });
    sent += text.length;
    yield text;
  }
  yield '</schema></vosi:tableset>';
}

/** A VOSI tableset of this size, made as it is sent. */
export function largeTableset(bytes: number): Answer {
  return (_, response) => void pipeline(Readable.from(tableset(bytes)), response).catch(() => undefined);
}
