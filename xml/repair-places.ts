import { isElement, type Repair, type XmlElement } from './tree.js';

/** Gives each repair its `element`: the innermost one around its offset, or else the first on its line. */
export function placeRepairs(root: XmlElement, repairs: readonly Repair[]): readonly Repair[] {
  return repairs.map(({ offset, ...repair }) => {
    let ordinal = 0;
    let element: number | undefined;
    const visit = (at: XmlElement): void => {
      const isAround = offset !== undefined && at.start <= offset && offset < at.end;
      if (isAround || (offset === undefined && element === undefined && at.line === repair.line)) element = ordinal;
      ordinal += 1;
      for (const node of at.children) if (isElement(node)) visit(node);
    };
    visit(root);
    return element === undefined || element === 0 ? repair : { ...repair, element };
  });
}
