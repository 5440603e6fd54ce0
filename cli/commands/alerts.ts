import type { Command } from 'commander';
import { errorMessage } from '../../base/errors.js';
import { NAMELESS_SENDER } from '../../health/alerts/dispatch.js';
import { testMessage } from '../../health/alerts/message.js';
import { addAlertOptions, channelsOf } from '../options/alert.js';
import { UsageError } from '../context.js';
import { noteFailure, print } from '../terminal.js';

export function configure(command: Command): void {
  const test = command.command('test').description('Send one message to each place that alerts go to.');
  addAlertOptions(test).action(async () => {
    const channels = channelsOf(test);
    if (channels.length === 0) throw new UsageError('Give --alert-webhook, or --alert-mail with --smtp-url.');
    for (const channel of channels) {
      try {
        await channel.send(testMessage(NAMELESS_SENDER));
        print(`Sent a test to ${channel.name}.`);
      } catch (error) {
        noteFailure(`The test did not reach ${channel.name}. ${errorMessage(error)}`);
      }
    }
  });
}
