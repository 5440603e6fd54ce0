import { listOf } from '../../base/list-of.js';
import { attribute, isElement, select, text, type XmlElement } from '../../xml/tree.js';

const NO_FLAGS: readonly string[] = [];

/** A table column or an interface parameter, as it stands. A blank value is undefined, although its element is there. */
export class Field {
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

  /** One pass over the children, since this runs a million times in a harvest. */
  constructor(readonly element: XmlElement) {
    let utypeElement: XmlElement | undefined;
    let flags: string[] | undefined;
    for (const node of element.children) {
      if (!isElement(node)) continue;
      if (node.local === 'name') this.nameElement ??= node;
      else if (node.local === 'description') this.descriptionElement ??= node;
      else if (node.local === 'unit') this.unitElement ??= node;
      else if (node.local === 'ucd') this.ucdElement ??= node;
      else if (node.local === 'dataType') this.datatypeElement ??= node;
      else if (node.local === 'utype') utypeElement ??= node;
      else if (node.local === 'stats') this.statsElement ??= node;
      else if (node.local === 'flag') {
        const flag = text(node);
        if (flag !== undefined) (flags ??= listOf()).push(flag);
      }
    }
    this.name = text(this.nameElement);
    this.description = text(this.descriptionElement);
    this.unit = text(this.unitElement);
    this.ucd = text(this.ucdElement);
    this.utype = text(utypeElement);
    this.datatype = text(this.datatypeElement);
    this.std = attribute(element, 'std');
    this.flags = flags ?? NO_FLAGS;
  }
}

export function readField(element: XmlElement): Field {
  return new Field(element);
}

/** The parameters of all interfaces of a resource, be it a service or a standard. */
export function readParameters(root: XmlElement): Field[] {
  return [...select(root, 'capability', 'interface', 'param'), ...select(root, 'interface', 'param')].map(readField);
}
