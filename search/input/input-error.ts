/** What a visitor typed cannot be understood. The message says what would be. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
