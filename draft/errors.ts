/** Data or a record that no draft can be made from. The message names the cause and, if there is one, the remedy. */
export class DraftError extends Error {
  override readonly name = 'DraftError';
}
