/** The tasks that this thread has loaded, by name. Each takes the input that its declaration names. */
export const TASKS = new Map<string, (input: never) => Promise<unknown>>();
