import { parseXml } from '../../xml/parse.js';
import { children, textsAt } from '../../xml/tree.js';

/** The UAT as RDF/XML. Unlike its desise form, it has the alternative labels. */
export const UAT_LABELS_FILE = 'uat.rdf';

export type Label = readonly [term: string, label: string];

/** What is kept of that file: a line for each alternative label, with its term and a tab before it. */
export function extractLabels(xml: string): string {
  const { root } = parseXml(xml);
  if (root.local !== 'RDF') throw new Error('it is not RDF/XML');
  const lines = children(root).flatMap((concept) => {
    const uri = concept.attributes.find(({ local }) => local === 'about')?.value ?? '';
    const term = /\/rdf\/uat#(\S+)$/.exec(uri)?.[1];
    const labels = term === undefined ? [] : textsAt(concept, 'altLabel');
    return labels.map((label) => `${term}\t${label.replace(/\s+/g, ' ')}`);
  });
  if (lines.length === 0) throw new Error("it has no alternative labels for the IVOA's terms of the UAT");
  return lines.join('\n');
}

export function parseLabels(lines: string): Label[] {
  return lines.split('\n').map((line) => {
    const [term = '', label = ''] = line.split('\t');
    return [term, label];
  });
}
