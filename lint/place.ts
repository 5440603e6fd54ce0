import { children, isElement, type XmlElement } from '../xml/tree.js';

/** Whether lines count in the text that was parsed, or in the canonical XML that Spica stores. */
export type LineNumbering = 'source' | 'canonical';

export interface Place {
  readonly path: string;
  readonly line: number | null;
}

export function lineOf(element: XmlElement, numbering: LineNumbering): number {
  return numbering === 'canonical' ? element.canonicalLine : element.line;
}

/** The step to each child, with a position where siblings share its name. */
function stepsBelow(parent: XmlElement): Map<XmlElement, string> {
  const totals = new Map<string, number>();
  const numbered = children(parent).map((element) => {
    const position = (totals.get(element.local) ?? 0) + 1;
    totals.set(element.local, position);
    return { element, position };
  });
  return new Map(
    numbered.map(({ element, position }) => [
      element,
      totals.get(element.local) === 1 ? `/${element.local}` : `/${element.local}[${position}]`,
    ]),
  );
}

/** The paths of these elements below the root, whose own path is empty. One walk finds them all. */
export function pathsOf(root: XmlElement, elements: Iterable<XmlElement>): Map<XmlElement, string> {
  const wanted = new Set(elements);
  const paths = new Map<XmlElement, string>();
  const steps = new Map<XmlElement, Map<XmlElement, string>>();
  const ancestry: XmlElement[] = [];

  function currentPath(): string {
    let path = '';
    let parent = root;
    for (const element of ancestry) {
      const known = steps.get(parent) ?? stepsBelow(parent);
      steps.set(parent, known);
      path += known.get(element) ?? '';
      parent = element;
    }
    return path;
  }
  function visit(element: XmlElement): void {
    if (wanted.has(element)) paths.set(element, currentPath());
    for (const node of element.children) {
      if (paths.size === wanted.size) return;
      if (!isElement(node)) continue;
      ancestry.push(node);
      visit(node);
      ancestry.pop();
    }
  }
  visit(root);
  return paths;
}

export function pathTo(elementPath: string | undefined, attribute: string | undefined): string {
  return attribute === undefined ? elementPath || '/' : `${elementPath ?? ''}/@${attribute}`;
}
