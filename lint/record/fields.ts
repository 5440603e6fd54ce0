import { children, isElement, select, text, type XmlElement } from '../../xml/tree.js';

/** A table column or an interface parameter. A blank value is undefined, although its element is there. */
export interface Field {
  readonly element: XmlElement;
  readonly name: string | undefined;
  readonly nameElement: XmlElement | undefined;
  readonly description: string | undefined;
  readonly descriptionElement: XmlElement | undefined;
  readonly unit: string | undefined;
  readonly unitElement: XmlElement | undefined;
  readonly ucd: string | undefined;
  readonly ucdElement: XmlElement | undefined;
}

export interface Table {
  readonly element: XmlElement;
  readonly columns: readonly Field[];
}

/** VODataService 1.0 has tables in the resource itself and in its catalogs; some publishers omit the schema. */
const TABLE_PATHS = [['tableset', 'schema', 'table'], ['table'], ['catalog', 'table'], ['tableset', 'table']];

/** One pass over the children, since this runs a million times in a harvest. */
function readField(element: XmlElement): Field {
  let nameElement, descriptionElement, unitElement, ucdElement;
  for (const node of element.children) {
    if (!isElement(node)) continue;
    if (node.local === 'name') nameElement ??= node;
    else if (node.local === 'description') descriptionElement ??= node;
    else if (node.local === 'unit') unitElement ??= node;
    else if (node.local === 'ucd') ucdElement ??= node;
  }
  return {
    element,
    name: text(nameElement),
    nameElement,
    description: text(descriptionElement),
    descriptionElement,
    unit: text(unitElement),
    unitElement,
    ucd: text(ucdElement),
    ucdElement,
  };
}

export function readTables(root: XmlElement): Table[] {
  return TABLE_PATHS.flatMap((path) => select(root, ...path)).map((element) => ({
    element,
    columns: children(element, 'column').map(readField),
  }));
}

export function readParameters(root: XmlElement): Field[] {
  return [...select(root, 'capability', 'interface', 'param'), ...select(root, 'interface', 'param')].map(readField);
}
