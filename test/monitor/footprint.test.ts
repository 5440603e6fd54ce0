import { expect, it } from 'vitest';
import { Asker } from '../../monitor/asking/asker.js';
import { checkRecord } from '../../monitor/check-record.js';
import { document } from '../../monitor/mock/answers.js';
import { formatMoc } from '../../sky/moc-ascii.js';
import { parseRecord } from '../../voresource/read-record.js';
import { MANNERS, mockHost, service } from './support.js';

const host = await mockHost();
const { root } = parseRecord(
  service('ivo://example.org/a', `<coverage><footprint>${host.url}/moc</footprint></coverage>`),
);

it.each([
  ['{"s": {"3": [6]}}', '3/6'],
  ['[{"t": {"61": [0]}, "s": {"3": [1]}}, {"t": {"61": [2]}}, {"s": {"3": [7]}}]', '3/1 7'],
  ['t61/1 3 5 s3/1-3 4/ t61/50 52 s4/25', '3/1-3 4/25'],
  ['t31/1', 'invalid'],
  ['t61/1 s3/1 t61/5', 'invalid'],
  ['{"t": {"3": [1]}}', 'invalid'],
  ['[{"s": {"3": [1]}}, {"t', 'invalid'],
])('reads the sky of the MOC 2.0 text %s as %s', async (text, expected) => {
  host.answers.set('/moc', document(text, 'text/plain'));
  const [checked] = await checkRecord(new Asker(MANNERS), root);
  expect(checked!.footprint ? formatMoc(checked!.footprint) : checked!.outcome.state).toBe(expected);
});
