/** Nothing was changed, for the reason given. */
export class PublishError extends Error {
  override readonly name = 'PublishError';
}
