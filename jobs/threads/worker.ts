/** The entry of every worker thread. It runs unbundled, and loads a task's module when it is first asked for. */
import type { Order } from './thread.js';
import { TASKS } from './registry.js';

export default async function perform({ task, input }: Order<never>): Promise<unknown> {
  await import(new URL(`../../${task.replace(/#.*/, '')}.js`, import.meta.url).href);
  const work = TASKS.get(task);
  if (work === undefined) throw new Error(`The task ${task} is not declared in the module that it is named after.`);
  return work(input);
}
