import { counted } from '../base/text.js';
import type { Database } from '../db/database.js';
import { catchUp, isBehind } from '../store/upgrade/catch-up.js';
import { noteLine, ProgressLine } from './terminal.js';

/** For an installation that has no server to do it. */
export async function catchUpNow(database: Database): Promise<void> {
  if (!(await isBehind(database))) return;
  const progress = new ProgressLine();
  const onProgress = (done: number): void => progress.update(`${counted(done, 'record')} brought up to date`);
  const result = await catchUp(database, { onProgress }).finally(() => progress.clear());
  for (const { ivoid, reason } of result?.failures ?? []) noteLine(`${ivoid} keeps its old rows: ${reason}`);
}
