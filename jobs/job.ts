/** Work that a server does in the background. The database says what is due, and its locks say who does it. */
export interface Job {
  /** A task runs under the lock `NAME KEY`, or `NAME` if the job has no `due`. */
  readonly name: string;
  /** The pause between two looks for work. The first look is at the start. */
  readonly everyMs: number | (() => number);
  /** The keys of the tasks that are due, the most urgent first. Without it, the job is one task, due at each look. */
  readonly due?: () => Promise<readonly string[]>;
  /**
   * Another process may have done the task between the look and the lock, so check again if that matters. A task that
   * throws is logged, and runs again at a later look if it is still due.
   */
  readonly run: (task: Task) => Promise<void>;
  /** How many of its tasks one process runs at once; 1 by default. */
  readonly concurrency?: number;
  /** Abort a task as soon as `due` stops naming it. */
  readonly abortsWhenNotDue?: boolean;
  /** Every process runs it, under a shared lock. */
  readonly shared?: boolean;
  /** What the log says when the job fails. */
  readonly failure?: string;
}

export interface Task {
  readonly key: string;
  /** Aborts when the server stops or the lock is lost. Stopping waits for the task, so it must heed this. */
  readonly signal: AbortSignal;
  /** Aborts when the lock is lost: another process may have the task by then. */
  readonly lost: AbortSignal;
}
