import { IDENTIFY, LIST_MANAGED_RECORDS } from './requests.js';

// An example of the registry group is a request, in a comment, and the part of the response that matters.

function indented(lines: readonly string[]): string {
  return lines.join('\n').replace(/^/gm, '  ');
}

export function element(name: string, ...content: readonly string[]): string {
  return `<${name}>\n${indented(content)}\n</${name.split(' ')[0]}>`;
}

export function answer(query: string, xml: string): string {
  return `<!-- ?${query} -->\n${xml}`;
}

export function identifyAnswer(...content: readonly string[]): string {
  return answer(IDENTIFY, element('Identify', ...content));
}

export function listAnswer(...records: readonly string[]): string {
  return answer(LIST_MANAGED_RECORDS, element('ListRecords', ...records));
}

export function resource(type: string, identifier: string, ...content: readonly string[]): string {
  const identification = `<identifier>${identifier}</identifier>`;
  return element(`ri:Resource xmlns="" xsi:type="${type}"`, identification, '<curation>…</curation>', ...content);
}

export function record(identifier: string, metadata: string): string {
  return element('record', `<header><identifier>${identifier}</identifier></header>`, element('metadata', metadata));
}

export function resourceRecord(type: string, identifier: string): string {
  return record(identifier, resource(type, identifier));
}

export const REGISTRY = 'ivo://aurora.example/registry';

export function registryDescription(...content: readonly string[]): string {
  return element('description', resource('vg:Registry', REGISTRY, ...content));
}
