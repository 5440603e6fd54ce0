/** The bounds on queries are functions alone, which db/functions/bounds.ts has. */
export function up(): Promise<void> {
  return Promise.resolve();
}
