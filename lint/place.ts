import { isElement, type XmlElement } from '../xml/tree.js';

/** Whether lines count in the text that was parsed, or in the canonical XML that Spica stores. */
export type LineNumbering = 'source' | 'canonical';

export function lineOf(element: XmlElement, numbering: LineNumbering): number {
  return numbering === 'canonical' ? element.canonicalLine : element.line;
}

/** Gives the step to a child by its index, with a position where siblings share its name. */
type Steps = (index: number) => string;

function stepsBelow({ children }: XmlElement): Steps {
  const totals = new Map<string, number>();
  const names = children.map((node) => (isElement(node) ? node.local : ''));
  const positions = names.map((name) => {
    const position = name === '' ? 0 : (totals.get(name) ?? 0) + 1;
    if (position > 0) totals.set(name, position);
    return position;
  });
  return (index) => {
    const name = names[index] ?? '';
    return totals.get(name) === 1 ? `/${name}` : `/${name}[${positions[index]}]`;
  };
}

/** The paths of these elements below the root, whose own path is empty. One walk finds them all. */
export function pathsOf(root: XmlElement, elements: Iterable<XmlElement>): Map<XmlElement, string> {
  const wanted = new Set(elements);
  const paths = new Map<XmlElement, string>(wanted.has(root) ? [[root, '']] : []);
  const ancestry: { parent: XmlElement; index: number; steps: Steps | undefined }[] = [];

  function currentPath(): string {
    let path = '';
    for (const level of ancestry) path += (level.steps ??= stepsBelow(level.parent))(level.index);
    return path;
  }
  function visit(parent: XmlElement): void {
    const level = { parent, index: -1, steps: undefined };
    ancestry.push(level);
    for (const node of parent.children) {
      level.index += 1;
      if (paths.size === wanted.size) break;
      if (!isElement(node)) continue;
      if (wanted.has(node)) paths.set(node, currentPath());
      if (node.children.length > 1 || typeof node.children[0] === 'object') visit(node);
    }
    ancestry.pop();
  }
  visit(root);
  return paths;
}

export function pathTo(elementPath: string | undefined, attribute: string | undefined): string {
  return attribute === undefined ? elementPath || '/' : `${elementPath ?? ''}/@${attribute}`;
}
