import { type Command, Option } from 'commander';
import { type Channel, mailChannel, webhookChannel } from '../../health/alerts/channels.js';
import { UsageError } from '../context.js';

interface AlertOptions {
  readonly alertWebhook?: string;
  readonly alertMail?: string;
  readonly alertMailFrom?: string;
  readonly smtpUrl?: string;
}

/** Adds the options that `channelsOf` reads. */
export function addAlertOptions(command: Command): Command {
  return command
    .addOption(new Option('--alert-webhook <url>', 'post alerts there as JSON').env('SPICA_ALERT_WEBHOOK'))
    .addOption(new Option('--alert-mail <address>', 'mail alerts there; commas part several').env('SPICA_ALERT_MAIL'))
    .addOption(
      new Option('--alert-mail-from <address>', 'their sender (default: the recipient)').env('SPICA_ALERT_MAIL_FROM'),
    )
    .addOption(new Option('--smtp-url <url>', 'the mail server, such as smtp://localhost:25').env('SPICA_SMTP_URL'));
}

/** Checked here and not by the parser, whose errors would quote a secret. An empty variable counts as unset. */
export function channelsOf(command: Command): Channel[] {
  const { alertWebhook = '', alertMail = '', alertMailFrom = '', smtpUrl = '' } = command.opts<AlertOptions>();
  const channels = alertWebhook === '' ? [] : [webhookChannel(serverUrl('--alert-webhook', alertWebhook, 'http'))];
  if (alertMail === '') return channels;
  if (smtpUrl === '') throw new UsageError('--alert-mail needs --smtp-url, such as smtp://localhost:25.');
  const server = serverUrl('--smtp-url', smtpUrl, 'smtp');
  const from = alertMailFrom === '' ? undefined : address('--alert-mail-from', alertMailFrom);
  return [...channels, ...alertMail.split(',').map((to) => mailChannel(address('--alert-mail', to), server, from))];
}

function serverUrl(flag: string, value: string, scheme: string): URL {
  const url = URL.parse(value);
  if (url !== null && url.host !== '' && [`${scheme}:`, `${scheme}s:`].includes(url.protocol)) return url;
  throw new UsageError(`${flag} must be a URL that starts with ${scheme}:// or ${scheme}s://.`);
}

function address(flag: string, value: string): string {
  if (/^[^\s@<>,;]+@[^\s@<>,;]+$/.test(value.trim())) return value.trim();
  throw new UsageError(`${flag} must be a mail address, such as registry@example.org, not ${JSON.stringify(value)}.`);
}
