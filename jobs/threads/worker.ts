/** The entry of every worker thread. It runs unbundled, and loads a task's module when it is first asked for. */
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { isLargeBuffer } from '../../base/release.js';
import type { Order } from './thread.js';
import { TASKS } from './registry.js';

/** As deep as the fields of a task's output lie in an answer. */
const DEPTH = 3;

function largeBuffersIn(value: unknown, depth: number): ArrayBuffer[] {
  if (value instanceof Uint8Array) return isLargeBuffer(value) ? [value.buffer] : [];
  if (depth === 0 || typeof value !== 'object' || value === null || Array.isArray(value)) return [];
  return Object.values(value).flatMap((field) => largeBuffersIn(field, depth - 1));
}

export default async function perform({ task, input }: Order<never>): Promise<unknown> {
  await import(new URL(`../../${task.replace(/#.*/, '')}.js`, import.meta.url).href);
  const work = TASKS.get(task);
  if (work === undefined) throw new Error(`The task ${task} is not declared in the module that it is named after.`);
  const answer = await work(input);
  if (typeof answer !== 'object' || answer === null) return answer;
  // These are handed over, which saves two copies of each.
  return move({ [transferableSymbol]: [...new Set(largeBuffersIn(answer, DEPTH))], [valueSymbol]: answer });
}
