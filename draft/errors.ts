/** Data or a record that no draft can be made from. The message names the cause and, if there is one, the remedy. */
export class DraftError extends Error {
  override readonly name = 'DraftError';
}

/** Tells the user what was inferred or passed over. */
export type Note = (message: string) => void;
