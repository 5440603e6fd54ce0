import { nearest } from '../../vocab/nearest.js';
import { children, type XmlElement } from '../../xml/tree.js';
import { rename } from '../record/edits.js';
import type { ElementType, Particle } from './element-type.js';
import type { Invalidity } from './invalidity.js';

interface Placed {
  readonly at: XmlElement;
  readonly position: number;
}

/** The children that can stay where they are: the longest run, with gaps, that is in order. */
function inOrder(placed: readonly Placed[]): Set<Placed> {
  interface Run {
    readonly last: Placed;
    readonly before: Run | undefined;
    readonly length: number;
  }
  const longer = (a: Run | undefined, b: Run | undefined): Run | undefined =>
    (b?.length ?? 0) > (a?.length ?? 0) ? b : a;
  const byEnd: (Run | undefined)[] = [];
  for (const last of placed) {
    const before = byEnd.slice(0, last.position + 1).reduce(longer, undefined);
    byEnd[last.position] = { last, before, length: (before?.length ?? 0) + 1 };
  }
  const kept = new Set<Placed>();
  for (let run = byEnd.reduce(longer, undefined); run !== undefined; run = run.before) kept.add(run.last);
  return kept;
}

function* misplaced(parent: XmlElement, placed: readonly Placed[], hint: string): Generator<Invalidity> {
  const kept = inOrder(placed);
  // One of each position is enough to find an element's neighbours.
  const marks = [...new Map([...kept].map((one) => [one.position, one])).values()].reverse();
  for (const one of placed) {
    if (kept.has(one)) continue;
    const next = marks.find(({ position }) => position > one.position);
    const previous = marks.findLast(({ position }) => position < one.position);
    const isLate = next !== undefined && next.at.start < one.at.start;
    const where = isLate ? `before <${next.at.local}>` : `after <${previous?.at.local ?? one.at.local}>`;
    yield { at: one.at, within: parent, message: `<${one.at.local}> must come ${where}.`, hint };
  }
}

/** What an unknown extension adds cannot be told from a fault, so its children count only up to the first new name. */
function examined(parent: XmlElement, { extension, particles, required }: ElementType): XmlElement[] {
  const all = children(parent);
  if (extension !== 'unknown') return all;
  const core = all.findLastIndex(({ local }) => local === required.at(-1)?.name);
  const end = all.findIndex(({ local }, index) => index > core && particles?.has(local) !== true);
  return end < 0 || (core < 0 && required.length > 0) ? all : all.slice(0, end);
}

/** Says what is wrong with the names, the number and the order of an element's children. */
export function* sequenceFaults(parent: XmlElement, type: ElementType): Generator<Invalidity> {
  const { particles = new Map<string, Particle>(), extension, foreign } = type;
  const names = [...particles.keys()];
  const order = `The children of ${type.name ?? `<${parent.local}>`} are, in this order: ${names.join(', ')}.`;
  const counts = new Map<string, number>();
  const placed: Placed[] = [];
  const strangers: XmlElement[] = [];
  for (const at of examined(parent, type)) {
    const particle = particles.get(at.local);
    const count = (counts.get(at.local) ?? 0) + 1;
    counts.set(at.local, count);
    if (foreign === 'elements' && at.uri !== '') placed.push({ at, position: particles.size });
    else if (particle === undefined) strangers.push(at);
    else if (count <= particle.most) placed.push({ at, position: particle.position });
    else {
      const message = `<${parent.local}> may have only ${particle.most === 1 ? 'one' : particle.most} <${at.local}>.`;
      yield { at, within: parent, message, hint: 'Merge them, or remove this one.' };
    }
  }

  const lacking = new Set(type.required.map(({ name }) => name).filter((name) => !counts.has(name)));
  const meanings = new Map([...counts.keys()].map((local) => [local, nearest(local, names, local.length > 8 ? 2 : 1)]));
  for (const at of strangers) {
    const meant = meanings.get(at.local);
    if (meant === undefined && extension !== undefined) {
      placed.push({ at, position: particles.size });
    } else if (meant === undefined) {
      const hint = names.length === 0 ? 'Remove it.' : `${order} Another xsi:type may allow more.`;
      yield { at, within: parent, message: `<${at.local}> is not allowed in <${parent.local}>.`, hint };
    } else {
      const isFree = (counts.get(meant) ?? 0) + (counts.get(at.local) ?? 0) <= (particles.get(meant)?.most ?? 0);
      const hint = `<${at.local}> is probably meant to be <${meant}>.`;
      const advice = {
        within: parent,
        hint,
        edits: isFree ? (): ReturnType<typeof rename> => rename(at, meant) : undefined,
      };
      if (lacking.delete(meant))
        yield { at: parent, lacks: meant, message: `<${parent.local}> lacks <${meant}>.`, ...advice };
      else yield { at, message: `<${at.local}> is not allowed in <${parent.local}>.`, ...advice };
    }
  }
  for (const lacks of lacking) {
    yield { at: parent, within: parent, lacks, message: `<${parent.local}> lacks <${lacks}>.`, hint: order };
  }
  placed.sort((a, b) => a.at.start - b.at.start);
  yield* misplaced(parent, placed, order);
}
