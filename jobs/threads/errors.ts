const MESSAGES = {
  busy: 'The service is busy with other large requests. Please try again shortly.',
  cancelled: 'The request was cancelled.',
  time: 'The request needs more time than the service allows. Please divide it.',
  memory: 'The request needs more memory than the service allows. Please divide it.',
};

/** A task was refused, cancelled or stopped at a limit. The message is fit for a visitor. */
export class ThreadError extends Error {
  override readonly name = 'ThreadError';

  constructor(readonly reason: keyof typeof MESSAGES) {
    super(MESSAGES[reason]);
  }

  /** In HTTP's terms. */
  get status(): number {
    return this.reason === 'busy' ? 503 : 400;
  }
}
