import { attribute, children, text, type XmlElement } from '../../xml/tree.js';
import { DETAIL_DEFAULTS, DETAIL_XPATHS } from '../detail-xpaths.js';
import type { RowSet } from './row-set.js';

/** The detail xpaths as a tree, so that one walk finds them all and never enters a tableset. */
interface Step {
  xpath?: string;
  readonly elements: Map<string, Step>;
  /** Attribute names with their xpaths. */
  readonly attributes: Map<string, string>;
}

const newStep = (): Step => ({ elements: new Map(), attributes: new Map() });

function buildSteps(xpaths: readonly string[], prefix: string): Step {
  const root = newStep();
  for (const xpath of xpaths) {
    const [elementPath = '', attributeName] = xpath.slice(prefix.length).split('/@');
    let step = root;
    for (const name of elementPath.split('/')) {
      const next = step.elements.get(name) ?? newStep();
      step.elements.set(name, next);
      step = next;
    }
    if (attributeName === undefined) step.xpath = xpath;
    else step.attributes.set(attributeName, xpath);
  }
  return root;
}

const CAPABILITY = '/capability/';
const CAPABILITY_STEPS = buildSteps(
  DETAIL_XPATHS.filter((xpath) => xpath.startsWith(CAPABILITY)),
  CAPABILITY,
);
const RESOURCE_STEPS = buildSteps(
  DETAIL_XPATHS.filter((xpath) => !xpath.startsWith(CAPABILITY)),
  '/',
);

export function mapResourceDetails(rows: RowSet, root: XmlElement): void {
  walk(rows, root, RESOURCE_STEPS, undefined);
}

export function mapCapabilityDetails(rows: RowSet, capability: XmlElement, capIndex: number): void {
  walk(rows, capability, CAPABILITY_STEPS, capIndex);
}

function walk(rows: RowSet, element: XmlElement, step: Step, capIndex: number | undefined): void {
  const add = (xpath: string, value: string | undefined): void => {
    if (value === undefined) return;
    rows.add('rr.res_detail', { ivoid: rows.ivoid, cap_index: capIndex, detail_xpath: xpath, detail_value: value });
  };
  const nested = children(element);
  // maxImageSize and testQuery/size are a number in one schema and a pair of elements in another.
  const isCompound = step.elements.size > 0 && nested.length > 0;
  if (step.xpath !== undefined && !isCompound) add(step.xpath, text(element));
  for (const [name, xpath] of step.attributes) add(xpath, attribute(element, name) ?? DETAIL_DEFAULTS[xpath]);
  for (const inner of nested) {
    const next = step.elements.get(inner.local);
    if (next !== undefined) walk(rows, inner, next, capIndex);
  }
}
