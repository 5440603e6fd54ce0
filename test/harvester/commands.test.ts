import { expect, it } from 'vitest';
import { runSpica } from '../support/cli.js';
import { FakeRegistry, httpStatus, onPage, registryXml } from '../support/fake-registry.js';
import { useHarvester } from './support.js';

const harvester = useHarvester();
const spica = (...args: string[]) => runSpica(args, harvester);
const has = (text: string) => expect.stringContaining(text);

it('adds, harvests, shows, pauses and removes a source', async () => {
  const registry = await FakeRegistry.start('a.example', 4);
  registry.put('broken\u009b2J', '<a></b>');
  expect(await spica('sources', 'add', registry.url)).toMatchObject({ code: 0, stdout: has('(A fictional registry)') });
  const harvest = await spica('harvest');
  expect(harvest).toEqual({
    code: 0,
    stdout: `${registry.url}: full run complete: 4 new, 0 changed, 0 unchanged, 0 deleted, 1 set aside\n`,
    stderr: has('Set aside ivo://a.example/broken'),
  });
  const [list, text, json] = await Promise.all([spica('sources', 'list'), spica('status'), spica('status', '--json')]);
  expect(list.stdout).toMatch(/publisher +ok +4 +ivo:\/\/a.example\/registry/);
  expect(text.stdout).toMatch(/last success +\d{4}-[^]*set aside +1\n +ivo:\/\/a.example\/broken[^]*next run +\d{4}-/);
  expect(harvest.stderr + text.stdout).not.toContain('\u009b');
  expect(JSON.parse(json.stdout).sources).toEqual([await harvester.status(registry)]);

  await spica('sources', 'pause', registry.id('registry'));
  expect(await spica('harvest')).toMatchObject({ code: 0, stdout: '', stderr: has('paused') });
  await spica('sources', 'resume', registry.url);
  expect((await harvester.status(registry)).state).toBe('ok');
  expect(await spica('sources', 'remove', registry.url)).toMatchObject({ code: 0, stdout: has('4 records deleted') });
});

it('adds the registries that a Registry of Registries lists, and assigns an authority', async () => {
  const [rofr, a] = [await FakeRegistry.start('rofr.example'), await FakeRegistry.start('a.example')];
  rofr.put(a.id('registry'), registryXml(a.id('registry'), ['a.example'], a.url), false);
  expect(await spica('sources', 'add', '--rofr', rofr.url)).toMatchObject({ code: 0, stdout: has('Added 1 registry') });
  expect((await spica('authorities', 'assign', 'A.example', rofr.url)).code).toBe(0);
  const { stdout } = await spica('authorities', 'list');
  expect(stdout.split('\n')[1]!.split(/ +/)).toEqual(['a.example', rofr.url, 'assigned', a.url]);
});

it('exits with 1 for an incomplete run or a source that fails, and with 2 for wrong usage', async () => {
  const registry = await harvester.registry('a.example', 4);
  registry.misbehave = onPage(2, httpStatus(502));
  const gone = await FakeRegistry.start('b.example');
  gone.misbehave = () => '<html></html>';
  const results = await Promise.all([
    spica('harvest', registry.url, '--harvest-retries', '0'),
    spica('harvest', 'ivo://unknown.example/registry'),
    spica('sources', 'add', gone.url),
    spica('sources', 'add'),
    spica('sources', 'add', 'not a url'),
    spica('sources', 'add', gone.url, '--rofr', '--mirror'),
  ]);
  expect(results).toMatchObject([
    { code: 1, stdout: has('incomplete: 3 new'), stderr: has('502 (Bad Gateway)') },
    { code: 1, stderr: has('There is no source') },
    { code: 1, stderr: has('an HTML page') },
    { code: 2 },
    { code: 2, stderr: has('not an http or https URL') },
    { code: 2 },
  ]);
});
