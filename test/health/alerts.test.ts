import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { json, text } from 'node:stream/consumers';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { mailChannel, mailSecurity, webhookChannel } from '../../health/alerts/channels.js';
import { dispatchNow } from '../../health/alerts/dispatch.js';
import { alertJobs } from '../../health/alerts/jobs.js';
import { testMessage } from '../../health/alerts/message.js';
import { readHealth } from '../../health/health.js';
import { startScheduler } from '../../jobs/scheduler.js';
import { openDatabase } from '../../store/open.js';
import { useHarvester } from '../harvester/support.js';
import { runSpica } from '../support/cli.js';
import { httpStatus, listen } from '../support/fake-registry.js';

const spica = useHarvester();
const has = (text: string) => expect.stringContaining(text);
beforeAll(() => void vi.stubEnv('no_proxy', '*'));

async function webhook() {
  const hook = { status: 200, posts: [] as { text: string; event: string }[], login: undefined as string | undefined };
  const { origin } = await listen(async (request, response) => {
    const body = await json(request);
    hook.login = request.headers.authorization;
    if (hook.status === 200) hook.posts.push(body as never);
    response.writeHead(hook.status).end();
  });
  const url = `${origin}/hooks/SECRET`;
  return Object.assign(hook, {
    url,
    channel: webhookChannel(new URL(url)),
    events: () => hook.posts.map((post) => post.event),
  });
}

async function mailServer(options: SMTPServerOptions = {}) {
  const mails: string[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    onRcptTo: ({ address }, _, done) => done(address.startsWith('nobody') ? new Error('No such user') : undefined),
    onData: (stream, _, done) => void text(stream).then((mail) => (mails.push(mail), done())),
    ...options,
  }).on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close());
  return { mails, url: `smtp://127.0.0.1:${(server.server.address() as AddressInfo).port}` };
}

async function failingSource() {
  const registry = await spica.registry('a.example', 1);
  registry.misbehave = httpStatus(404);
  await spica.harvest(registry);
  return Object.assign(registry, { mend: () => ((registry.misbehave = undefined), spica.harvest(registry)) });
}

async function startServers(count: number, hook: Awaited<ReturnType<typeof webhook>>) {
  const start = async () => {
    const database = await openDatabase(spica.database.settings);
    const scheduler = startScheduler(database, alertJobs(database, hook.channel, 50), { error() {} });
    onTestFinished(() => scheduler.stop().then(() => database.close()));
    return database;
  };
  return Promise.all(Array.from({ length: count }, start));
}

it('sends one message at the start and one at the end, however many runs and processes there are', async () => {
  const [hook, source] = [await webhook(), await failingSource()];
  await startServers(2, hook);
  await dispatchNow(spica.database, hook.channel);
  await spica.harvest(source);
  await dispatchNow(spica.database, hook.channel);
  expect(hook.events()).toEqual(['started']);
  expect(hook.posts[0]!.text).toMatch(/harvest failed at http[^]*Cause: .*404[^]*Next step: [^]*registry@example.org/);
  await source.mend();
  await expect.poll(hook.events).toHaveLength(2);
  await dispatchNow(spica.database, hook.channel);
  expect(hook.events()).toEqual(['started', 'ended']);
});

it('keeps what cannot be delivered, says so without the secret, and sends it later in order', async () => {
  const [hook, source] = [await webhook(), await failingSource()];
  hook.status = 500;
  await expect(dispatchNow(spica.database, hook.channel, { retryMs: [0] })).rejects.toThrow('status 500');
  await source.mend();
  const health = await readHealth(spica.database, 'operator');
  expect(health.problems[0]).toMatchObject({ kind: 'undelivered-alerts', cause: has('status 500') });
  expect(JSON.stringify([health, await spica.rows('SELECT * FROM spica.alert')])).not.toContain('SECRET');
  hook.status = 200;
  await dispatchNow(spica.database, hook.channel);
  expect(hook.events()).toEqual(['started', 'ended']);
  expect((await readHealth(spica.database, 'operator')).healthy).toBe(true);
});

it('has one of the servers tell of a database that is away, and of its return', async () => {
  const hook = await webhook();
  const databases = await startServers(2, hook);
  const holders = `SELECT FROM pg_locks JOIN pg_database ON oid = database WHERE datname = current_database()
    AND (classid::bigint << 32) | objid::bigint = hashtextextended('spica watch the database for ' || $1, 0)`;
  await expect.poll(() => spica.rows(holders, [hook.channel.key])).toHaveLength(1);
  const loss = new Error('Connection terminated');
  // pool.query() connects with a callback, and would wait for ever if that were not called.
  const refuse = (callback?: (error: Error) => void) => (callback ? callback(loss) : Promise.reject(loss));
  const spies = databases.map(({ pool }) => vi.spyOn(pool, 'connect').mockImplementation(refuse));
  await expect.poll(hook.events).toEqual(['started']);
  for (const spy of spies) spy.mockRestore();
  await expect.poll(hook.events, { timeout: 30_000 }).toEqual(['started', 'ended']);
  expect(hook.posts[1]!.text).toContain('ended: The database cannot be reached');
});

it("keeps a stranger's text from calling a channel or adding a header", async () => {
  const [hook, smtp] = [await webhook(), await mailServer()];
  const message = testMessage({ title: '<!channel> @all [a](b) me@example.org\r\nBcc: x@example.org' });
  await webhookChannel(new URL(hook.url.replace('//', '//me:p%40ss@'))).send(message);
  expect(hook.posts[0]!.text).toContain('&lt;!channel&gt; @\u200ball [a]\u200b(b) me@example.org Bcc');
  expect(hook.login).toBe(`Basic ${btoa('me:p@ss')}`);
  await mailChannel('ops@example.org', new URL(smtp.url)).send(message);
  expect(smtp.mails).toEqual([expect.not.stringMatching(/^Bcc/m)]);
});

it('alerts from the commands by mail and webhook, and exits as the work demands', async () => {
  const [hook, smtp] = [await webhook(), await mailServer()];
  await failingSource();
  const env = { SPICA_ALERT_WEBHOOK: hook.url, SPICA_ALERT_MAIL: 'ops@example.org', SPICA_SMTP_URL: smtp.url };
  const results = await Promise.all([
    runSpica(['harvest'], { database: spica.database, env }),
    runSpica(['alerts', 'test', '--alert-mail', 'nobody@example.org, ops@example.org'], { env }),
    runSpica(['serve', '--smtp-url', 'http://me:SECRET@localhost'], { env }),
  ]);
  expect(results).toMatchObject([
    { code: 1, stdout: has('incomplete') },
    { code: 1, stdout: has('Sent a test to ops@example.org'), stderr: has('No such user') },
    { code: 2, stderr: 'spica: --smtp-url must be a URL that starts with smtp:// or smtps://.\n' },
  ]);
  expect(hook.events().sort()).toEqual(['started', 'test']);
  expect(smtp.mails.map((mail) => /^Subject: \[Spica\] (\w+)/m.exec(mail)![1]).sort()).toEqual(['A', 'Problem']);
});

it.each([
  ['smtp', ''],
  ['smtps', '?tls.rejectUnauthorized=false'],
])('logs in by %s under a self-signed certificate, and keeps the password out of errors', async (scheme, query) => {
  const { mails, url } = await mailServer({
    secure: scheme === 'smtps',
    authOptional: false,
    disabledCommands: [],
    onAuth: ({ username: user, password }, _, done) =>
      user === 'me@example.org' && password === 'p#ss/%' ? done(null, { user }) : done(new Error('Wrong login')),
  });
  const send = (password: string, more = query) => {
    const server = `${scheme}://me%40example.org:${encodeURIComponent(password)}@${new URL(url).host}${more}`;
    return mailChannel('ops@example.org', new URL(server)).send(testMessage({ title: 'Fictional' }));
  };
  await Promise.all([
    send('p#ss/%'),
    expect(send('SECRET')).rejects.toThrow(/^(?!.*SECRET).*Wrong login/),
    expect(send('p#ss/%', scheme === 'smtp' ? '?tls.rejectUnauthorized=true' : '')).rejects.toThrow(/certificate/),
  ]);
  expect(mails).toHaveLength(1);
});

it('sends a password to another machine only under TLS', () => {
  const urls = ['smtp://me:pw@mail.example', 'smtp://mail.example', 'smtp://[::1]', 'smtp://localhost.example'];
  expect(urls.map((url) => mailSecurity(new URL(url)))).toEqual([
    { requireTLS: true },
    {},
    { tls: { rejectUnauthorized: false } },
    {},
  ]);
});
