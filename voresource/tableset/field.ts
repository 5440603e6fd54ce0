import { attribute, isElement, select, text, type XmlElement } from '../../xml/tree.js';

/** A table column or an interface parameter, as it stands. A blank value is undefined, although its element is there. */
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
  readonly utype: string | undefined;
  readonly datatype: string | undefined;
  /** Its xsi:type names the type system, and its attributes give the shape. */
  readonly datatypeElement: XmlElement | undefined;
  /** `readStatistics` reads it. */
  readonly statsElement: XmlElement | undefined;
  readonly std: string | undefined;
  readonly flags: readonly string[];
}

const NO_FLAGS: readonly string[] = [];

/** One pass over the children, since this runs a million times in a harvest. */
export function readField(element: XmlElement): Field {
  let nameElement, descriptionElement, unitElement, ucdElement, utypeElement, datatypeElement, statsElement;
  let flags: string[] | undefined;
  for (const node of element.children) {
    if (!isElement(node)) continue;
    if (node.local === 'name') nameElement ??= node;
    else if (node.local === 'description') descriptionElement ??= node;
    else if (node.local === 'unit') unitElement ??= node;
    else if (node.local === 'ucd') ucdElement ??= node;
    else if (node.local === 'dataType') datatypeElement ??= node;
    else if (node.local === 'utype') utypeElement ??= node;
    else if (node.local === 'stats') statsElement ??= node;
    else if (node.local === 'flag') {
      const flag = text(node);
      if (flag !== undefined) (flags ??= []).push(flag);
    }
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
    utype: text(utypeElement),
    datatype: text(datatypeElement),
    datatypeElement,
    statsElement,
    std: attribute(element, 'std'),
    flags: flags ?? NO_FLAGS,
  };
}

/** The parameters of all interfaces of a resource, be it a service or a standard. */
export function readParameters(root: XmlElement): Field[] {
  return [...select(root, 'capability', 'interface', 'param'), ...select(root, 'interface', 'param')].map(readField);
}
